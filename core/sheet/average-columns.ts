import type { Certainty } from "../domain/certainty/certainty.js";
import { doubtsOfMarks, marksIn } from "../domain/certainty/marks.js";
import { type Average, averageFuelPrice, requireScheme } from "../fuel/average.js";
import { certaintyOfAverage } from "../fuel/certainty.js";
import { doubtsOnRow } from "../fuel/doubted-rows.js";
import { UNIT_COLUMNS } from "../fuel/supply-rule.js";
import { catalogues } from "../text/catalogue.js";
import { type Cell, type CellContext, fieldOf, languageFor } from "./cells.js";
import { monthly, type PriceReaders } from "./price-readers.js";
import { exactField, exactOnly, inferredIn, statusText, withMonth } from "./status.js";

/** The fields of a formula that come after the average. Any other mark makes the average an estimate. */
const AFTER_AVERAGE = Object.fromEntries(
  ["base_price", "cap", "high_to", ...Object.values(UNIT_COLUMNS)].map((field) => [field, false]),
);

function averageOf(
  sheet: CellContext,
  read: PriceReaders,
  [monthCell, areaCell, options]: readonly Cell[],
): Certainty & Pick<Average, "yen" | "month"> {
  const words = exactField(fieldOf(options, "exact"), read.calendar, "outlook");
  const [area, month] = [read.area.of(areaCell) ?? sheet.area, read.monthFor(monthCell, words)];
  const average = averageFuelPrice(sheet.book, area, { month, outlook: words.meanings.outlook });
  const scheme = requireScheme(sheet.book, area, { month });
  const certainty = certaintyOfAverage(average);
  const doubts = [
    ...certainty.doubts,
    ...doubtsOfMarks(marksIn(scheme.unverified), AFTER_AVERAGE),
    ...doubtsOnRow(sheet.book, "schemes", scheme, month),
  ];
  return exactOnly(sheet, { ...certainty, doubts, yen: average.yen, month }, words.meanings.exact);
}

export const averages = monthly((sheet, read, cells) => averageOf(sheet, read, cells).yen);

export const averageStatuses = monthly((sheet, read, cells) => {
  const [month] = cells;
  const t = catalogues[languageFor(sheet, cells)];
  const average = averageOf(sheet, read, cells);
  return withMonth(t, statusText(sheet, t, average, String), average.month, inferredIn(month, read.calendar));
});
