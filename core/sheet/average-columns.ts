import type { Certainty } from "../domain/certainty/certainty.js";
import { doubtsOfMarks, marksIn } from "../domain/certainty/marks.js";
import { averageFuelPrice, requireScheme, type Average } from "../fuel/average.js";
import { certaintyOfAverage } from "../fuel/certainty.js";
import { doubtsOnRow } from "../fuel/doubted-rows.js";
import { UNIT_COLUMNS } from "../fuel/supply-rule.js";
import { catalogues } from "../text/catalogue.js";
import { fieldOf, languageFor, type Cell, type CellContext } from "./cells.js";
import { monthly, type PriceReaders } from "./price-readers.js";
import { exactOnly, inferredIn, isExactAsked, statusText, withMonth } from "./status.js";

/** The fields of a formula that come after the average. Any other mark makes the average an estimate. */
const AFTER_AVERAGE = Object.fromEntries(
  ["base_price", "cap", "high_to", ...Object.values(UNIT_COLUMNS)].map((field) => [field, false]),
);

function averageOf(
  sheet: CellContext,
  read: PriceReaders,
  monthCell: Cell,
  areaCell: Cell,
): Certainty & Pick<Average, "yen" | "month"> {
  const [area, month] = [read.area.of(areaCell) ?? sheet.area, read.month.of(monthCell)];
  const average = averageFuelPrice(sheet.book, area, { month });
  const scheme = requireScheme(sheet.book, area, { month });
  const certainty = certaintyOfAverage(average);
  const doubts = [
    ...certainty.doubts,
    ...doubtsOfMarks(marksIn(scheme.unverified), AFTER_AVERAGE),
    ...doubtsOnRow(sheet.book, "schemes", scheme, month),
  ];
  return { ...certainty, doubts, yen: average.yen, month };
}

export const averages = monthly((sheet, read, [month, area, exact]) => {
  const isAsked = isExactAsked(fieldOf(exact, "exact"), read.calendar);
  return exactOnly(sheet, averageOf(sheet, read, month, area), isAsked).yen;
});

export const averageStatuses = monthly((sheet, read, [month, area]) => {
  const t = catalogues[languageFor(sheet, [month, area])];
  const average = averageOf(sheet, read, month, area);
  return withMonth(t, statusText(sheet, t, average, String), average.month, inferredIn(month, read.calendar));
});
