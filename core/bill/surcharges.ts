import type { RateBook } from "../book/book.js";
import { seriesOf, surchargeFor } from "../book/lookup.js";
import { gapIn } from "../book/missing.js";
import type { Row } from "../book/tables.js";
import { recordedToMillis, type Millis } from "../domain/money/millis.js";
import { assumesTerms } from "../fuel/assumed.js";
import { missing } from "./problems.js";
import type { BillSetup } from "./request.js";

export interface Surcharge {
  id: Row<"surcharges">["kind"];
  rate: Millis;
  /** The month's rate is not known yet, and a what-if assumed the newest one. */
  assumed: boolean;
}

/** The renewable surcharge (再エネ賦課金), and the solar one in the months that had it. */
export function surchargesFor(book: RateBook, { area, month, whatIf }: BillSetup): Surcharge[] {
  const recorded = surchargeFor(book, "renewable", area, month);
  const newest = seriesOf(book, "surcharges", "renewable all").at(-1);
  const mayAssume = newest && month > newest.to && assumesTerms(book, { month, whatIf });
  const renewable = recorded ?? (mayAssume ? newest : undefined);
  if (!renewable) {
    const gap = gapIn(book, "surcharges", month, (other) => surchargeFor(book, "renewable", area, other));
    throw missing({ code: "no-surcharge", gap });
  }
  const solar = surchargeFor(book, "solar", area, month);
  return (solar ? [renewable, solar] : [renewable]).map((row) => ({
    id: row.kind,
    rate: recordedToMillis(row.yen_per_kwh),
    assumed: !recorded,
  }));
}
