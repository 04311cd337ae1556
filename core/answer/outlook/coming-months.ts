import type { RateBook } from "../../book/book.js";
import { addMonths, type Month } from "../../domain/calendar/month.js";
import { OUTLOOK_MONTHS } from "../../domain/certainty/outlook.js";
import type { Slot } from "../../parse/slots/meanings.js";
import type { Command } from "../../parse/question/question.js";
import { slotsOfSeries } from "../../parse/question/what-if-words.js";
import { calendarFor } from "../../parse/read/dates/calendar.js";
import { fillSlot, type Words } from "../../parse/read/words.js";
import type { Meanings } from "../../parse/slots/meanings.js";

/** The months that `outlook` means by itself: from this one through the last that has a usual range. */
export function comingMonths(book: RateBook, thisMonth: Month): Meanings["months"] {
  const { newest } = calendarFor(book, thisMonth);
  const last = addMonths(newest, OUTLOOK_MONTHS.withRange);
  // A book that has fallen behind still answers about the months that are to come.
  return { first: thisMonth, last: last > thisMonth ? last : addMonths(thisMonth, OUTLOOK_MONTHS.withRange) };
}

/**
 * Gives an outlook that names no month its months. A question that takes only one, such as a comparison or a ranking,
 * gets the first that is past the rate book.
 */
export function withComingMonths(command: Command, given: Words, book: RateBook, thisMonth: Month): Words {
  const { outlook, month, months, period } = given.meanings;
  if (!outlook || month || months || period) return given;

  const fitting = slotsOfSeries(given, command === "bill" ? "months" : "trend");
  const isSeries = !given.other && (Object.keys(given.meanings) as Slot[]).every((slot) => fitting.includes(slot));
  // A series shows its months anyway, so only a single month is said to have been chosen.
  const words = { ...given, meanings: { ...given.meanings }, typed: { ...given.typed }, monthInferred: !isSeries };
  const next = addMonths(calendarFor(book, thisMonth).newest, 1);
  fillSlot(
    words,
    isSeries ? ["months", comingMonths(book, thisMonth)] : ["month", next > thisMonth ? next : thisMonth],
    given.typed.outlook ?? "",
  );
  return words;
}
