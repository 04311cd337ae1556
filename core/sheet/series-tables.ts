import { joinedByDots } from "../answer/answer.js";
import { toDecimalText } from "../domain/money/millis.js";
import { Refusal } from "../domain/refusal.js";
import { termOf } from "../fuel/adjustment.js";
import { certaintyOfAdjustment } from "../fuel/unit-price.js";
import { calendarOf, supplyArguments } from "../parse/fields/arguments.js";
import { readMonthField } from "../parse/fields/fields.js";
import { badWords } from "../parse/problems.js";
import { requireMonthRange } from "../parse/read/dates/date-meanings.js";
import { earliestFrom } from "../parse/read/dates/years.js";
import { acrossAreas, acrossMonths, type Entry } from "../report/price-series.js";
import type { Catalogue } from "../text/catalogue.js";
import type { CellContext, Value } from "./cells.js";
import { type Rows, spilling } from "./spill.js";
import { netRangeText, oldRatesSign, requireCurrentRates, statusText } from "./status.js";
import { netValues, termValue } from "./terms.js";
import { sheetText } from "./text.js";

function entryColumns({ names: { figures } }: Catalogue): string[] {
  return [figures.average, figures["unit-price"], figures.island, figures.subsidy, figures.net, figures.status];
}

function gapText(sheet: CellContext, t: Catalogue): string {
  sheet.onRefusal?.("not-on-record");
  return joinedByDots([t.names.notOnRecord, oldRatesSign(sheet, t)]);
}

function entryValues(sheet: CellContext, t: Catalogue, { adjustment: price }: Entry): Value[] {
  if (price instanceof Refusal) return ["", "", "", "", "", gapText(sheet, t)];
  const status = joinedByDots([
    statusText(sheet, t, certaintyOfAdjustment(price), toDecimalText),
    netRangeText(t, price),
  ]);
  return [price.derivation?.average.yen ?? "", termValue(termOf(price, "fuel")), ...netValues(price), status];
}

/** A last column, and only where a price has the term, so that no other column moves. */
function withMarketTerms(t: Catalogue, entries: readonly Entry[], rows: Rows): Rows {
  if (!entries.some(({ adjustment: price }) => !(price instanceof Refusal) && price.terms.has("market"))) return rows;
  const terms = entries.map(({ adjustment: price }) =>
    termValue(price instanceof Refusal ? price : termOf(price, "market")),
  );
  return [sheetText[t.language].marketTerm, ...terms].map((value, index) => [...(rows[index] ?? []), value]);
}

export const allAreasTable = spilling((sheet, t, [month, supply]) => {
  const { query, exact } = supplyArguments(sheet, month, undefined, supply);
  // A plan belongs to one area.
  const { plan } = query;
  if (plan) throw badWords({ code: "misplaced", word: plan });
  requireCurrentRates(sheet, exact);
  const { figures } = t.names;
  const entries = acrossAreas(sheet.book, query, exact);
  return withMarketTerms(t, entries, [
    [t.billOf(query.month), ...entryColumns(t), figures["model-bill"], figures.status],
    ...entries.map((entry) => [
      t.names.areas[entry.query.area],
      ...entryValues(sheet, t, entry),
      ...(entry.bill ? [entry.bill.total, statusText(sheet, t, entry.bill, String)] : ["", gapText(sheet, t)]),
    ]),
  ]);
});

export const trendTable = spilling((sheet, t, [first, lastField, area, supply]) => {
  const { query, exact } = supplyArguments(sheet, first, area, supply);
  requireCurrentRates(sheet, exact);
  const last = readMonthField(lastField, calendarOf(sheet), query.outlook && earliestFrom(query.month));
  requireMonthRange(query.month, last, `${query.month}..${last}`);
  const entries = acrossMonths(sheet.book, query, last, exact);
  return withMarketTerms(t, entries, [
    [t.names.areas[query.area], ...entryColumns(t)],
    ...entries.map((entry) => [t.month(entry.query.month), ...entryValues(sheet, t, entry)]),
  ]);
});
