import { monthShare } from "../bill/schedule.js";
import { billingMonthOf, monthOf, type Period } from "../domain/calendar/day.js";
import { addMonths, type Month } from "../domain/calendar/month.js";
import { merged } from "../domain/merged.js";
import { WHOLE } from "../domain/money/share.js";
import { attempt, Refusal, unlessRefused } from "../domain/refusal.js";
import { billArguments, calendarOf, type Defaults } from "../parse/fields/arguments.js";
import { badWords } from "../parse/problems.js";
import { joined } from "../parse/spell/to-words.js";
import type { Catalogue } from "../text/catalogue.js";
import { CellCache, copyOf } from "./cell-cache.js";
import { type CellReader, RowProblem, yearOfCell } from "./cells.js";
import { Givens } from "./givens.js";
import { at, type Column, type Layout } from "./layout.js";
import { besidePlan, readPlanCell } from "./plan-cell.js";
import { pricesComeFirst, pricesOfRow, problemOf } from "./row-prices.js";
import { SharedRates } from "./shared-rates.js";

export interface RowSetup {
  shared: SharedRates;
  size: number;
  /** The word `exact`: an estimate is unpriced. */
  exact: boolean;
}

interface Dates {
  period: Period;
  /** As the options spell them. */
  words: string;
  /** Set where the period is a whole month that lies within that bill's month and the one before. */
  plainMonth?: Month;
}

/** Reads and prepares each distinct setup once. */
export class Setups {
  private readonly setups = new CellCache<RowSetup | RowProblem>(50_000);
  private readonly setupsOnPrices = new CellCache<RowSetup | RowProblem>(10_000);
  private readonly dates = new CellCache<Dates | RowProblem>(50_000);
  private readonly months = new CellCache<Month | RowProblem>(10_000);
  private readonly shared = new CellCache<SharedRates>(10_000);

  constructor(
    private readonly defaults: Defaults,
    private readonly t: Catalogue,
    private readonly layout: Layout,
    private readonly read: CellReader,
    private readonly givens: Givens,
  ) {}

  of(cells: readonly string[], options: string): RowSetup | RowProblem {
    const { layout } = this;
    const recorded = this.withOptions(cells, options);
    if (!layout.energyRate && !layout.energyCharge) return recorded;
    const namesPlan = /[^\s-]/.test(at(cells, layout.plan)) || this.givens.has("plan");
    const isLacking = recorded instanceof RowProblem && recorded.lacksPrices;
    if (!isLacking && (namesPlan || !pricesComeFirst(cells, layout))) return recorded;

    const prices = pricesOfRow(cells, layout, this.read);
    if (prices instanceof RowProblem) return prices;
    if (prices === "") return recorded;
    return this.withOptions(cells, joined([options, prices]), true);
  }

  private withOptions(cells: readonly string[], options: string, hasPrices = false): RowSetup | RowProblem {
    const dates = this.datesOf(cells);
    if (dates instanceof RowProblem) return dates;
    const month = this.monthOf(cells, dates !== undefined || options !== "" || this.givens.month !== undefined);
    if (month instanceof RowProblem) return month;
    if (hasPrices) return this.setupFor(cells, month, (dates?.words ?? "") + options, true);
    if (!dates) return this.setupFor(cells, month, options);
    const { words, plainMonth } = dates;
    if (plainMonth && (month || plainMonth) === plainMonth) {
      const undated = this.setupFor(cells, plainMonth, options);
      const dated = undated instanceof RowProblem ? undefined : this.withDates(undated, dates);
      if (dated) return dated;
    }
    return this.setupFor(cells, month, options ? words + options : words);
  }

  /** A whole month's dates need not be read with the rest again. Undefined where they do. */
  private withDates(undated: RowSetup, { period, words }: Dates): RowSetup | undefined {
    const { shared, size, exact } = undated;
    const { book, setup } = shared.pricedSetup;
    if (setup.period || setup.days || setup.move) return undefined;
    if (shared.ignoresDates) return undated;
    const make = (): SharedRates => new SharedRates(words + shared.key, book, merged(setup, { period }));
    const dated = unlessRefused(() => this.shared.get([shared.key, words], make));
    return dated && { shared: dated, size, exact };
  }

  /** Empty where the row leaves it to its dates. */
  private monthOf(cells: readonly string[], mayBeBlank: boolean): Month | RowProblem {
    const { month: column, year } = this.layout;
    const cell = at(cells, column);
    if (!column || (mayBeBlank && cell.trim() === "")) return "";
    const yearCell = at(cells, year);
    return this.months.get([yearCell, cell], () =>
      this.read.month(column, copyOf(cell), year ? yearOfCell(year, yearCell) : this.givens.year),
    );
  }

  private datesOf(cells: readonly string[]): Dates | RowProblem | undefined {
    const { month, first, last } = this.layout;
    if (!first || !last) return undefined;
    const [firstCell, lastCell] = [at(cells, first), at(cells, last)];
    if (month && !firstCell.trim() && !lastCell.trim()) return undefined;
    return this.dates.get([firstCell, lastCell], () =>
      this.readDates(first, copyOf(firstCell), last, copyOf(lastCell)),
    );
  }

  private readDates(firstColumn: Column, firstCell: string, lastColumn: Column, lastCell: string): Dates | RowProblem {
    const [first, last] = [this.read.day(firstColumn, firstCell), this.read.day(lastColumn, lastCell)];
    if (first instanceof RowProblem) return first;
    if (last instanceof RowProblem) return last;
    const period = { first, last };
    const month = billingMonthOf(period);
    const isPlain = monthOf(first) === addMonths(month, -1) && attempt(() => monthShare({ month, period })) === WHOLE;
    return { period, words: `${first}..${last} `, plainMonth: isPlain ? month : undefined };
  }

  private setupFor(cells: readonly string[], month: Month, options: string, hasPrices = false): RowSetup | RowProblem {
    const { contract, contractUnit, area, plan, debit } = this.layout;
    const keys = [options, at(cells, plan), at(cells, debit), at(cells, area), month, at(cells, contract)];
    if (contractUnit) keys.push(at(cells, contractUnit));
    const setups = hasPrices ? this.setupsOnPrices : this.setups;
    return setups.get(keys, () => this.readSetup(cells, month, copyOf(options), hasPrices));
  }

  private readSetup(
    cells: readonly string[],
    month: Month,
    options: string,
    hasPrices: boolean,
  ): RowSetup | RowProblem {
    const { layout, read, defaults } = this;
    const debit = layout.debit && read.debit(layout.debit, at(cells, layout.debit));
    if (debit instanceof RowProblem) return debit;
    const contractField =
      layout.contract && read.contract(layout.contract, at(cells, layout.contract), at(cells, layout.contractUnit));
    const outcome = attempt((): RowSetup => {
      const plan = (hasPrices ? besidePlan : readPlanCell)(copyOf(at(cells, layout.plan)), calendarOf(defaults));
      const sized = (contractField ?? "").replace(/^[\d.]+$/, `$&${plan.unit ?? (plan.contract ? "A" : "")}`);
      const contract = joined([sized, plan.contract]);
      const row = this.givens.complete({
        contract,
        month,
        area: at(cells, layout.area),
        words: joined([plan.words, debit, options]),
      });
      const { request, exact } = billArguments(defaults, row.contract, 0, row.month, row.area, row.words);
      if (request.outlook) throw badWords({ code: "misplaced", word: "outlook" });
      const setup = merged(request, { contract: { unit: request.contract.unit, size: 0 } });
      const key = JSON.stringify(setup);
      const shared = this.shared.get([key, ""], () => new SharedRates(key, defaults.book, setup));
      return { shared, size: request.contract.size, exact };
    });
    return outcome instanceof Refusal ? problemOf(this.t, outcome) : outcome;
  }
}
