import type { RateBook } from "../../book/book.js";
import { addMonths } from "../../domain/calendar/month.js";
import { toDecimalText } from "../../domain/money/millis.js";
import { unlessRefused } from "../../domain/refusal.js";
import { type Adjustment, adjustmentFor } from "../../fuel/adjustment.js";
import { inAnotherMonth } from "../../parse/slots/table.js";
import type { PriceChange } from "../../report/price-change.js";
import type { UnitPriceResult } from "./results.js";

/** The same price a month earlier, where it is on record. The user's own prices have no month before. */
export function monthBefore(book: RateBook, { query }: Adjustment): Adjustment | undefined {
  if (query.whatIf) return undefined;
  return unlessRefused(() => adjustmentFor(book, inAnotherMonth(query, addMonths(query.month, -1))));
}

export function changeJson({ fuel, net }: PriceChange): Pick<UnitPriceResult, "change" | "netChange"> {
  return { change: fuel ? toDecimalText(fuel.amount) : null, netChange: net ? toDecimalText(net.amount) : null };
}
