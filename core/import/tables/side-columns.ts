import { isCell } from "../../book/cells.js";
import type { TableName } from "../../book/tables.js";
import { monthOf, windowOf } from "../../domain/calendar/day.js";
import { monthOfYear } from "../../domain/calendar/month.js";
import { plainCell } from "../../files/cells.js";
import { folded } from "../../files/headings.js";
import { dateAt } from "../../parse/read/dates/dates.js";
import { aroundText } from "../around/text.js";
import { readLabel } from "../monthly/labels.js";
import type { Entry } from "../reading.js";

// A notice prints import prices with their window and with what follows from them. Those columns are not stored.

const WINDOW = /^(平均燃料価格)?(算定|対象|平均|統計)期間$|^(averaging)?(window|period)$/;

export function isSideColumn(table: TableName, heading: string): boolean {
  if (table !== "fuel-prices") return false;
  const plain = heading.normalize("NFKC").replace(/\(.*\)/, "");
  return WINDOW.test(folded(plain)) || /^基準/.test(plain) || readLabel(plain)?.facets.figure !== undefined;
}

/** The window shows whether the month beside it is the billing month. */
export function requireWindow(
  headings: readonly string[],
  cells: readonly string[],
  { cells: { month }, refuse }: Entry,
): void {
  const cell = cells[headings.findIndex((heading) => WINDOW.test(folded(heading)))]?.trim();
  if (!cell || !month || !isCell("month", month)) return;
  const window = windowOf(month);
  const [first, last] = [monthOf(window.first), monthOf(window.last)];
  const start = dateAt(plainCell(cell), 0, { newest: first });
  const isOther =
    start?.month && !start.inferred
      ? start.month !== first
      : start?.yearless && start.yearless.month !== monthOfYear(first);
  if (isOther) throw refuse((t) => aroundText[t.language].otherWindow(cell, month, first, last), "month");
}
