import { lastPart } from "../../bill/bill-rates.js";
import type { Bill } from "../../bill/bill.js";
import { isEstimated } from "../../domain/certainty/certainty.js";
import { contractWord, isRegulated } from "../../domain/contract.js";
import { YEN } from "../../domain/money/millis.js";
import { divideHalfAway } from "../../domain/money/rounding.js";
import { optionWords } from "../../parse/spell/bill-words.js";
import type { Comparison } from "../../report/compare.js";
import type { Catalogue } from "../../text/catalogue.js";
import { planWithRetailer } from "../../text/plan-name.js";

// A cause under a twentieth of the largest is not worth a caller's attention.
const WORTH_SAYING = 20;

/** What sets a bill apart from the other of its month, in a few words: 30A, スタンダードS, 250kWh. */
function distinction(t: Catalogue, bill: Bill, { request: other }: Bill): string {
  const { area, plan, contract, kwh, debit } = bill.request;
  const isOtherPlan = plan !== other.plan && !(isRegulated(plan) && isRegulated(other.plan) && contract.size > 0);
  const differences = [
    area !== other.area && t.answers.areaCalled(t.names.areas[area]),
    isOtherPlan && planWithRetailer(t, lastPart(bill.rates).tariff.plan),
    contractWord(contract) !== contractWord(other.contract) && contractWord(contract),
    kwh !== other.kwh && `${t.whole(kwh)}kWh`,
    debit !== other.debit && t.answers.debitCalled(debit),
  ];
  return differences.filter(Boolean).join(" ");
}

/** Two bills of one month that differ in what a customer can choose. Nothing for any others. */
function choiceScript(
  t: Catalogue,
  { bill, other, difference }: Comparison,
  estimated: boolean,
  isChange: boolean,
): string | undefined {
  const rest = ({ request }: Bill): string =>
    optionWords({
      ...request,
      plan: undefined,
      bands: undefined,
      seasons: undefined,
      discounts: undefined,
      debit: true,
    });
  const [name, otherName] = [distinction(t, bill, other), distinction(t, other, bill)];
  if (bill.request.month !== other.request.month || rest(bill) !== rest(other) || !name || !otherName) return undefined;
  const isUse = /^[\d,]+kWh$/.test(name);
  return t.answers[isChange ? "changeScript" : "choiceScript"]({ name, otherName, difference, estimated, isUse });
}

/** One or two sentences for the customer: the difference, its two largest causes, and the largest against it. */
export function scriptFor(t: Catalogue, comparison: Comparison, isChange = false): string {
  const { bill, other, difference } = comparison;
  const estimated = isEstimated(comparison) || Boolean(bill.request.whatIf ?? other.request.whatIf);
  const choice = choiceScript(t, comparison, estimated, isChange);
  if (choice) return choice;
  const causes = comparison.causes
    .map(({ id, amount }) => ({ id, yen: divideHalfAway(amount, YEN) }))
    .filter(({ yen }) => yen !== 0);
  const largest = Math.abs(causes[0]?.yen ?? 0);
  const telling = causes.filter(({ yen }) => Math.abs(yen) * WORTH_SAYING >= largest);
  const direction = Math.sign(difference) || 1;
  return t.answers.script({
    month: bill.request.month,
    otherMonth: other.request.month === bill.request.month ? undefined : other.request.month,
    difference,
    estimated,
    main: telling.filter(({ yen }) => Math.sign(yen) === direction).slice(0, 2),
    offset: telling.find(({ yen }) => Math.sign(yen) !== direction),
  });
}
