import type { Item } from "../bill/line.js";
import { type BandRates, tariffOf } from "../bill/tariff.js";
import type { RateBook } from "../book/book.js";
import type { Month } from "../domain/calendar/month.js";
import type { Doubt } from "../domain/certainty/certainty.js";
import { doubtsOfMarks } from "../domain/certainty/marks.js";
import type { BasicCharge, Extra } from "../domain/charges/kinds.js";
import { amountByMonth, amountOf } from "../domain/charges/price.js";
import type { Contract, SizedUnit } from "../domain/contract.js";
import type { Millis } from "../domain/money/millis.js";
import type { Plan } from "../domain/plan.js";
import { doubtsOnTariff } from "../fuel/doubted-rows.js";

/** What a price is charged for. */
export type PricedPer = "month" | "kWh" | "10A" | "kVA" | "kW" | "A" | "percent";

/** One price of a plan. */
export interface PriceRow extends Item {
  /** NaN where it is not on record. A discount is negative, and a percentage is in thousandths. */
  price: Millis;
  per: PricedPer;
  /** It applies above the first of these and up to the second. With neither, to the contract of `size` alone. */
  limits?: { unit: SizedUnit | "kWh"; above?: number; upTo?: number; size?: number };
  /** The most that a percentage comes to in a month. */
  cap?: Millis;
  optional?: boolean;
  doubts: Doubt[];
}

type PriceTerms = Pick<PriceRow, "price" | "per" | "limits" | "cap">;

type ByKind<Charge extends { kind: string }, Outcome> = {
  [Kind in Charge["kind"]]: (charge: Extract<Charge, { kind: Kind }>, month: Month) => Outcome;
};

const BASIC_TERMS: ByKind<BasicCharge, PriceTerms[]> = {
  per: ({ per, rate }) => [{ price: amountOf(rate), per }],
  steps: ({ unit, steps, over_rate: overRate }) => [
    ...steps.map(({ up_to: upTo, charge }, index): PriceTerms => ({
      price: amountOf(charge),
      per: "month",
      limits: { unit, above: steps[index - 1]?.up_to, upTo },
    })),
    ...(overRate === undefined
      ? []
      : [{ price: amountOf(overRate), per: unit, limits: { unit, above: steps.at(-1)?.up_to } }]),
  ],
  table: ({ unit, charges }) =>
    Object.entries(charges).map(([size, charge]) => ({
      price: amountOf(charge),
      per: "month",
      limits: { unit, size: Number(size) },
    })),
  block: ({ charge, kwh }) => [{ price: amountOf(charge), per: "month", limits: { unit: "kWh", upTo: kwh } }],
  none: () => [],
};

const EXTRA_TERMS: ByKind<Extra, PriceTerms> = {
  percent: ({ percent, cap }) => ({
    price: amountOf(percent),
    per: "percent",
    cap: cap === undefined ? undefined : amountOf(cap),
  }),
  monthly: ({ yen }, month) => ({ price: amountByMonth(yen)(month), per: "month" }),
  per_kwh: ({ yen }, month) => ({ price: amountByMonth(yen)(month), per: "kWh" }),
  per_kw: ({ yen }, month) => ({ price: amountByMonth(yen)(month), per: "kW" }),
};

function termsOf<Charge extends { kind: string }, Outcome>(
  kinds: ByKind<Charge, Outcome>,
  charge: Charge,
  month: Month,
): Outcome {
  return kinds[charge.kind as Charge["kind"]](charge as never, month);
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
  const listed = termsOf(BASIC_TERMS, plan.basic, month).filter(({ limits }) => limits?.size !== size);
  const rows: Sourced[] = [
    ...[...own, ...listed].map((terms): Sourced => [{ ...basic, ...terms }, "basic_rate", "block_charge", "block_kwh"]),
    ...bands.flatMap((band) => energyRows(band, plan.blockKwh)),
    ...extras.map(({ item, charge, optional, sign }): Sourced => {
      const terms = termsOf(EXTRA_TERMS, charge, month);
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
