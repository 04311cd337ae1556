import { joinedByDots } from "../answer/answer.js";
import { describeExplanation, verdictsOn } from "../answer/bill/check.js";
import { priceBill } from "../bill/bill.js";
import { totalFor } from "../bill/total.js";
import { badWords } from "../parse/problems.js";
import { refuseAssumptions } from "../parse/question/what-if-words.js";
import { checkBill } from "../report/check.js";
import { findKwh } from "../report/find-kwh.js";
import { catalogues } from "../text/catalogue.js";
import { notOnRecord } from "../text/refusal.js";
import { plainTotals } from "./bill-batches.js";
import { BillReader, type BillRow } from "./bill-reader.js";
import { broadcast } from "./broadcast.js";
import { type Argument, type Cell, type CellContext, languageFor, type Results } from "./cells.js";
import { exactOnly, isExact, statusText, withMonth } from "./status.js";

// The bill functions that give one figure for each position of their ranges.

const KWH = { kwhIndex: 1 };

export function totalOf(sheet: CellContext, { request, rates, exact }: BillRow): number {
  if (exact) return exactOnly(sheet, priceBill(sheet.book, request), exact).total;
  return totalFor(rates, request.contract.size, request.kwh, request);
}

export function statusOf(
  sheet: CellContext,
  cells: readonly Cell[],
  { request, exact }: BillRow,
  inferred?: string,
): string {
  const t = catalogues[languageFor(sheet, cells)];
  const bill = exactOnly(sheet, priceBill(sheet.book, request), exact);
  return withMonth(t, statusText(sheet, t, bill, String), request.month, inferred);
}

export function billTotals(sheet: CellContext, given: Argument[]): Results {
  const read = new BillReader(sheet);
  const total = ([contract, kwh, month, area, options]: readonly Cell[]): number =>
    totalOf(sheet, read.row(read.contractWith(contract, options), kwh, month, area));
  return broadcast(sheet, given, total, { ...KWH, inBulk: (ranges) => plainTotals(read, ranges) });
}

export function billStatuses(sheet: CellContext, given: Argument[]): Results {
  const read = new BillReader(sheet);
  const status = (cells: readonly Cell[]): string => {
    const [contract, kwh, month, area, options] = cells;
    const row = read.row(read.contractWith(contract, options), kwh, month, area);
    return statusOf(sheet, cells, row, read.inferredIn(month, options));
  };
  return broadcast(sheet, given, status, KWH);
}

/** Starts with `matches` or `differs` in either language, so that a filter can use it. */
export function billChecks(sheet: CellContext, given: Argument[]): Results {
  const read = new BillReader(sheet);
  const checked = (cells: readonly Cell[]): string => {
    const [contract, kwh, month, total, area, options] = cells;
    const t = catalogues[languageFor(sheet, cells)];
    const terms = read.contractWith(contract, options);
    refuseAssumptions(terms.words);
    const { request, exact } = read.row(terms, kwh, month, area);
    const check = checkBill(sheet.book, request, read.total(total, request));
    const reasons = [...check.explanations.map((found) => describeExplanation(t, found)), ...verdictsOn(t, check)];
    const verdict =
      check.gap === 0 ? "matches" : `differs (${t.yen(t.signedWhole(check.gap))}): ${reasons.join(" / ")}`;
    const status = !isExact(sheet, exactOnly(sheet, check.bill, exact)) && statusText(sheet, t, check.bill, String);
    return withMonth(t, joinedByDots([verdict, status]), request.month, read.inferredIn(month, options));
  };
  return broadcast(sheet, given, checked, KWH);
}

export function kwhsBehind(sheet: CellContext, given: Argument[]): Results {
  const read = new BillReader(sheet);
  return broadcast(sheet, given, ([contractCell, total, month, area, options]) => {
    const { contract, words, bills } = read.contractWith(contractCell, options);
    refuseAssumptions(words);
    const { bands } = words.typed;
    if (bands !== undefined) throw badWords({ code: "misplaced", word: bands });
    const { setup } = bills.of(area).of(month);
    const { matches, bill, nearest, quoted } = findKwh(sheet.book, { ...setup, contract }, read.total(total, setup));
    if (matches) return exactOnly(sheet, bill, words.meanings.exact).request.kwh;
    throw notOnRecord((t) => {
      const totals = nearest.map((near) => `${t.whole(near.request.kwh)} kWh = ${t.yen(t.whole(near.total))}`);
      return t.bracketed(t.answers.noKwh(t.yen(t.whole(quoted))), t.list(totals));
    });
  });
}
