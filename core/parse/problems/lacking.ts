import type { Problem } from "../../domain/refusal.js";
import type { Language } from "../../text/language.js";
import { quotedEn, quotedJa } from "../../text/masked.js";
import type { Wording } from "../../text/wording.js";

/** A name that is not on record, or that could not be told from a person's. */
export type LackingProblem =
  { code: "unknown-retailer" | "unknown-place" | "high-voltage-bill"; word: string } | { code: "before-name" };

const en: Wording<LackingProblem> = {
  "unknown-retailer": ({ word }) => `${quotedEn(word)} is not a retailer or a plan on record.`,
  "unknown-place": ({ word }) =>
    `I don't know which area ${quotedEn(word)} is in. Name its prefecture, or the utility on the slip.`,
  "before-name": () =>
    "I don't understand the word before the person's name. Leave the name out, and give a place as its prefecture.",
  "high-voltage-bill": (_, commands) =>
    `A high-voltage bill needs the rates of the customer's own contract. Give basic-rate= for each kW, rate= for each kWh and the power factor as pf=, or name an imported plan. ${commands.fuel} gives its fuel cost adjustment alone.`,
};

const ja: typeof en = {
  "unknown-retailer": ({ word }) => `${quotedJa(word)}という電力会社・プランは収録されていません。`,
  "unknown-place": ({ word }) =>
    `${quotedJa(word)}がどのエリアかわかりません。都道府県名か、検針票の電力会社名で指定してください。`,
  "before-name": () => "お名前の直前の言葉を読み取れません。お名前は省き、地名は都道府県名で指定してください。",
  "high-voltage-bill": (_, commands) =>
    `高圧・特別高圧の電気料金には、お客さまごとの契約単価が必要です。基本料金単価=（1kWあたり）、電力量単価=（1kWhあたり）、力率= を指定するか、取込済みのプラン名を指定してください。燃料費調整単価だけなら ${commands.fuel} で確認できます。`,
};

export const lackingProblemText: Record<Language, typeof en> = { en, ja };

/** No other wording of such a question has an answer. */
export function hasNoAnswer({ code }: Problem): boolean {
  return code === "unknown-term";
}

/** Neither a suggestion nor an example of a command would help with these, or with a slip that cannot be read. */
export function isBeyondMending(problem: Problem): boolean {
  const needsOwnFigures = problem.code === "high-voltage-bill" || problem.code === "needs-power-factor";
  return hasNoAnswer(problem) || problem.code === "two-terms" || needsOwnFigures || problem.code.startsWith("slip-");
}
