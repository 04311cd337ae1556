import type { BillRequest } from "../bill/request.js";
import type { RateBook } from "../book/book.js";
import type { Area } from "../domain/areas.js";
import type { Month } from "../domain/calendar/month.js";
import { badInput } from "../text/refusal.js";
import { placeBareNumbers, takesAmperes } from "./bare-numbers.js";
import { BILL_SLOTS, setupOf } from "./bill-setup.js";
import { otherRequest } from "./other-bill.js";
import { areaOfWords } from "./plan-choice.js";
import { seriesQuestion, type SeriesQuestion } from "./series-question.js";
import { useOfWords } from "./use-words.js";
import { allowOnly, type Slot, type Words } from "./words.js";

export type BillQuestion =
  | SeriesQuestion
  | { kind: "bill"; request: BillRequest }
  | { kind: "compare"; request: BillRequest; other: BillRequest }
  | { kind: "check"; request: BillRequest; quoted: number }
  | { kind: "kwh"; request: Omit<BillRequest, "kwh">; quoted: number };

const QUOTE_SLOTS: readonly Slot[] = [...BILL_SLOTS, "total"];

/** `month` is the one the words give, or the one chosen for them. */
export function billQuestion(book: RateBook, given: Words, defaultArea: Area, month: Month): BillQuestion {
  const area = areaOfWords(given, defaultArea);
  const words = placeBareNumbers(given, given.bare.length > 0 && takesAmperes(book, given, area, month), false);
  const series = seriesQuestion(book, words, area, month);
  if (series) return series;
  allowOnly(words, words.other ? BILL_SLOTS : QUOTE_SLOTS);
  const setup = setupOf(words, area, month);
  const use = useOfWords(book, words, setup);
  const { total } = words.meanings;
  if (!use) {
    if (total === undefined) throw badInput((t) => t.errors.needsKwh);
    return { kind: "kwh", request: setup, quoted: total };
  }
  const request = Object.assign(setup, use);
  if (words.other) return { kind: "compare", request, other: otherRequest(book, words, words.other, request) };
  return total === undefined ? { kind: "bill", request } : { kind: "check", request, quoted: total };
}
