import type { RateBook } from "../book/book.js";
import type { Area } from "../domain/areas.js";
import { daysIn, type Period } from "../domain/calendar/day.js";
import { LIMITS } from "../domain/limits.js";
import { fieldText } from "../parse/fields/fields.js";
import { badWords } from "../parse/problems.js";
import { monthOfWords } from "../parse/question/bill-setup.js";
import { withDefaultPlan } from "../parse/question/default-plan.js";
import { areaOfWords, namedPlanOf } from "../parse/question/plan-choice.js";
import { planOfSetup } from "../parse/question/use-words.js";
import { highVoltageOf } from "../parse/question/voltage-words.js";
import type { Calendar } from "../parse/read/read-against.js";
import { readWords } from "../parse/read/read-words.js";
import { allowOnly, type Words } from "../parse/read/words.js";
import type { Slot } from "../parse/slots/meanings.js";
import { SLOTS, slotsBut, slotsOf } from "../parse/slots/table.js";
import { dayIn } from "./cells.js";
import { type Demand, demandOf } from "./contract.js";
import { requireLowVoltageUse } from "./large-figures.js";
import { METER_LIMITS } from "./limits.js";
import { type BillingPeriod, billingPeriods, wholeDaysOf } from "./periods.js";
import type { Gap, Readings } from "./readings.js";
import { badMeterFile } from "./refusal.js";

/** The bills of a meter file that words are about, before any plan prices them. */
export interface MeterScope {
  words: Words;
  area: Area;
  ranks: boolean;
  wanted: BillingPeriod[];
  /** The days at either end of the file that are left out because it cuts them short. */
  cut: Gap[];
  /** The day of the month at which the file was cut into bills, where nobody gave it. */
  readingDay?: number;
  demand?: Demand;
}

/** A meter file has its own dates, so these pick from them for any number of bills. */
const DATE_SLOTS: readonly Slot[] = ["month", "months", "period"];

/** Dates that are longer than one bill, which the commands' grammar refuses, and the rest of the text. */
function withoutSpan(text: string): { span?: Period; rest: string } {
  const [word = "", from = "", to = ""] = /(\S+?) ?(?:\.\.|~) ?(\S+)/.exec(text) ?? [];
  const [first, last] = [from, to].map((end) => (/^\d{5}$/.test(end) ? undefined : dayIn(end)));
  if (!first || !last || daysIn({ first, last }) <= LIMITS.periodDays) return { rest: text };
  if (daysIn({ first, last }) > METER_LIMITS.days) throw badWords({ code: "period-too-long", word });
  return { span: { first, last }, rest: text.replace(word, " ") };
}

function periodsOfMonths(all: BillingPeriod[], { meanings: { month, months } }: Words): BillingPeriod[] {
  const { first, last } = months ?? { first: month, last: month };
  if (!first || !last) return all;
  const [earliest, latest] = [all[0]?.month ?? "", all.at(-1)?.month ?? ""];
  if (first < earliest || last > latest) throw badMeterFile((m) => m.otherMonths(earliest, latest));
  return all.filter((bill) => bill.month >= first && bill.month <= last);
}

export function meterScope(
  book: RateBook,
  readings: Readings,
  text: string,
  defaultArea: Area,
  calendar: Calendar,
): MeterScope {
  const { span, rest } = withoutSpan(fieldText(text));
  const given = readWords(rest, calendar);
  const { view, period, month, months } = given.meanings;
  if (given.other) throw badWords({ code: "misplaced", word: "vs" });
  if (period && (span ?? months)) throw badWords({ code: "misplaced", word: given.typed.period ?? "" });
  const whole = span ? { span, cut: [] } : wholeDaysOf(readings);
  const wanted = period
    ? [{ month: monthOfWords(given) ?? "", period }]
    : periodsOfMonths(billingPeriods(whole.span), given);
  const area = areaOfWords(given, defaultArea);
  const words = withDefaultPlan(book, given, { area, month: wanted[0]?.month ?? "" });
  const supply = highVoltageOf(words);
  if (!supply) requireLowVoltageUse(readings);
  const ranks = view === "plans" || Boolean(words.meanings.allRetailers);
  const slots = wanted.length === 1 && !ranks ? slotsOf("meter") : slotsOf("meter", "months");
  allowOnly(words, [...slots, ...DATE_SLOTS, ...(ranks ? (["view", "allRetailers"] as const) : [])]);

  // A slip's amounts are those of one bill.
  if (wanted.length > 1) allowOnly(words, slotsBut(SLOTS, "basicCharge", "minimumCharge", "energyCharge"));
  const named = namedPlanOf(words, area);
  const plan =
    named === undefined ? undefined : planOfSetup(book, { area, plan: named, month: wanted[0]?.month ?? "" });
  const isGuessed = !period && !span && daysIn(whole.span) > LIMITS.periodDays;
  return {
    words,
    area,
    ranks,
    wanted,
    cut: (period ?? month ?? months) ? [] : whole.cut,
    readingDay: isGuessed ? Number(whole.span.first.slice(8)) : undefined,
    demand: demandOf(readings, wanted, words, plan, supply ?? "low"),
  };
}
