import type { Item } from "../bill/line.js";
import { type BandRates, tariffOf } from "../bill/tariff.js";
import type { RateBook } from "../book/book.js";
import type { Month } from "../domain/calendar/month.js";
import type { Doubt } from "../domain/certainty/certainty.js";
import { doubtsOfMarks } from "../domain/certainty/marks.js";
import type { PriceTerms } from "../domain/charges/kind.js";
import { basicKindOf, extraKindOf } from "../domain/charges/kinds.js";
import type { Contract } from "../domain/contract.js";
import type { Millis } from "../domain/money/millis.js";
import type { Plan } from "../domain/plan.js";
import { doubtsOnTariff } from "../fuel/doubted-rows.js";

/** One price of a plan. A discount's is negative. */
export interface PriceRow extends Item, PriceTerms {
  optional?: boolean;
  doubts: Doubt[];
}

/** A price, with the fields of the rate book that it is read from. */
type Sourced = [Item & PriceTerms & Pick<PriceRow, "optional">, ...fields: string[]];

function energyRows({ tiers, seasons }: BandRates, blockKwh: number): Sourced[] {
  if (seasons)
    return [...seasons].map(([season, { item, rate }]) => [{ ...item, price: rate, per: "kWh" }, `${season}_rate`]);
  let upTo = blockKwh;
  return tiers.map(({ item, rate, width }, index) => {
    const above = upTo || undefined;
    upTo += width;
    const limits = { unit: "kWh", above, upTo: upTo < Infinity ? upTo : undefined } as const;
    const isTop = index >= Math.min(2, tiers.length - 1);
    return [
      { ...item, price: rate, per: "kWh", limits: (above ?? limits.upTo) ? limits : undefined },
      "tiers",
      isTop ? "tier3" : "",
    ];
  });
}

/** These marks are about a plan's rules or about one of its prices. Any other, such as `rates`, is about every price. */
const NARROW_MARK = /_|^(?:tiers|tier3|minimum|capped|fuel)$/;

/** Every price of a plan's version. Where a contract has a size, its own basic charge comes first. */
export function priceRows(book: RateBook, plan: Plan, month: Month, { unit, size }: Contract): PriceRow[] {
  const { basicLine, monthlyBasic, bands, extras, monthlyMinimum, debitDiscount } = tariffOf(plan);
  const { marks } = plan;
  const basic = { id: basicLine ?? "basic", group: "basic" } as const;
  const own: PriceTerms[] =
    unit !== "none" && basicLine ? [{ price: monthlyBasic(size), per: "month", limits: { unit, size } }] : [];
  const listed = basicKindOf(plan.basic)
    .prices(plan.basic)
    .filter(({ limits }) => limits?.size !== size);
  const rows: Sourced[] = [
    ...[...own, ...listed].map((terms): Sourced => [{ ...basic, ...terms }, "basic_rate", "block_charge", "block_kwh"]),
    ...bands.flatMap((band) => energyRows(band, plan.blockKwh)),
    ...extras.map(({ item, charge, optional, sign }): Sourced => {
      const terms = extraKindOf(charge).price(charge, month);
      return [{ ...item, ...terms, price: sign * terms.price + 0, optional }];
    }),
  ];
  const monthly = (id: "monthly-minimum" | "debit-discount", price: Millis, field: string): void => {
    if (price !== 0) rows.push([{ id, group: id, price, per: "month" }, field]);
  };
  // A bill lets the last known minimum stand in, but a price list must not give it as this month's.
  const lacksMinimum = plan.minimum === null || ("A" in plan.contracts && marks.includes("min_monthly"));
  monthly("monthly-minimum", lacksMinimum ? NaN : monthlyMinimum, "minimum");
  monthly(
    "debit-discount",
    !debitDiscount && marks.includes("debit_discount") ? NaN : 0 - debitDiscount,
    "debit_discount",
  );
  const doubted = doubtsOnTariff(book, plan, month);
  return rows.map(([row, ...fields]) => {
    const entering = marks.filter((mark) => fields.includes(mark) || !NARROW_MARK.test(mark));
    return { ...row, doubts: Number.isNaN(row.price) ? [] : [...doubtsOfMarks(entering, {}), ...doubted] };
  });
}
