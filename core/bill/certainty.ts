import { isUnverified } from "../book/lookup.js";
import { rangeOf, type Certainty, type Doubt, type Remark } from "../domain/certainty/certainty.js";
import { YEN } from "../domain/money/millis.js";
import { estimatedPrices } from "../fuel/certainty.js";
import { lastPart, STANDARD_POWER_FACTOR, type BillRates, type Part } from "./bill-rates.js";
import { chargeBeforeDiscount, totalFor, type Line } from "./charges.js";
import type { PreparedBill, Uncertainty } from "./prepared.js";
import type { BillRequest } from "./request.js";
import { WHOLE } from "./share.js";

// No known monthly minimum comes near this, so an unknown one cannot touch a higher charge.
export const UNKNOWN_MINIMUM_BOUND = 700 * YEN;

const LINES_BY_FIELD: Record<string, RegExp> = {
  basic_rate: /^basic$/,
  block_charge: /^minimum-charge$/,
  block_kwh: /^minimum-charge$/,
  tiers: /^tier/,
  tier3: /^tier3$/,
  summer_rate: /^summer$/,
  other_rate: /^other-season$/,
};

/** The tariff's unconfirmed fields that enter this bill. */
function unverifiedFields(
  request: BillRequest,
  rates: BillRates,
  {
    tariff: {
      plan: { row },
    },
    period,
  }: Part,
  lines: Line[],
): string[] {
  const { contract, kwh, powerFactor = STANDARD_POWER_FACTOR } = request;
  if (!row) return [];
  const fields = row.unverified.split(" ").filter((field) => {
    if (field === "power_factor") return powerFactor !== STANDARD_POWER_FACTOR;
    const ids = LINES_BY_FIELD[field];
    return ids && lines.some((line) => ids.test(line.id) && (!line.period || line.period === period));
  });
  const minimumUnknown = contract.unit === "A" && (row.min_monthly === "" || isUnverified(row, "min_monthly"));
  if (minimumUnknown && chargeBeforeDiscount(rates, contract.size, kwh) < UNKNOWN_MINIMUM_BOUND)
    fields.push("min_monthly");
  return fields;
}

function remarksOn({ contract, powerFactor, debit }: BillRequest, rates: BillRates): Remark[] {
  const remarks: Remark[] = [];
  const usesPowerFactor = lastPart(rates).tariff.plan.row?.power_factor === "yes";
  if (usesPowerFactor && powerFactor === undefined) remarks.push({ code: "standard-power-factor" });
  if (contract.unit === "kW" && !usesPowerFactor && powerFactor !== undefined)
    remarks.push({ code: "no-power-factor" });
  if (debit && rates.debitDiscount > 0) remarks.push({ code: "debit-included", amount: rates.debitDiscount });
  return remarks;
}

export function certaintyOf(request: BillRequest, prepared: PreparedBill, total: number, lines: Line[]): Certainty {
  const { rates } = prepared;
  const outcomes = prepared.alternatives().map(({ moved, rates: other }) => ({
    moved,
    total: totalFor(other, request.contract.size, request.kwh, request.bands),
  }));
  const matters = (uncertainty: Uncertainty): boolean =>
    outcomes.some(
      (outcome) => outcome.moved.length === 1 && outcome.moved[0] === uncertainty && outcome.total !== total,
    );
  const doubts: Doubt[] = [];
  const remarks = remarksOn(request, rates);

  const [revision] = rates.revisions;
  if (revision) doubts.push({ code: request.period ? "split-by-dates" : "split-without-dates", day: revision });
  if (rates.share !== WHOLE) doubts.push({ code: "part-month", ...rates.share });
  const [source] = lastPart(rates).adjustments.sources;
  if (source && matters("prices")) doubts.push(estimatedPrices(source));
  if (matters("season")) doubts.push({ code: "seasons-without-dates" });
  if (matters("debit")) doubts.push({ code: "unverified", field: "debit_discount" });
  if (rates.surcharges.some(({ assumed }) => assumed)) doubts.push({ code: "assumed-surcharge" });
  for (const part of rates.parts) {
    for (const { formulaDoubts } of part.adjustments.sources) doubts.push(...formulaDoubts);
    if (part.adjustments.blockIsGuessed) doubts.push({ code: "block-guessed" });
    for (const field of unverifiedFields(request, rates, part, lines)) doubts.push({ code: "unverified", field });
  }
  const range = doubts.length > 0 ? rangeOf([total, ...outcomes.map((outcome) => outcome.total)]) : undefined;
  return { doubts, remarks, range };
}
