import type { Area } from "../../domain/areas.js";
import { EN, JA } from "../../text/basics.js";
import type { Language } from "../../text/language.js";
import { names } from "../../text/names.js";
import type { Wording } from "../../text/wording.js";

/** Words that do not make a question about a unit price, or an entry for `set`. */
export type PriceWordProblem =
  | { code: "high-voltage-only" | "set-needs-whole-yen"; word: string }
  | { code: "no-such-plan"; word: string; area: Area }
  | { code: "set-needs-month" | "set-needs-low-subsidy" }
  | { code: "set-needs-price"; name: string }
  | { code: "set-has-no-block"; area: Area };

const en: Wording<PriceWordProblem> = {
  "high-voltage-only": ({ word }) => `${EN.quoted(word)} is for high voltage. Add high or extra-high.`,
  "no-such-plan": ({ word, area }) => `${names.en.areas[area]} has no plan called ${EN.quoted(word)}.`,
  "set-needs-month": () => "“set” needs the billing month.",
  "set-needs-price": ({ name }) => `“set” needs ${name}= too, in whole yen as the notice prints it.`,
  "set-needs-whole-yen": ({ word }) => `${EN.quoted(word)} must be whole yen, as the notice prints it.`,
  "set-needs-low-subsidy": () => "subsidy-high= needs subsidy= too.",
  "set-has-no-block": ({ area }) =>
    `${names.en.areas[area]} has no regulated plan with a minimum charge, so it has no block.`,
};

const ja: typeof en = {
  "high-voltage-only": ({ word }) => `${JA.quoted(word)}は高圧用の指定です。「高圧」か「特別高圧」も付けてください。`,
  "no-such-plan": ({ word, area }) => `${names.ja.areas[area]}エリアに${JA.quoted(word)}はありません。`,
  "set-needs-month": () => "「登録」には請求月を指定してください。",
  "set-needs-price": ({ name }) => `「登録」には ${name}= も必要です。お知らせに記載の金額を円単位で指定してください。`,
  "set-needs-whole-yen": ({ word }) => `${JA.quoted(word)}は、お知らせに記載の金額を円単位で指定してください。`,
  "set-needs-low-subsidy": () => "高圧補助= は 補助= と一緒に指定してください。",
  "set-has-no-block": ({ area }) =>
    `${names.ja.areas[area]}エリアの規制料金に最低料金制はないため、最低料金分の単価は登録できません。`,
};

export const priceWordProblemText: Record<Language, typeof en> = { en, ja };
