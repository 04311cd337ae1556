import { reachOf } from "../book/book.js";
import { seriesOf } from "../book/lookup.js";
import type { Area } from "../domain/areas.js";
import { monthOf } from "../domain/calendar/day.js";
import type { Month } from "../domain/calendar/month.js";
import { toYenNumber } from "../domain/money/millis.js";
import { averageFuelPrice } from "../fuel/average.js";
import { unitPrice } from "../fuel/unit-price.js";
import { areaOf } from "../parse/fields/arguments.js";
import { isBlank, readOwnPriceField } from "../parse/fields/fields.js";
import { unitPriceQuery } from "../parse/question/fuel-question.js";
import { fillSlot } from "../parse/read/words.js";
import { broadcast } from "./broadcast.js";
import { fieldOf, type Argument, type Cell, type CellContext, type Results } from "./cells.js";
import { priceReaders, type PriceReaders } from "./price-readers.js";
import { exactOnly } from "./status.js";

// The functions that work from the user's own prices.

/** Own prices take the newest formula unless a month is given. */
function formulaMonth({ book }: CellContext, read: PriceReaders, area: Area, cell: Cell): Month {
  if (!isBlank(fieldOf(cell, "month"))) return read.month.of(cell);
  const { newest } = reachOf(book);
  const revised = monthOf(seriesOf(book, "schemes", area).at(-1)?.from ?? newest);
  return revised > newest ? revised : newest;
}

export function ownAverages(sheet: CellContext, given: Argument[]): Results {
  const read = priceReaders(sheet);
  return broadcast(sheet, given, ([crude, lng, coal, areaCell, month]) => {
    const whatIf = {
      crude: readOwnPriceField(fieldOf(crude, "crude"), "crude", read.calendar),
      lng: readOwnPriceField(fieldOf(lng, "lng"), "lng", read.calendar),
      coal: readOwnPriceField(fieldOf(coal, "coal"), "coal", read.calendar),
    };
    const area = read.area.of(areaCell) ?? sheet.area;
    return averageFuelPrice(sheet.book, area, { month: formulaMonth(sheet, read, area, month) }, whatIf).yen;
  });
}

export function ownUnitPrices(sheet: CellContext, given: Argument[]): Results {
  const read = priceReaders(sheet);
  return broadcast(sheet, given, ([average, areaCell, supply, month]) => {
    const shared = read.supply.of(supply);
    const words = { ...shared, meanings: { ...shared.meanings }, typed: { ...shared.typed } };
    const price = readOwnPriceField(fieldOf(average, "average"), "avg", read.calendar);
    fillSlot(words, ["avg", price], price.value);
    const area = areaOf(sheet, read.area.of(areaCell), words);
    const query = unitPriceQuery(words, area, formulaMonth(sheet, read, area, month));
    return toYenNumber(exactOnly(sheet, unitPrice(sheet.book, query), words.meanings.exact).fuel);
  });
}
