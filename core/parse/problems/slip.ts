import type { Area } from "../../domain/areas.js";
import { LIMITS } from "../../domain/limits.js";
import { EN, JA } from "../../text/basics.js";
import type { Language } from "../../text/language.js";
import { quotedEn, quotedJa } from "../../text/masked.js";
import { names } from "../../text/names.js";
import type { Wording } from "../../text/wording.js";

type Unreadable = "contract" | "month" | "period" | "powerFactor" | "voltage" | "multiplier" | "total" | "plan" | "use";

/** A pasted slip that cannot be priced. None of these quotes a line, which may be personal. */
export type SlipProblem =
  | { code: "slip-too-long"; length: number }
  | { code: "slip-disagrees"; words: [string, string] }
  | { code: "slip-unreadable"; what: Unreadable }
  | { code: "slip-area"; areas: [Area, Area] }
  | { code: "slip-plan-not-on-record" | "slip-company-not-on-record" | "slip-too-many-lines" | "slip-and-question" };

const LINES: Record<Unreadable, { en: string; ja: string; example: string }> = {
  contract: { en: "contract", ja: "ご契約の容量", example: "ご契約 30A" },
  month: { en: "billing month", ja: "ご請求月", example: "2026年1月分" },
  period: { en: "period of use", ja: "ご使用期間", example: "ご使用期間 2025/12/10～2026/1/9" },
  powerFactor: { en: "power factor", ja: "力率", example: "力率 90%" },
  voltage: { en: "voltage", ja: "供給電圧", example: "供給電圧 低圧" },
  multiplier: { en: "meter's multiplier", ja: "計器の乗率", example: "乗率 1" },
  total: { en: "total", ja: "ご請求金額", example: "ご請求金額 7,466円" },
  plan: { en: "plan", ja: "料金プラン", example: "ご契約種別 スタンダードS" },
  use: { en: "use", ja: "ご使用量", example: "ご使用量 250kWh" },
};

const en: Wording<SlipProblem> = {
  "slip-too-long": ({ length }) =>
    `The text has ${EN.whole(length)} characters, and the limit for a slip is ${EN.whole(LIMITS.slipLength)}. Paste only the part with the contract and the charges.`,
  "slip-disagrees": ({ words: [one, other] }) =>
    `The slip has both ${quotedEn(one)} and ${quotedEn(other)}. Delete the line that is not this bill's, and paste it again.`,
  "slip-unreadable": ({ what }) =>
    `I cannot read the ${LINES[what].en} on the slip. Write that line like this: ${LINES[what].example}`,
  "slip-area": ({ areas }) =>
    `The address could be in ${areas.join(" or ")}. Add the area or the utility's name as a line of its own.`,
  "slip-plan-not-on-record": () => "The plan on the slip is not on record.",
  "slip-company-not-on-record": () =>
    "The company on the slip is not a retailer on record. If that is the customer's name, delete it or add the retailer's.",
  "slip-too-many-lines": () => "The text has more lines of charges than one bill has. Paste one bill at a time.",
  "slip-and-question": () =>
    "Paste the slip by itself first. Its answer gives the plain command, to which you can add the question.",
};

const ja: typeof en = {
  "slip-too-long": ({ length }) =>
    `入力が${JA.whole(length)}文字あります。明細の貼り付けは${JA.whole(LIMITS.slipLength)}文字までです。ご契約と料金の部分だけを貼り付けてください。`,
  "slip-disagrees": ({ words: [one, other] }) =>
    `明細に${quotedJa(one)}と${quotedJa(other)}の両方があります。今回の請求のものでない行を消して、もう一度貼り付けてください。`,
  "slip-unreadable": ({ what }) =>
    `明細の${LINES[what].ja}を読み取れません。その行を「${LINES[what].example}」のように書いてください。`,
  "slip-area": ({ areas }) =>
    `ご住所からは${areas.map((area) => names.ja.areas[area]).join("と")}のどちらのエリアか決められません。エリア名か電力会社名の行を足してください。`,
  "slip-plan-not-on-record": () => "明細の料金プランは収録されていません。",
  "slip-company-not-on-record": () =>
    "明細の会社は、収録している電力会社にありません。お客さまの社名であれば、その行を消すか、電力会社名の行を足してください。",
  "slip-too-many-lines": () => "料金の行が1件の請求としては多すぎます。1件ずつ貼り付けてください。",
  "slip-and-question": () =>
    "まず明細だけを貼り付けてください。回答の「読み取った条件」に続けて、ご質問を入力できます。",
};

export const slipProblemText: Record<Language, typeof en> = { en, ja };
