import { totalFor, type Line } from "../../bill/charges.js";
import { prepareBill, type PreparedBill } from "../../bill/prepared.js";
import type { BillRequest } from "../../bill/request.js";
import type { RateBook } from "../../book/book.js";
import { addMonths } from "../../domain/calendar/month.js";
import { AMPERAGES, isOffered } from "../../domain/contract.js";
import { unlessRefused } from "../../domain/refusal.js";

export type Setup = Omit<BillRequest, "kwh">;

/** What differs between bills that share their rates. */
export interface Use {
  size: number;
  kwh: number;
}

/** A bill gives a total exactly, or is an estimate whose range holds it. */
export type Fit = "exact" | "range";

export type SetupChange = "debit" | "month" | "cap";

export interface Variant {
  id: SetupChange;
  trial: Trial;
}

const ANY_SIZE = [0.5, ...Array.from({ length: 49 }, (_, index) => index + 1)];

export function useOf({ contract, kwh }: BillRequest): Use {
  return { size: contract.size, kwh };
}

function changesTo(setup: Setup): [SetupChange, Partial<Setup>][] {
  const months = setup.period ? [] : [-1, 1].map((step) => addMonths(setup.month, step));
  return [
    ["debit", { debit: !setup.debit }],
    ...months.map((month): [SetupChange, Partial<Setup>] => ["month", { month }]),
    ["cap", { uncapped: !setup.uncapped }],
  ];
}

/** A setup's rates, ready to be held against any number of quoted totals. */
export class Trial {
  readonly prepared: PreparedBill;
  private knownVariants?: Variant[];
  private knownSizes?: readonly number[];

  /** Throws where the setup is refused. */
  constructor(
    readonly book: RateBook,
    readonly setup: Setup,
  ) {
    this.prepared = prepareBill(book, setup);
  }

  /** The setups one change away that are on record, likeliest first. */
  get variants(): Variant[] {
    return (this.knownVariants ??= changesTo(this.setup).flatMap(([id, change]) => {
      const trial = unlessRefused(() => new Trial(this.book, { ...this.setup, ...change }));
      return trial ? [{ id, trial }] : [];
    }));
  }

  /** The contract sizes on offer, smallest first. */
  get sizes(): readonly number[] {
    const { unit } = this.setup.contract;
    return (this.knownSizes ??=
      unit === "A" ? AMPERAGES : unit === "none" ? [] : ANY_SIZE.filter((size) => isOffered({ unit, size })));
  }

  totalOf({ size, kwh }: Use, lines?: Line[]): number {
    return totalFor(this.prepared.rates, size, kwh, undefined, lines);
  }

  fitOf(use: Use, quoted: number): Fit | undefined {
    const gap = quoted - this.totalOf(use);
    if (gap === 0) return "exact";
    for (const { rates } of this.prepared.alternatives()) {
      if (gap * (totalFor(rates, use.size, use.kwh) - quoted) >= 0) return "range";
    }
    return undefined;
  }

  requestOf({ size, kwh }: Use): BillRequest {
    return { ...this.setup, contract: { unit: this.setup.contract.unit, size }, kwh };
  }
}
