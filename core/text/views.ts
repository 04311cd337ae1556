import type { Month } from "../domain/calendar/month.js";
import { EN, JA } from "./basics.js";
import type { Language } from "./language.js";

const en = {
  withEstimates: "includes estimates",
  restsOn: (figure: string): string => `our figure is ${figure}`,
  reasonsTitle: "Why this is an estimate",
  lowerBy: (amount: string): string => `${amount} less`,
  higherBy: (amount: string): string => `${amount} more`,
  followUps: {
    previous: "◀ Month before",
    next: "Month after ▶",
    "vs-month": "Compare with last month",
    "vs-year": "Compare with last year",
  },
  mismatch: (quoted: string, gap: string, isHigher: boolean): string =>
    `${quoted} does not match: it is ${gap} ${isHigher ? "more" : "less"} than we calculate`,
  mayMatch: (quoted: string): string => `${quoted} is within our estimate`,
  quotedTotal: "Quoted",
  calculated: "Calculated",
  monthNote: (note: string): string => `Priced ${note}.`,
  monthRead: (word: string, month: Month): string => `for ${month} (from ${EN.quoted(word)})`,
  refusals: { "bad-input": "Please check the command", "not-on-record": "Not on record" },
  helpTitle: "How to ask",
  firstKwh: (kwh: number): string => `first ${kwh} kWh`,
  halved: "halved, since nothing was used",
  wholePeriod: "Whole period",
  nearestTotals: "The nearest bills",
};

const ja: typeof en = {
  withEstimates: "概算を含みます",
  restsOn: (figure) => `計算結果は${figure}`,
  reasonsTitle: "概算の理由",
  lowerBy: (amount) => `${amount}安い`,
  higherBy: (amount) => `${amount}高い`,
  followUps: { previous: "◀ 前月", next: "翌月 ▶", "vs-month": "前月と比較", "vs-year": "前年同月と比較" },
  mismatch: (quoted, gap, isHigher) => `${quoted}は一致しません（計算より${gap}${isHigher ? "高い" : "安い"}金額です）`,
  mayMatch: (quoted) => `${quoted}は概算の範囲内です`,
  quotedTotal: "お申し出の金額",
  calculated: "計算結果",
  monthNote: (note) => `${note}しています。`,
  monthRead: (word, month) => `${JA.quoted(word)}を${JA.billOf(month)}として計算`,
  refusals: { "bad-input": "入力をご確認ください", "not-on-record": "未収録です" },
  helpTitle: "使い方",
  firstKwh: (kwh) => `最初の${kwh}kWhまで`,
  halved: "ご使用がないため半額",
  wholePeriod: "全期間",
  nearestTotals: "最も近い金額",
};

/** The headings, buttons and asides of answers. No cell shows them, so they are kept out of the catalogue. */
export const viewText: Record<Language, typeof en> = { en, ja };
