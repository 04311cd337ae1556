import { misuse } from "../bill/problems.js";
import type { BillRequest } from "../bill/request.js";
import { requireRegulatedPlan } from "../bill/require-plan.js";
import { billingMonthFor, monthShare } from "../bill/schedule.js";
import { hasMinimumChargePlan, type Area } from "../domain/areas.js";
import { billingMonthOf, type Period } from "../domain/calendar/day.js";
import { addMonths, type Month } from "../domain/calendar/month.js";
import { AMPERAGES, isOffered, NO_CONTRACT, type Contract } from "../domain/contract.js";
import { badInput } from "../text/refusal.js";
import { plainNumber, readKwh } from "./quantities.js";
import { WHAT_IF_SLOTS, whatIfOf } from "./what-if-words.js";
import { allowOnly, refuseTogether, say, type Slot, type Words } from "./words.js";

export type BillQuestion =
  | { kind: "bill"; request: BillRequest }
  | { kind: "compare"; request: BillRequest; other: BillRequest }
  | { kind: "check"; request: BillRequest; quoted: number }
  | { kind: "kwh"; request: Omit<BillRequest, "kwh">; quoted: number };

export const OPTION_SLOTS: readonly Slot[] = [
  "plan",
  "debit",
  "uncapped",
  "slipPrice",
  "slipBlockPrice",
  "period",
  "days",
  "move",
  "powerFactor",
  "exact",
  ...WHAT_IF_SLOTS,
];
const BILL_SLOTS: readonly Slot[] = ["month", "area", "size", "kwh", ...OPTION_SLOTS];
const QUOTE_SLOTS: readonly Slot[] = [...BILL_SLOTS, "total"];

// From here up, a number without a unit could as well be a year or a total in yen.
const BARE_KWH_BELOW = 2000;

function isAmperage(number: string): boolean {
  return AMPERAGES.includes(Number(number));
}

/** Gives each number without a unit its place, where only one reading fits. */
function placeBareNumbers(given: Words, area: Area, isOtherBill: boolean): Words {
  if (given.bare.length === 0) return given;
  const words: Words = { ...given, meanings: { ...given.meanings }, typed: { ...given.typed }, bare: [] };
  const [first = "", second, third] = given.bare;
  const wantsAmperes = !words.meanings.size && !hasMinimumChargePlan(area);
  const wantsKwh = words.meanings.kwh === undefined;
  let [amperes, kwh]: (string | undefined)[] = [];
  if (second === undefined) {
    if (isOtherBill && wantsAmperes && wantsKwh && isAmperage(first)) throw badInput((t) => t.errors.bareNumber(first));
    if (wantsAmperes && (!wantsKwh || isAmperage(first))) amperes = first;
    else if (wantsKwh) kwh = first;
  } else if (
    third === undefined &&
    wantsAmperes &&
    wantsKwh &&
    (isAmperage(first) !== isAmperage(second) || first === second)
  ) {
    [amperes, kwh] = isAmperage(first) ? [first, second] : [second, first];
  }
  if ((amperes ?? kwh) === undefined || (kwh && Number(plainNumber(kwh)) >= BARE_KWH_BELOW)) {
    throw badInput((t) => t.errors.bareNumber(kwh ?? given.bare.join(" ")));
  }
  if (amperes) say(words, ["size", { unit: "A", value: plainNumber(amperes) }], amperes);
  if (kwh) say(words, ["kwh", readKwh(plainNumber(kwh), kwh)], kwh);
  return words;
}

export function contractOf({ meanings: { size }, typed }: Words): Contract {
  if (!size) return NO_CONTRACT;
  const { unit, value } = size;
  if (unit !== "W" && unit !== "VA" && isOffered({ unit, size: Number(value) })) return { unit, size: Number(value) };
  throw badInput((t) => t.errors.contract(typed.size ?? ""));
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
    throw badInput((t) => t.errors.periodOfOtherMonth(typed.period ?? "", own, month));
}

export function billSetup(words: Words, area: Area, month: Month, contract: Contract): Omit<BillRequest, "kwh"> {
  const { unit } = contract;
  const plan = requireRegulatedPlan(area, unit);
  // The contract decides the plan. A name read off the slip only has to agree, and 従量電灯 fits any of its kinds.
  if (words.meanings.plan && !plan.startsWith(words.meanings.plan))
    throw badInput((t) => t.errors.otherPlan(words.typed.plan ?? "", plan));
  const { debit = true, uncapped, slipPrice, slipBlockPrice, period, days, move, powerFactor } = words.meanings;
  const { typed } = words;
  refuseTogether(words, "slipPrice", WHAT_IF_SLOTS);
  if (move && !period && !days) throw misuse({ code: "move-needs-days" });
  if (period) requireMonthOfPeriod(words, period, month);
  if (powerFactor !== undefined && unit !== "kW")
    throw badInput((t) => t.errors.powerFactorNeedsKw(typed.powerFactor ?? ""));
  if (slipBlockPrice !== undefined && (unit !== "none" || slipPrice === undefined)) {
    throw badInput((t) => t.errors.blockPriceAlone(typed.slipBlockPrice ?? ""));
  }
  return {
    area,
    month,
    plan,
    contract,
    debit,
    uncapped,
    slipPrice,
    slipPriceMayBeFormula: slipPrice === undefined ? undefined : words.meanings.slipPriceMayBeFormula,
    slipBlockPrice,
    period,
    days,
    move,
    powerFactor,
    whatIf: whatIfOf(words),
  };
}

function setupOf(words: Words, area: Area, month: Month): Omit<BillRequest, "kwh"> {
  return billSetup(words, area, month, contractOf(words));
}

/** The other bill takes this one's words, less those that cannot carry over, and its own on top. */
export function otherRequest(main: Words, given: Words, request: BillRequest): BillRequest {
  const area = given.meanings.area ?? request.area;
  const own = placeBareNumbers(given, area, true);
  allowOnly(own, BILL_SLOTS);
  const saysNothing = !BILL_SLOTS.some((slot) => slot !== "exact" && slot in own.meanings);
  const month = monthOfWords(own) ?? (saysNothing ? addMonths(request.month, -1) : request.month);
  const dropped: Slot[] = ["plan"];
  if (month !== request.month) dropped.push("period", "move", "slipPrice", "slipBlockPrice");
  if (area !== request.area) dropped.push("slipPrice", "slipBlockPrice");
  if (own.meanings.slipPrice !== undefined) dropped.push("slipPriceMayBeFormula");
  if (own.meanings.period) dropped.push("days", "move");
  if (own.meanings.slipPrice !== undefined) dropped.push(...WHAT_IF_SLOTS);
  if (whatIfOf(own)) dropped.push("slipPrice", "slipBlockPrice");
  if (request.contract.unit === "A" && hasMinimumChargePlan(area)) dropped.push("size");
  if (own.meanings.size && own.meanings.size.unit !== "kW") dropped.push("powerFactor");
  const carried = <T extends object>(slots: T): T =>
    Object.fromEntries(Object.entries(slots).filter(([slot]) => !dropped.includes(slot as Slot))) as T;
  const words: Words = {
    meanings: { ...carried(main.meanings), ...own.meanings },
    typed: { ...carried(main.typed), ...own.typed },
    bare: [],
  };
  return { ...setupOf(words, area, month), kwh: own.meanings.kwh ?? request.kwh };
}

/** `month` is the one the words give, or the one chosen for them. */
export function billQuestion(given: Words, defaultArea: Area, month: Month): BillQuestion {
  const area = given.meanings.area ?? defaultArea;
  const words = placeBareNumbers(given, area, false);
  allowOnly(words, words.other ? BILL_SLOTS : QUOTE_SLOTS);
  const setup = setupOf(words, area, month);
  const { kwh, total } = words.meanings;
  if (kwh === undefined) {
    if (total === undefined) throw badInput((t) => t.errors.needsKwh);
    return { kind: "kwh", request: setup, quoted: total };
  }
  const request = Object.assign(setup, { kwh });
  if (words.other) return { kind: "compare", request, other: otherRequest(words, words.other, request) };
  return total === undefined ? { kind: "bill", request } : { kind: "check", request, quoted: total };
}
