import { type BillRates, lastPart } from "../../bill/bill-rates.js";
import { optionalNames } from "../../bill/fit.js";
import { type Alternative, prepareBill, type PreparedBill } from "../../bill/prepared.js";
import type { BillRequest, Breakdown } from "../../bill/request.js";
import { rangeOverPeriods } from "../../bill/split-periods.js";
import { totalOrNaN } from "../../bill/total.js";
import { isSmallBill } from "../../bill/uncertainties.js";
import type { RateBook } from "../../book/book.js";
import { cached } from "../../domain/cached.js";
import { addMonths } from "../../domain/calendar/month.js";
import { type Range, rangeOf } from "../../domain/certainty/certainty.js";
import { everySize, REGULATED_SIZES, SMALLEST_AGREED_KW, takesContract } from "../../domain/contract.js";
import { merged } from "../../domain/merged.js";
import type { Plan } from "../../domain/plan.js";
import { unlessRefused } from "../../domain/refusal.js";

export type Setup = Omit<BillRequest, "kwh" | keyof Breakdown>;

/** What differs between bills that share their rates. */
export interface SizedUsage extends Breakdown {
  size: number;
  kwh: number;
}

/** A bill gives a total exactly, or is an estimate whose range holds it. */
export type Fit = "exact" | "range";

export type SetupChange = "debit" | "discount" | "month" | "cap";

export interface Variant {
  id: SetupChange;
  /** The optional discount that was added or taken away. */
  discount?: string;
  pricedSetup: PricedSetup;
}

export function holds(range: Range | undefined, total: number): boolean {
  return range !== undefined && total >= range.low && total <= range.high;
}

export function useOf({ contract, kwh, bands, seasons }: BillRequest): SizedUsage {
  return { size: contract.size, kwh, bands, seasons };
}

type Change = Omit<Variant, "pricedSetup"> & { change: Partial<Setup> };

function changesTo({ debit, discounts = [], month, period, uncapped }: Setup, plan: Plan): Change[] {
  const toggled = (name: string): string[] =>
    discounts.includes(name) ? discounts.filter((other) => other !== name) : [...discounts, name];
  return [
    { id: "debit", change: { debit: !debit } },
    ...optionalNames(plan).map((discount): Change => ({
      id: "discount",
      discount,
      change: { discounts: toggled(discount) },
    })),
    ...(period ? [] : [-1, 1]).map((step): Change => ({ id: "month", change: { month: addMonths(month, step) } })),
    { id: "cap", change: { uncapped: !(uncapped ?? plan.capped === false) } },
  ];
}

function totalAt(rates: BillRates, use: SizedUsage): number {
  return totalOrNaN(rates, use.size, use.kwh, use);
}

// A split month has some 300 periods to price, and the rows of an audit repeat the same few uses.
const MOST_KWH_REMEMBERED = 1000;

/** Sizes that no regulated plan has, such as 5 A, are too rare to suggest. An agreed contract does not change by itself. */
function likelySizes({ contract: { unit }, supply, isAgreed }: Setup): number[] {
  if (unit === "none" || isAgreed) return [];
  return everySize(supply ? { listed: [], whole: [1, SMALLEST_AGREED_KW - 1] } : REGULATED_SIZES[unit]);
}

/** A setup's rates, ready to be held against any number of quoted totals. */
export class PricedSetup {
  readonly prepared: PreparedBill;
  readonly plan: Plan;
  private knownVariants?: Variant[];
  /** The least use seen so far that is not a small bill. A bill with a larger contract and more kWh is not one either. */
  private largeSize = Infinity;
  private largeKwh = Infinity;
  private largeAlternatives: readonly Alternative[] = [];
  private knownSizes?: readonly number[];
  private readonly rangesByDates = new Map<string, Range>();

  /** Throws where the setup is refused. */
  constructor(
    readonly book: RateBook,
    readonly setup: Setup,
  ) {
    this.prepared = prepareBill(book, setup);
    this.plan = lastPart(this.prepared.rates).tariff.plan;
  }

  /** Undefined where the changed setup is not on record. */
  with(change: Partial<Setup>): PricedSetup | undefined {
    return unlessRefused(() => new PricedSetup(this.book, merged(this.setup, change)));
  }

  /** The setups one change away, likeliest first. */
  get variants(): Variant[] {
    return (this.knownVariants ??= changesTo(this.setup, this.plan).flatMap(({ change, ...variant }) => {
      const pricedSetup = this.with(change);
      return pricedSetup ? [{ ...variant, pricedSetup }] : [];
    }));
  }

  /** The plan's sizes, smallest first, as far as they are worth suggesting. */
  get sizes(): readonly number[] {
    const { unit } = this.setup.contract;
    return (this.knownSizes ??= likelySizes(this.setup).filter((size) =>
      takesContract(this.plan.contracts, { unit, size }),
    ));
  }

  totalOf(use: SizedUsage): number {
    return totalAt(this.prepared.rates, use);
  }

  private alternativesFor(use: SizedUsage): readonly Alternative[] {
    const { size, kwh, bands } = use;
    if (size >= this.largeSize && kwh >= this.largeKwh) return this.largeAlternatives;
    const isSmall = isSmallBill(this.prepared.rates, size, kwh, use);
    const alternatives = this.prepared.alternatives(isSmall);
    if (!isSmall && !bands && size <= this.largeSize)
      [this.largeSize, this.largeKwh, this.largeAlternatives] = [size, kwh, alternatives];
    return alternatives;
  }

  /** The range over the ends of the bill's uncertainties, which is quick to find. */
  private rangeOfEnds(use: SizedUsage, total: number): Range | undefined {
    let [low, high] = [total, total];
    for (const alternative of this.alternativesFor(use)) {
      const end = totalAt(alternative.rates, use);
      if (end < low) low = end;
      if (end > high) high = end;
    }
    return low < high ? { low, high } : undefined;
  }

  /** Whether any end of an uncertainty changes the total. It stops at the first that does. */
  hasOtherEnds(use: SizedUsage, total: number): boolean {
    for (const { rates } of this.alternativesFor(use)) {
      const end = totalAt(rates, use);
      if (end < total || end > total) return true;
    }
    return false;
  }

  /** The bill's range, as `priceBill` would give it. `total` is its total. */
  rangeOf(use: SizedUsage, total: number): Range | undefined {
    const range = this.rangeOfEnds(use, total);
    const periods = this.prepared.splitPeriods();
    if (periods.length === 0) return range;
    const find = (): Range => rangeOverPeriods(periods, use.size, use) ?? { low: total, high: total };
    const isCommon = !use.bands && !use.seasons && use.kwh <= MOST_KWH_REMEMBERED;
    const { low, high } = isCommon ? cached(this.rangesByDates, `${use.size} ${use.kwh}`, find) : find();
    return rangeOf([total, low, high, range?.low ?? total, range?.high ?? total]);
  }

  /** Many bills are tried as explanations, so the few yen that a split period can add to a range are left out. */
  fitOf(use: SizedUsage, quoted: number): Fit | undefined {
    const total = this.totalOf(use);
    if (total === quoted) return "exact";
    return !Number.isNaN(total) && holds(this.rangeOfEnds(use, total), quoted) ? "range" : undefined;
  }

  requestOf({ size, kwh, bands, seasons }: SizedUsage): BillRequest {
    const contract = { unit: this.setup.contract.unit, size };
    return merged(this.setup, { contract, kwh, seasons, bands: this.plan.bands.length > 1 ? bands : undefined });
  }
}
