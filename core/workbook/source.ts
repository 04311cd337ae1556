import type { RateBook } from "../book/book.js";
import type { Area } from "../domain/areas.js";
import type { Month } from "../domain/calendar/month.js";
import { UNREAD } from "./reading.js";
import { literal } from "./sheet.js";
import { STATUS, type WorkbookCatalogue } from "./wording.js";

/** What every sheet is made from. */
export interface WorkbookSource {
  book: RateBook;
  /** The area of a row that names none. */
  area: Area;
  /** Every month that has prices, oldest first. */
  months: Month[];
  w: WorkbookCatalogue;
}

/** The condition and message, in a status formula, for a cell that could not be read. */
export function unreadCase(cell: string, heading: string, hint: string): [string, string] {
  return [`${cell}=${UNREAD}`, literal(`${STATUS.bad} (${heading}): ${hint}`)];
}

/** The status of a month that the workbook does not have, as a formula spells it. */
export function outsideStatus({ months, w }: WorkbookSource): string {
  return literal(`${STATUS.missing}: ${w.workbook.outside(months[0] ?? "", months.at(-1) ?? "")}`);
}
