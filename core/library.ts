import { askLine } from "./answer/ask.js";
import { billResult } from "./answer/bill/bill.js";
import type { BillResult } from "./answer/bill/results.js";
import type { UnitPriceResult } from "./answer/price/results.js";
import { unitPriceResult } from "./answer/price/unit-price-result.js";
import type { Result } from "./answer/result.js";
import { priceBill } from "./bill/bill.js";
import type { RateBook } from "./book/book.js";
import { builtInBook } from "./book/built-in.js";
import { DEFAULT_AREA, type Area } from "./domain/areas.js";
import { attempt, Refusal } from "./domain/refusal.js";
import { adjustmentFor } from "./fuel/adjustment.js";
import { billArguments, supplyArguments, type Defaults } from "./parse/fields/arguments.js";
import { catalogues } from "./text/catalogue.js";
import type { Language } from "./text/language.js";
import { inWords } from "./text/refusal.js";

export interface Options {
  /** The built-in book unless given. */
  book?: RateBook;
  /** Kyushu unless given. */
  area?: Area;
  /** Of notes and messages; English unless given. */
  language?: Language;
}

/** Fields take what a command takes: `"2026-01"`, `"令和8年1月"`, `"TEPCO"`. */
export interface FuelAdjustmentInput {
  month: string;
  area?: string;
  /** Such as `"high"`, `"block uncapped"` or `"lamp-10w"`. */
  supply?: string;
}

export interface BillInput {
  /** Left out for a minimum-charge plan. A number is amperes. */
  contract?: string | number;
  kwh: string | number;
  month: string;
  area?: string;
  /** Words of `/bill`, such as `"no-debit fuel=1.03"`. */
  options?: string;
}

function defaultsOf({ book = builtInBook(), area = DEFAULT_AREA }: Options): Defaults {
  return { book, area };
}

function orWordedRefusal<T>(calculate: () => T): T {
  const outcome = attempt(calculate);
  if (outcome instanceof Refusal) throw inWords(outcome);
  return outcome;
}

/**
 * Answers a slash command with the JSON that `nencho --json` prints. A refusal is a result too: it never throws.
 * The core has no clock, so `now` says what "this month" is.
 *
 * @example ask("/bill 30A 250kWh 2026-01", { now: new Date() }) // { ok: true, total: "7466", … }
 */
export function ask(command: string, options: Options & { now: Date }): Result {
  return askLine(command, { ...defaultsOf(options), now: options.now, language: options.language }).result;
}

/**
 * A month's fuel cost adjustment. Throws a `Refusal` for bad input or a month that is not on record.
 *
 * @example fuelAdjustment({ month: "2026-01" }).unitPrice // "1.06"
 */
export function fuelAdjustment({ month, area, supply }: FuelAdjustmentInput, options: Options = {}): UnitPriceResult {
  return orWordedRefusal(() => {
    const defaults = defaultsOf(options);
    const { query, exact } = supplyArguments(defaults, month, area, supply);
    return unitPriceResult(
      { book: defaults.book, t: catalogues[options.language ?? "en"], exact },
      adjustmentFor(defaults.book, query),
    );
  });
}

/**
 * A bill. Throws a `Refusal` for bad input or rates that are not on record.
 *
 * @example bill({ contract: "30A", kwh: 250, month: "2021-06" }).total // "6456"
 */
export function bill({ contract, kwh, month, area, options: words }: BillInput, options: Options = {}): BillResult {
  return orWordedRefusal(() => {
    const defaults = defaultsOf(options);
    const { request, exact } = billArguments(defaults, contract, kwh, month, area, words);
    return billResult(
      { book: defaults.book, t: catalogues[options.language ?? "en"], exact },
      priceBill(defaults.book, request),
    );
  });
}
