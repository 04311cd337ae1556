import type { RateBook } from "../book/book.js";
import { islandFor } from "../book/lookup.js";
import { missing } from "../book/missing.js";
import type { Millis } from "../domain/money/millis.js";
import { roundHalfUpTo100Yen } from "../domain/money/rounding.js";
import { notOnRecord } from "../domain/refusal.js";
import type { Average } from "./average.js";
import { adjustment } from "./formula.js";
import type { Shift, UnitPriceQuery } from "./query.js";

/** The remote-island adjustment (離島ユニバーサルサービス調整): crude alone, always capped, rounded by itself. */
export function islandAdjustment(book: RateBook, query: UnitPriceQuery, average: Average, shift: Shift): Millis {
  const { area, month, supply } = query;
  const row = islandFor(book, area, query);
  if (!row) return 0;
  const baseUnit = supply === "block" ? row.unit_block : row.unit;
  if (!baseUnit) {
    throw missing(book, {
      table: "island",
      what: (t) => t.errors.what.islandBlock(area),
      month,
      isOnRecord: (other) => islandFor(book, area, { month: other })?.unit_block,
    });
  }
  const { crude, confirmed } = average;
  if (!crude) throw notOnRecord((t) => t.errors.islandNeedsCrude(month));
  const crudeAverage = roundHalfUpTo100Yen(crude.yen) + (confirmed ? 0 : shift * crude.tolerance);
  return adjustment({ basePrice: Number(row.base_price), cap: Number(row.cap), baseUnit }, crudeAverage);
}
