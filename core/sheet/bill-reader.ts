import type { BillRates } from "../bill/bill-rates.js";
import { prepareBill } from "../bill/prepared.js";
import type { BillRequest } from "../bill/request.js";
import { cached } from "../domain/cached.js";
import type { Month } from "../domain/calendar/month.js";
import type { Contract } from "../domain/contract.js";
import { areaOf, billingMonthField, calendarOf, readOptionsField } from "../parse/arguments.js";
import { billSetup, contractOf } from "../parse/bill-setup.js";
import type { Calendar } from "../parse/dates.js";
import { readAreaField, readContractWords, readKwhField, readWholeField } from "../parse/fields.js";
import { withWords, type Words } from "../parse/words.js";
import { fieldOf, type Cell, type Sheet } from "./cells.js";
import { column, Memo } from "./memo.js";
import { inferredIn } from "./status.js";

/** What rows with the same options, plan, kind of contract, area and month share. */
export interface SharedBill {
  setup: Omit<BillRequest, "kwh">;
  rates: BillRates;
  exact: boolean;
}

type ByAreaAndMonth = Memo<Cell, Memo<Cell, SharedBill>>;

/** A contract under one text of options. */
export interface Terms {
  contract: Contract;
  words: Words;
  /** A total then takes nothing but the size and the kWh. */
  isPlain: boolean;
  bills: ByAreaAndMonth;
}

/** Reads the rows of one call, and looks up the rates of those that are alike only once. */
export class BillReader {
  readonly calendar: Calendar;
  readonly inferred = new Memo((cell: Cell) => inferredIn(cell, this.calendar));
  private readonly areas = column("area", (field) => readAreaField(field, this.calendar));
  private readonly contracts = column("contract", (field) => readContractWords(field, this.calendar));
  private readonly options = column("options", (field) => this.termsUnder(readOptionsField(field, this.calendar)));

  constructor(private readonly sheet: Sheet) {
    this.calendar = calendarOf(sheet);
  }

  terms(contract: Cell, options: Cell): Terms {
    return this.options.of(options).of(contract);
  }

  kwh(cell: Cell): number {
    return readKwhField(fieldOf(cell, "kwh"), this.calendar);
  }

  total(cell: Cell): number {
    return readWholeField(fieldOf(cell, "total"), "total", this.calendar);
  }

  private termsUnder(options: Words): Memo<Cell, Terms> {
    const months = column("month", (field) => billingMonthField(field, options, this.calendar));
    const byKind = new Map<string, ByAreaAndMonth>();
    return new Memo((cell: Cell) => {
      const words = withWords(options, this.contracts.of(cell));
      const contract = contractOf(words);
      const kind = JSON.stringify([contract.unit, words.meanings.plan, words.meanings.namedPlans]);
      const isPlain = !words.meanings.exact && !words.meanings.bands;
      return { contract, words, isPlain, bills: cached(byKind, kind, () => this.billsOf(words, contract, months)) };
    });
  }

  private billsOf(words: Words, { unit }: Contract, months: Memo<Cell, Month>): ByAreaAndMonth {
    const [anySize, exact] = [{ unit, size: 0 }, Boolean(words.meanings.exact)];
    return new Memo((areaCell: Cell) => {
      const area = areaOf(this.sheet, this.areas.of(areaCell), words);
      return new Memo((month: Cell) => {
        const setup = billSetup(words, area, months.of(month), anySize);
        return { setup, rates: prepareBill(this.sheet.book, setup).rates, exact };
      });
    });
  }
}
