import { flatSizeWord, type FlatContract } from "../fuel/flat-rate.js";
import type { UnitPriceQuery } from "../fuel/query.js";
import { whatIfWords } from "../fuel/what-if.js";
import { joined } from "./to-words.js";
export function supplyWords({ supply, plan, uncapped, whatIf }: UnitPriceQuery): string {
  return joined([
    plan && `plan=${plan}`,
    supply !== "low" && supply,
    uncapped ? "uncapped" : plan && uncapped === false && "capped",
    whatIf && whatIfWords(whatIf).join(" "),
  ]);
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
