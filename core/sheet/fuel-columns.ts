import { joinedByDots } from "../answer/answer.js";
import { toDecimalText, toYenNumber } from "../domain/money/millis.js";
import { Refusal } from "../domain/refusal.js";
import { adjustmentFor, requireNet, termOf } from "../fuel/adjustment.js";
import { flatAmount } from "../fuel/flat-rate.js";
import type { UnitPriceQuery } from "../fuel/query.js";
import { certaintyOfAdjustment, unitPrice } from "../fuel/unit-price.js";
import { areaOf } from "../parse/fields/arguments.js";
import type { Field } from "../parse/fields/fields.js";
import { flatArguments } from "../parse/fields/flat-arguments.js";
import { badWords } from "../parse/problems.js";
import { unitPriceQuery } from "../parse/question/fuel-question.js";
import type { Words } from "../parse/read/words.js";
import { catalogues } from "../text/catalogue.js";
import { broadcast } from "./broadcast.js";
import { type Argument, type Cell, type CellContext, fieldOf, languageFor, type Results } from "./cells.js";
import { monthly, priceReaders, type PriceReaders } from "./price-readers.js";
import { exactOnly, inferredIn, netRangeText, statusText, withMonth } from "./status.js";

// The fuel functions that give one figure for each position of their ranges.

export function queryOf(sheet: CellContext, read: PriceReaders, month: Cell, area: Cell, words: Words): UnitPriceQuery {
  return unitPriceQuery(words, areaOf(sheet, read.area.of(area), words), read.monthFor(month, words));
}

export const unitPrices = monthly((sheet, read, [month, area, supply]) => {
  const words = read.supply.of(supply);
  const price = unitPrice(sheet.book, queryOf(sheet, read, month, area, words));
  return toYenNumber(exactOnly(sheet, price, words.meanings.exact).fuel);
});

export const netPrices = monthly((sheet, read, [month, area, supply]) => {
  const words = read.supply.of(supply);
  const net = requireNet(adjustmentFor(sheet.book, queryOf(sheet, read, month, area, words)));
  return toYenNumber(exactOnly(sheet, net, words.meanings.exact).amount);
});

/** High voltage unless a supply is named, since low voltage has no such term. */
export const marketTerms = monthly((sheet, read, [month, area, supply]) => {
  const given = read.supply.of(supply);
  const words = { ...given, meanings: { supply: "high" as const, ...given.meanings } };
  const market = termOf(adjustmentFor(sheet.book, queryOf(sheet, read, month, area, words)), "market");
  if (market instanceof Refusal) throw market;
  return toYenNumber(exactOnly(sheet, market, words.meanings.exact).amount);
});

export const priceStatuses = monthly((sheet, read, [month, area, supply]) => {
  const t = catalogues[languageFor(sheet, [month, area, supply])];
  const words = read.supply.of(supply);
  const price = adjustmentFor(sheet.book, queryOf(sheet, read, month, area, words));
  const certainty = exactOnly(sheet, certaintyOfAdjustment(price), words.meanings.exact);
  const status = joinedByDots([statusText(sheet, t, certainty, toDecimalText), netRangeText(t, price)]);
  return withMonth(t, status, price.query.month, inferredIn(month, read.calendar));
});

export function flatAmounts(sheet: CellContext, given: Argument[]): Results {
  const read = priceReaders(sheet);
  return broadcast(sheet, given, ([month, kind, size, count, days, area]) => {
    const fields: [Field, Field, Field, Field] = [
      fieldOf(kind, "kind"),
      fieldOf(size, "size"),
      count === 0 ? null : fieldOf(count, "count"),
      fieldOf(days, "days"),
    ];
    const { words, contract } = flatArguments(...fields, read.calendar);
    // Lamps and appliances are counted. The other kinds are one contract, so their count is left blank.
    if (count === 0 && (contract.kind === "lamp" || contract.kind === "appliance"))
      throw badWords({ code: "empty-or-zero", argument: "count" });
    const query = queryOf(sheet, read, month, area, words);
    return toYenNumber(exactOnly(sheet, flatAmount(sheet.book, query, contract), words.meanings.exact).amount);
  });
}
