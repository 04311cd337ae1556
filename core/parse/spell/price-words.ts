import type { Month } from "../../domain/calendar/month.js";
import { type FlatContract, flatSizeWord } from "../../fuel/flat-rate.js";
import type { UnitPriceQuery } from "../../fuel/query.js";
import { spelled } from "../slots/table.js";
import { joined, planMeaning } from "./to-words.js";

export function supplyWords({ supply, plan, uncapped, firstDay, market, outlook, whatIf }: UnitPriceQuery): string {
  return spelled({
    ...whatIf,
    namedPlans: plan ? planMeaning(plan) : undefined,
    supply: supply === "low" ? undefined : supply,
    // Without a plan, the price is the capped one anyway.
    uncapped: uncapped || plan ? uncapped : undefined,
    firstDay: firstDay || undefined,
    market,
    outlook,
  });
}

export function comparisonWords(query: UnitPriceQuery, otherMonth: Month, otherWords = ""): string {
  return joined([unitPriceWords(query), "vs", otherMonth, otherWords]);
}

export function unitPriceWords(query: UnitPriceQuery, months: string = query.month): string {
  return joined([months, query.area, supplyWords(query)]);
}

export function flatDetailWords(contract: FlatContract): string {
  const { kind, count, days } = contract;
  return joined([kind, flatSizeWord(contract), count > 1 && `x${count}`, days !== undefined && `${days}days`]);
}

export function flatWords(query: UnitPriceQuery, contract: FlatContract): string {
  return `${unitPriceWords(query)} ${flatDetailWords(contract)}`;
}
