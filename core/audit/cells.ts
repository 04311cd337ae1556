import { type Day, isDay, monthOf } from "../domain/calendar/day.js";
import { addMonths, type Month } from "../domain/calendar/month.js";
import { contractWord } from "../domain/contract.js";
import { limitsAt } from "../domain/limits.js";
import { Exact } from "../domain/money/exact.js";
import { roundHalfUpToWhole } from "../domain/money/rounding.js";
import { unlessRefused } from "../domain/refusal.js";
import type { Supply } from "../domain/supply.js";
import { dateIn, numberIn, plainCell } from "../files/cells.js";
import { folded } from "../files/headings.js";
import { agreedScale, MEASURES, scaled } from "../files/units.js";
import type { Calendar } from "../parse/read/read-against.js";
import { readWords } from "../parse/read/read-words.js";
import { valueNamed } from "../parse/read/vocabulary.js";
import { SLOT_RULES } from "../parse/slots/table.js";
import type { PriceColumn } from "./aliases.js";
import { copyOf } from "./cell-cache.js";
import { type Column, measureOf, UNIT_SPELLINGS } from "./layout.js";
import { debitIn } from "./payment.js";
import { SharedRates } from "./shared-rates.js";
import type { AuditText } from "./text.js";

/** Why a row has no price. It is no Error, since a file may have millions. */
export class RowProblem {
  constructor(
    readonly explanation: string,
    /** The same without this row's values, for the summary. */
    readonly cause = explanation,
    /** No plan on record fits the row, so its own prices may serve. */
    readonly lacksPrices = false,
  ) {}
}

const GROUPED_DIGITS = /^[1-9]\d{0,2},\d{3}$/;
/** Where commas are decimal. A total is whole yen, so it cannot be a fraction. */
const GROUPED_BY_POINTS = /^[1-9]\d{0,2}\.\d{3}$/;

const MOST_PLAIN_DIGITS = 8;
const DIGIT_0 = 0x30;

/** Nearly every cell of a billing run is a few plain digits, and this reads them faster than a pattern and `Number`. */
function plainNumber(cell: string): number | undefined {
  if (cell === "" || cell.length > MOST_PLAIN_DIGITS) return undefined;
  let value = 0;
  for (let index = 0; index < cell.length; index++) {
    const digit = cell.charCodeAt(index) - DIGIT_0;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return value;
}

/** A bare number under 年度 is a fiscal year. */
export function yearOfCell({ heading }: Column, cell: string): string {
  const year = plainCell(cell);
  return /年度|fiscal/i.test(heading) ? year.replace(/(年度?)?$/, "年度") : year;
}

/** Reads a row's cells by the importer's rules. Each method gives a RowProblem for what it cannot read. */
export class CellReader {
  /** The first cell in kW that was taken as kWh. */
  kilowattsTaken: string | undefined;
  constructor(
    private readonly text: AuditText,
    private readonly hasDecimalCommas: boolean,
    private readonly calendar: Calendar,
  ) {}

  private problem({ heading }: Column, cell: string, expected: keyof AuditText["expected"]): RowProblem {
    const { text } = this;
    if (cell.trim() === "") return new RowProblem(text.emptyCell(heading));
    return new RowProblem(text.badCell(heading, cell, text.expected[expected]), text.badCells(heading));
  }

  /** Decimal text in yen or kWh, or undefined. */
  private figure({ qualifiers }: Column, cell: string, measure: "yen" | "kwh"): string | undefined {
    const number = numberIn(cell, { hasDecimalCommas: this.hasDecimalCommas });
    const scale = number && agreedScale([...qualifiers, number.unit], MEASURES[measure]);
    return number && typeof scale === "number" && !number.value.startsWith("-")
      ? scaled(number.value, scale)
      : undefined;
  }

  total(column: Column, cell: string, supply?: Supply): number | RowProblem {
    const plain = column.scale === 0 ? plainNumber(cell) : undefined;
    if (plain !== undefined) return plain;
    const grouped = this.hasDecimalCommas ? GROUPED_BY_POINTS : GROUPED_DIGITS;
    if (column.scale === 0 && grouped.test(cell)) return Number(cell.replace(/[,.]/, ""));
    const total = Number(this.figure(column, cell, "yen"));
    return Number.isInteger(total) && total <= limitsAt(supply).totalYen ? total : this.problem(column, cell, "total");
  }

  kwh(column: Column, cell: string, supply?: Supply): number | RowProblem {
    let kwh = column.scale === 0 ? plainNumber(cell) : undefined;
    if (kwh === undefined) {
      const figure = this.figure(column, cell, "kwh");
      kwh = figure === undefined ? Infinity : roundHalfUpToWhole(figure);
    }
    return kwh <= limitsAt(supply).kwh ? kwh : this.problem(column, cell, "kwh");
  }

  /** A month's whole use. Whether `250kW` is one beside this contract is for the commands' grammar to say. */
  use(column: Column, cell: string, { unit, supply }: SharedRates, size: number): number | RowProblem {
    const kwh = this.kwh(column, cell, supply);
    if (typeof kwh === "number" || numberIn(cell)?.unit !== "kw") return kwh;
    const taken = unlessRefused(() => readWords(`${contractWord({ unit, size })} ${cell}`, this.calendar))?.meanings
      .kwh;
    if (taken === undefined)
      return new RowProblem(this.text.kilowatts(column.heading, cell), this.text.badCells(column.heading));
    this.kilowattsTaken ??= copyOf(cell);
    return taken;
  }

  /** `year`, such as `2025年度`, is for a cell that has none. */
  month(column: Column, cell: string, year = ""): Month | RowProblem {
    const [, number, suffix = ""] = /^(\d\d?)(?:月(.*))?$/.exec(plainCell(cell)) ?? [];
    const date = dateIn(number ? `${year.replace(/(?<![年度])$/, "年")}${number}月${suffix}` : cell);
    if (!date) return this.problem(column, cell, "month");
    // As in a command, December's use is January's bill.
    const isMonthOfUse = /使用年?月/.test(column.heading) && !cell.includes("使用");
    return addMonths(monthOf(date), isMonthOfUse ? 1 : 0);
  }

  day(column: Column, cell: string): Day | RowProblem {
    const date = dateIn(cell);
    return date && isDay(date) ? date : this.problem(column, cell, "day");
  }

  /** As a command's word, which is empty for a blank. A number is the discount itself, or 1 and 0. */
  debit(column: Column, cell: string): string | RowProblem {
    const word = plainCell(cell);
    // A word that commands know stays as it is, since a plan may have a fee or a discount of that name.
    if (word === "" || valueNamed(word, "debit") !== undefined) return copyOf(word);
    const amount = numberIn(cell)?.value;
    const isAmount = amount !== undefined && (/^[01]$/.test(amount) || column.heading.includes("割引"));
    const debit = debitIn(cell) ?? (isAmount ? Number(amount) !== 0 : undefined);
    if (debit === undefined) return this.problem(column, cell, "debit");
    return debit ? "debit" : "no-debit";
  }

  /** As a command's word, which is empty for a blank. */
  price(column: Column, cell: string): string | RowProblem {
    if (/^-?$/.test(plainCell(cell))) return "";
    const number = numberIn(cell, { hasDecimalCommas: this.hasDecimalCommas });
    const scale = number && agreedScale([...column.qualifiers, number.unit], measureOf(column.name));
    if (!number || typeof scale !== "number") return this.problem(column, cell, "price");
    // Under 燃料費調整単価 it may be the formula's price or the net one, as in a command.
    const mayBeFormula = column.name === "slipPrice" && /燃(料費)?調整?単価/.test(column.heading);
    const name = mayBeFormula ? "price" : SLOT_RULES[column.name as PriceColumn].valued?.names.split(" ")[0];
    return `${name}=${new Exact(scaled(number.value, scale)).toFixed()}`;
  }

  /** A number alone takes the unit that its row or its heading gives. */
  contract({ heading, qualifiers }: Column, cell: string, unitCell: string): string {
    const ofHeading = /契約電力|kw/.test(folded(heading)) ? "kW" : folded(heading).includes("kva") ? "kVA" : "";
    const unit = unitCell.trim() || (UNIT_SPELLINGS[qualifiers[0] ?? ""] ?? ofHeading);
    const number = numberIn(cell, { hasDecimalCommas: this.hasDecimalCommas, isSmall: true });
    if (plainCell(cell) === "-" || (number?.unit === "" && Number(number.value) === 0)) return "";
    return number?.unit === "" ? number.value + unit : cell;
  }
}
