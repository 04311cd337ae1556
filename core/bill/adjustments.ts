import type { RateBook } from "../book/book.js";
import type { Day } from "../domain/calendar/day.js";
import type { Doubt, Remark } from "../domain/certainty/certainty.js";
import { isRegulated } from "../domain/contract.js";
import { GIVEN_PLAN } from "../domain/given-prices.js";
import type { Millis } from "../domain/money/millis.js";
import { type Adjustment, adjustmentFor, requireNet, termsAt } from "../fuel/adjustment.js";
import type { Shift, UnitPriceQuery } from "../fuel/query.js";
import { highVoltagePrice, remarksOnHighVoltage } from "./high-voltage.js";
import type { Item } from "./line.js";
import type { BillSetup } from "./request.js";
import type { Tariff } from "./tariff.js";

/** One term of the adjustment, such as the subsidy, which is negative. */
export interface AdjustmentTerm {
  item: Item;
  perKwh: Millis;
  perBlock: Millis;
}

/** A bill's fuel, island and subsidy prices, from the rate book or from the slip. */
export interface Adjustments {
  terms: AdjustmentTerm[];
  /** The recorded prices behind them, the one per kWh first. Empty for a net price off a slip. */
  sources: Adjustment[];
  /** Doubts about a slip's price. The sources carry their own. */
  doubts: Doubt[];
  remarks: Remark[];
}

export function queryFor(setup: BillSetup, { plan }: Tariff, per: "kwh" | "block", day?: Day): UnitPriceQuery {
  const { area, month, uncapped, whatIf, outlook, market } = setup;
  const isGiven = plan.id === GIVEN_PLAN;
  const query: UnitPriceQuery = {
    area,
    month,
    day,
    supply: per === "block" ? per : plan.supply,
    uncapped: isGiven ? (uncapped ?? true) : uncapped,
    whatIf,
    outlook,
    plan: isGiven || isRegulated(plan.id) ? undefined : plan.id,
  };
  return setup.supply ? { ...query, firstDay: setup.firstDay ?? setup.isAgreed, market } : query;
}

export function recordedAdjustments(
  book: RateBook,
  setup: BillSetup,
  tariff: Tariff,
  day: Day | undefined,
  shift: Shift,
): Adjustments {
  const query = queryFor(setup, tariff, "kwh", day);
  const perKwh = setup.supply ? highVoltagePrice(book, query) : adjustmentFor(book, query);
  const sources = [perKwh];
  if (tariff.plan.blockKwh > 0) sources.push(adjustmentFor(book, queryFor(setup, tariff, "block", day)));
  const terms: AdjustmentTerm[] = [];
  for (const [index, source] of sources.entries()) {
    for (const { id, amount } of termsAt(source, shift)) {
      if (amount === 0 && id !== "fuel") continue;
      let term = terms.find(({ item }) => item.id === id);
      if (!term) terms.push((term = { item: { id, group: "adjustment" }, perKwh: 0, perBlock: 0 }));
      term[index === 0 ? "perKwh" : "perBlock"] = amount;
    }
  }
  return { terms, sources, doubts: [], remarks: setup.supply ? remarksOnHighVoltage(setup, perKwh) : [] };
}

/** Fixed doubts always count. Margin doubts count only where an end of the price's range changes the total. */
export function doubtsOfSources({ sources }: Adjustments, kind: "fixedDoubts" | "marginDoubts"): Doubt[] {
  return sources.flatMap((source) => requireNet(source)[kind]);
}
