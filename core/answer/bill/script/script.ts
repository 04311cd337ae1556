import { lastPart } from "../../../bill/bill-rates.js";
import type { Bill } from "../../../bill/bill.js";
import { isEstimated } from "../../../domain/certainty/certainty.js";
import { outlookOf } from "../../../domain/certainty/outlook.js";
import { contractWord, isRegulated } from "../../../domain/contract.js";
import { optionWords } from "../../../parse/spell/bill-words.js";
import type { Comparison } from "../../../report/compare.js";
import type { DatedComparison } from "../../../report/reading-days.js";
import type { Catalogue } from "../../../text/catalogue.js";
import { planWithRetailer } from "../../../text/plan-name.js";
import { spokenCauses } from "./causes.js";
import { choiceText } from "./choice-text.js";
import { type Footing, scriptText } from "./script-text.js";
import { directionOf, type SpokenYen } from "./spoken-yen.js";

/** What sets a bill apart from the other of its month, in a few words: 30A, スタンダードS, 250kWh. */
function distinction(t: Catalogue, bill: Bill, { request: other }: Bill): string {
  const { area, plan, contract, kwh, debit } = bill.request;
  const isOtherPlan = plan !== other.plan && !(isRegulated(plan) && isRegulated(other.plan) && contract.size > 0);
  const differences = [
    area !== other.area && choiceText[t.language].areaCalled(t.names.areas[area]),
    isOtherPlan && planWithRetailer(t, lastPart(bill.rates).tariff.plan),
    contractWord(contract) !== contractWord(other.contract) && contractWord(contract),
    kwh !== other.kwh && `${t.whole(kwh)}kWh`,
    debit !== other.debit && choiceText[t.language].debitCalled(debit),
  ];
  return differences.filter(Boolean).join(" ");
}

/** Two bills of one month that differ in what a customer can choose. Nothing for any others. */
function choiceSentence(
  t: Catalogue,
  { bill, other }: Comparison,
  gap: SpokenYen,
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
  const sentence = directionOf(gap) === undefined ? "eitherWay" : isChange ? "change" : "choice";
  return choiceText[t.language][sentence]({ name, otherName, gap, isUse });
}

function footingOf(comparison: Comparison): Footing {
  if (comparison.bill.request.whatIf ?? comparison.other.request.whatIf) return "estimate";
  return outlookOf(comparison) ? "outlook" : isEstimated(comparison) ? "estimate" : "exact";
}

/** The range is spoken where the reading day is open, or where one month's bill may be either side of another's. */
function gapOf({ bill, other, difference, range, doubts, open }: DatedComparison): SpokenYen {
  const figure = { low: difference, high: difference };
  if (!range) return { ...figure, isRough: outlookOf({ doubts }) !== undefined };
  if (open) return range;
  // Two bills of one month move together, so their difference is far surer than its range says.
  if (bill.request.month === other.request.month) return figure;
  return directionOf(range) === undefined || difference === 0 ? range : { ...figure, isRough: true };
}

/** A few sentences for the customer: the difference, its causes as far as they are sure, and what would settle it. */
export function scriptFor(t: Catalogue, comparison: DatedComparison, isChange = false): string {
  const text = scriptText[t.language];
  const { bill, other, open } = comparison;
  const [month, otherMonth] = [bill.request.month, other.request.month];
  const footing = footingOf(comparison);
  const gap = gapOf(comparison);
  const direction = directionOf(gap);
  const choice = choiceSentence(t, comparison, gap, isChange);
  const causes = choice || direction === undefined ? undefined : spokenCauses(comparison, direction || 1);
  const difference =
    choice ?? text.difference({ month, otherMonth: otherMonth === month ? undefined : otherMonth, gap, footing });
  return t.sentences([
    text.opened(footing, difference),
    causes?.main.length ? text.reasons({ ...causes, isSame: direction === 0, footing }) : "",
    open ? text.openDates(open.revision) : "",
  ]);
}
