import { monthOf } from "../../domain/calendar/day.js";
import { dateIn, plainCell } from "../../files/cells.js";
import type { BodyRow } from "../../files/table.js";
import { dayIn, once, withoutWeekday } from "../cells.js";
import { dayAt, JAPAN_OFFSET_MINUTES, startOf } from "../clock.js";
import { timestampIn } from "../times.js";
import { lacksYear } from "./title-year.js";

/** Where a row's date stands: whole in one column, or with its year and month in columns of their own. */
export interface DateColumns {
  day: number;
  month?: number;
  year?: number;
}

/** A header's word, without what stands in brackets or follows it as a unit or zone. */
export function headingWord(heading: string): string {
  return plainCell(heading).replace(/ ?[([].*| .*/, "");
}

/** The date alone, since a spreadsheet may have added a midnight to it. */
export function dateTextOf(cell: string): string {
  return withoutWeekday(timestampIn(cell)?.date ?? cell);
}

export function isDateCell(cell: string): boolean {
  const text = dateTextOf(cell);
  return dayIn(text) !== undefined || lacksYear(text);
}

const DAY_OF_MONTH = /^([12]?\d|0\d|3[01])日?$/;
const OTHER_DATE = /検針|出力|作成|更新|ダウンロード|請求|契約|番号|(?<![a-z])(id|no)$/;
const DATE_HEADING = /日|date|day/;

/**
 * Of several columns of dates, the day of use is the one that changes most from row to row. Among equals the header
 * decides, since a customer's number can look like a date.
 */
export function dateColumnsOf(
  headings: readonly string[],
  sample: readonly (readonly string[])[],
  positions: readonly number[],
): DateColumns | undefined {
  const words = headings.map(headingWord);
  const headed = (pattern: RegExp): number | undefined => positions.find((at) => pattern.test(words[at] ?? ""));
  const distinct = (at: number, holds: (cell: string) => boolean): number =>
    new Set([...new Set(sample.map((cells) => cells[at] ?? ""))].filter(holds).map(dateTextOf)).size;
  const hint = (at: number): number =>
    OTHER_DATE.test(words[at] ?? "") ? -0.9 : DATE_HEADING.test(words[at] ?? "") ? 0.5 : 0;
  // A figure such as 46000 would pass for Excel's day count, so that counts only first or under a date's header.
  const isDateAt = (at: number) => (cell: string) =>
    isDateCell(cell) && (at === 0 || hint(at) > 0 || !/^\d{5}(\.|$)/.test(cell));
  const [whole] = positions
    .map((at) => ({ at, count: distinct(at, isDateAt(at)) }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count + hint(b.at) - a.count - hint(a.at));
  const year = headed(/^(年|西暦|year)$/);
  const isDayOfMonth = (cell: string): boolean => DAY_OF_MONTH.test(withoutWeekday(cell));
  const day = positions.find(
    (at) =>
      /^(日|日付|日にち|day|)$/.test(words[at] ?? "") &&
      distinct(at, (cell) => isDayOfMonth(cell) && (!!words[at] || cell.includes("日"))) > 0,
  );
  if (whole && (day === undefined || hint(whole.at) >= 0)) return { day: whole.at, year };
  return day === undefined ? undefined : { day, month: headed(/^(月|年月|month)$/), year };
}

export function positionsOf(columns: DateColumns | undefined): number[] {
  return [columns?.day, columns?.month, columns?.year].filter((position) => position !== undefined);
}

function withUnit(text: string, unit: string): string {
  return !text || text.endsWith(unit) ? text : `${text}${unit}`;
}

function spelledDate(year: string, month: string, day: string): string {
  if (!DAY_OF_MONTH.test(day))
    return year && lacksYear(day) ? `${withUnit(year, "年")}${day.replace(/[/-](\d+)$/, "月$1日")}` : day;
  const whole = dateIn(month);
  if (whole) return `${monthOf(whole)}-${parseInt(day)}`;
  return `${month && withUnit(year, "年")}${withUnit(month, "月")}${withUnit(day, "日")}`;
}

/** A date that a program wrote as an instant, such as `2025-12-09T15:00Z`, is that instant's day in Japan. */
function dayInJapan(cell: string): string {
  const { date = "", time, offset } = timestampIn(cell) ?? {};
  const day = dayIn(date);
  return day && time && offset !== undefined
    ? dayAt(startOf(day) + time.minutes - offset + JAPAN_OFFSET_MINUTES)
    : dateTextOf(cell);
}

/** Each row's date as one text. A blank part is the one above, as where a date is written once or its cell is merged. */
export function dateTexts(rows: readonly BodyRow[], columns: DateColumns, holdsTimes = false): string[] {
  const read = once((cell) => (holdsTimes ? dateTextOf : dayInJapan)(plainCell(cell)));
  const spell = once((parts) => spelledDate(...(parts.split("\n") as [string, string, string])));
  let above = ["", "", ""];
  return rows.map(({ cells }) => {
    above = [columns.year, columns.month, columns.day].map(
      (at, part) => read(cells[at ?? -1] ?? "") || (above[part] ?? ""),
    );
    return spell(above.join("\n"));
  });
}
