import { billChecks, billStatuses, billTotals, kwhsBehind } from "../../core/sheet/bill-columns.js";
import { billTable, compareTable } from "../../core/sheet/bill-tables.js";
import type { Argument, Results, Sheet } from "../../core/sheet/cells.js";
import {
  averages,
  averageStatuses,
  flatAmounts,
  marketTerms,
  netPrices,
  priceStatuses,
  unitPrices,
} from "../../core/sheet/fuel-columns.js";
import { fuelPricesTable, noticeTable, priceTable } from "../../core/sheet/fuel-tables.js";
import { ownAverages, ownUnitPrices } from "../../core/sheet/own-price-columns.js";
import { allAreasTable, trendTable } from "../../core/sheet/series-tables.js";
import type { Language } from "../../core/text/catalogue.js";
import { parameterName, type Bilingual, type ParameterName } from "./parameters.js";

export interface SheetFunction {
  name: string;
  required: ParameterName[];
  optional: ParameterName[];
  description: Bilingual;
  /** The arguments of an example, as typed in Excel. */
  example: string;
  run: (sheet: Sheet, given: Argument[]) => Results;
}

/** Workbooks depend on these names and orders. Add functions, and add optional arguments at the end only. */
export const FUNCTIONS: readonly SheetFunction[] = [
  {
    name: "FUELADJ",
    required: ["month"],
    optional: ["area", "supply"],
    description: { en: "The fuel cost adjustment unit price, yen/kWh", ja: "燃料費調整単価（円/kWh）" },
    example: '"2026-01", "kyushu"',
    run: unitPrices,
  },
  {
    name: "FUELADJ.NET",
    required: ["month"],
    optional: ["area", "supply"],
    description: {
      en: "The unit price on the slip, with market term, island adjustment and subsidy",
      ja: "市場価格調整・離島調整・補助を含む検針票の単価",
    },
    example: '"2026-01", "kyushu"',
    run: netPrices,
  },
  {
    name: "FUELADJ.MARKET",
    required: ["month"],
    optional: ["area", "supply"],
    description: { en: "High voltage's market price term, yen/kWh", ja: "高圧・特別高圧の市場価格調整単価（円/kWh）" },
    example: '"2026-09", "kyushu", "high"',
    run: marketTerms,
  },
  {
    name: "FUELADJ.STATUS",
    required: ["month"],
    optional: ["area", "supply"],
    description: {
      en: "Whether the unit price is exact, or estimated and in what range",
      ja: "単価が確定（exact）か概算（estimated）かと、その幅",
    },
    example: '"2026-01", "kyushu"',
    run: priceStatuses,
  },
  {
    name: "FUELADJ.CALC",
    required: ["average"],
    optional: ["area", "supply", "month"],
    description: { en: "The unit price from your own average fuel price", ja: "任意の平均燃料価格から計算した単価" },
    example: '35200, "kyushu"',
    run: ownUnitPrices,
  },
  {
    name: "FUELADJ.FLAT",
    required: ["month", "kind"],
    optional: ["size", "count", "days", "area"],
    description: { en: "A flat-rate contract's adjustment, yen", ja: "定額制の燃料費調整額（円）" },
    example: '"2026-01", "lamp", 150, 3, "", "kyushu"',
    run: flatAmounts,
  },
  {
    name: "FUELADJ.DETAIL",
    required: ["month"],
    optional: ["area", "supply"],
    description: { en: "A table of the unit price's working", ja: "単価の計算根拠の表" },
    example: '"2026-01", "kyushu"',
    run: priceTable,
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
    run: noticeTable,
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
    run: allAreasTable,
  },
  {
    name: "FUELADJ.TREND",
    required: ["firstMonth", "lastMonth"],
    optional: ["area", "supply"],
    description: { en: "A table of unit prices over a range of months", ja: "単価の推移の表" },
    example: '"2025-04", "2026-03", "kyushu"',
    run: trendTable,
  },
  {
    name: "AVGFUEL",
    required: ["month"],
    optional: ["area", "exact"],
    description: { en: "The average fuel price, yen/kl", ja: "平均燃料価格（円/kl）" },
    example: '"2026-01", "kyushu"',
    run: averages,
  },
  {
    name: "AVGFUEL.STATUS",
    required: ["month"],
    optional: ["area"],
    description: {
      en: "Whether the average fuel price is exact, or estimated and in what range",
      ja: "平均燃料価格が確定（exact）か概算（estimated）かと、その幅",
    },
    example: '"2026-01", "kyushu"',
    run: averageStatuses,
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
    run: ownAverages,
  },
  {
    name: "FUELPRICES",
    required: ["month"],
    optional: [],
    description: { en: "A table of the crude, LNG and coal prices behind a month", ja: "原油・LNG・石炭の価格の表" },
    example: '"2026-01"',
    run: fuelPricesTable,
  },
  {
    name: "ELECBILL",
    required: ["contract", "kwh", "month"],
    optional: ["area", "options"],
    description: { en: "An electricity bill's total, yen", ja: "電気料金（円）" },
    example: '30, 250, "2021-06", "kyushu"',
    run: billTotals,
  },
  {
    name: "ELECBILL.STATUS",
    required: ["contract", "kwh", "month"],
    optional: ["area", "options"],
    description: {
      en: "Whether the bill is exact, or estimated and in what range",
      ja: "料金が確定（exact）か概算（estimated）かと、その幅",
    },
    example: '30, 250, "2021-06", "kyushu"',
    run: billStatuses,
  },
  {
    name: "ELECBILL.DETAIL",
    required: ["contract", "kwh", "month"],
    optional: ["area", "options"],
    description: { en: "A table of the bill's lines", ja: "料金の内訳の表" },
    example: '30, 250, "2021-06", "kyushu"',
    run: billTable,
  },
  {
    name: "ELECBILL.COMPARE",
    required: ["contract", "kwh", "month", "otherKwh", "otherMonth"],
    optional: ["area", "options"],
    description: { en: "A table of why two bills differ", ja: "2つの料金の差とその理由の表" },
    example: '"", 260, "2017-05", 260, "2017-04", "shikoku"',
    run: compareTable,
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
    run: billChecks,
  },
  {
    name: "ELECBILL.KWH",
    required: ["contract", "total", "month"],
    optional: ["area", "options"],
    description: { en: "The lowest use that gives a billed total, kWh", ja: "請求額から逆算した使用量（kWh）" },
    example: '30, 7466, "2026-01", "kyushu"',
    run: kwhsBehind,
  },
];

export function signatureOf({ name, required, optional }: SheetFunction, language: Language = "en"): string {
  const named = (parameter: ParameterName): string => parameterName(parameter, language);
  return `${name}(${[...required.map(named), ...optional.map((parameter) => `[${named(parameter)}]`)].join(", ")})`;
}
