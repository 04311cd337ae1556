import { addDays, billingMonthOf, daysIn, monthOf, type Period } from "../../domain/calendar/day.js";
import type { Month } from "../../domain/calendar/month.js";
import { LIMITS } from "../../domain/limits.js";
import { dateIn, type DateWord, hasDay } from "../read/dates/date-word.js";
import { earliestFrom, latestOnRecord, latestUpTo, nearestTo, type YearRule } from "../read/dates/years.js";
import { fillSlot } from "../read/words.js";
import { type Entry, labelText, valuesOf } from "./entries.js";
import { type Draft, type Fact, isPlain, ofKind } from "./facts.js";
import type { Value } from "./pieces.js";
import { badSlip } from "./refusal.js";

type Dates = Value & { type: "dates" };

export function datesOf(entries: Entry[]): { entry: Entry; dates: Dates }[] {
  return entries.flatMap((entry) => valuesOf(entry, "dates").map((dates) => ({ entry, dates })));
}

/** A date with no year takes that of the slip's other dates. */
export function yearRuleOf({ entries, calendar }: Draft): YearRule {
  const dated = datesOf(
    entries.filter(
      (entry) => isPlain(entry) && !["otherMonth", "moveIn", "moveOut", "meterChange", "aside"].includes(entry.kind),
    ),
  );
  const [anchor] = [...dated.filter(({ dates }) => !hasDay(dates.first)), ...dated].flatMap(
    ({ dates }) => dates.last?.month ?? dates.first.month ?? [],
  );
  return anchor ? nearestTo(anchor) : latestOnRecord(calendar);
}

export function resolved(date: DateWord, rule: YearRule): Pick<DateWord, "month" | "day"> {
  return date.yearless ? dateIn(rule(date.yearless.month), date.yearless.day) : date;
}

function periodFact(entry: Entry, from: DateWord, to: DateWord, rule: YearRule, lastIsReading = false): Fact<Period>[] {
  const end = resolved(to, from.month ? earliestFrom(from.month) : rule);
  const { day: first } = resolved(from, end.month ? latestUpTo(end.month) : rule);
  if (!hasDay(from) || !hasDay(to)) return [];
  if (!first || !end.day) throw badSlip({ code: "slip-unreadable", what: "period" });
  const last = lastIsReading ? addDays(end.day, -1) : end.day;
  return [{ entry, value: { first, last }, typed: `${first}..${last}` }];
}

function periodsIn(entries: Entry[], rule: YearRule): Fact<Period>[] {
  return entries.flatMap((entry) => {
    const [one, other] = valuesOf(entry, "dates");
    const last = one?.last ?? (entry.kind === "period" ? other?.first : undefined);
    return one && last ? periodFact(entry, one.first, last, rule) : [];
  });
}

/** The first period is this bill's. A later one is that of a receipt, a gas meter or a part of a split month. */
export function periodOf(entries: Entry[], rule: YearRule): Fact<Period>[] {
  const isOneBill = ({ value }: Fact<Period>): boolean =>
    value.first <= value.last && daysIn(value) <= LIMITS.periodDays;
  const labelled = periodsIn(ofKind(entries, "period"), rule);
  const periods =
    labelled.length > 0 ? labelled : periodsIn(ofKind(entries, "none", "readingDay", "month"), rule).filter(isOneBill);
  if (periods.length > 0) return periods;
  return periodBetweenDays(entries, rule, isOneBill);
}

/** These name an end of any period. The others, such as 入居日 and 解約日, name a move. */
const END_OF_A_PERIOD = /^ご?(?:[使利]用)?(?:開始|終了)(?:年月)?日$|start|end/i;

/** A period that is printed as two days: its own ends, two readings, or a reading and a move. */
function periodBetweenDays(
  entries: Entry[],
  rule: YearRule,
  isOneBill: (period: Fact<Period>) => boolean,
): Fact<Period>[] {
  const [previous, current, start, end] = (["previousReadingDay", "readingDay", "moveIn", "moveOut"] as const).map(
    (kind) => datesOf(ofKind(entries, kind))[0],
  );
  for (const [from, to] of [
    [start, end],
    [previous, current],
    [previous, end],
    [start, current],
  ]) {
    if (!from || !to) continue;
    const isLastDay = to === end && END_OF_A_PERIOD.test(labelText(to.entry));
    const [period] = periodFact(to.entry, from.dates.first, to.dates.first, rule, !isLastDay);
    if (!period || !(isOneBill(period) || (from === previous && to === current))) continue;
    from.entry.isUsed = true;
    return [period];
  }
  return [];
}

/** A sentence may give the dates of an offer too, so its period must be labelled or stand beside the bill's month. */
export function periodInProse(entries: Entry[], month: Fact<Month>): Fact<Period>[] {
  const prose = entries.filter(
    ({ kind, scope, isProse, row }) =>
      scope === "own" && isProse && (kind === "period" || (kind === "none" && row === month.entry.row)),
  );
  return periodsIn(prose, nearestTo(month.value)).filter(({ value }) => billingMonthOf(value) === month.value);
}

/** Whether such a label has figures after it that are neither a month nor a count of days. */
export function hasUnreadDates(entries: Entry[], kind: "period" | "month"): boolean {
  return entries.some((entry, index) => {
    if (entry.kind !== kind) return false;
    const next = entries[index + 1];
    const values = [...entry.values, ...(next?.kind === "none" && next.row === entry.row ? next.values : [])];
    return values.some((value) =>
      value.type === "dates" ? hasDay(value.first) : value.type === "code" || value.type === "number",
    );
  });
}

/** A move counts where its day is an end of the period. Slips also print the day on which an old contract began. */
export function readMove({ entries, words }: Draft, { first, last }: Period): void {
  const days = ofKind(entries.filter(isPlain), "moveIn", "moveOut");
  const areItsEnds = days.filter((entry) => entry.isUsed && END_OF_A_PERIOD.test(labelText(entry))).length > 1;
  for (const entry of areItsEnds ? [] : days) {
    const [dates] = valuesOf(entry, "dates");
    const isIn = entry.kind === "moveIn";
    const day = dates && resolved(dates.first, nearestTo(monthOf(last))).day;
    const isAtAnEnd = isIn ? day === first : day === last || day === addDays(last, 1);
    if (!isAtAnEnd || /^(?:開始|終了)日$/.test(labelText(entry))) continue;
    fillSlot(words, ["move", isIn ? "in" : "out"], isIn ? "move-in" : "move-out");
    entry.isUsed = true;
  }
}
