import type { RateBook } from "../book/book.js";
import { tariffFor, type When } from "../book/lookup.js";
import { gapIn } from "../book/missing.js";
import type { Area } from "../domain/areas.js";
import { planFor } from "../domain/contract.js";
import type { Plan } from "../domain/plan.js";
import { missing } from "./problems.js";
import type { UnitPriceQuery } from "./query.js";
import { multiplied, type Term } from "./term.js";

function regulatedBlockKwh(book: RateBook, area: Area, when: When): number | undefined {
  const plan = planFor(area, "none");
  const row = plan && tariffFor(book, area, plan, when);
  return row && Number(row.block_kwh);
}

/** The kWh that a minimum charge covers: the plan's, or else the area's regulated plan's. */
export function blockKwh(book: RateBook, query: UnitPriceQuery, plan: Plan | undefined): number {
  const { area, month } = query;
  const kwh = plan?.blockKwh || regulatedBlockKwh(book, area, query);
  if (kwh !== undefined) return kwh;
  const isOnRecord = (other: string): unknown => regulatedBlockKwh(book, area, { month: other });
  throw missing({ code: "no-block-size", area, gap: gapIn(book, "tariffs", month, isOnRecord) });
}

/** The area's base units for a block are for its regulated block's kWh, and fit no other size. */
export function isAreasBlock(book: RateBook, query: UnitPriceQuery, plan: Plan | undefined): boolean {
  return !plan || blockKwh(book, query, plan) === regulatedBlockKwh(book, query.area, query);
}

/** Estimates a block's amount as its kWh × the price per kWh. The real one is rounded by itself, so it differs. */
export function blockByKwh(perKwh: Term, kwh: number): Term {
  return multiplied(perKwh, kwh, [{ code: "block-by-kwh", kwh }]);
}
