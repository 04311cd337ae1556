import { AREAS, hasMinimumChargePlan } from "../domain/areas.js";
import { type Contract, NO_CONTRACT, planFor } from "../domain/contract.js";
import { attempt, Refusal } from "../domain/refusal.js";
import { monthRates, type MonthRates, type NetAdjustment } from "./month-rates.js";
import { FORMATS, type NamedColumn, tableSheet, type Worksheet } from "./sheet.js";
import type { WorkbookSource } from "./source.js";
import { doubtsText, missingStatus } from "./statuses.js";
import type { Label } from "./wording.js";

export interface RatesRow {
  key: string;
  rates: MonthRates | Refusal;
}

/** A row for each area, month and kind of lighting contract, newest first. */
export function ratesRows({ book, months }: WorkbookSource): RatesRow[] {
  return AREAS.flatMap((area) => {
    const household: Contract = hasMinimumChargePlan(area) ? NO_CONTRACT : { unit: "A", size: 10 };
    return months.toReversed().flatMap((month) =>
      [household, { unit: "kVA", size: 6 } as const].map((contract) => ({
        key: `${area} ${month} ${contract.unit}`,
        rates: attempt(() =>
          monthRates(book, { area, month, plan: planFor(area, contract.unit) ?? "", contract, debit: true }),
        ),
      })),
    );
  });
}

export function tierCountOf(rows: RatesRow[]): number {
  return rows.reduce((most, { rates }) => (rates instanceof Refusal ? most : Math.max(most, rates.tiers.length)), 1);
}

export function billRatesSheet({ w }: WorkbookSource, rows: RatesRow[]): Worksheet {
  type Value = (rates: MonthRates) => string | number | undefined;
  const column = (name: string, heading: Label, valueOf: Value): NamedColumn => ({
    name,
    heading,
    values: rows.map(({ rates }) => (rates instanceof Refusal ? undefined : valueOf(rates))),
    format: FORMATS.whole,
  });
  const money = (name: string, heading: Label, valueOf: Value): NamedColumn =>
    column(name, (u) => u.workbook.inMillis(heading(u)), valueOf);
  const net = (
    suffix: string,
    end: (label: Label) => Label,
    of: (rates: MonthRates) => NetAdjustment,
  ): NamedColumn[] => [
    money(
      `net_per_kwh${suffix}`,
      end((u) => u.workbook.netPerKwh),
      (rates) => of(rates).perKwh,
    ),
    money(
      `net_block${suffix}`,
      end((u) => u.workbook.netForBlock),
      (rates) => of(rates).block,
    ),
  ];
  const doubt = (when: "prices" | "always" | "use" | "small" | "debit" | "minimum"): NamedColumn => ({
    ...column(
      `doubt_${when}`,
      (u) => u.workbook.doubts[when],
      ({ doubts }) => doubtsText(w, doubts[when]),
    ),
    width: 50,
  });
  // A plan with fewer tiers repeats its last one. The copies start at the same kWh, so only the final one is charged.
  const tiers = Array.from({ length: tierCountOf(rows) }, (_, index) => {
    const [number, tierOf] = [index + 1, (rates: MonthRates) => rates.tiers[index] ?? rates.tiers.at(-1)];
    return [
      column(
        `tier${number}_start`,
        (u) => u.workbook.tierStart(number),
        (rates) => tierOf(rates)?.start,
      ),
      money(
        `tier${number}_rate`,
        (u) => u.workbook.tierRate(number),
        (rates) => tierOf(rates)?.rate,
      ),
    ];
  });
  return tableSheet(w, w.workbook.sheets.billRates, [
    { name: "rate_key", heading: (u) => u.workbook.key, values: rows.map(({ key }) => key), width: 24 },
    {
      name: "rate_missing",
      heading: (u) => u.workbook.problem,
      values: rows.map(({ rates }) => (rates instanceof Refusal ? missingStatus(w, rates) : undefined)),
    },
    money(
      "basic_rate",
      (u) => u.workbook.basicRate,
      (rates) => rates.basicRate,
    ),
    money(
      "block_charge",
      (u) => u.names.lines["minimum-charge"],
      (rates) => rates.blockCharge,
    ),
    column(
      "block_kwh",
      (u) => u.workbook.blockKwh,
      (rates) => rates.blockKwh,
    ),
    ...tiers.flat(),
    ...net(
      "",
      (label) => label,
      (rates) => rates.net,
    ),
    money(
      "monthly_minimum",
      (u) => u.workbook.monthlyMinimum,
      (rates) => rates.monthlyMinimum,
    ),
    money(
      "debit_discount",
      (u) => u.names.lines["debit-discount"],
      (rates) => rates.debitDiscount,
    ),
    money(
      "renewable_rate",
      (u) => u.names.lines.renewable,
      (rates) => rates.renewable,
    ),
    money(
      "solar_rate",
      (u) => u.names.lines.solar,
      (rates) => rates.solar,
    ),
    ...net(
      "_low",
      (label) => (u) => u.workbook.lowEnd(label(u)),
      (rates) => rates.ends[0],
    ),
    ...net(
      "_high",
      (label) => (u) => u.workbook.highEnd(label(u)),
      (rates) => rates.ends[1],
    ),
    doubt("prices"),
    doubt("always"),
    column(
      "doubt_from_kwh",
      (u) => u.workbook.doubts.fromKwh,
      ({ doubts }) => doubts.fromKwh,
    ),
    doubt("use"),
    money(
      "doubt_below",
      (u) => u.workbook.doubts.below,
      ({ doubts }) => doubts.below,
    ),
    doubt("small"),
    doubt("debit"),
    doubt("minimum"),
  ]);
}
