import { type Day, isDay } from "../domain/calendar/day.js";
import { dateIn } from "../files/cells.js";

// What one cell of a meter file can hold. Each reader takes a plain cell, and gives undefined for anything else.

/** Use is counted in whole millionths of a kWh, so that sums are exact. */
export const UNITS_PER_KWH = 1_000_000;

const WEEKDAY = / ?\((?:[月火水木金土日祝休・]|曜日?|[a-z]{3})+\)| [月火水木金土日]曜?日?$/;

export function withoutWeekday(text: string): string {
  return text.replace(WEEKDAY, "");
}

export function dayIn(cell: string): Day | undefined {
  const date = dateIn(withoutWeekday(cell));
  return date && isDay(date) ? date : undefined;
}

const NO_READING = /^(-*|ー+|欠測|欠損|未計測|null|nan|#?n\/?a)$/;

export function isBlank(cell: string): boolean {
  return NO_READING.test(cell);
}

/** A number, alone or with a short unit. */
export function isFigure(cell: string): boolean {
  return /^[-+▲△¥]?\.?\d[\d.,]*(e[-+]?\d+)? ?([km]?wh?|円|°c|m3|%)?$/.test(cell);
}

const TOTALS = /合計|小計|総計|平均|最大|最小|^[日月]?計$|total|average|^sum$/;

export function isTotalsLabel(cell: string): boolean {
  return TOTALS.test(cell);
}

/** Returns a function that reads each distinct text once, since a year of readings holds few. */
export function once<T>(read: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    if (!known.has(text)) known.set(text, read(text));
    return known.get(text) as T;
  };
}
