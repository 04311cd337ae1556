import type { Problem } from "../../domain/refusal.js";
import type { Language } from "../../text/language.js";
import { quotedEn, quotedJa } from "../../text/masked.js";
import type { Wording } from "../../text/wording.js";

/** What a slip prints besides the fuel adjustment, and callers ask about by itself. */
export type Topic = "surcharge" | "subsidy" | "charge";

/** A name that is not on record, or a subject that has no answer. */
export type LackingProblem =
  | { code: "unknown-retailer" | "unknown-place" | "high-voltage-bill"; word: string }
  | { code: "before-name" }
  | { code: "other-topic"; word: string; topic: Topic };

const en: Wording<LackingProblem> = {
  "unknown-retailer": ({ word }) => `${quotedEn(word)} is not a retailer or a plan on record.`,
  "unknown-place": ({ word }) =>
    `I don't know which area ${quotedEn(word)} is in. Name its prefecture, or the utility on the slip.`,
  "before-name": () =>
    "I don't understand the word before the person's name. Leave the name out, and give a place as its prefecture.",
  "high-voltage-bill": (_, commands) =>
    `A high-voltage bill needs the rates of the customer's own contract. Give basic-rate= for each kW, rate= for each kWh and the power factor as pf=, or name an imported plan. ${commands.fuel} gives its fuel cost adjustment alone.`,
  "other-topic": ({ word, topic }, commands) =>
    `I cannot answer about ${quotedEn(word)} by itself. ${
      topic === "subsidy"
        ? `A month's unit price (${commands.fuel}) or bill (${commands.bill}) shows that month's subsidy, if it has one.`
        : `It is a line of the bill, which ${commands.bill} gives for a contract and a use.`
    }`,
};

const ja: typeof en = {
  "unknown-retailer": ({ word }) => `${quotedJa(word)}という電力会社・プランは収録されていません。`,
  "unknown-place": ({ word }) =>
    `${quotedJa(word)}がどのエリアかわかりません。都道府県名か、検針票の電力会社名で指定してください。`,
  "before-name": () => "お名前の直前の言葉を読み取れません。お名前は省き、地名は都道府県名で指定してください。",
  "high-voltage-bill": (_, commands) =>
    `高圧・特別高圧の電気料金には、お客さまごとの契約単価が必要です。基本料金単価=（1kWあたり）、電力量単価=（1kWhあたり）、力率= を指定するか、取込済みのプラン名を指定してください。燃料費調整単価だけなら ${commands.fuel} で確認できます。`,
  "other-topic": ({ word, topic }, commands) =>
    `${quotedJa(word)}だけについてのご質問にはお答えできません。${
      topic === "subsidy"
        ? `各月の補助の有無と金額は、その月の単価（${commands.fuel}）や電気料金（${commands.bill}）の内訳に表示されます。`
        : `${commands.bill} でご契約と使用量を指定すると、電気料金の内訳に表示されます。`
    }`,
};

export const lackingProblemText: Record<Language, typeof en> = { en, ja };

/** No other wording of such a question has an answer. */
export function hasNoAnswer({ code }: Problem): boolean {
  return code === "other-topic";
}

/** Neither a suggestion nor an example of a command would help with these, or with a slip that cannot be read. */
export function isBeyondMending(problem: Problem): boolean {
  const needsOwnFigures = problem.code === "high-voltage-bill" || problem.code === "needs-power-factor";
  return hasNoAnswer(problem) || needsOwnFigures || problem.code.startsWith("slip-");
}
