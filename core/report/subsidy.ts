import type { RateBook } from "../book/book.js";
import { subsidiesFor } from "../book/lookup.js";
import type { Area } from "../domain/areas.js";
import { addMonths, type Month, runsOf } from "../domain/calendar/month.js";
import { type Millis, recordedToMillis } from "../domain/money/millis.js";
import type { UnitPriceQuery } from "../fuel/query.js";
import { subsidyTerm } from "../fuel/subsidy.js";

/** The government's discount in one billing month, for each kWh. The national one and the area's own are added up. */
export interface SubsidyMonth {
  month: Month;
  low: Millis;
  /** Absent where only the low-voltage amount is on record. */
  high?: Millis;
  /** The programmes' official names. */
  names: string[];
}

/** Consecutive billing months that all have a subsidy. */
export interface Programme {
  first: Month;
  last: Month;
}

export interface SubsidyCalendar {
  /** Whether there is a subsidy is known for every month up to this one. */
  knownThrough: Month;
  current?: Programme;
  next?: Programme;
  previous?: Programme;
}

export function subsidyIn(book: RateBook, area: Area, month: Month): SubsidyMonth | undefined {
  const rows = subsidiesFor(book, area, month);
  if (!rows) return undefined;
  const sum = (column: "low" | "high"): Millis => rows.reduce((all, row) => all + recordedToMillis(row[column]), 0);
  return {
    month,
    low: sum("low"),
    high: rows.every(({ high }) => high !== "") ? sum("high") : undefined,
    names: rows.map(({ programme }) => programme).filter(Boolean),
  };
}

/** The programme that a month is in, and those either side of it. */
export function subsidyCalendar(book: RateBook, area: Area, month: Month): SubsidyCalendar {
  const recorded = [...new Set(book.tables.subsidies.map((row) => row.month))].sort();
  const subsidised = recorded.filter((other) => {
    const { low = 0, high = 0 } = subsidyIn(book, area, other) ?? {};
    return low + high > 0;
  });
  const programmes = runsOf(subsidised).map(([first, last]) => ({ first, last }));
  let knownThrough = month > book.subsidiesThrough ? month : book.subsidiesThrough;
  while (subsidiesFor(book, area, addMonths(knownThrough, 1))) knownThrough = addMonths(knownThrough, 1);
  return {
    knownThrough,
    current: programmes.find(({ first, last }) => first <= month && month <= last),
    next: programmes.find(({ first }) => first > month),
    previous: programmes.findLast(({ last }) => last < month),
  };
}

/** In yen for each kWh, as a positive amount. Throws where the month is not known. */
export function subsidyRate(book: RateBook, query: UnitPriceQuery): Millis {
  return 0 - (subsidyTerm(book, query, undefined)?.amount ?? 0);
}
