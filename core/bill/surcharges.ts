import type { RateBook } from "../book/book.js";
import { newestSurcharge, surchargeFor } from "../book/lookup.js";
import { gapIn } from "../book/missing.js";
import type { Row } from "../book/tables.js";
import { type Millis, recordedToMillis } from "../domain/money/millis.js";
import { assumesTerms } from "../fuel/assumed.js";
import { looksAhead } from "../fuel/outlook/outlook.js";
import { missing } from "./problems.js";
import type { BillSetup } from "./request.js";

export interface Surcharge {
  id: Row<"surcharges">["kind"];
  rate: Millis;
  /** The month's rate is not known yet, and a what-if or an outlook assumed the newest one. */
  assumed: boolean;
}

type SurchargeQuery = Pick<BillSetup, "area" | "month" | "whatIf" | "outlook">;

function toSurcharge(row: Row<"surcharges">, assumed = false): Surcharge {
  return { id: row.kind, rate: recordedToMillis(row.yen_per_kwh), assumed };
}

function renewableFor(book: RateBook, setup: SurchargeQuery): Surcharge {
  const { area, month, whatIf } = setup;
  if (whatIf?.surcharge !== undefined) return { id: "renewable", rate: whatIf.surcharge, assumed: false };
  const recorded = surchargeFor(book, "renewable", area, month);
  if (recorded) return toSurcharge(recorded);
  const newest = newestSurcharge(book);
  if (newest && month > newest.to && (assumesTerms(book, setup) || looksAhead(book, setup)))
    return toSurcharge(newest, true);
  const gap = gapIn(book, "surcharges", month, (other) => surchargeFor(book, "renewable", area, other));
  throw missing({ code: "no-surcharge", gap });
}

/** The renewable surcharge (再エネ賦課金), and the solar one in the months that had it. */
export function surchargesFor(book: RateBook, setup: SurchargeQuery): Surcharge[] {
  const renewable = renewableFor(book, setup);
  const solar = surchargeFor(book, "solar", setup.area, setup.month);
  return solar ? [renewable, toSurcharge(solar)] : [renewable];
}
