import { type Bill, priceBill } from "../bill/bill.js";
import { hasExtra, hasSameHours, hasSameSeasons, sizesFor } from "../bill/fit.js";
import { givenPlan } from "../bill/given-plan.js";
import { misuse } from "../bill/problems.js";
import type { BillRequest, Usage } from "../bill/request.js";
import { requireVersion } from "../bill/require-plan.js";
import type { RateBook } from "../book/book.js";
import { plansIn, planStartedBy } from "../book/plans.js";
import { exactIfAsked } from "../domain/certainty/certainty.js";
import { rangeOfDifference } from "../domain/certainty/difference.js";
import { isRegulated } from "../domain/contract.js";
import { GIVEN_PLAN, hasGivenPrices, NO_GIVEN_PRICES } from "../domain/given-prices.js";
import { type Plan, unitsOf } from "../domain/plan.js";
import { attempt, Refusal } from "../domain/refusal.js";
import { type Sum, sumOfBills } from "./bill-series.js";
import { homePlans } from "./home-plans.js";

export interface RankedPlan extends Sum {
  plan: Plan;
  bills: Bill[];
  /** The current plan's total less this one's. Absent where that is not known. */
  saving?: Sum;
}

export interface Ranking {
  /** Cheapest first. */
  ranked: RankedPlan[];
  skipped: { plan: Plan; refusal: Refusal }[];
  current?: RankedPlan;
  /** Absent where another plan's range or total reaches the first one's. */
  cheapest?: RankedPlan;
}

export interface RankingOptions {
  /** The id of the plan that the customer is on. */
  current?: string;
  /** A request's use as a plan divides it. Without it, the request's own kWh serve the plans that they fit. */
  useFor?: (plan: Plan, request: BillRequest) => Usage;
  exact?: boolean;
  /** Competitors' plans are ranked too. */
  allRetailers?: boolean;
}

function useAsGiven(book: RateBook, plan: Plan, request: BillRequest): Usage {
  const { kwh, bands = {} } = request;
  const own = planStartedBy(book, request.area, request.plan, request);
  const seasons = own && hasSameSeasons(own, plan) ? request.seasons : undefined;
  if (plan.bands.length === 1 || kwh === 0) return { kwh, seasons };
  // kWh by band follow the hours of the plan that they were given for. With no such plan, they follow each plan's own.
  const fits =
    own && own.bands.length > 1
      ? hasSameHours(own, plan)
      : plan.bands.length === Object.keys(bands).length && plan.bands.every(({ id }) => id in bands);
  if (!fits) throw misuse({ code: "needs-meter-file" });
  return { kwh, bands, seasons };
}

/**
 * Supplies are never mixed. Of the regulated plans only that for the contract is a choice, and 低圧電力 is for machines
 * and not for homes.
 */
function candidates(
  book: RateBook,
  { area, contract, supply }: BillRequest,
  { current, allRetailers }: RankingOptions,
): Plan[] {
  return (allRetailers ? plansIn(book, area) : homePlans(book, area, current)).filter(
    (plan) =>
      plan.supply === (supply ?? "low") &&
      (!isRegulated(plan.id) || plan.id === current || (plan.id !== "power" && unitsOf(plan).includes(contract.unit))),
  );
}

function savingOn(current: Sum, other: Sum): Sum {
  return {
    total: current.total - other.total,
    range: rangeOfDifference(current, other),
    doubts: [...current.doubts, ...other.doubts],
    remarks: [],
  };
}

/** The area's plans over the same bills. A plan that cannot price one of them is skipped whole. */
export function rankPlans(book: RateBook, requests: readonly BillRequest[], options: RankingOptions = {}): Ranking {
  const { useFor = (plan, request) => useAsGiven(book, plan, request), exact } = options;
  const billOn = (newest: Plan, request: BillRequest): Bill => {
    const { area, month, period, contract } = request;
    if (newest.id === GIVEN_PLAN)
      return priceBill(book, { ...request, ...(options.useFor && useFor(newest, request)) });
    sizesFor(newest, contract.unit);
    const plan = requireVersion(book, area, newest.id, { month, day: period?.last });
    const discounts = request.discounts?.filter((name) => hasExtra(plan, name));
    const { kwh, bands, seasons, metered } = useFor(plan, request);
    return priceBill(book, { ...request, ...NO_GIVEN_PRICES, plan: plan.id, discounts, kwh, bands, seasons, metered });
  };
  const ranking: Ranking = { ranked: [], skipped: [] };
  const [earliest] = requests;
  const given = earliest && hasGivenPrices(earliest) ? [givenPlan(book, earliest)] : [];
  for (const plan of earliest ? [...given, ...candidates(book, earliest, options)] : []) {
    const outcome = attempt((): RankedPlan => {
      const bills = requests.map((request) => billOn(plan, request));
      return exactIfAsked({ plan, bills, ...sumOfBills(bills) }, exact);
    });
    if (outcome instanceof Refusal) ranking.skipped.push({ plan, refusal: outcome });
    else ranking.ranked.push(outcome);
  }
  const [first, ...others] = ranking.ranked.sort((a, b) => a.total - b.total);
  const current = ranking.ranked.find(({ plan }) => plan.id === options.current);
  for (const entry of ranking.ranked) if (current && entry !== current) entry.saving = savingOn(current, entry);
  const isClear =
    first && others.every((other) => (rangeOfDifference(other, first)?.low ?? other.total - first.total) > 0);
  return { ...ranking, current, cheapest: isClear ? first : undefined };
}
