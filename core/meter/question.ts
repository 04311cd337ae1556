import type { BillRequest } from "../bill/request.js";
import type { RateBook } from "../book/book.js";
import type { Area } from "../domain/areas.js";
import { billingMonthOf, daysIn, type Period } from "../domain/calendar/day.js";
import { LIMITS } from "../domain/limits.js";
import { fieldText } from "../parse/fields/fields.js";
import { badWords } from "../parse/problems.js";
import { monthOfWords, setupOf } from "../parse/question/bill-setup.js";
import { withDefaultPlan } from "../parse/question/default-plan.js";
import { areaOfWords, namedPlanOf } from "../parse/question/plan-choice.js";
import { planOfSetup } from "../parse/question/use-words.js";
import { highVoltageOf } from "../parse/question/voltage-words.js";
import type { Calendar } from "../parse/read/dates/dates.js";
import { readWords } from "../parse/read/read-words.js";
import { allowOnly, type Words } from "../parse/read/words.js";
import type { Slot } from "../parse/slots/meanings.js";
import { SLOTS, slotsBut, slotsOf } from "../parse/slots/table.js";
import { badInput } from "../text/refusal.js";
import { dayIn } from "./cells.js";
import { type Demand, demandOf, withContract } from "./contract.js";
import { gapsText } from "./gap-words.js";
import { requireLowVoltageUse } from "./large-figures.js";
import { METER_LIMITS } from "./limits.js";
import { type BillingPeriod, billingPeriods, wholeDaysOf } from "./periods.js";
import { type Gap, gapsIn, type Readings } from "./readings.js";
import { badMeterFile } from "./refusal.js";
import { meterText } from "./text.js";

export type MeteredSetup = Omit<BillRequest, "kwh"> & { period: Period };

export interface MeterQuestion {
  ranks: boolean;
  allRetailers?: true;
  exact: boolean;
  /** The plan that the customer is on, where the words tell. */
  current?: string;
  /** One for each bill. None has a gap. */
  setups: MeteredSetup[];
  /** What is not priced, and the gaps that are the reason. */
  leftOut: { periods: Period[]; gaps: Gap[] };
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

/** What words ask of a meter file. A ranking leaves out the bills that have gaps; a total cannot, and is refused. */
export function meterQuestion(
  book: RateBook,
  readings: Readings,
  text: string,
  defaultArea: Area,
  calendar: Calendar,
): MeterQuestion {
  const { span, rest } = withoutSpan(fieldText(text));
  const given = readWords(rest, calendar);
  const { view, period, month, months, exact = false } = given.meanings;
  const supply = highVoltageOf(given);
  if (!supply) requireLowVoltageUse(readings);
  if (given.other) throw badWords({ code: "misplaced", word: "vs" });
  if (period && (span ?? months)) throw badWords({ code: "misplaced", word: given.typed.period ?? "" });
  const whole = span ? { span, cut: [] } : wholeDaysOf(readings);
  const wanted = period
    ? [{ month: monthOfWords(given) ?? "", period }]
    : periodsOfMonths(billingPeriods(whole.span), given);
  const area = areaOfWords(given, defaultArea);
  const words = withDefaultPlan(book, given, { area, month: wanted[0]?.month ?? "" });
  const ranks = view === "plans" || Boolean(words.meanings.allRetailers);
  const slots = wanted.length === 1 && !ranks ? slotsOf("meter") : slotsOf("meter", "months");
  allowOnly(words, [...slots, ...DATE_SLOTS, ...(ranks ? (["view", "allRetailers"] as const) : [])]);

  // A slip's amounts are those of one bill.
  if (wanted.length > 1) allowOnly(words, slotsBut(SLOTS, "basicCharge", "minimumCharge", "energyCharge"));
  const bills = wanted.map((bill) => ({ ...bill, gaps: gapsIn(readings, bill.period) }));
  const gaps = bills.flatMap((bill) => bill.gaps);
  const complete = bills.filter((bill) => bill.gaps.length === 0);
  if (gaps.length > 0 && (!ranks || complete.length === 0))
    throw badInput((t) => t.sentences([gapsText(t, gaps), meterText[t.language].noGapsPlease]));

  const named = namedPlanOf(words, area);
  const plan =
    named === undefined ? undefined : planOfSetup(book, { area, plan: named, month: wanted[0]?.month ?? "" });
  const demand = demandOf(readings, wanted, words, plan, supply ?? "low");
  const setups = complete.map((bill) => {
    // Typed dates must be their month's. A file that stops on 30 December still has the bill that follows 1 December.
    const checked = period ?? (billingMonthOf(bill.period) === bill.month ? bill.period : undefined);
    const dated = { ...words, meanings: { ...words.meanings, period: checked } };
    return { ...setupOf(withContract(dated, demand, bill.month), area, bill.month), period: bill.period };
  });
  const periods = bills.filter((bill) => bill.gaps.length > 0).map((bill) => bill.period);
  const cut = (period ?? month ?? months) ? [] : whole.cut;
  const isGuessed = !period && !span && daysIn(whole.span) > LIMITS.periodDays;
  const readingDay = isGuessed ? Number(whole.span.first.slice(8)) : undefined;
  // A contract in kW is seldom 低圧電力 in a home, so that is the current plan only where it is named.
  const current = setups[0]?.plan === "power" && !words.meanings.plan ? undefined : setups[0]?.plan;
  return {
    ranks,
    allRetailers: words.meanings.allRetailers,
    exact,
    current,
    setups,
    leftOut: { periods, gaps: [...gaps, ...cut] },
    readingDay,
    demand,
  };
}
