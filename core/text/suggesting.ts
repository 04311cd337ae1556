import type { Language } from "./language.js";
import { quotedEn, quotedJa } from "./masked.js";

const en = {
  noAnswer: "Not answered here",
  example: "Here is an example of how to ask (not with your figures):",
  mended: "Did you mean this?",
  which: "Which did you mean?",
  without: (words: readonly string[]): string => `Ask without ${words.map((word) => quotedEn(word)).join(" and ")}:`,
  fillIn: "Fill in the rest with the customer's own figures:",
  withExample: "Put your own figure in place of the example's:",
  blanks: { contract: "contract not given", kwh: "use not given" },
  kinds: {
    bill: "Bill",
    check: "Check of a bill",
    kwh: "kWh for a total",
    compare: "Comparison of bills",
    plans: "Plans compared",
    areas: "Bill in every area",
  },
  against: (other: string): string => `against ${other}`,
  onRecord: (area: string): string => `Plans on record for ${area}`,
  regulated: "Regulated",
  imported: "Your own",
  otherRetailers: "Other retailers",
  andMore: (names: readonly string[], count: number): string =>
    names.join(", ") + (count > 0 ? `, and ${count} more` : ""),
  wholeList: "The whole list:",
  notAnotherPlan: "No other plan is priced in its place, since that would not be this customer's bill.",
};

const ja: typeof en = {
  noAnswer: "対応していないご質問です",
  example: "書き方の例（ご質問とは別の条件です）：",
  mended: "この条件でよろしいですか。",
  which: "どの条件でしょうか。",
  without: (words) => `${words.map((word) => quotedJa(word)).join("")}を除いて計算する場合：`,
  fillIn: "残りの項目に、お客さまの実際の数値を入力してください。",
  withExample: "例の数値は、実際のものに置き換えてください。",
  blanks: { contract: "ご契約は未入力", kwh: "使用量は未入力" },
  kinds: {
    bill: "電気料金",
    check: "請求額の照合",
    kwh: "使用量の逆算",
    compare: "電気料金の比較",
    plans: "プラン比較",
    areas: "全エリアの電気料金",
  },
  against: (other) => `比較対象：${other}`,
  onRecord: (area) => `${area}エリアの収録プラン`,
  regulated: "規制料金",
  imported: "取り込んだプラン",
  otherRetailers: "その他の電力会社",
  andMore: (names, count) => names.join("、") + (count > 0 ? ` ほか${count}件` : ""),
  wholeList: "すべて見る：",
  notAnotherPlan: "実際の料金と異なるため、別のプランで代わりに計算することはしません。",
};

export const suggestingText: Record<Language, typeof en> = { en, ja };
