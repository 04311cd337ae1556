import { lastPart } from "../bill/bill-rates.js";
import { type Bill, priceBill } from "../bill/bill.js";
import type { Line } from "../bill/line.js";
import type { BillRequest } from "../bill/request.js";
import type { RateBook } from "../book/book.js";
import type { Certainty, Doubt, Remark } from "../domain/certainty/certainty.js";
import { rangeOfDifference } from "../domain/certainty/difference.js";
import { isRegulated, planFor } from "../domain/contract.js";
import type { Millis } from "../domain/money/millis.js";
import { unlessRefused } from "../domain/refusal.js";
import type { TermId } from "../fuel/term.js";
import { rangeOnSamePrice } from "./shared-margin.js";

export type CauseId =
  | "use"
  | "contract"
  | "days"
  | "tariff"
  | "plan"
  | "charges"
  | "extras"
  | "season"
  | "monthly-minimum"
  | TermId
  | "surcharge"
  | "discount"
  | "rounding"
  | "one-off";

export interface Cause {
  id: CauseId;
  amount: Millis;
}

export interface Comparison extends Certainty {
  bill: Bill;
  other: Bill;
  /** `bill` less `other`, in whole yen. */
  difference: number;
  /** Largest first. They add up to the difference exactly. */
  causes: Cause[];
}

/** What a change in a line is put down to, once use, contract and days are the same on both sides. */
function causeOfLine({ id, group }: Line, ofPrices: CauseId, isNet: boolean): CauseId {
  switch (group) {
    case "basic":
    case "energy":
      return ofPrices;
    case "adjustment":
      return isNet ? "fuel" : (id as TermId);
    case "extra":
      return "extras";
    case "debit-discount":
      return "discount";
    case "monthly-minimum":
    case "rounding":
    case "surcharge":
    case "one-off":
      return group;
  }
}

/** What moved the basic and energy charges, once use and contract are the same on both sides. */
function priceCause(bill: Bill, other: Bill): CauseId {
  const tariffs = new Set([...bill.rates.parts, ...other.rates.parts].map(({ tariff }) => tariff));
  const priceLists = new Set(
    [...tariffs].map(({ plan: { basic, bands, powerFactor } }) => JSON.stringify([basic, bands, powerFactor])),
  );
  // A slip's amount does not show how much of a change is use and how much is price.
  const hasAmounts = [...tariffs].some(({ plan: { amounts } }) => (amounts?.basic ?? amounts?.energy) !== undefined);
  if (hasAmounts) return "charges";
  const plans = [bill.request.plan, other.request.plan];
  if (plans[0] !== plans[1] && !plans.every(isRegulated)) return "plan";
  if (bill.request.contract.unit !== other.request.contract.unit) return "contract";
  if (priceLists.size > 1) return "tariff";
  const isSameShare = bill.rates.share.days * other.rates.share.of === other.rates.share.days * bill.rates.share.of;
  return isSameShare && lastPart(bill.rates).seasons.length > 0 ? "season" : "days";
}

/**
 * Walks from the other bill to this one, a change at a time: use, contract and days at the other bill's prices,
 * then each price at this bill's use.
 */
function causesOf(book: RateBook, bill: Bill, other: Bill): Cause[] {
  const amounts = new Map<CauseId, Millis>();
  const attribute = (from: Bill, to: Bill, causeOf: (line: Line) => CauseId): void => {
    for (const [side, sign] of [
      [to, 1],
      [from, -1],
    ] as const) {
      for (const line of side.lines) {
        const id = line.id === "rounding" ? "rounding" : causeOf(line);
        amounts.set(id, (amounts.get(id) ?? 0) + sign * line.amount);
      }
    }
  };
  const { kwh, bands, contract, powerFactor } = bill.request;
  const { days: supplied, of } = bill.rates.share;
  const { area, plan: otherPlan } = other.request;
  const plan = (isRegulated(otherPlan) && isRegulated(bill.request.plan) && planFor(area, contract.unit)) || otherPlan;
  // kWh by season belong to their own bill, so a different use is shared between the other bill's seasons by days.
  const isSameUse = kwh === other.request.kwh && JSON.stringify(bands) === JSON.stringify(other.request.bands);
  const changes: [CauseId, Partial<BillRequest>][] = [
    [
      "use",
      {
        kwh,
        bands: bands ?? (kwh === other.request.kwh ? other.request.bands : undefined),
        seasons: isSameUse ? other.request.seasons : undefined,
      },
    ],
    ["contract", { contract, powerFactor, plan }],
  ];
  if (!other.request.period) changes.push(["days", { days: { supplied, of } }]);
  let reached = other;
  // A slip's energy charge does not move with the use, so two slips are compared line by line.
  for (const [id, change] of other.request.energyCharge === undefined ? changes : []) {
    // The other month or area may have no tariff for this contract; the last step then takes that change too.
    const next = unlessRefused(() => priceBill(book, { ...reached.request, ...change })) ?? reached;
    attribute(reached, next, () => id);
    reached = next;
  }
  // A price off a slip is net of the island adjustment and the subsidy, so those cannot be told apart.
  const isNet = [bill, other].some(({ rates }) => lastPart(rates).adjustments.sources.length === 0);
  const prices = priceCause(bill, reached);
  attribute(reached, bill, (line) => causeOfLine(line, prices, isNet));
  return [...amounts]
    .map(([id, amount]) => ({ id, amount }))
    .filter(({ amount }) => amount !== 0)
    .sort((a, b) => Math.abs(b.amount) - Math.abs(a.amount));
}

function doubtsOf({ request, doubts }: Bill): Doubt[] {
  return doubts.map((doubt) => ({ ...doubt, about: request.month }));
}

export function compareBills(book: RateBook, request: BillRequest, otherRequest: BillRequest): Comparison {
  const bill = priceBill(book, request);
  const other = priceBill(book, otherRequest);
  const remarks: Remark[] = [];
  if (request.slipPrice !== undefined && otherRequest.slipPrice === undefined)
    remarks.push({ code: "slip-price-own-month" });
  return {
    bill,
    other,
    difference: bill.total - other.total,
    causes: causesOf(book, bill, other),
    range: rangeOnSamePrice(book, bill, other) ?? rangeOfDifference(bill, other),
    doubts: [...doubtsOf(bill), ...doubtsOf(other)],
    remarks,
  };
}
