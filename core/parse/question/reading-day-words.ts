import { periodReadOn } from "../../bill/reading-day.js";
import type { BillRequest } from "../../bill/request.js";
import type { Month } from "../../domain/calendar/month.js";
import { fillSlot, refuseTogether, type Words } from "../read/words.js";
import { highVoltageOf } from "./voltage-words.js";

/** 1日検針 is a kind of high-voltage contract. At low voltage it only says that the meter is read on the 1st. */
function withFirstAsReadingDay(words: Words): Words {
  if (words.typed.firstDay !== "1日検針" || highVoltageOf(words)) return words;
  const moved = { ...words, meanings: { ...words.meanings }, typed: { ...words.typed } };
  fillSlot(moved, ["readingDay", 1], words.typed.firstDay);
  delete moved.meanings.firstDay;
  delete moved.typed.firstDay;
  return moved;
}

/** A reading day is the customer's own, so one that stands after `vs` holds for a first bill without dates too. */
export function withReadingDay(given: Words): Words {
  const words = withFirstAsReadingDay(given);
  const { meanings, typed, other } = words;
  if (other?.meanings.readingDay === undefined) return words;
  if (meanings.readingDay ?? meanings.period ?? meanings.days) return words;
  const { readingDay, ...otherMeanings } = other.meanings;
  const { readingDay: word, ...otherTyped } = other.typed;
  return {
    ...words,
    meanings: { ...meanings, readingDay },
    typed: { ...typed, readingDay: word },
    other: { ...other, meanings: otherMeanings, typed: otherTyped },
  };
}

/** Dates that are given beside a reading day must start on that day or end on its eve. */
export function datesOfReadingDay(words: Words, month: Month): Pick<BillRequest, "period"> | undefined {
  const { readingDay, period } = words.meanings;
  if (readingDay === undefined) return undefined;
  const read = periodReadOn(readingDay, month);
  if (period && period.first !== read.first && period.last !== read.last)
    refuseTogether(words, "readingDay", ["period"]);
  return { period: period ?? read };
}
