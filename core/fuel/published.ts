import { hasRows, type RateBook } from "../book/book.js";
import { publishedPriceFor, schemeFor } from "../book/lookup.js";
import type { Row } from "../book/tables.js";
import type { Doubt } from "../domain/certainty/certainty.js";
import { doubtsOfMarks } from "../domain/certainty/marks.js";
import { type Millis, recordedToMillis } from "../domain/money/millis.js";
import { isHighVoltage, isMetered } from "../domain/supply.js";
import { isAreasBlock } from "./block.js";
import { priceAtCap } from "./formula.js";
import type { FuelPart } from "./fuel-part.js";
import { cappingOf, followsArea, fuelMarksOf } from "./plan-rule.js";
import type { UnitPriceQuery } from "./query.js";
import { replacesFuel } from "./what-if.js";

/** A price from the unit-prices table. It has one figure or both. */
export interface Published {
  price?: Millis;
  net?: Millis;
  /** Doubts about whether the area's published price applies to this plan. */
  doubts: Doubt[];
}

function figuresOf(
  row: Row<"unit-prices">,
  { market, whatIf }: UnitPriceQuery,
  doubts: Doubt[],
): Published | undefined {
  const price = row.price ? recordedToMillis(row.price) : undefined;
  // The user's own market term or subsidy makes another net price.
  const net = row.net && (market ?? whatIf?.subsidy) === undefined ? recordedToMillis(row.net) : undefined;
  return (price ?? net) === undefined ? undefined : { price, net, doubts };
}

/** Below the cap, menus with and without it have one price. */
function isBelowCap(row: Row<"unit-prices">, part: FuelPart): boolean {
  if (!part.rule?.scheme || part.rule.doubts.length > 0) return false;
  const cap = Number(part.rule.scheme.cap);
  const average = part.derivation?.average;
  if (average && Math.abs(average.yen - cap) >= average.tolerance) return average.yen <= cap;
  return row.price !== "" && recordedToMillis(row.price) < (priceAtCap({ ...part.rule.formula, cap }) ?? 0);
}

/** A plan's own published price comes first. The area's is the regulated one, and serves plans with the same price. */
export function publishedFor(book: RateBook, query: UnitPriceQuery, part: FuelPart): Published | undefined {
  const { area, month, supply, day } = query;
  const { plan, rule } = part;
  if (replacesFuel(query.whatIf) || !isMetered(supply) || !hasRows(book, "unit-prices")) return undefined;
  // A month's price is by its newest formula, and not for the days before a revision.
  if (day && followsArea(plan) && schemeFor(book, area, query) !== schemeFor(book, area, { month })) return undefined;

  const { capped, isConfirmed } = cappingOf(query, plan);
  const isAsPlanned = !rule || query.uncapped === undefined || capped === Boolean(plan?.capped);
  const own = plan && isAsPlanned && publishedPriceFor(book, { area, plan: plan.id, supply, month });
  if (own) return figuresOf(own, query, []);
  if (!followsArea(plan) || (supply === "block" && !isAreasBlock(book, query, plan))) return undefined;

  const hasOneWindow = rule !== undefined && !rule.highVoltage?.first_day_window;
  const row =
    publishedPriceFor(book, { area, supply, month, firstDay: query.firstDay }) ??
    (hasOneWindow ? publishedPriceFor(book, { area, supply, month }) : undefined);
  const holds = row && (isHighVoltage(supply) || (capped && isConfirmed) || isBelowCap(row, part));
  return holds ? figuresOf(row, query, doubtsOfMarks(fuelMarksOf(plan), {})) : undefined;
}
