import type { setTexts as english } from "../en/set-month.js";
import { basics } from "./basics.js";
import { names } from "./names.js";

const { billOf } = basics;

const REPLACED = { "fuel-prices": "価格", subsidies: "補助単価", "unit-prices": "公表単価" };
const DOUBTED = {
  schemes: "算定式",
  "high-voltage": "高圧の算定式",
  tariffs: "従量電灯の料金表",
  plans: "このプランの算定式",
};

export const setTexts: typeof english = {
  needsMonth: "「登録」には請求月を指定してください。",
  needsPrice: (name) => `「登録」には ${name}= も必要です。お知らせに記載の金額を円単位で指定してください。`,
  wholeYen: (word) => `${basics.quoted(word)}は、お知らせに記載の金額を円単位で指定してください。`,
  needsLowSubsidy: "高圧補助= は 補助= と一緒に指定してください。",
  windowOpen: (month) =>
    `注意：${billOf(month)}は算定期間が終わっていないため、燃料価格はまだ公表されていません。年月をご確認ください。`,
  check: (month) => `${billOf(month)}の登録内容をご確認ください`,
  compareWithNotice: "まだ保存していません。電力会社のお知らせと照合してください。",
  saved: (month) => `${billOf(month)}を登録しました`,
  unchanged: (month) => `${billOf(month)}は同じ内容で登録済みです`,
  replaces: (table, figures) => `収録済みの${REPLACED[table]}（${figures}）を置き換えます。`,
  noBlock: (area) => `${names.areas[area]}エリアの規制料金に最低料金制はないため、最低料金分の単価は登録できません。`,
  agrees: "計算と一致した値",
  differs: (word, ours, hasPrices) =>
    `注意：${word} は、${hasPrices ? "入力した燃料価格" : "収録データ"}から計算した値（${ours}）と一致しません。`,
  unchecked: (word, why) => `注意：${word} は照合できませんでした。${why}`,
  likely: {
    meant: (words) => `入力誤りと思われます。${words} なら一致します。`,
    prices: "平均燃料価格と単価は互いに整合しているため、燃料価格の入力誤りと思われます。",
    figure: (name) => `${name}= の入力誤りと思われます。符号と数字の並びをご確認ください。`,
    net: "入力誤りと思われます。この値は燃料費等調整単価ですので、net= で指定してください。",
    uncapped:
      "入力誤りと思われます。この値は上限なしの単価です。規制料金の単価を入力するか、plan= でプランを指定してください。",
    "new-formula":
      "算定式の改定と思われます。お知らせの換算係数・基準燃料価格・基準単価を、計算の根拠と照合してください。",
    "new-tariff": "料金表の改定と思われます。その月の補助と再エネ賦課金が収録値と同じかもご確認ください。",
    "formula-or-tariff":
      "料金表の改定と思われます。その月の補助と再エネ賦課金が収録値と同じかもご確認ください。price= を付けると燃料費調整単価も照合できます。",
  },
  doubted: (table, area, month) =>
    table === "fuel-prices"
      ? `この内容で保存すると、燃料価格を訂正するまで、全エリアの${billOf(month)}の単価は概算になります。`
      : `この内容で保存すると、nencho import で更新するまで、${names.areas[area]}エリアの${DOUBTED[table]}にもとづく計算は${billOf(month)}以降、概算になります。`,
  subsidyUnknown:
    "注意：この月の補助の有無が未収録のため、このままでは料金を計算できません。補助=0 または補助単価も指定してください。",
};
