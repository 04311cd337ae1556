import { dotted } from "../answer/answer.js";
import { describeExplanation, verdictsOn } from "../answer/bill/check.js";
import { priceBill } from "../bill/bill.js";
import { totalFor } from "../bill/charges.js";
import { checkBill } from "../report/check.js";
import { findKwh } from "../report/find-kwh.js";
import { catalogues } from "../text/catalogue.js";
import { notOnRecord } from "../text/refusal.js";
import { plainTotals } from "./bill-batches.js";
import { BillReader } from "./bill-reader.js";
import { broadcast } from "./broadcast.js";
import { languageFor, type Argument, type Cell, type Results, type Sheet } from "./cells.js";
import { exactOnly, isExact, statusText, withMonth } from "./status.js";

// The bill functions that give one figure for each position of their ranges.

const KWH = { kwhIndex: 1 };

export function billTotals(sheet: Sheet, given: Argument[]): Results {
  const read = new BillReader(sheet);
  const total = (cells: readonly Cell[]): number => {
    const { contract, bills } = read.terms(cells[0], cells[4]);
    const kwh = read.kwh(cells[1]);
    const { setup, rates, exact } = bills.of(cells[3]).of(cells[2]);
    if (exact) exactOnly(sheet, priceBill(sheet.book, { ...setup, contract, kwh }), true);
    return totalFor(rates, contract.size, kwh);
  };
  return broadcast(sheet, given, total, { ...KWH, inBulk: (ranges) => plainTotals(read, ranges) });
}

export function billStatuses(sheet: Sheet, given: Argument[]): Results {
  const read = new BillReader(sheet);
  const status = (cells: readonly Cell[]): string => {
    const [contractCell, kwh, month, area, options] = cells;
    const t = catalogues[languageFor(sheet, cells)];
    const { contract, bills } = read.terms(contractCell, options);
    const { setup, exact } = bills.of(area).of(month);
    const bill = exactOnly(sheet, priceBill(sheet.book, { ...setup, contract, kwh: read.kwh(kwh) }), exact);
    return withMonth(
      t,
      statusText(sheet, t, bill, String),
      setup.month,
      read.inferred.of(month) ?? read.inferred.of(options),
    );
  };
  return broadcast(sheet, given, status, KWH);
}

/** Starts with `matches` or `differs` in either language, so that a filter can use it. */
export function billChecks(sheet: Sheet, given: Argument[]): Results {
  const read = new BillReader(sheet);
  return broadcast(
    sheet,
    given,
    (cells) => {
      const [contractCell, kwh, month, total, area, options] = cells;
      const t = catalogues[languageFor(sheet, cells)];
      const { contract, bills } = read.terms(contractCell, options);
      const { setup, exact } = bills.of(area).of(month);
      const check = checkBill(sheet.book, { ...setup, contract, kwh: read.kwh(kwh) }, read.total(total));
      const reasons = [...check.explanations.map((found) => describeExplanation(t, found)), ...verdictsOn(t, check)];
      const verdict =
        check.gap === 0 ? "matches" : `differs (${t.yen(t.signedWhole(check.gap))}): ${reasons.join(" / ")}`;
      const status = !isExact(sheet, exactOnly(sheet, check.bill, exact)) && statusText(sheet, t, check.bill, String);
      return withMonth(t, dotted([verdict, status]), setup.month, read.inferred.of(month) ?? read.inferred.of(options));
    },
    KWH,
  );
}

export function kwhsBehind(sheet: Sheet, given: Argument[]): Results {
  const read = new BillReader(sheet);
  return broadcast(sheet, given, ([contractCell, total, month, area, options]) => {
    const { contract, bills } = read.terms(contractCell, options);
    const { setup, exact } = bills.of(area).of(month);
    const { matches, bill, nearest, quoted } = findKwh(sheet.book, { ...setup, contract }, read.total(total));
    if (matches) return exactOnly(sheet, bill, exact).request.kwh;
    throw notOnRecord((t) => {
      const totals = nearest.map((near) => `${t.whole(near.request.kwh)} kWh = ${t.yen(t.whole(near.total))}`);
      return t.aside(t.answers.noKwh(t.yen(t.whole(quoted))), t.list(totals));
    });
  });
}
