import type { Doubt } from "../domain/certainty/certainty.js";
import { doubtsOfSources } from "./adjustments.js";
import { type BillRates, lastPart, spansSeasons } from "./bill-rates.js";
import { isMinimumUnknown } from "./minimum.js";
import type { BillSetup, Breakdown } from "./request.js";
import type { Scenario } from "./scenario.js";
import { mayBeNextMonth } from "./schedule.js";
import { chargeBeforeDiscount } from "./total.js";

/** What leaves a bill uncertain between known ends. */
export interface Uncertainty {
  ends: Scenario[];
  /** They count where one of the ends changes the total. */
  doubts: Doubt[];
}

/** Most bills are far above any monthly minimum, so the uncertainties of small bills need not be priced for them. */
export function isSmallBill(rates: BillRates, size: number, kwh: number, breakdown?: Breakdown): boolean {
  const threshold = rates.highestMinimum + rates.debitDiscount;
  // Twice that leaves room for a long period, and for the ends of every other uncertainty.
  return kwh === 0 || chargeBeforeDiscount(rates, size, kwh, breakdown) < 2 * threshold;
}

function uncertaintiesOfSmallBills({ supply }: BillSetup, { parts, debitDiscount }: BillRates): Uncertainty[] {
  const found: Uncertainty[] = [];
  if (parts.some(({ tariff }) => isMinimumUnknown(tariff))) {
    const ends: Scenario[] = [{ unknownMinimum: "none" }, { unknownMinimum: "highest" }];
    found.push({ ends, doubts: [{ code: "unverified", field: "min_monthly" }] });
  } else if (debitDiscount > 0 && parts.some(({ monthlyMinimum }) => monthlyMinimum > 0)) {
    found.push({ ends: [{ discountFirst: true }], doubts: [{ code: "minimum-then-discount" }] });
  }
  if (parts.some(({ basicPercent }) => basicPercent !== 100))
    found.push({
      ends: [{ powerFactorWhenUnused: true }],
      doubts: [{ code: supply ? "high-voltage-unused" : "power-factor-unused" }],
    });
  return found;
}

export function uncertaintiesOf(setup: BillSetup, rates: BillRates, isSmall: boolean): Uncertainty[] {
  const { plan } = lastPart(rates).tariff;
  const found: Uncertainty[] = [];
  const margins = rates.parts.flatMap(({ adjustments }) => doubtsOfSources(adjustments, "marginDoubts"));
  if (margins.length > 0) found.push({ ends: [{ shift: -1 }, { shift: 1 }], doubts: margins });
  // The next two have no doubts here, because they make a bill an estimate even where their ends agree.
  if (!setup.period && rates.revisions.length > 0)
    found.push({ ends: rates.revisions.map((day) => ({ pricesBefore: day })), doubts: [] });
  if (mayBeNextMonth(setup, rates.share)) found.push({ ends: [{ nextMonth: true }], doubts: [] });
  if (spansSeasons(rates))
    found.push({
      ends: [{ allKwhIn: "cheapest-season" }, { allKwhIn: "dearest-season" }],
      doubts: [{ code: setup.period ? "seasons-by-days" : "seasons-without-dates" }],
    });
  if (rates.debitDiscount > 0 && plan.marks.includes("debit_discount"))
    found.push({ ends: [{ noDebit: true }], doubts: [{ code: "unverified", field: "debit_discount" }] });
  if (rates.parts.some(({ basicToSen, basicPercent }) => !basicToSen && basicPercent !== 100))
    found.push({ ends: [{ basicToSen: "down" }, { basicToSen: "half-up" }], doubts: [{ code: "basic-rounding" }] });
  return isSmall ? [...found, ...uncertaintiesOfSmallBills(setup, rates)] : found;
}
