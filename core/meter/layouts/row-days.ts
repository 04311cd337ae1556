import { type Day, daysIn, type Period } from "../../domain/calendar/day.js";
import { plainCell } from "../../files/cells.js";
import type { Note } from "../../files/notes.js";
import { dayIn, once } from "../cells.js";
import { dayAt, type Moment, startOf } from "../clock.js";
import { METER_LIMITS } from "../limits.js";
import { badMeterFile, badMeterRow } from "../refusal.js";
import { completeDates, lacksYear, titleSpan } from "./title-year.js";

/** What may tell the dates that a table's own rows leave out. */
export interface Dating {
  title: string;
  fileName: string;
  today?: Day;
}

export function datingOf(notes: readonly Note[], file: Omit<Dating, "title">): Dating {
  const texts = notes.filter(({ place }) => place === "title" || place === "sheet").map(({ text }) => plainCell(text));
  return { ...file, title: texts.join(" ") };
}

/** The midnight that starts each row's day. `texts` has each row's date, which may lack its year or its month. */
export function midnightsOf(texts: readonly string[], rowIndexes: readonly number[], dating: Dating): Moment[] {
  const readDay = once(dayIn);
  // A date that has no year is read in its place among the others, since the same one may come again a year on.
  const runs = texts.filter((text, place) => text !== texts[place - 1]);
  const short = runs.map((text) => (readDay(text) ? "" : text));
  const span = short.some(Boolean)
    ? (titleSpan(dating.title, dating.today) ?? titleSpan(dating.fileName, dating.today))
    : undefined;
  const completed = span ? completeDates(short, span) : [];
  const midnightOf = once(startOf);
  let run = -1;
  return texts.map((text, place) => {
    if (text !== texts[place - 1]) run++;
    const day = readDay(text) ?? completed[run];
    if (day) return midnightOf(day);
    const isShort = lacksYear(text) || /^\d\d?日$/.test(text);
    throw badMeterRow(rowIndexes[place] ?? 0, (m) => (isShort ? (span ? m.outsideTitle : m.noYear) : m.notDay)(text));
  });
}

export type FileFacts = Omit<Dating, "title">;

/** The days from the first of some moments to the last, which must be within the limit. */
export function requireSpan(moments: readonly Moment[]): Period {
  const sorted = Float64Array.from(moments).sort();
  const period = { first: dayAt(sorted[0] ?? 0), last: dayAt(sorted.at(-1) ?? 0) };
  if (daysIn(period) > METER_LIMITS.days) throw badMeterFile((m) => m.tooLong(period, METER_LIMITS.days));
  return period;
}
