import { requireSizeFits, sizesFor } from "../bill/fit.js";
import { missing } from "../bill/problems.js";
import { requireVersion } from "../bill/require-plan.js";
import type { RateBook } from "../book/book.js";
import { newestSurcharge } from "../book/lookup.js";
import { gapIn } from "../book/missing.js";
import { planInForce, versionsOf } from "../book/plans.js";
import type { Area } from "../domain/areas.js";
import { addDays, type Day, isDay, monthOf, toDay } from "../domain/calendar/day.js";
import { addMonths, type Month, monthsApart } from "../domain/calendar/month.js";
import { type Certainty, rangeOf } from "../domain/certainty/certainty.js";
import type { Contract } from "../domain/contract.js";
import type { Plan } from "../domain/plan.js";
import { type PriceRow, priceRows } from "./price-list.js";

export interface TariffQuery {
  area: Area;
  month: Month;
  plan: string;
  /** `NO_CONTRACT` where none was given. */
  contract: Contract;
}

export interface TariffInMonth {
  plan: Plan;
  /** Each has `before` where a recent revision changed it. */
  rows: (PriceRow & { before?: PriceRow })[];
  /** The day of a revision that falls inside this month's bills. */
  splitOn?: Day;
}

/** Callers still ask what a price was before a revision for about this long. */
const MONTHS_A_REVISION_IS_NEW = 12;

function keyOf({ id, name, per, limits }: PriceRow): string {
  return JSON.stringify([id, name, per, limits]);
}

function versionBefore(book: RateBook, { area, month }: TariffQuery, { id, from }: Plan): Plan | undefined {
  if (monthsApart(monthOf(from), month) >= MONTHS_A_REVISION_IS_NEW) return undefined;
  const day = isDay(from) ? addDays(from, -1) : undefined;
  return planInForce(book, area, id, { month: day ? monthOf(day) : addMonths(from, -1), day });
}

/** A plan's prices in a billing month. A price that changed during that month's bills is an estimate. */
export function tariffInMonth(book: RateBook, query: TariffQuery): TariffInMonth {
  const { area, month, contract } = query;
  const plan = requireVersion(book, area, query.plan, { month });
  // A tariff has no end of its own, so it is trusted only as far ahead as a bill can be priced.
  const newest = newestSurcharge(book)?.to ?? month;
  if (month > newest)
    throw missing({ code: "no-tariff-yet", gap: gapIn(book, "surcharges", month, (other) => other <= newest) });
  if (contract.unit !== "none") {
    sizesFor(plan, contract.unit);
    requireSizeFits(plan, contract);
  }
  const earlier = versionBefore(book, query, plan);
  const earlierRows = earlier ? priceRows(book, earlier, month, contract) : [];
  const splitOn = isDay(plan.from) && plan.from > toDay(addMonths(month, -1), 1) ? plan.from : undefined;
  const rows = priceRows(book, plan, month, contract).map((row) => {
    const before = earlierRows.find((other) => keyOf(other) === keyOf(row) && !Number.isNaN(other.price));
    if (before?.price === row.price || Number.isNaN(row.price)) return row;
    if (splitOn && plan !== versionsOf(book, area, plan.id)[0])
      row.doubts.push({ code: "prices-changed", day: splitOn });
    return { ...row, before };
  });
  return { plan, rows, splitOn };
}

/** What a reader must know of these rows together. The range is that of the first, in a split month. */
export function certaintyOfRows(rows: TariffInMonth["rows"], splitOn: Day | undefined): Certainty {
  const [first] = rows;
  const range = splitOn && first?.before ? rangeOf([first.price, first.before.price]) : undefined;
  return { doubts: rows.flatMap(({ doubts }) => doubts), remarks: [], range };
}
