import type { RateBook } from "../book/book.js";
import { subsidiesFor } from "../book/lookup.js";
import { missing } from "../book/missing.js";
import { requireTariff } from "../bill/tariff.js";
import type { Month } from "../domain/calendar/month.js";
import { recordedToMillis, type Millis } from "../domain/money/millis.js";
import type { UnitPriceQuery } from "./query.js";

/** A what-if may look past the known subsidies; it then assumes none, and says so. */
export function assumesNoSubsidy(book: RateBook, { area, month, whatIf }: UnitPriceQuery): boolean {
  return whatIf !== undefined && subsidiesFor(book, area, month) === undefined;
}

/** The government's discount, as a positive amount: per kWh, or per contract for a block. */
export function subsidy(book: RateBook, query: UnitPriceQuery): Millis {
  const { area, month, supply } = query;
  if (supply === "extra-high" || assumesNoSubsidy(book, query)) return 0;
  const ratesIn = (other: Month): string[] | undefined => {
    const rates = subsidiesFor(book, area, other)?.map((row) => (supply === "high" ? row.high : row.low));
    return rates?.includes("") ? undefined : rates;
  };
  const rates = ratesIn(month);
  if (!rates)
    throw missing(book, { table: "subsidies", what: (t) => t.errors.what.subsidy, month, isOnRecord: ratesIn });
  const perKwh = rates.reduce((sum, rate) => sum + recordedToMillis(rate), 0);
  return supply === "block" && perKwh > 0 ? perKwh * requireTariff(book, area, "none", query).blockKwh : perKwh;
}
