import type { Area } from "../domain/areas.js";
import type { Month } from "../domain/calendar/month.js";
import { calendarOf, readSupplyField } from "../parse/arguments.js";
import { readAreaField, readMonthField } from "../parse/fields.js";
import type { Words } from "../parse/words.js";
import type { Cell, Sheet } from "./cells.js";
import { column, Memo } from "./memo.js";

import type { Calendar } from "../parse/dates.js";

export interface PriceReaders {
  calendar: Calendar;
  month: Memo<Cell, Month>;
  area: Memo<Cell, Area | undefined>;
  supply: Memo<Cell, Words>;
}

/** Reads the cells of one call. */
export function priceReaders(sheet: Sheet): PriceReaders {
  const calendar = calendarOf(sheet);
  return {
    calendar,
    month: column("month", (field) => readMonthField(field, calendar)),
    area: column("area", (field) => readAreaField(field, calendar)),
    supply: column("supply", (field) => readSupplyField(field, calendar)),
  };
}
