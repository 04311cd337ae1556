import type { RateBook } from "../book/book.js";
import { subsidiesFor, tariffFor, type When } from "../book/lookup.js";
import { gapIn } from "../book/missing.js";
import type { Month } from "../domain/calendar/month.js";
import { planFor } from "../domain/contract.js";
import { recordedToMillis, type Millis } from "../domain/money/millis.js";
import { missing } from "./problems.js";
import type { UnitPriceQuery } from "./query.js";

/** A what-if may look past the known subsidies; it then assumes none, and says so. */
export function assumesNoSubsidy(book: RateBook, { area, month, whatIf }: UnitPriceQuery): boolean {
  return whatIf !== undefined && subsidiesFor(book, area, month) === undefined;
}

function blockKwh(book: RateBook, { area, month, day }: UnitPriceQuery): number {
  const plan = planFor(area, "none");
  const kwhIn = (when: When): string | undefined => plan && tariffFor(book, area, plan, when)?.block_kwh;
  const kwh = kwhIn({ month, day });
  if (kwh) return Number(kwh);
  throw missing({
    code: "no-block-size",
    area,
    gap: gapIn(book, "tariffs", month, (other) => kwhIn({ month: other })),
  });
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
  if (!rates) throw missing({ code: "no-subsidy", gap: gapIn(book, "subsidies", month, ratesIn) });
  const perKwh = rates.reduce((sum, rate) => sum + recordedToMillis(rate), 0);
  return supply === "block" && perKwh > 0 ? perKwh * blockKwh(book, query) : perKwh;
}
