import { windowOf } from "../../domain/calendar/day.js";
import { toDecimalText } from "../../domain/money/millis.js";
import { Refusal } from "../../domain/refusal.js";
import { isHighVoltage } from "../../domain/supply.js";
import { termOf, type Adjustment } from "../../fuel/adjustment.js";
import type { Term } from "../../fuel/term.js";
import { certaintyOfAdjustment } from "../../fuel/unit-price.js";
import { priced, type AnswerContext } from "../answer.js";
import type { UnitPriceResult } from "./results.js";

export function termJson(part: Term | Refusal, sign: 1 | -1 = 1): string | null {
  return part instanceof Refusal ? null : toDecimalText(sign * part.amount);
}

export function rangeJson(part: Term | Refusal): UnitPriceResult["range"] {
  const range = part instanceof Refusal ? undefined : part.range;
  return range && { low: toDecimalText(range.low), high: toDecimalText(range.high) };
}

export function unitPriceResult(context: AnswerContext, price: Adjustment): UnitPriceResult {
  const { query, rule, derivation, net } = price;
  const cap = rule?.formula.cap;
  const netRange = rangeJson(net);
  return {
    ...priced(context, "unit-price", query, certaintyOfAdjustment(price), toDecimalText),
    supply: query.supply,
    uncapped: cap === undefined,
    ...(query.plan && { plan: query.plan }),
    ...(query.firstDay && { firstDay: true }),
    ...(price.published && { published: true }),
    window: windowOf(query.month),
    averageFuelPrice: derivation ? String(derivation.average.yen) : null,
    cap: cap === undefined ? null : String(cap),
    unitPrice: termJson(termOf(price, "fuel")),
    ...(isHighVoltage(query.supply) && { market: termJson(termOf(price, "market")) }),
    island: termJson(termOf(price, "island")),
    subsidy: termJson(termOf(price, "subsidy"), -1),
    net: termJson(net),
    ...(netRange && { netRange }),
  };
}
