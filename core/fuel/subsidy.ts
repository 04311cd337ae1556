import type { RateBook } from "../book/book.js";
import { subsidiesFor } from "../book/lookup.js";
import { gapIn } from "../book/missing.js";
import type { Month } from "../domain/calendar/month.js";
import { type Millis, recordedToMillis } from "../domain/money/millis.js";
import type { Plan } from "../domain/plan.js";
import { blockKwh } from "./block.js";
import { looksAhead } from "./outlook/outlook.js";
import { missing } from "./problems.js";
import type { UnitPriceQuery } from "./query.js";
import { term, type Term } from "./term.js";

function recordedSubsidy(book: RateBook, { area, month, supply }: UnitPriceQuery): Millis {
  const ratesIn = (other: Month): string[] | undefined => {
    const rates = subsidiesFor(book, area, other)?.map((row) => (supply === "high" ? row.high : row.low));
    return rates?.includes("") ? undefined : rates;
  };
  const rates = ratesIn(month);
  if (!rates) throw missing({ code: "no-subsidy", gap: gapIn(book, "subsidies", month, ratesIn) });
  return rates.reduce((sum, rate) => sum + recordedToMillis(rate), 0);
}

/** The government's discount, as a negative amount: per kWh, or per contract for a block. */
export function subsidyTerm(book: RateBook, query: UnitPriceQuery, plan: Plan | undefined): Term | undefined {
  const { area, month, supply, whatIf } = query;
  const own = whatIf?.subsidy;
  if (own === undefined) {
    if (supply === "extra-high") return undefined;
    if ((whatIf || looksAhead(book, query)) && !subsidiesFor(book, area, month))
      return term(0, [{ code: "assumed-no-subsidy" }]);
  }
  const perKwh = 0 - (own ?? recordedSubsidy(book, query));
  return term(supply === "block" && perKwh < 0 ? perKwh * blockKwh(book, query, plan) : perKwh);
}
