import type { RateBook } from "../book/book.js";
import { fuelPricesFor } from "../book/lookup.js";
import { addMonths } from "../domain/calendar/month.js";
import { type Certainty, type Doubt, rangeOf, type Remark, type Swing } from "../domain/certainty/certainty.js";
import { assumesFuture, outlookOf, withoutScenarioRange } from "../domain/certainty/outlook.js";
import { GIVEN_PLAN } from "../domain/given-prices.js";
import { toYenNumber } from "../domain/money/millis.js";
import { WHOLE } from "../domain/money/share.js";
import { doubtsOnTariff } from "../fuel/doubted-rows.js";
import { doubtsOfSources } from "./adjustments.js";
import { type BillRates, lastPart } from "./bill-rates.js";
import { doubtsOfGiven } from "./given-plan.js";
import { doubtsOfHighVoltage } from "./high-voltage.js";
import type { Line } from "./line.js";
import { doubtsOfPlan } from "./marks.js";
import type { Alternative, PreparedBill } from "./prepared.js";
import type { BillRequest, Usage } from "./request.js";
import { mayBeNextMonth } from "./schedule.js";
import { rangeOverPeriods } from "./split-periods.js";
import { totalOrNaN } from "./total.js";
import { isSmallBill, type Uncertainty } from "./uncertainties.js";

interface Outcome {
  moved: Uncertainty[];
  total: number;
}

/** The uncertainties that change the total. Several are blamed together only where none of them does so alone. */
function uncertaintiesThatMatter(outcomes: readonly Outcome[], total: number): Uncertainty[] {
  const found: Uncertainty[] = [];
  const others = outcomes.filter((outcome) => outcome.total !== total);
  for (const { moved } of others.sort((a, b) => a.moved.length - b.moved.length)) {
    if (!moved.some((uncertainty) => found.includes(uncertainty))) found.push(...moved);
  }
  return found;
}

/** Undefined where the bill has no outlook's range. */
function swingOf({ area, month }: BillRequest, outcomes: readonly Outcome[], total: number): Swing | undefined {
  const [low, high] = outcomes
    .filter(({ moved: [only, another] }) => only && !another && outlookOf(only))
    .map((outcome) => outcome.total - total);
  return low === undefined || high === undefined ? undefined : { months: `${area} ${month}`, low, high };
}

function doubtsOfDays(request: BillRequest, { share, revisions: [day] }: BillRates): Doubt[] {
  const doubts: Doubt[] = [];
  if (day) doubts.push({ code: request.period ? "split-by-dates" : "split-without-dates", day });
  // A basic charge off the slip is already that of its days.
  if (share !== WHOLE && request.basicCharge === undefined)
    doubts.push({ code: share.days > share.of ? "long-period" : "part-month", ...share });
  if (mayBeNextMonth(request, share)) doubts.push({ code: "may-be-next-month", month: addMonths(request.month, 1) });
  return doubts;
}

function doubtsOfRates(book: RateBook, request: BillRequest, { parts, surcharges }: BillRates, lines: Line[]): Doubt[] {
  const doubts: Doubt[] = surcharges.some(({ assumed }) => assumed) ? [{ code: "assumed-surcharge" }] : [];
  for (const part of parts) {
    const { adjustments, tariff } = part;
    doubts.push(...doubtsOfSources(adjustments, "fixedDoubts"), ...adjustments.doubts);
    doubts.push(...doubtsOfPlan(request, part, lines));
    doubts.push(...doubtsOnTariff(book, tariff.plan, request.month));
  }
  return doubts;
}

/** Past the rate book a tariff may yet be revised, unless its prices are the caller's own. */
function assumesTariff(book: RateBook, { plan, month }: BillRequest, doubts: Doubt[]): boolean {
  const isSaid = doubts.some(({ code }) => code === "assumed-terms");
  return plan !== GIVEN_PLAN && !isSaid && !fuelPricesFor(book, month) && assumesFuture({ doubts });
}

function remarksOn(request: BillRequest, rates: BillRates, lines: readonly Line[]): Remark[] {
  const { contract, powerFactor, debit, seasons } = request;
  const { tariff, adjustments } = lastPart(rates);
  const remarks = [...adjustments.remarks];
  if (request.plan === GIVEN_PLAN) {
    const isRate = { basic: request.basicRate !== undefined, energy: request.energyRate !== undefined };
    remarks.push({ code: "given-prices", isRate, hasFuel: adjustments.sources.length === 0 });
  }
  const usesPowerFactor = tariff.plan.powerFactor !== "none";
  if (usesPowerFactor && powerFactor === undefined) remarks.push({ code: "standard-power-factor" });
  if (contract.unit === "kW" && !usesPowerFactor && powerFactor !== undefined)
    remarks.push({ code: "no-power-factor" });
  if (debit && rates.debitDiscount > 0) remarks.push({ code: "debit-included", amount: rates.debitDiscount });
  if (seasons?.length && !tariff.plan.seasons) remarks.push({ code: "no-seasons" });
  const rebateLeft = rates.rebate + toYenNumber(lines.find(({ id }) => id === "rebate")?.amount ?? 0);
  if (rebateLeft > 0) remarks.push({ code: "rebate-left", yen: rebateLeft, isCaution: true });
  return remarks;
}

export function certaintyOf(
  book: RateBook,
  request: BillRequest,
  prepared: PreparedBill,
  total: number,
  lines: Line[],
): Certainty {
  const { rates } = prepared;
  const { contract, kwh, metered } = request;
  const alternatives = prepared.alternatives(isSmallBill(rates, contract.size, kwh, request));
  const outcomesAt = (use: Usage, among: Alternative[]): Outcome[] =>
    among.flatMap(({ moved, rates: other }) => {
      const found = totalOrNaN(other, contract.size, use.kwh, use);
      return Number.isNaN(found) ? [] : [{ moved, total: found }];
    });
  const outcomes = outcomesAt(request, alternatives);
  const ends = metered
    ? [metered.least, metered.most].flatMap((use) => outcomesAt(use, [{ moved: [], rates }, ...alternatives]))
    : [];
  const { low = total, high = total } = rangeOverPeriods(prepared.splitPeriods(), contract.size, request) ?? {};
  const doubts = [
    ...(metered?.doubts ?? []),
    ...doubtsOfGiven(request),
    ...doubtsOfHighVoltage(request),
    ...doubtsOfDays(request, rates),
    ...uncertaintiesThatMatter(outcomes, total).flatMap((uncertainty) => uncertainty.doubts),
    ...doubtsOfRates(book, request, rates, lines),
  ];
  if (request.outlook && assumesTariff(book, request, doubts)) doubts.push({ code: "assumed-tariff" });
  return withoutScenarioRange({
    doubts,
    remarks: remarksOn(request, rates, lines),
    range: rangeOf([total, low, high, ...[...outcomes, ...ends].map((one) => one.total)]),
    swing: request.outlook && swingOf(request, outcomes, total),
  });
}
