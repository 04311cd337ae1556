import { billingMonthOf, daysIn, type Period } from "../../domain/calendar/day.js";
import { addMonths, type Month } from "../../domain/calendar/month.js";
import { LIMITS } from "../../domain/limits.js";
import { badWords } from "../problems.js";
import { fillDates } from "../read/dates/date-meanings.js";
import { hasDay } from "../read/dates/date-word.js";
import { nearestTo, type YearRule } from "../read/dates/years.js";
import type { Token } from "../read/token.js";
import { fillSlot } from "../read/words.js";
import { type Entry, labelText, valuesOf } from "./entries.js";
import { agreed, type Draft, type Fact, type Guess, isPlain, ofKind } from "./facts.js";
import { datesOf, hasUnreadDates, periodInProse, periodOf, readMove, resolved, yearRuleOf } from "./periods.js";
import { badSlip } from "./refusal.js";
import { isReceipt, markOtherMonths } from "./scopes.js";

function monthIn(entry: Entry, rule: YearRule): Fact<Month> | undefined {
  const [value] = entry.kind === "none" || entry.kind === "month" ? entry.values : [];
  const digits = entry.kind === "month" && value?.type === "number" && /^(20\d\d)(0[1-9]|1[0-2])$/.exec(value.digits);
  if (digits) return { entry, value: `${digits[1]}-${digits[2]}`, typed: digits[0] };
  if (value?.type !== "dates" || value.last || (entry.kind === "none" && hasDay(value.first))) return undefined;
  const { month } = resolved(value.first, rule);
  if (!month && entry.isProse) return undefined;
  if (!month) throw badWords({ code: "month", word: value.text });
  return { entry, value: month, typed: value.text };
}

function isMonthOfUse({ entry }: { entry: Entry }): boolean {
  return /[使利]用/.test(labelText(entry));
}

/** The slip's own month, among those of its history, its unit prices and last month's receipt. */
function ownMonth(all: Fact<Month>[], { entries }: Draft, dated: Month[]): Fact<Month> | undefined {
  const plain = all.filter(({ entry }) => isPlain(entry));
  const months = plain.length > 0 ? plain : all.filter(({ entry }) => entry.scope !== "doubtful").slice(0, 1);
  const withFigures = months.filter(
    ({ entry }) => valuesOf(entry, "kwh", "yen", "rate", "number").length > 0 && entry.kind === "none",
  );
  const isHistory = new Set(withFigures.map(({ value }) => value)).size > 1;
  const headings = months.filter((month) => !isHistory || !withFigures.includes(month));
  const hasReceipt = entries.some(isReceipt);
  const named = headings.filter(({ entry }) => entry.kind === "month");
  const labelled = named.every(isMonthOfUse) ? named : named.filter((month) => !isMonthOfUse(month));
  const [first] = labelled.length > 0 ? labelled : headings;
  const next = hasReceipt && first ? headings.find(({ value }) => value === addMonths(first.value, 1)) : undefined;
  if (next && entries.findIndex(isReceipt) < entries.indexOf(next.entry) && !withFigures.includes(next)) return next;
  if (labelled.length > 0) return hasReceipt ? first : agreed(labelled);
  const byDates = (headings.length > 0 ? headings : months).find(({ value }) => value === dated[0]);
  const [, second] = headings;
  const isMenu =
    first &&
    second &&
    second.value !== first.value &&
    entries[entries.indexOf(first.entry) + 1] === second.entry &&
    !withFigures.includes(second);
  return byDates ?? (isMenu ? agreed(headings) : first) ?? (dated.length > 0 ? undefined : agreed(months));
}

/** Without dates, a month of unusual length cannot be priced as a whole one. */
function lengthTokens(entries: Entry[], hasPeriod: boolean): Token[] {
  const [entry] = entries.filter((one) => one.kind === "length" && one.values.length > 0);
  const days = Number(entry && valuesOf(entry, "days", "number")[0]?.digits);
  if (!entry || !days) return [];
  entry.isUsed = true;
  return hasPeriod ? [] : [{ kind: "length", days, start: 0, end: 0, typed: `${days}日間` }];
}

/** Retailers differ in whether they name a bill after its reading or its use. */
function otherMonthsMeant(month: Fact<Month>, period: Period | undefined): Guess[] {
  if (period) return billingMonthOf(period) === month.value ? [] : [{ month: undefined }, { period: undefined }];
  if (isMonthOfUse(month)) return [{ month: addMonths(month.value, 1) }];
  return /[使利]用/.test(month.typed) ? [{ month: addMonths(month.value, -1) }] : [];
}

/** Reads the billing month and the period, and marks the figures of other months. */
export function readDates(draft: Draft): void {
  const { entries, words, guesses } = draft;
  const rule = yearRuleOf(draft);
  const readings = datesOf(ofKind(entries.filter(isPlain), "readingDay"));
  const readMonths = readings.flatMap(({ dates }) => resolved(dates.last ?? dates.first, rule).month ?? []);
  const all = entries.flatMap((entry) => monthIn(entry, rule) ?? []);
  const periodMonths = periodOf(entries.filter(isPlain), rule).map(({ value }) => billingMonthOf(value));
  const month = ownMonth(all, draft, [...periodMonths, ...readMonths]);
  const own = month?.value ?? periodMonths[0] ?? readMonths[0];
  const monthOfEntry = new Map(all.map(({ entry, value }) => [entry, value]));
  markOtherMonths(entries, (entry) =>
    monthOfEntry.has(entry) && !isMonthOfUse({ entry }) ? monthOfEntry.get(entry) !== own : undefined,
  );
  for (const { entry, value } of all) if (value === own && !entry.isProse) entry.isUsed = true;

  const periods = periodOf(entries.filter(isPlain), own ? nearestTo(own) : rule);
  const period = agreed(
    periods.filter(({ value }) => billingMonthOf(value) === own).slice(0, 1),
    periods.slice(0, 1),
    month ? periodInProse(entries, month).slice(0, 1) : [],
  );
  // The days decide a part month's charges and which prices apply, so they are never set aside.
  if (!period && hasUnreadDates(entries.filter(isPlain), "period"))
    throw badSlip({ code: "slip-unreadable", what: "period" });
  if (period && period.value.first > period.value.last) throw badWords({ code: "backwards", word: period.typed });
  if (period && daysIn(period.value) > LIMITS.periodDays)
    throw badWords({ code: "period-too-long", word: period.typed });
  if (period) fillSlot(words, ["period", period.value], period.typed);
  if (period) readMove(draft, period.value);
  if (own && (!period || (month && !isMonthOfUse(month)))) fillSlot(words, ["month", own], month?.typed ?? own);
  if (month) month.entry.isUsed = true;
  // Without this, a slip whose month was missed would be priced as this month's.
  if (!own && (datesOf(entries).length > 0 || hasUnreadDates(entries, "month")))
    throw badSlip({ code: "slip-unreadable", what: "month" });
  for (const { entry } of readings.slice(0, 1)) entry.isUsed = true;
  if (month) guesses.push(...otherMonthsMeant(month, period?.value));
  const [named] = month ? valuesOf(month.entry, "dates") : [];
  words.monthInferred = named
    ? named.first.inferred
    : Boolean(own) && !datesOf(entries).some(({ dates }) => dates.first.month);
  fillDates(words, lengthTokens(entries.filter(isPlain), Boolean(period)), () => rule);
}
