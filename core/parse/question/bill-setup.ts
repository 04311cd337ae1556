import { misuse } from "../../bill/problems.js";
import type { BillRequest } from "../../bill/request.js";
import { billingMonthFor, monthShare } from "../../bill/schedule.js";
import type { Area } from "../../domain/areas.js";
import { billingMonthOf, type Period } from "../../domain/calendar/day.js";
import type { Month } from "../../domain/calendar/month.js";
import {
  type Contract,
  LOW_VOLTAGE_SIZES,
  NO_CONTRACT,
  REGULATED_SIZES,
  takesContract,
} from "../../domain/contract.js";
import { hasGivenPrices } from "../../domain/given-prices.js";
import { badWords } from "../problems.js";
import { refuseTogether, type Words } from "../read/words.js";
import { OPTION_SLOTS } from "../slots/bill-options.js";
import { WHAT_IF_SLOTS } from "../slots/prices.js";
import { picked } from "../slots/table.js";
import { planOfWords } from "./plan-choice.js";
import { datesOfReadingDay } from "./reading-day-words.js";
import { highVoltageContract, highVoltageOf, voltageSetup } from "./voltage-words.js";
import { whatIfOf } from "./what-if-words.js";

export function contractOf(words: Words): Contract {
  const { meanings, typed } = words;
  const { size, namedPlans } = meanings;
  if (!size) return NO_CONTRACT;
  if (highVoltageOf(words)) return highVoltageContract(size, typed.size ?? "");
  const { unit, value } = size;
  if (unit !== "W" && unit !== "VA") {
    const contract = { unit, size: Number(value) };
    if (takesContract(namedPlans || hasGivenPrices(meanings) ? LOW_VOLTAGE_SIZES : REGULATED_SIZES, contract))
      return contract;
  }
  throw badWords({ code: "contract", word: typed.size ?? "" });
}

/** The billing month that the words give, by name or by their dates. */
export function monthOfWords({ meanings: { month, period, move } }: Words): Month | undefined {
  return month ?? (period && billingMonthFor(period, move));
}

/** A part month need not end at a reading, so it may also be priced as the bill that follows its start. */
function requireMonthOfPeriod({ meanings: { move, days }, typed }: Words, period: Period, month: Month): void {
  const own = billingMonthFor(period, move);
  const share = monthShare({ month, period, days, move });
  const others = move || share.days < share.of ? [billingMonthOf(period), billingMonthFor(period, "out")] : [];
  if (month !== own && !others.includes(month))
    throw badWords({ code: "period-of-other-month", word: typed.period ?? "", billed: own, asked: month });
}

export function billSetup(words: Words, area: Area, month: Month, contract: Contract): Omit<BillRequest, "kwh"> {
  const { unit } = contract;
  const plan = planOfWords(words, area, unit);
  const { slipPrice, slipBlockPrice, period, days, move, powerFactor } = words.meanings;
  const { typed } = words;
  refuseTogether(words, "slipPrice", WHAT_IF_SLOTS);
  if (move && !period && !days) throw misuse({ code: "move-needs-days" });
  if (period) requireMonthOfPeriod(words, period, month);
  if (powerFactor !== undefined && unit !== "kW")
    throw badWords({ code: "power-factor-needs-kw", word: typed.powerFactor ?? "" });
  if (slipBlockPrice !== undefined && (unit !== "none" || slipPrice === undefined)) {
    throw badWords({ code: "block-price-alone", word: typed.slipBlockPrice ?? "" });
  }
  return {
    area,
    month,
    plan,
    namesRegulated: words.planChoice && true,
    contract,
    debit: true,
    ...picked(words.meanings, OPTION_SLOTS),
    ...datesOfReadingDay(words, month),
    ...voltageSetup(words, plan),
    whatIf: whatIfOf(words),
  };
}

export function setupOf(words: Words, area: Area, month: Month): Omit<BillRequest, "kwh"> {
  return billSetup(words, area, month, contractOf(words));
}
