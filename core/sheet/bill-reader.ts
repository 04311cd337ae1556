import type { BillRates } from "../bill/bill-rates.js";
import { prepareBill } from "../bill/prepared.js";
import type { BillRequest, BillSetup, Usage } from "../bill/request.js";
import { cached } from "../domain/cached.js";
import type { Contract } from "../domain/contract.js";
import { merged } from "../domain/merged.js";
import { areaOf, billingMonthField, calendarOf, readOptionsField } from "../parse/fields/arguments.js";
import { type Field, readAreaField, readContractWords, readKwhField, readWholeField } from "../parse/fields/fields.js";
import { billSetup, contractOf } from "../parse/question/bill-setup.js";
import { withDefaultPlan } from "../parse/question/default-plan.js";
import { useOfWords } from "../parse/question/use-words.js";
import { isAgreedContract, requireTotalWithin } from "../parse/question/voltage-words.js";
import type { Calendar } from "../parse/read/read-against.js";
import { noWords, withWords, type Words } from "../parse/read/words.js";
import { type Cell, type CellContext, fieldOf, isBlankCell } from "./cells.js";
import { column, Memo } from "./memo.js";
import { inferredIn } from "./status.js";

/** What rows with the same options, plan, kind of contract, area and month share. */
export interface SharedBill {
  setup: Omit<BillRequest, "kwh">;
  rates: BillRates;
}

type ByAreaAndMonth = Memo<Cell, Memo<Cell, SharedBill>>;

/** A contract under one text of options. */
export interface ContractWithOptions {
  contract: Contract;
  words: Words;
  /** A total then takes nothing but the size and the kWh. */
  isPlain: boolean;
  bills: ByAreaAndMonth;
}

export interface BillRow {
  request: BillRequest;
  rates: BillRates;
  exact: boolean;
}

/** Reads the rows of one call, and looks up the rates of those that are alike only once. */
export class BillReader {
  readonly calendar: Calendar;
  private readonly inferred = new Memo((cell: Cell) => inferredIn(cell, this.calendar));
  private readonly areas = column("area", (field) => readAreaField(field, this.calendar));
  private readonly contracts = column("contract", (field) => readContractWords(field, this.calendar));
  private readonly options = column("options", (field) => this.contractsUnder(field));

  /** `plan` is for a function that takes it as an argument of its own. */
  constructor(
    private readonly sheet: CellContext,
    private readonly plan: Words = noWords(),
  ) {
    this.calendar = calendarOf(sheet);
  }

  contractWith(contract: Cell, options: Cell): ContractWithOptions {
    return this.options.of(options).of(contract);
  }

  /** With kWh by band among the words, the kWh cell may be blank. */
  row({ contract, words, bills }: ContractWithOptions, kwhCell: Cell, month: Cell, area: Cell): BillRow {
    const kwh = words.meanings.bands && isBlankCell(kwhCell) ? undefined : this.kwh(kwhCell);
    const { setup, rates } = bills.of(area).of(month);
    const use = useOfWords(this.sheet.book, words, setup, kwh) as Usage;
    return { request: merged(setup, { contract, ...use }), rates, exact: Boolean(words.meanings.exact) };
  }

  /** The text that left a bill's month to be worked out, if one did. */
  inferredIn(month: Cell, options: Cell): string | undefined {
    return this.inferred.of(month) ?? this.inferred.of(options);
  }

  kwh(cell: Cell): number {
    return readKwhField(fieldOf(cell, "kwh"), this.calendar);
  }

  total(cell: Cell, { supply }: BillSetup): number {
    const total = readWholeField(fieldOf(cell, "total"), "total", this.calendar);
    requireTotalWithin(supply, total);
    return total;
  }

  private contractsUnder(options: Field): Memo<Cell, ContractWithOptions> {
    const byKind = new Map<string, ByAreaAndMonth>();
    return new Memo((cell: Cell) => {
      const words = readOptionsField(options, this.calendar, withWords(this.plan, this.contracts.of(cell)));
      const { defaultPlans } = this.sheet.book;
      const { plan, regulated, namedPlans } = words.meanings;
      // The size can decide which default plan it is, and is checked against that plan once the area is known.
      const contract = contractOf(
        defaultPlans ? { ...words, meanings: { ...words.meanings, namedPlans: namedPlans ?? [] } } : words,
      );
      const kind = JSON.stringify([
        defaultPlans ? contract : contract.unit,
        plan,
        regulated,
        namedPlans,
        isAgreedContract(words),
      ]);
      const isPlain = !words.meanings.exact && !words.meanings.bands;
      return { contract, words, isPlain, bills: cached(byKind, kind, () => this.billsOf(words, contract)) };
    });
  }

  private billsOf(words: Words, { unit }: Contract): ByAreaAndMonth {
    const months = column("month", (field) => billingMonthField(field, words, this.calendar));
    const anySize = { unit, size: 0 };
    return new Memo((areaCell: Cell) => {
      const area = areaOf(this.sheet, this.areas.of(areaCell), words);
      return new Memo((month: Cell) => {
        const place = { area, month: months.of(month) };
        const onPlan = withDefaultPlan(this.sheet.book, words, place);
        if (onPlan.planChoice) contractOf(onPlan);
        const setup = billSetup(onPlan, area, place.month, anySize);
        return { setup, rates: prepareBill(this.sheet.book, setup).rates };
      });
    });
  }
}
