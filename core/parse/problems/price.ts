import type { Area } from "../../domain/areas.js";
import { EN, JA } from "../../text/basics.js";
import type { Language } from "../../text/language.js";
import { names } from "../../text/names.js";
import type { Wording } from "../../text/wording.js";

/** Words that do not make a question about a unit price. */
export type PriceWordProblem =
  { code: "high-voltage-only"; word: string } | { code: "no-such-plan"; word: string; area: Area };

const en: Wording<PriceWordProblem> = {
  "high-voltage-only": ({ word }) => `${EN.quoted(word)} is for high voltage. Add high or extra-high.`,
  "no-such-plan": ({ word, area }) => `${names.en.areas[area]} has no plan called ${EN.quoted(word)}.`,
};

const ja: typeof en = {
  "high-voltage-only": ({ word }) => `${JA.quoted(word)}は高圧用の指定です。「高圧」か「特別高圧」も付けてください。`,
  "no-such-plan": ({ word, area }) => `${names.ja.areas[area]}エリアに${JA.quoted(word)}はありません。`,
};

export const priceWordProblemText: Record<Language, typeof en> = { en, ja };
