import { spansSeasons } from "../bill/bill-rates.js";
import { monthShare } from "../bill/schedule.js";
import { WHOLE } from "../bill/share.js";
import { cached } from "../domain/cached.js";
import { billingMonthOf, monthOf, type Period } from "../domain/calendar/day.js";
import { addMonths, type Month } from "../domain/calendar/month.js";
import { attempt, Refusal } from "../domain/refusal.js";
import { billArguments, type Defaults } from "../parse/arguments.js";
import { joined } from "../parse/to-words.js";
import { Trial } from "../report/check/trial.js";
import type { Catalogue } from "../text/catalogue.js";
import { inWords } from "../text/refusal.js";
import { RowProblem, type CellReader } from "./cells.js";
import type { Column, Layout } from "./columns.js";

/** What the rows with the same contract, month, area, plan and options share. */
export interface RowSetup {
  trial: Trial;
  size: number;
  /** The word `exact`: an estimate is unpriced. */
  exact: boolean;
  /** Its area, month and plan. */
  group: string;
  /** Any whole month of dates gives the same bill. */
  ignoresDates: boolean;
  /** The uses between these are known to be exact. */
  leastExact: number;
  mostExact: number;
}

interface Dates {
  period: Period;
  /** Set where the period is a whole month that lies within that bill's month and the one before. */
  plainMonth?: Month;
}

// A file of any length is read in bounded memory, so a cache that grows this large starts again.
const MOST_CACHED = 50_000;
const MOST_TRIALS = 10_000;

function bounded<T>(values: Map<string, T>, key: string, make: () => T, most = MOST_CACHED): T {
  if (values.size > most) values.clear();
  return cached(values, key, make);
}

/** A cell is a slice of its whole batch's text, and would keep that alive in a cache. */
function copyOf(text: string): string {
  return JSON.parse(JSON.stringify(text)) as string;
}

/** Reads and prepares each distinct setup once. */
export class Setups {
  private readonly byCells = new Map<string, RowSetup | RowProblem>();
  private readonly dates = new Map<string, Dates | RowProblem>();
  private readonly months = new Map<string, Month | RowProblem>();
  private readonly trials = new Map<string, Trial>();

  constructor(
    private readonly defaults: Defaults,
    private readonly t: Catalogue,
    private readonly layout: Layout,
    private readonly read: CellReader,
  ) {}

  of(cells: readonly string[], options: string): RowSetup | RowProblem {
    const { month: monthColumn, first, last } = this.layout;
    const [monthCell, firstCell, lastCell] = [at(cells, monthColumn), at(cells, first), at(cells, last)];
    let dates: Dates | undefined;
    if (first && last && (!monthColumn || firstCell.trim() || lastCell.trim())) {
      const key = `${firstCell}\0${lastCell}`;
      const found =
        this.dates.get(key) ?? bounded(this.dates, key, () => this.readDates(first, firstCell, last, lastCell));
      if (found instanceof RowProblem) return found;
      dates = found;
    }
    let month: Month | RowProblem = "";
    if (monthColumn && (monthCell.trim() || !(dates ?? options))) {
      month =
        this.months.get(monthCell) ??
        bounded(this.months, copyOf(monthCell), () => this.read.month(monthColumn, monthCell));
      if (month instanceof RowProblem) return month;
    }
    if (!dates) return this.setupFor(cells, month, options);
    const { period, plainMonth } = dates;
    if (plainMonth && (month || plainMonth) === plainMonth) {
      const undated = this.setupFor(cells, plainMonth, options);
      if (!(undated instanceof RowProblem) && undated.ignoresDates) return undated;
    }
    return this.setupFor(cells, month, `${period.first}..${period.last} ${options}`);
  }

  private readDates(firstColumn: Column, firstCell: string, lastColumn: Column, lastCell: string): Dates | RowProblem {
    const [first, last] = [this.read.day(firstColumn, firstCell), this.read.day(lastColumn, lastCell)];
    if (first instanceof RowProblem) return first;
    if (last instanceof RowProblem) return last;
    const period = { first, last };
    const month = billingMonthOf(period);
    const isPlain = monthOf(first) === addMonths(month, -1) && attempt(() => monthShare({ month, period })) === WHOLE;
    return { period, plainMonth: isPlain ? month : undefined };
  }

  private setupFor(cells: readonly string[], month: Month, options: string): RowSetup | RowProblem {
    const { contract, area, plan, debit } = this.layout;
    const key = `${at(cells, contract)}\0${at(cells, area)}\0${at(cells, plan)}\0${at(cells, debit)}\0${month}\0${options}`;
    return this.byCells.get(key) ?? bounded(this.byCells, key, () => this.readSetup(cells, month, copyOf(options)));
  }

  private readSetup(cells: readonly string[], month: Month, options: string): RowSetup | RowProblem {
    const { layout, read, defaults } = this;
    const debit = layout.debit && read.debit(layout.debit, at(cells, layout.debit));
    if (debit instanceof RowProblem) return debit;
    const contractField = layout.contract && read.contract(layout.contract, at(cells, layout.contract));
    const words = joined([
      copyOf(at(cells, layout.plan)),
      debit !== undefined && (debit ? "debit" : "no-debit"),
      options,
    ]);
    const outcome = attempt((): RowSetup => {
      const { request, exact } = billArguments(defaults, contractField, 0, month, at(cells, layout.area), words);
      const { kwh, bands, contract, ...rest } = request;
      const setup = { ...rest, contract: { unit: contract.unit, size: 0 } };
      const trial = bounded(this.trials, JSON.stringify(setup), () => new Trial(defaults.book, setup), MOST_TRIALS);
      const { rates } = trial.prepared;
      return {
        trial,
        size: contract.size,
        exact,
        group: `${setup.month} ${setup.area} ${setup.plan}`,
        ignoresDates:
          !setup.period && !setup.days && !setup.move && rates.revisions.length === 0 && !spansSeasons(rates),
        leastExact: Infinity,
        mostExact: -Infinity,
      };
    });
    return outcome instanceof Refusal ? problemOf(this.t, outcome) : outcome;
  }
}

export function at(cells: readonly string[], column: Column | undefined): string {
  return column === undefined ? "" : (cells[column.position] ?? "");
}

export function problemOf(t: Catalogue, refusal: Refusal): RowProblem {
  return new RowProblem(copyOf(inWords(refusal).phrase(t)));
}
