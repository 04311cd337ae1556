import type { Area } from "../domain/areas.js";
import type { Month } from "../domain/calendar/month.js";
import { calendarOf, monthBeside, readSupplyField } from "../parse/fields/arguments.js";
import { readAreaField, readMonthField } from "../parse/fields/fields.js";
import type { Calendar } from "../parse/read/read-against.js";
import type { Words } from "../parse/read/words.js";
import { broadcast } from "./broadcast.js";
import { type Argument, type Cell, type CellContext, fieldOf, type Results, type Value } from "./cells.js";
import { column, Memo } from "./memo.js";

export interface PriceReaders {
  calendar: Calendar;
  month: Memo<Cell, Month>;
  /** The month as it is read beside the word `outlook`, if the words have it. */
  monthFor: (cell: Cell, words: Words) => Month;
  area: Memo<Cell, Area | undefined>;
  supply: Memo<Cell, Words>;
}

/** Reads the cells of one call. */
export function priceReaders(sheet: CellContext): PriceReaders {
  const calendar = calendarOf(sheet);
  const month = column("month", (field) => readMonthField(field, calendar));
  return {
    calendar,
    month,
    monthFor: (cell, words) =>
      words.meanings.outlook ? monthBeside(fieldOf(cell, "month"), words, calendar) : month.of(cell),
    area: column("area", (field) => readAreaField(field, calendar)),
    supply: column("supply", (field) => readSupplyField(field, calendar)),
  };
}

type Figure = (sheet: CellContext, read: PriceReaders, cells: [month: Cell, area: Cell, third: Cell]) => Value;

/** A function of a month, an area and one more cell. Each different three are worked out once. */
export function monthly(figure: Figure): (sheet: CellContext, given: Argument[]) => Results {
  return (sheet, given) => {
    const read = priceReaders(sheet);
    const figures = new Memo(
      (third: Cell) => new Memo((area: Cell) => new Memo((month: Cell) => figure(sheet, read, [month, area, third]))),
    );
    return broadcast(sheet, given, (cells) => figures.of(cells[2]).of(cells[1]).of(cells[0]));
  };
}
