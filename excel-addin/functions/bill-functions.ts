import type { SheetFunction } from "./sheet-function.js";

const BANDS_EXAMPLE = '"kyuden-night-select-22", "6kW", {"night","holiday","weekday"}, {300,60,120}, "2026-01"';

export const BILL_FUNCTIONS: SheetFunction[] = [
  {
    name: "ELECBILL",
    required: ["contract", "kwh", "month"],
    optional: ["area", "options"],
    description: { en: "An electricity bill's total, in yen", ja: "電気料金（円）" },
    example: '30, 250, "2021-06", "kyushu"',
  },
  {
    name: "ELECBILL.STATUS",
    required: ["contract", "kwh", "month"],
    optional: ["area", "options"],
    description: {
      en: "Whether the bill is exact or estimated, and the range of an estimate",
      ja: "料金が確定（exact）か概算（estimated）かと、その幅",
    },
    example: '30, 250, "2021-06", "kyushu"',
  },
  {
    name: "ELECBILL.DETAIL",
    required: ["contract", "kwh", "month"],
    optional: ["area", "options"],
    description: { en: "A table of the bill's lines", ja: "料金の内訳の表" },
    example: '30, 250, "2021-06", "kyushu"',
  },
  {
    name: "ELECBILL.COMPARE",
    required: ["contract", "kwh", "month", "otherKwh", "otherMonth"],
    optional: ["area", "options"],
    description: { en: "A table of why two bills differ", ja: "2つの料金の差とその理由の表" },
    example: '"", 260, "2017-05", 260, "2017-04", "shikoku"',
  },
  {
    name: "ELECBILL.CHECK",
    required: ["contract", "kwh", "month", "total"],
    optional: ["area", "options"],
    description: {
      en: "Whether a billed total matches, and what would explain a gap",
      ja: "請求額が一致（matches）か不一致（differs）かと、その原因",
    },
    example: '30, 250, "2026-01", 7521, "kyushu"',
  },
  {
    name: "ELECBILL.KWH",
    required: ["contract", "total", "month"],
    optional: ["area", "options"],
    description: { en: "The lowest use that gives a billed total, in kWh", ja: "請求額から逆算した使用量（kWh）" },
    example: '30, 7466, "2026-01", "kyushu"',
  },
  {
    name: "ELECBILL.BANDS",
    required: ["plan", "contract", "bandNames", "bandKwh", "month"],
    optional: ["options"],
    description: {
      en: "A time-of-use bill's total from kWh by band, in yen",
      ja: "時間帯別の使用量から計算した電気料金（円）",
    },
    example: BANDS_EXAMPLE,
  },
  {
    name: "ELECBILL.BANDS.STATUS",
    required: ["plan", "contract", "bandNames", "bandKwh", "month"],
    optional: ["options"],
    description: {
      en: "Whether the time-of-use bill is exact or estimated, and the range of an estimate",
      ja: "時間帯別の料金が確定（exact）か概算（estimated）かと、その幅",
    },
    example: BANDS_EXAMPLE,
  },
  {
    name: "ELECBILL.PLANS",
    required: ["contract", "kwh", "month"],
    optional: ["area", "options"],
    description: { en: "A table of the plans that fit, cheapest first", ja: "条件に合うプランを安い順に並べた表" },
    example: '40, 400, "2026-01", "kyushu"',
  },
];
