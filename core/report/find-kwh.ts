import { type BillRates, lastPart } from "../bill/bill-rates.js";
import { type Bill, priceBill } from "../bill/bill.js";
import { prepareBill } from "../bill/prepared.js";
import { misuse } from "../bill/problems.js";
import type { BillRequest } from "../bill/request.js";
import { totalFor } from "../bill/total.js";
import type { RateBook } from "../book/book.js";
import { type Range, rangeOf } from "../domain/certainty/certainty.js";
import { limitsAt } from "../domain/limits.js";

export interface KwhFound {
  quoted: number;
  matches: boolean;
  /** At the lowest kWh that gives the total, or else at the nearest total. */
  bill: Bill;
  /** Higher than the bill's kWh where a minimum makes several give the same total. */
  highestKwh: number;
  /** The bills either side, where no kWh gives the total. */
  nearest: Bill[];
  /** In kWh, where the bill is an estimate. */
  range?: Range;
}

/** A bill never falls as kWh rises, so halving finds it. One past the limit means that none does. */
function lowestKwhReaching(rates: BillRates, size: number, total: number): number {
  let [low, high] = [0, limitsAt(lastPart(rates).tariff.plan.supply).kwh + 1];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (totalFor(rates, size, middle) >= total) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function findKwh(book: RateBook, request: Omit<BillRequest, "kwh">, quoted: number): KwhFound {
  if (request.energyCharge !== undefined) throw misuse({ code: "amount-needs-kwh" });
  const prepared = prepareBill(book, request);
  const { size } = request.contract;
  const kwh = lowestKwhReaching(prepared.rates, size, quoted);
  const most = limitsAt(request.supply).kwh;
  if (kwh > most) throw misuse({ code: "total-past-limit", total: quoted, kwh: most });
  const above = priceBill(book, { ...request, kwh });
  const matches = above.total === quoted;
  const below = matches || kwh === 0 ? undefined : priceBill(book, { ...request, kwh: kwh - 1 });
  const bill = below && quoted - below.total <= above.total - quoted ? below : above;
  const ends = bill.range ? prepared.alternatives().map(({ rates }) => lowestKwhReaching(rates, size, quoted)) : [];
  return {
    quoted,
    matches,
    bill,
    highestKwh: matches ? lowestKwhReaching(prepared.rates, size, quoted + 1) - 1 : bill.request.kwh,
    nearest: matches ? [] : below ? [below, above] : [above],
    range: rangeOf([bill.request.kwh, ...ends]),
  };
}
