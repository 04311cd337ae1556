import type { SheetFunction } from "./sheet-function.js";

export const FACT_FUNCTIONS: SheetFunction[] = [
  {
    name: "ELECBILL.PRICES",
    required: ["contract", "month"],
    optional: ["area", "options"],
    description: {
      en: "A table of a plan's prices, with the contract's basic charge first",
      ja: "プランの料金表（先頭はその契約の基本料金）",
    },
    example: '30, "2026-01", "kyushu"',
  },
  {
    name: "FUELADJ.SUBSIDY",
    required: ["month"],
    optional: ["area", "supply"],
    description: {
      en: "The government's subsidy, yen/kWh; 0 in a month with none",
      ja: "国などの補助の単価（円/kWh）。補助のない月は0",
    },
    example: '"2026-02", "kyushu"',
  },
  {
    name: "SURCHARGE",
    required: ["month"],
    optional: [],
    description: { en: "The renewable surcharge, yen/kWh", ja: "再エネ賦課金の単価（円/kWh）" },
    example: '"2026-05"',
  },
];
