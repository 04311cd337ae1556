import { OUTLOOK_MONTHS } from "../domain/certainty/outlook.js";
import type { Held, OutlookDoubt } from "../domain/certainty/price-reasons.js";
import type { OutlookProblem } from "../fuel/problems.js";
import { JA } from "./basics.js";
import type { Language } from "./language.js";
import { names } from "./names.js";
import type { Wording } from "./wording.js";

const heldEn = ({ holds, of }: Held): string =>
  holds === "imports" ? `fuel imports stay as they were in ${of}` : `fuel prices stay as they are for the ${of} bill`;

const doubtsEn: Wording<OutlookDoubt> = {
  outlook: (held) =>
    `The outlook assumes that ${heldEn(held)}, on today's formula. Nine times in ten, past outlooks were within their usual range.`,
  scenario: (held) =>
    `From ${held.from} this is only a scenario, with no range: it assumes that ${heldEn(held)}, on today's formula.`,
  "assumed-tariff": () => "The tariff is assumed to stay as it is.",
};

const problemsEn: Wording<OutlookProblem> = {
  "past-outlook": ({ month, last }) =>
    `The outlook reaches ${OUTLOOK_MONTHS.most} months past the newest on record, to ${last}, so there is none for ${month}.`,
  "market-not-forecast": ({ area }) =>
    `${names.en.areas[area]}'s market price adjustment is not forecast. Give your own figure, as in market=0.89.`,
};

const en = {
  labels: { outlook: "outlook", scenario: "scenario" },
  /** Stands in the place of a margin of nothing. */
  steady: "the same over fuel's usual range",
  doubts: doubtsEn,
  problems: problemsEn,
  inCells: "For an estimate, add the word “outlook” to the options of FUELADJ, AVGFUEL or ELECBILL.",
};

const heldJa = ({ holds, of }: Held): string =>
  holds === "imports" ? `${JA.month(of)}の燃料の輸入価格` : `${JA.billOf(of)}の燃料価格`;

const ja: typeof en = {
  labels: { outlook: "見通し", scenario: "シナリオ" },
  steady: "燃料価格の通常の変動では変わらず",
  doubts: {
    outlook: (held) =>
      `${heldJa(held)}と現行の算定式が続くと仮定した見通しです。過去の実績では、10回に9回は見通しの幅に収まりました。`,
    scenario: (held) =>
      `${JA.billOf(held.from)}以降は、${heldJa(held)}と現行の算定式がそのまま続いた場合のシナリオで、誤差の幅は示せません。`,
    "assumed-tariff": () => "料金表は改定されないものと仮定しています。",
  },
  problems: {
    "past-outlook": ({ month, last }) =>
      `見通しを出せるのは${JA.billOf(last)}（収録済みの月の${OUTLOOK_MONTHS.most}か月先）までのため、${JA.billOf(month)}は計算できません。`,
    "market-not-forecast": ({ area }) =>
      `${names.ja.areas[area]}エリアの市場価格調整単価は予測できません。想定する単価を「市場=0.89」のように指定してください。`,
  },
  inCells: "FUELADJ・AVGFUEL・ELECBILLの引数に「見通し」（outlook）を加えると概算できます。",
};

export const outlookText: Record<Language, typeof en> = { en, ja };
