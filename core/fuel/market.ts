import type { RateBook } from "../book/book.js";
import { highVoltageFor, marketPricesFor } from "../book/lookup.js";
import { gapIn } from "../book/missing.js";
import type { Row } from "../book/tables.js";
import { type Day, daysInMonth, type Period, toDay } from "../domain/calendar/day.js";
import { addMonths, type Month } from "../domain/calendar/month.js";
import type { Doubt } from "../domain/certainty/certainty.js";
import { Exact, recordedExact } from "../domain/money/exact.js";
import { type Millis, toDecimalText } from "../domain/money/millis.js";
import { roundHalfAwayToSen } from "../domain/money/rounding.js";
import { isHighVoltage } from "../domain/supply.js";
import { doubtsOnRow } from "./doubted-rows.js";
import { outlookFor } from "./outlook/outlook.js";
import { missing, misuse } from "./problems.js";
import type { UnitPriceQuery } from "./query.js";
import type { SupplyRule } from "./supply-rule.js";
import { term, type Term } from "./term.js";

/** From the spot prices to the market term (市場価格調整). */
export interface MarketWorking {
  formula: Row<"high-voltage">;
  prices: Row<"market-prices">;
  /** The weighted mean, before and after its rounding. */
  sum: Exact;
  mean: Millis;
  factor: string;
  unrounded: Exact;
}

export interface MarketTerm extends Term {
  /** Absent for the user's own figure. */
  working?: MarketWorking;
}

/** `M-3/21` is the 21st, three months before the billing month. */
function dayOf(end: string, billingMonth: Month): Day {
  const [back = "", day] = end.slice("M-".length).split("/");
  const month = addMonths(billingMonth, -Number(back));
  return toDay(month, day === "last" ? daysInMonth(month) : Number(day));
}

/** The days whose spot prices a month's market term takes. Undefined where the formula has no such window. */
export function marketWindow(formula: Row<"high-voltage">, month: Month, firstDay = false): Period | undefined {
  const [first, last] = (firstDay ? formula.first_day_window : formula.window).split("..");
  return first && last ? { first: dayOf(first, month), last: dayOf(last, month) } : undefined;
}

/** Stored means over days other than this formula's window were for an earlier formula, and are ignored. */
function pricesFor(book: RateBook, query: UnitPriceQuery, month: Month): Row<"market-prices"> | undefined {
  const formula = highVoltageFor(book, query.area, { month });
  const firstDay = Boolean(query.firstDay && formula?.first_day_window);
  const window = formula && marketWindow(formula, month, firstDay);
  const prices = marketPricesFor(book, query.area, month, firstDay);
  return window && prices?.first === window.first && prices.last === window.last ? prices : undefined;
}

function bySpotPrices(book: RateBook, query: UnitPriceQuery, formula: Row<"high-voltage">): MarketTerm {
  const { area, month, supply } = query;
  const prices = pricesFor(book, query, month);
  if (!prices) {
    if (outlookFor(book, query)) throw missing({ code: "market-not-forecast", area });
    const gap = gapIn(book, "market-prices", month, (other) => pricesFor(book, query, other));
    throw missing({ code: "no-market-prices", area, gap });
  }
  const sum = recordedExact(formula.all_day_weight)
    .times(prices.all_day)
    .plus(recordedExact(formula.daytime_weight).times(prices.daytime));
  const mean = roundHalfAwayToSen(sum);
  const factor = supply === "high" ? formula.market_high : formula.market_extra_high;
  const unrounded = new Exact(toDecimalText(mean)).minus(formula.market_base).times(factor);
  const doubts: Doubt[] = doubtsOnRow(book, "high-voltage", formula, month);
  if (!formula.market_confirmed_from || month < formula.market_confirmed_from)
    doubts.push({ code: "unconfirmed-market", area, confirmedFrom: formula.market_confirmed_from || null });
  return { ...term(roundHalfAwayToSen(unrounded), doubts), working: { formula, prices, sum, mean, factor, unrounded } };
}

/** Undefined where the supply has no market term. Refuses high voltage with no formula, which may have one. */
export function marketTerm(book: RateBook, query: UnitPriceQuery, rule?: SupplyRule): MarketTerm | undefined {
  const { area, month, supply, market } = query;
  const formula = rule?.highVoltage;
  if (!isHighVoltage(supply) || (rule && (!formula || formula.market === "none"))) {
    if (market === undefined) return undefined;
    throw misuse({ code: "no-market-term", area, month, supply }, "2026-09 kyushu high market=0.89");
  }
  if (market !== undefined) return term(market);
  if (formula?.market !== "spot") throw missing({ code: "no-market-formula", area, month });
  return bySpotPrices(book, query, formula);
}
