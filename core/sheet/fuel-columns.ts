import { reachOf } from "../book/book.js";
import { seriesOf } from "../book/lookup.js";
import type { Area } from "../domain/areas.js";
import { monthOf } from "../domain/calendar/day.js";
import type { Month } from "../domain/calendar/month.js";
import { toDecimalText, toYenNumber } from "../domain/money/millis.js";
import { averageFuelPrice } from "../fuel/average.js";
import { flatAmount } from "../fuel/flat-rate.js";
import { netOf, netPriceAt } from "../fuel/net-price.js";
import { unitPrice, type UnitPrice } from "../fuel/unit-price.js";
import { areaOf, calendarOf, readSupplyField } from "../parse/arguments.js";
import { isBlank, readAreaField, readMonthField, readOwnPriceField, type Field } from "../parse/fields.js";
import { flatArguments } from "../parse/flat-arguments.js";
import { unitPriceQuery } from "../parse/fuel-question.js";
import { say, type Words } from "../parse/words.js";
import { catalogues } from "../text/catalogue.js";
import { badInput } from "../text/refusal.js";
import { broadcast } from "./broadcast.js";
import { fieldOf, languageFor, type Argument, type Cell, type Results, type Sheet } from "./cells.js";
import { column, Memo } from "./memo.js";
import { exactOnly, monthNamer, statusText } from "./status.js";

// The fuel functions that give one figure for each position of their ranges.

interface Readers {
  month: Memo<Cell, Month>;
  area: Memo<Cell, Area | undefined>;
  supply: Memo<Cell, Words>;
}

function readersFor(sheet: Sheet): Readers {
  const calendar = calendarOf(sheet);
  return {
    month: column("month", (field) => readMonthField(field, calendar)),
    area: column("area", (field) => readAreaField(field, calendar)),
    supply: column("supply", (field) => readSupplyField(field, calendar)),
  };
}

function priceReader(sheet: Sheet): (cells: readonly Cell[]) => UnitPrice {
  const read = readersFor(sheet);
  const priceFor = new Memo(
    (words: Words) =>
      new Memo(
        (area: Area) =>
          new Memo((month: Month) =>
            exactOnly(sheet, unitPrice(sheet.book, unitPriceQuery(words, area, month)), words.meanings.exact),
          ),
      ),
  );
  return ([month, area, supply]) => {
    const words = read.supply.of(supply);
    return priceFor
      .of(words)
      .of(areaOf(sheet, read.area.of(area), words))
      .of(read.month.of(month));
  };
}

/** Own prices take the newest formula unless a month is given. */
function formulaMonth({ book }: Sheet, read: Readers, area: Area, cell: Cell): Month {
  if (!isBlank(fieldOf(cell, "month"))) return read.month.of(cell);
  const { newest } = reachOf(book);
  const revised = monthOf(seriesOf(book, "schemes", area).at(-1)?.from ?? newest);
  return revised > newest ? revised : newest;
}

export function averages(sheet: Sheet, given: Argument[]): Results {
  const read = readersFor(sheet);
  const averageFor = new Memo(
    (area: Area) => new Memo((month: Month) => averageFuelPrice(sheet.book, area, { month }).yen),
  );
  return broadcast(sheet, given, ([month, area]) =>
    averageFor.of(read.area.of(area) ?? sheet.area).of(read.month.of(month)),
  );
}

export function ownAverages(sheet: Sheet, given: Argument[]): Results {
  const read = readersFor(sheet);
  const calendar = calendarOf(sheet);
  return broadcast(sheet, given, ([crude, lng, coal, areaCell, month]) => {
    const whatIf = {
      crude: readOwnPriceField(fieldOf(crude, "crude"), "crude", calendar),
      lng: readOwnPriceField(fieldOf(lng, "lng"), "lng", calendar),
      coal: readOwnPriceField(fieldOf(coal, "coal"), "coal", calendar),
    };
    const area = read.area.of(areaCell) ?? sheet.area;
    return averageFuelPrice(sheet.book, area, { month: formulaMonth(sheet, read, area, month) }, whatIf).yen;
  });
}

export function unitPrices(sheet: Sheet, given: Argument[]): Results {
  const priceOf = priceReader(sheet);
  return broadcast(sheet, given, (cells) => toYenNumber(priceOf(cells).fuel));
}

export function netPrices(sheet: Sheet, given: Argument[]): Results {
  const priceOf = priceReader(sheet);
  return broadcast(sheet, given, (cells) => toYenNumber(netOf(netPriceAt(sheet.book, priceOf(cells), 0))));
}

export function priceStatuses(sheet: Sheet, given: Argument[]): Results {
  const priceOf = priceReader(sheet);
  const withMonth = monthNamer(calendarOf(sheet));
  return broadcast(sheet, given, (cells) => {
    const [t, price] = [catalogues[languageFor(sheet, cells)], priceOf(cells)];
    return withMonth(t, statusText(sheet, t, price, toDecimalText), price.query.month, [cells[0]]);
  });
}

export function ownUnitPrices(sheet: Sheet, given: Argument[]): Results {
  const read = readersFor(sheet);
  const calendar = calendarOf(sheet);
  return broadcast(sheet, given, ([average, areaCell, supply, month]) => {
    const shared = read.supply.of(supply);
    const words = { ...shared, meanings: { ...shared.meanings }, typed: { ...shared.typed } };
    const price = readOwnPriceField(fieldOf(average, "average"), "avg", calendar);
    say(words, ["avg", price], price.value);
    const area = areaOf(sheet, read.area.of(areaCell), words);
    const query = unitPriceQuery(words, area, formulaMonth(sheet, read, area, month));
    return toYenNumber(exactOnly(sheet, unitPrice(sheet.book, query), words.meanings.exact).fuel);
  });
}

export function flatAmounts(sheet: Sheet, given: Argument[]): Results {
  const read = readersFor(sheet);
  const calendar = calendarOf(sheet);
  return broadcast(sheet, given, ([month, kind, size, count, days, area]) => {
    const fields: [Field, Field, Field, Field] = [
      fieldOf(kind, "kind"),
      fieldOf(size, "size"),
      fieldOf(count, "count"),
      fieldOf(days, "days"),
    ];
    const { words, contract } = flatArguments(...fields, calendar);
    // Lamps and appliances are counted. The other kinds are one contract, so their count is left blank.
    if (count === 0 && (contract.kind === "lamp" || contract.kind === "appliance"))
      throw badInput((t) => t.errors.emptyOrZero("count"));
    const query = unitPriceQuery(words, areaOf(sheet, read.area.of(area), words), read.month.of(month));
    return toYenNumber(exactOnly(sheet, flatAmount(sheet.book, query, contract), words.meanings.exact).amount);
  });
}
