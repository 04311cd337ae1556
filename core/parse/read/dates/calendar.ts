import { oncePerBook, type RateBook, reachOf } from "../../../book/book.js";
import { type Month, monthsApart, runsOf } from "../../../domain/calendar/month.js";
import type { Calendar } from "../read-against.js";

const runsIn = oncePerBook((book) => runsOf(book.tables["fuel-prices"].map(({ month }) => month)));

/** Where the months on record end. One that was entered far ahead of the rest is not the book's end. */
function endOf(book: RateBook, thisMonth: Month | undefined): Month {
  const runs = runsIn(book);
  const last = runs.findLast(([first], index) =>
    thisMonth ? monthsApart(thisMonth, first) <= 1 : monthsApart(runs[index - 1]?.[1] ?? first, first) <= 12,
  );
  return last?.[1] ?? reachOf(book).newest;
}

export function calendarFor(book: RateBook, thisMonth: Month | undefined): Calendar {
  return { thisMonth, newest: endOf(book, thisMonth), plans: book.plans, importedPlans: book.importedPlans };
}
