/** A billing month (○月分) as `YYYY-MM`. Never a Date, so that no time zone can move it; sorts as text. */
export type Month = string;

const TOKYO_OFFSET_MS = 9 * 60 * 60 * 1000;

export function toMonth(year: number, monthOfYear: number): Month {
  return `${year}-${monthOfYear < 10 ? "0" : ""}${monthOfYear}`;
}

export function yearOf(month: Month): number {
  return Number(month.slice(0, 4));
}

export function monthOfYear(month: Month): number {
  return Number(month.slice(5, 7));
}

function ordinal(month: Month): number {
  return yearOf(month) * 12 + monthOfYear(month) - 1;
}

export function addMonths(month: Month, count: number): Month {
  const moved = ordinal(month) + count;
  return toMonth(Math.floor(moved / 12), (moved % 12) + 1);
}

export function monthsApart(earlier: Month, later: Month): number {
  return ordinal(later) - ordinal(earlier);
}

/** Both ends included. */
export function eachMonth(first: Month, last: Month): Month[] {
  return Array.from({ length: monthsApart(first, last) + 1 }, (_, index) => addMonths(first, index));
}

/** `YYYY-MM-DD HH:mm` in Japan, which has no daylight saving. */
export function tokyoTime(instant: Date): string {
  return new Date(instant.getTime() + TOKYO_OFFSET_MS).toISOString().slice(0, 16).replace("T", " ");
}

export function tokyoMonth(instant: Date): Month {
  const shifted = new Date(instant.getTime() + TOKYO_OFFSET_MS);
  return toMonth(shifted.getUTCFullYear(), shifted.getUTCMonth() + 1);
}

/** Unbroken runs in a sorted list, each as its first and last month. */
export function runsOf(months: readonly Month[]): [Month, Month][] {
  const runs: [Month, Month][] = [];
  for (const month of months) {
    const run = runs.at(-1);
    if (run && addMonths(run[1], 1) === month) run[1] = month;
    else runs.push([month, month]);
  }
  return runs;
}
