import type { RateBook } from "../book/book.js";
import { islandFor } from "../book/lookup.js";
import { gapIn } from "../book/missing.js";
import type { Month } from "../domain/calendar/month.js";
import type { Millis } from "../domain/money/millis.js";
import { roundHalfUpTo100Yen } from "../domain/money/rounding.js";
import type { Average } from "./average.js";
import { adjustment } from "./formula.js";
import { missing } from "./problems.js";
import type { Shift, UnitPriceQuery } from "./query.js";

/** The remote-island adjustment (離島ユニバーサルサービス調整): crude alone, always capped, rounded by itself. */
export function islandAdjustment(book: RateBook, query: UnitPriceQuery, average: Average, shift: Shift): Millis {
  const { area, month, supply } = query;
  const row = islandFor(book, area, query);
  if (!row) return 0;
  const baseUnit = supply === "block" ? row.unit_block : row.unit;
  if (!baseUnit) {
    const isOnRecord = (other: Month): unknown => islandFor(book, area, { month: other })?.unit_block;
    throw missing({ code: "no-island-block", area, gap: gapIn(book, "island", month, isOnRecord) });
  }
  const { crude, confirmed } = average;
  if (!crude) throw missing({ code: "island-needs-crude", month });
  const crudeAverage = roundHalfUpTo100Yen(crude.yen) + (confirmed ? 0 : shift * crude.tolerance);
  return adjustment({ basePrice: Number(row.base_price), cap: Number(row.cap), baseUnit }, crudeAverage);
}
