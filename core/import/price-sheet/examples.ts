import type { PlanVersion } from "../../domain/plan.js";
import type { Language } from "../../text/language.js";
import { cellsOfPlan } from "./plan-cells.js";

// The template's examples, one of each shape. Their prices are made up.

type Example = [ja: string, en: string, plan: Partial<PlanVersion>];

const TIERS = [
  { up_to: 120, rate: "30.00" },
  { up_to: 300, rate: "36.00" },
  { up_to: null, rate: "40.00" },
];
const BY_SEASON = [{ id: "all", rates: { summer: "27.00", other: "25.00" } }];

const EXAMPLES: Example[] = [
  ["3段階", "Three tiers", {}],
  ["最低料金制", "Minimum charge", { area: "kansai", basic: { kind: "block", charge: "500", kwh: 15 }, capped: true }],
  [
    "動力・季節別",
    "Power, by season",
    { basic: { kind: "per", per: "kW", rate: "1100" }, bands: BY_SEASON, power_factor: "five-percent" },
  ],
  [
    "時間帯別・割引",
    "Time bands, a discount",
    {
      basic: { kind: "steps", unit: "kW", steps: [{ up_to: 10, charge: "1800" }], over_rate: "500" },
      holidays: { weekdays: ["sat", "sun"], national: true, extra: ["01-02", "12-31"] },
      bands: [
        { id: "night", name: "夜間", when: [{ days: "all", hours: "22-8" }], rate: "15.00" },
        { id: "holiday", name: "休日昼間", when: [{ days: "holiday", hours: "8-22" }], rate: "22.00" },
        { id: "day", name: "平日昼間", rates: { summer: "28.00", other: "25.00" } },
      ],
      discounts: [{ name: "電化割引", kind: "percent", percent: "5", cap: "2000", optional: true }],
    },
  ],
  [
    "契約別の基本料金",
    "Basic charge by size",
    { basic: { kind: "table", unit: "A", charges: { 30: "900", 40: "1150" } }, minimum: "300", debit_discount: "55" },
  ],
  [
    "基本料金なし・月別の加算",
    "No basic charge, a fee by month",
    {
      basic: { kind: "none" },
      bands: [{ id: "all", rate: "30.00" }],
      fees: [{ name: "容量拠出金", kind: "monthly", yen: { "2026-11": "230", "2026-12": "210" } }],
      fuel: "published",
      capped: undefined,
    },
  ],
  [
    "独自の燃料費調整",
    "Own fuel formula",
    { fuel: { alpha: "0.2", beta: "0.4", gamma: "0.3", base_price: "50000", unit: "0.2" }, capped: undefined },
  ],
  [
    "高圧",
    "High voltage",
    { supply: "high", power_factor: "per-point", basic: { kind: "per", per: "kW", rate: "2000" }, bands: BY_SEASON },
  ],
];

/** They have no id and a marked name, which is how an import knows to leave them out. */
export function exampleRows(language: Language): Map<string, string>[] {
  return EXAMPLES.map(([ja, en, plan]) =>
    cellsOfPlan(
      {
        id: "",
        name: language === "ja" ? `（例）${ja}` : `(example) ${en}`,
        area: "tokyo",
        from: "2026-11",
        basic: { kind: "per", per: "10A", rate: "300" },
        bands: [{ id: "all", tiers: TIERS }],
        fuel: "area",
        capped: false,
        ...plan,
      },
      language,
    ),
  );
}
