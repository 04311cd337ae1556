import { dotted } from "../answer/answer.js";
import { describeExplanation, verdictsOn } from "../answer/bill/check.js";
import type { BillRates } from "../bill/bill-rates.js";
import { priceBill } from "../bill/bill.js";
import { totalFor } from "../bill/charges.js";
import { prepareBill } from "../bill/prepared.js";
import type { BillRequest } from "../bill/request.js";
import type { Area } from "../domain/areas.js";
import type { Month } from "../domain/calendar/month.js";
import type { Contract, ContractUnit } from "../domain/contract.js";
import { areaOf, billingMonthField, calendarOf, readOptionsField } from "../parse/arguments.js";
import { billSetup } from "../parse/bill-question.js";
import { readAreaField, readContractField, readKwhField, readWholeField } from "../parse/fields.js";
import type { Words } from "../parse/words.js";
import { checkBill } from "../report/check.js";
import { findKwh } from "../report/find-kwh.js";
import { catalogues } from "../text/catalogue.js";
import { notOnRecord } from "../text/refusal.js";
import { broadcast } from "./broadcast.js";
import {
  column,
  fieldOf,
  languageFor,
  refuseZero,
  remembering,
  type Argument,
  type Cell,
  type Results,
  type Sheet,
} from "./cells.js";
import { exactOnly, isExact, monthNamer, statusText } from "./status.js";

// The bill functions that give one figure for each position of their ranges.

/** The rates that rows with the same options, area, month and kind of contract share. */
interface Shared {
  setup: Omit<BillRequest, "kwh">;
  rates: BillRates;
  exact: boolean;
}

interface Readers {
  contract: (cell: Cell) => Contract;
  kwh: (cell: Cell) => number;
  total: (cell: Cell) => number;
  shared: (contract: Contract, month: Cell, area: Cell, options: Cell) => Shared;
}

function readersFor(sheet: Sheet): Readers {
  const calendar = calendarOf(sheet);
  const readArea = column("area", (field) => readAreaField(field, calendar));
  const share = (words: Words, area: Area, month: Month, unit: ContractUnit): Shared => {
    const setup = billSetup(words, area, month, { unit, size: 0 });
    return { setup, rates: prepareBill(sheet.book, setup).rates, exact: Boolean(words.meanings.exact) };
  };
  const readOptions = column("options", (field) => {
    const words = readOptionsField(field, calendar);
    const readMonth = column("month", (month) => billingMonthField(month, words, calendar));
    return remembering((unit: ContractUnit) =>
      remembering((area: Cell) =>
        remembering((month: Cell) => share(words, areaOf(sheet, readArea(area), words), readMonth(month), unit)),
      ),
    );
  });
  return {
    contract: column("contract", (field) => readContractField(field, calendar)),
    kwh: (cell) => readKwhField(fieldOf(cell, "kwh"), calendar),
    total: (cell) => {
      refuseZero(cell, "total");
      return readWholeField(fieldOf(cell, "total"), "total", calendar);
    },
    shared: ({ unit }, month, area, options) => readOptions(options)(unit)(area)(month),
  };
}

const KWH_SECOND = { kwhIndex: 1 };

export function billTotals(sheet: Sheet, given: Argument[]): Results {
  const read = readersFor(sheet);
  return broadcast(
    sheet,
    given,
    (cells) => {
      const contract = read.contract(cells[0]);
      const kwh = read.kwh(cells[1]);
      const { setup, rates, exact } = read.shared(contract, cells[2], cells[3], cells[4]);
      if (exact) exactOnly(sheet, priceBill(sheet.book, { ...setup, contract, kwh }), true);
      return totalFor(rates, contract.size, kwh);
    },
    KWH_SECOND,
  );
}

export function billStatuses(sheet: Sheet, given: Argument[]): Results {
  const withMonth = monthNamer(calendarOf(sheet));
  const read = readersFor(sheet);
  return broadcast(
    sheet,
    given,
    (cells) => {
      const [contractCell, kwh, month, area, options] = cells;
      const contract = read.contract(contractCell);
      const { setup, exact } = read.shared(contract, month, area, options);
      const bill = exactOnly(sheet, priceBill(sheet.book, { ...setup, contract, kwh: read.kwh(kwh) }), exact);
      const t = catalogues[languageFor(sheet, cells)];
      return withMonth(t, statusText(sheet, t, bill, String), setup.month, [month, options]);
    },
    KWH_SECOND,
  );
}

/** Starts with `matches` or `differs` in either language, so that a filter can use it. */
export function billChecks(sheet: Sheet, given: Argument[]): Results {
  const withMonth = monthNamer(calendarOf(sheet));
  const read = readersFor(sheet);
  return broadcast(
    sheet,
    given,
    (cells) => {
      const [contractCell, kwh, month, total, area, options] = cells;
      const t = catalogues[languageFor(sheet, cells)];
      const contract = read.contract(contractCell);
      const { setup, exact } = read.shared(contract, month, area, options);
      const check = checkBill(sheet.book, { ...setup, contract, kwh: read.kwh(kwh) }, read.total(total));
      const reasons = [...check.explanations.map((found) => describeExplanation(t, found)), ...verdictsOn(t, check)];
      const verdict =
        check.gap === 0 ? "matches" : `differs (${t.yen(t.signedWhole(check.gap))}): ${reasons.join(" / ")}`;
      const status = !isExact(sheet, exactOnly(sheet, check.bill, exact)) && statusText(sheet, t, check.bill, String);
      return withMonth(t, dotted([verdict, status]), setup.month, [month, options]);
    },
    KWH_SECOND,
  );
}

export function kwhsBehind(sheet: Sheet, given: Argument[]): Results {
  const read = readersFor(sheet);
  return broadcast(sheet, given, ([contractCell, total, month, area, options]) => {
    const contract = read.contract(contractCell);
    const { setup, exact } = read.shared(contract, month, area, options);
    const { matches, bill, nearest, quoted } = findKwh(sheet.book, { ...setup, contract }, read.total(total));
    if (matches) return exactOnly(sheet, bill, exact).request.kwh;
    throw notOnRecord((t) => {
      const totals = nearest.map((near) => `${t.whole(near.request.kwh)} kWh = ${t.yen(t.whole(near.total))}`);
      return t.aside(t.answers.noKwh(t.yen(t.whole(quoted))), t.list(totals));
    });
  });
}
