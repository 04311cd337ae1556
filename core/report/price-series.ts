import { modelBill, type Bill } from "../bill/bill.js";
import type { RateBook } from "../book/book.js";
import { AREAS } from "../domain/areas.js";
import { eachMonth, type Month } from "../domain/calendar/month.js";
import { requireExact } from "../domain/certainty/certainty.js";
import { attempt, Refusal, requireSomeFigure, unlessRefused } from "../domain/refusal.js";
import { adjustmentFor, termOf, type Adjustment } from "../fuel/adjustment.js";
import type { UnitPriceQuery } from "../fuel/query.js";
import type { Term } from "../fuel/term.js";
import { certaintyOfAdjustment } from "../fuel/unit-price.js";

/** One area or month of several. A refusal stands in its own place and hides no other. */
export interface Entry {
  query: UnitPriceQuery;
  adjustment: Adjustment | Refusal;
}

/** An entry's figure in a series that shows one term throughout. */
export interface Point {
  price: Adjustment;
  term: Term;
}

function entryFor(book: RateBook, query: UnitPriceQuery, exact: boolean): Entry {
  const adjustment = attempt(() => {
    const found = adjustmentFor(book, query);
    if (exact) requireExact(certaintyOfAdjustment(found));
    return found;
  });
  return { query, adjustment };
}

function entries(book: RateBook, queries: UnitPriceQuery[], exact: boolean): Entry[] {
  const found = queries.map((query) => entryFor(book, query, exact));
  requireSomeFigure(found.map(({ adjustment }) => adjustment));
  return found;
}

export function acrossMonths(book: RateBook, query: UnitPriceQuery, last: Month, exact = false): Entry[] {
  return entries(
    book,
    eachMonth(query.month, last).map((month) => ({ ...query, month })),
    exact,
  );
}

export function acrossAreas(book: RateBook, query: UnitPriceQuery, exact = false): (Entry & { bill?: Bill })[] {
  return entries(
    book,
    AREAS.map((area) => ({ ...query, area })),
    exact,
  ).map((entry) => {
    const bill = unlessRefused(() => modelBill(book, entry.query));
    return { ...entry, bill: exact && bill?.doubts.length ? undefined : bill };
  });
}

export function adjustmentsIn(found: readonly Entry[]): Adjustment[] {
  return found.flatMap(({ adjustment }) => (adjustment instanceof Refusal ? [] : [adjustment]));
}

/** The fuel terms, or the net prices where more entries have those. There is always one. */
export function pointsIn(found: readonly Entry[]): { figure: "unit-price" | "net"; points: [Point, ...Point[]] } {
  const pointsOf = (pick: (price: Adjustment) => Term | Refusal): [Point, ...Point[]] =>
    adjustmentsIn(found).flatMap((price) => {
      const term = pick(price);
      return term instanceof Refusal ? [] : [{ price, term }];
    }) as [Point, ...Point[]];
  const [fuel, net] = [pointsOf((price) => termOf(price, "fuel")), pointsOf((price) => price.net)];
  return net.length > fuel.length ? { figure: "net", points: net } : { figure: "unit-price", points: fuel };
}

export function extremes(points: readonly Point[]): [lowest: Point, highest: Point] {
  const sorted = points.toSorted((a, b) => a.term.amount - b.term.amount);
  return [sorted[0], sorted.at(-1)] as [Point, Point];
}
