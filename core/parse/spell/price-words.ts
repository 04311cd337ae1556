import { toDecimalText } from "../../domain/money/millis.js";
import { type FlatContract, flatSizeWord } from "../../fuel/flat-rate.js";
import type { UnitPriceQuery } from "../../fuel/query.js";
import { whatIfWords } from "../../fuel/what-if.js";
import { spelled } from "../slots/table.js";
import { joined, planMeaning } from "./to-words.js";

export function supplyWords({ area, supply, plan, uncapped, firstDay, market, whatIf }: UnitPriceQuery): string {
  return spelled({
    ...whatIf,
    namedPlans: plan ? planMeaning(plan, area) : undefined,
    supply: supply === "low" ? undefined : supply,
    // Without a plan, the price is the capped one anyway.
    uncapped: uncapped || plan ? uncapped : undefined,
    firstDay: firstDay || undefined,
    market,
  });
}

/** After `vs` stands the month, and whatever else the other side does not take from this one. */
export function comparisonWords(query: UnitPriceQuery, other: UnitPriceQuery): string {
  const differs = (key: keyof UnitPriceQuery): boolean => JSON.stringify(query[key]) !== JSON.stringify(other[key]);
  const otherWords = joined([
    other.month,
    differs("area") && other.area,
    other.plan
      ? (differs("plan") || differs("area")) && `plan=${other.plan}`
      : (differs("plan") || differs("supply")) && other.supply,
    other.plan && differs("supply") && other.supply,
    other.uncapped !== undefined && (other.uncapped ? "uncapped" : "capped"),
    other.firstDay && "first-day",
    other.market !== undefined && `market=${toDecimalText(other.market)}`,
    other.whatIf && differs("whatIf") && whatIfWords(other.whatIf).join(" "),
  ]);
  return `${unitPriceWords(query)} vs ${otherWords}`;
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
