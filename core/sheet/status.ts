import { dotted, rangeText } from "../answer/answer.js";
import type { Month } from "../domain/calendar/month.js";
import { exactIfAsked, isEstimated, type Certainty } from "../domain/certainty/certainty.js";
import type { Calendar } from "../parse/dates.js";
import { fieldText, isBlank, readWordsField, type Field } from "../parse/fields.js";
import { scan } from "../parse/scan.js";
import type { Catalogue } from "../text/catalogue.js";
import { wordDoubts } from "../text/reasons.js";
import { notOnRecord } from "../text/refusal.js";
import type { Cell, Sheet } from "./cells.js";
import { Memo } from "./memo.js";
import { sheetText } from "./text.js";

/** Rates that may be old make every figure an estimate: a correction may have been made since. */
export function isExact(sheet: Sheet, certainty: Certainty): boolean {
  return !sheet.mayBeOld && !isEstimated(certainty);
}

/** An argument that takes the word `exact` alone, or TRUE. */
export function isExactAsked(field: Field, calendar: Calendar): boolean {
  return typeof field === "boolean" ? field : Boolean(readWordsField(field, ["exact"], calendar).meanings.exact);
}

export function requireCurrentRates(sheet: Sheet, isAsked: boolean | undefined): void {
  if (isAsked && sheet.mayBeOld) throw notOnRecord((t) => sheetText(t).exactNeedsServer);
}

/** For the word `exact`. */
export function exactOnly<T extends Certainty>(sheet: Sheet, figure: T, isAsked: boolean | undefined): T {
  requireCurrentRates(sheet, isAsked);
  return exactIfAsked(figure, isAsked);
}

export function oldRatesSign(sheet: Sheet, t: Catalogue): string {
  return sheet.mayBeOld ? sheetText(t).mayBeOld : "";
}

/** Starts with `exact` or `estimated` in either language, so that a formula can test it. */
export function statusText(sheet: Sheet, t: Catalogue, certainty: Certainty, write: (end: number) => string): string {
  if (isExact(sheet, certainty)) return "exact";
  const { range, doubts } = certainty;
  const label = range ? `estimated (${rangeText(t, range, write)})` : "estimated";
  return `${label}: ${t.sentences([oldRatesSign(sheet, t), ...wordDoubts(t, doubts)])}`;
}

export type MonthNamer = (t: Catalogue, text: string, month: Month, cells: readonly Cell[]) => string;

/** Adds the month to a status where one of `cells`, such as 12月 or 今月, leaves it to be worked out. */
export function monthNamer(calendar: Calendar): MonthNamer {
  const isInferred = new Memo((text: string) => !isBlank(text) && scan(fieldText(text), calendar).monthInferred);
  return (t, text, month, cells) => {
    const word = cells.find((cell): cell is string => typeof cell === "string" && Boolean(isInferred.of(cell)));
    return dotted([text, word && sheetText(t).readAs(t.quoted(word), t.month(month))]);
  };
}
