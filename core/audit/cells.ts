import { isDay, monthOf, type Day } from "../domain/calendar/day.js";
import type { Month } from "../domain/calendar/month.js";
import { LIMITS } from "../domain/limits.js";
import { roundHalfUpToWhole } from "../domain/money/rounding.js";
import { dateIn, numberIn, plainCell } from "../files/cells.js";
import { agreedScale, MEASURES, scaled } from "../files/units.js";
import { valueNamed } from "../parse/read/vocabulary.js";
import { UNIT_SPELLINGS, type Column } from "./columns.js";
import type { AuditText } from "./text.js";

/** Why a row has no price. It is no Error, since a file may have millions. */
export class RowProblem {
  constructor(
    readonly explanation: string,
    /** The same without this row's values, for the summary. */
    readonly cause = explanation,
  ) {}
}

const DIGITS = /^\d{1,8}$/;
const GROUPED_DIGITS = /^[1-9]\d{0,2},\d{3}$/;

const DEBIT_WORDS = new Map([
  ..."yes y true あり 有 有り はい ○ 〇 ◯ 口座 振替".split(" ").map((word) => [word, true] as const),
  ..."no n false なし 無 無し いいえ × card クレジット クレジットカード カード 振込 振込用紙 払込票 コンビニ"
    .split(" ")
    .map((word) => [word, false] as const),
]);

/** Reads a row's cells by the importer's rules. Each method gives a RowProblem for what it cannot read. */
export class CellReader {
  constructor(
    private readonly text: AuditText,
    private readonly hasDecimalCommas: boolean,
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

  total(column: Column, cell: string): number | RowProblem {
    if (column.scale === 0 && DIGITS.test(cell)) return Number(cell);
    if (column.scale === 0 && !this.hasDecimalCommas && GROUPED_DIGITS.test(cell)) return Number(cell.replace(",", ""));
    const total = Number(this.figure(column, cell, "yen"));
    return Number.isInteger(total) && total <= LIMITS.totalYen ? total : this.problem(column, cell, "total");
  }

  kwh(column: Column, cell: string): number | RowProblem {
    let kwh = column.scale === 0 && DIGITS.test(cell) ? Number(cell) : undefined;
    if (kwh === undefined) {
      const figure = this.figure(column, cell, "kwh");
      kwh = figure === undefined ? Infinity : roundHalfUpToWhole(figure);
    }
    return kwh <= LIMITS.kwh ? kwh : this.problem(column, cell, "kwh");
  }

  month(column: Column, cell: string): Month | RowProblem {
    const date = dateIn(cell);
    return date ? monthOf(date) : this.problem(column, cell, "month");
  }

  day(column: Column, cell: string): Day | RowProblem {
    const date = dateIn(cell);
    return date && isDay(date) ? date : this.problem(column, cell, "day");
  }

  /** Undefined for a blank. A number is the discount itself, or 1 and 0. */
  debit(column: Column, cell: string): boolean | undefined | RowProblem {
    const word = plainCell(cell);
    if (word === "") return undefined;
    const amount = numberIn(cell)?.value;
    const isAmount = amount !== undefined && (/^[01]$/.test(amount) || column.heading.includes("割引"));
    const debit = DEBIT_WORDS.get(word) ?? valueNamed(word, "debit") ?? (isAmount ? Number(amount) !== 0 : undefined);
    return debit ?? this.problem(column, cell, "debit");
  }

  /** A number alone takes the unit that its heading gives. */
  contract({ heading, qualifiers }: Column, cell: string): string {
    const unit = UNIT_SPELLINGS[qualifiers[0] ?? ""] ?? (heading.includes("契約電力") ? "kW" : "");
    const number = numberIn(cell, { hasDecimalCommas: this.hasDecimalCommas, isSmall: true });
    if (plainCell(cell) === "-" || (number?.unit === "" && Number(number.value) === 0)) return "";
    return number?.unit === "" ? number.value + unit : cell;
  }
}
