import type { SheetFunction } from "./sheet-function.js";

export const PRICE_FUNCTIONS: SheetFunction[] = [
  {
    name: "FUELADJ",
    required: ["month"],
    optional: ["area", "supply"],
    description: { en: "The fuel cost adjustment unit price, in yen/kWh", ja: "燃料費調整単価（円/kWh）" },
    example: '"2026-01", "kyushu"',
  },
  {
    name: "FUELADJ.NET",
    required: ["month"],
    optional: ["area", "supply"],
    description: {
      en: "The unit price on the slip, which includes the market and island adjustments and any subsidy",
      ja: "市場価格調整・離島調整・補助を含む検針票の単価",
    },
    example: '"2026-01", "kyushu"',
  },
  {
    name: "FUELADJ.MARKET",
    required: ["month"],
    optional: ["area", "supply"],
    description: {
      en: "The market price adjustment for high voltage, in yen/kWh",
      ja: "高圧・特別高圧の市場価格調整単価（円/kWh）",
    },
    example: '"2026-09", "kyushu", "high"',
  },
  {
    name: "FUELADJ.STATUS",
    required: ["month"],
    optional: ["area", "supply"],
    description: {
      en: "Whether the unit price is exact or estimated, and the range of an estimate",
      ja: "単価が確定（exact）か概算（estimated）かと、その幅",
    },
    example: '"2026-01", "kyushu"',
  },
  {
    name: "FUELADJ.CALC",
    required: ["average"],
    optional: ["area", "supply", "month"],
    description: { en: "The unit price from your own average fuel price", ja: "任意の平均燃料価格から計算した単価" },
    example: '35200, "kyushu"',
  },
  {
    name: "FUELADJ.FLAT",
    required: ["month", "kind"],
    optional: ["size", "count", "days", "area"],
    description: { en: "A flat-rate contract's adjustment, in yen", ja: "定額制の燃料費調整額（円）" },
    example: '"2026-01", "lamp", 150, 3, "", "kyushu"',
  },
  {
    name: "FUELADJ.DETAIL",
    required: ["month"],
    optional: ["area", "supply"],
    description: { en: "A table of the unit price's working", ja: "単価の計算根拠の表" },
    example: '"2026-01", "kyushu"',
  },
  {
    name: "FUELADJ.NOTICE",
    required: ["month"],
    optional: ["area", "exact"],
    description: {
      en: "A table of the monthly notice's figures, beside the month before",
      ja: "毎月のお知らせの全項目と前月差の表",
    },
    example: '"2026-01", "kyushu"',
  },
  {
    name: "FUELADJ.ALL",
    required: ["month"],
    optional: ["supply"],
    description: {
      en: "A table of the ten areas, with each model household's bill",
      ja: "10エリアの単価とモデル料金の表",
    },
    example: '"2026-01"',
  },
  {
    name: "FUELADJ.TREND",
    required: ["firstMonth", "lastMonth"],
    optional: ["area", "supply"],
    description: { en: "A table of unit prices over a range of months", ja: "単価の推移の表" },
    example: '"2025-04", "2026-03", "kyushu"',
  },
  {
    name: "AVGFUEL",
    required: ["month"],
    optional: ["area", "exact"],
    description: { en: "The average fuel price, in yen/kl", ja: "平均燃料価格（円/kl）" },
    example: '"2026-01", "kyushu"',
  },
  {
    name: "AVGFUEL.STATUS",
    required: ["month"],
    optional: ["area", "exact"],
    description: {
      en: "Whether the average fuel price is exact or estimated, and the range of an estimate",
      ja: "平均燃料価格が確定（exact）か概算（estimated）かと、その幅",
    },
    example: '"2026-01", "kyushu"',
  },
  {
    name: "AVGFUEL.CALC",
    required: ["crude", "lng", "coal"],
    optional: ["area", "month"],
    description: {
      en: "The average fuel price from your own import prices",
      ja: "任意の燃料価格から計算した平均燃料価格",
    },
    example: '68270, 82880, 18038, "kyushu"',
  },
  {
    name: "FUELPRICES",
    required: ["month"],
    optional: [],
    description: { en: "A table of the crude, LNG and coal prices behind a month", ja: "原油・LNG・石炭の価格の表" },
    example: '"2026-01"',
  },
];
