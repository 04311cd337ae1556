import type { Area } from "../../domain/areas.js";
import { EN, JA } from "../../text/basics.js";
import type { Language } from "../../text/language.js";
import { names } from "../../text/names.js";
import type { Wording } from "../../text/wording.js";

/** Words that do not make an entry for `set`. */
export type SetProblem =
  | { code: "set-needs-whole-yen"; word: string }
  | { code: "set-needs-month" | "set-needs-low-subsidy" }
  | { code: "set-needs-price"; name: string }
  | { code: "set-has-no-block"; area: Area };

const en: Wording<SetProblem> = {
  "set-needs-month": () => "“set” needs the billing month.",
  "set-needs-price": ({ name }) => `“set” needs ${name}= too, in whole yen as the notice prints it.`,
  "set-needs-whole-yen": ({ word }) => `${EN.quoted(word)} must be whole yen, as the notice prints it.`,
  "set-needs-low-subsidy": () => "subsidy-high= needs subsidy= too.",
  "set-has-no-block": ({ area }) =>
    `${names.en.areas[area]} has no regulated plan with a minimum charge, so it has no block.`,
};

const ja: typeof en = {
  "set-needs-month": () => "「登録」には請求月を指定してください。",
  "set-needs-price": ({ name }) => `「登録」には ${name}= も必要です。お知らせに記載の金額を円単位で指定してください。`,
  "set-needs-whole-yen": ({ word }) => `${JA.quoted(word)}は、お知らせに記載の金額を円単位で指定してください。`,
  "set-needs-low-subsidy": () => "高圧補助= は 補助= と一緒に指定してください。",
  "set-has-no-block": ({ area }) =>
    `${names.ja.areas[area]}エリアの規制料金に最低料金制はないため、最低料金分の単価は登録できません。`,
};

export const setProblemText: Record<Language, typeof en> = { en, ja };
