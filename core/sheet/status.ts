import { joinedByDots, rangeText } from "../answer/answer.js";
import type { Month } from "../domain/calendar/month.js";
import { type Certainty, exactIfAsked, isEstimated } from "../domain/certainty/certainty.js";
import { toDecimalText } from "../domain/money/millis.js";
import { Refusal } from "../domain/refusal.js";
import type { Adjustment } from "../fuel/adjustment.js";
import type { Slot } from "../parse/slots/meanings.js";
import { type Field, fieldText, readWordsField } from "../parse/fields/fields.js";
import type { Calendar } from "../parse/read/read-against.js";
import { readWords } from "../parse/read/read-words.js";
import type { Words } from "../parse/read/words.js";
import type { Catalogue } from "../text/catalogue.js";
import { wordDoubts } from "../text/reasons.js";
import { notOnRecord } from "../text/refusal.js";
import type { Cell, CellContext } from "./cells.js";
import { sheetText } from "./text.js";

/** Rates that may be old make every figure an estimate: a correction may have been made since. */
export function isExact(sheet: CellContext, certainty: Certainty): boolean {
  return !sheet.mayBeOld && !isEstimated(certainty);
}

/** An argument that takes the word `exact`, for which TRUE stands too, and any of the `others`. */
export function exactField(field: Field, calendar: Calendar, ...others: Slot[]): Words {
  return readWordsField(typeof field === "boolean" ? (field ? "exact" : "") : field, ["exact", ...others], calendar);
}

export function requireCurrentRates(sheet: CellContext, isAsked: boolean | undefined): void {
  if (isAsked && sheet.mayBeOld) throw notOnRecord((t) => sheetText[t.language].exactNeedsServer);
}

/** For the word `exact`. */
export function exactOnly<T extends Certainty>(sheet: CellContext, figure: T, isAsked: boolean | undefined): T {
  requireCurrentRates(sheet, isAsked);
  return exactIfAsked(figure, isAsked);
}

export function oldRatesSign(sheet: CellContext, t: Catalogue): string {
  return sheet.mayBeOld ? sheetText[t.language].mayBeOld : "";
}

/** Starts with `exact` or `estimated` in either language, so that a formula can test it. */
export function statusText(
  sheet: CellContext,
  t: Catalogue,
  certainty: Certainty,
  write: (end: number) => string,
): string {
  if (isExact(sheet, certainty)) return "exact";
  const { range, doubts } = certainty;
  const label = range ? `estimated (${rangeText(t, range, write)})` : "estimated";
  return `${label}: ${t.sentences([oldRatesSign(sheet, t), ...wordDoubts(t, doubts)])}`;
}

/** For the end of a unit price's status, whose own range is that of the fuel term. */
export function netRangeText(t: Catalogue, { net }: Adjustment): string {
  if (net instanceof Refusal || !net.range) return "";
  return t.bracketed(t.names.figures.net, rangeText(t, net.range, toDecimalText));
}

/** The text of a cell that leaves its month to be worked out, as 12月 and 今月 do. */
export function inferredIn(cell: Cell, calendar: Calendar): string | undefined {
  return typeof cell === "string" && readWords(fieldText(cell), calendar).monthInferred ? cell : undefined;
}

export function withMonth(t: Catalogue, status: string, month: Month, inferred: string | undefined): string {
  return joinedByDots([status, inferred && sheetText[t.language].readAs(t.quoted(inferred), t.billOf(month))]);
}
