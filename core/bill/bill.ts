import type { RateBook } from "../book/book.js";
import type { Certainty } from "../domain/certainty/certainty.js";
import { modelHousehold } from "../domain/contract.js";
import type { BillRates } from "./bill-rates.js";
import { certaintyOf } from "./certainty.js";
import type { Line } from "./line.js";
import { prepareBill, type PreparedBill } from "./prepared.js";
import type { BillRequest } from "./request.js";
import { totalFor } from "./total.js";

/** The total and its range are in whole yen. */
export interface Bill extends Certainty {
  request: BillRequest;
  rates: BillRates;
  total: number;
  lines: Line[];
}

export function priceBill(
  book: RateBook,
  request: BillRequest,
  prepared: PreparedBill = prepareBill(book, request),
): Bill {
  const lines: Line[] = [];
  const total = totalFor(prepared.rates, request.contract.size, request.kwh, request, lines);
  return { request, rates: prepared.rates, total, lines, ...certaintyOf(book, request, prepared, total, lines) };
}

export function modelBill(
  book: RateBook,
  { area, month, uncapped, whatIf, outlook }: Pick<BillRequest, "area" | "month" | "uncapped" | "whatIf" | "outlook">,
): Bill {
  return priceBill(book, { area, month, debit: true, uncapped, whatIf, outlook, ...modelHousehold(area) });
}
