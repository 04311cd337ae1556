import type { RateBook } from "../book/book.js";
import { fuelPricesFor, islandFor } from "../book/lookup.js";
import { gapIn } from "../book/missing.js";
import type { Row } from "../book/tables.js";
import type { Month } from "../domain/calendar/month.js";
import type { Millis } from "../domain/money/millis.js";
import { roundHalfUpTo100Yen } from "../domain/money/rounding.js";
import type { Plan } from "../domain/plan.js";
import { blockByKwh, blockKwh, isAreasBlock } from "./block.js";
import { confirmsIsland } from "./confirmed.js";
import { doubtsOnPrices } from "./doubted-rows.js";
import { adjustment, type Formula } from "./formula.js";
import { importPrice, inWholeSteps } from "./import-prices.js";
import { outlookFor } from "./outlook/outlook.js";
import { usualPrices } from "./outlook/usual-range.js";
import { followsArea, ownFormulaOf } from "./plan-rule.js";
import { missing } from "./problems.js";
import type { UnitPriceQuery } from "./query.js";
import { term, type Term } from "./term.js";
import type { Weights } from "./weights.js";
import { replacesFuel, shareOfRecord } from "./what-if.js";

const CRUDE_ALONE: Weights = { crude: "1", lng: "0", coal: "0" };

function formulaOf(row: Row<"island">, baseUnit: string): Formula {
  return { basePrice: Number(row.base_price), cap: Number(row.cap), baseUnit };
}

function byCrude(book: RateBook, query: UnitPriceQuery, row: Row<"island">, baseUnit: string): Term {
  const { month, whatIf } = query;
  if (!fuelPricesFor(book, month) && !whatIf?.crude && !outlookFor(book, query))
    throw missing({ code: replacesFuel(whatIf) ? "island-needs-crude" : "no-island-price", month });
  const crude = importPrice(book, query, "crude", whatIf);
  const formula = formulaOf(row, baseUnit);
  const average = roundHalfUpTo100Yen(crude.yen);
  if (crude.outlook) {
    const doubts = [crude.outlook.doubt];
    const ends = usualPrices(book, crude.outlook, CRUDE_ALONE, formula, average);
    return term(adjustment(formula, average), doubts, { ends, doubts });
  }
  const isConfirmed = !whatIf?.crude && confirmsIsland(book, row, month);
  const tolerance = isConfirmed ? 0 : inWholeSteps(crude.tolerance);
  return term(adjustment(formula, average), shareOfRecord(whatIf?.crude) > 0 ? doubtsOnPrices(book, month) : [], {
    ends: tolerance > 0 ? [adjustment(formula, average - tolerance), adjustment(formula, average + tolerance)] : [],
    doubts: [{ code: "estimated-prices", month, tolerance }],
  });
}

/**
 * The remote-island adjustment (離島ユニバーサルサービス調整): crude alone, always capped, rounded by itself.
 * Undefined where the area or the plan has none.
 */
export function islandTerm(book: RateBook, query: UnitPriceQuery, plan: Plan | undefined): Term | undefined {
  const { area, month, supply } = query;
  const own = ownFormulaOf(plan);
  const row = (own ? own.island !== false : followsArea(plan)) && islandFor(book, area, query);
  if (!row) return undefined;
  if (supply !== "block") return byCrude(book, query, row, row.unit);
  if (!isAreasBlock(book, query, plan))
    return blockByKwh(byCrude(book, query, row, row.unit), blockKwh(book, query, plan));
  if (row.unit_block) return byCrude(book, query, row, row.unit_block);
  const isOnRecord = (other: Month): unknown => islandFor(book, area, { month: other })?.unit_block;
  throw missing({ code: "no-island-block", area, gap: gapIn(book, "island", month, isOnRecord) });
}

/** Whether any crude price gives an island adjustment of this size. */
export function couldBeIsland(book: RateBook, query: UnitPriceQuery, amount: Millis): boolean {
  const row = islandFor(book, query.area, query);
  const baseUnit = query.supply === "block" ? row?.unit_block : row?.unit;
  if (!row || !baseUnit) return false;
  const formula = formulaOf(row, baseUnit);
  return adjustment(formula, 0) <= amount && amount <= adjustment(formula, Number(row.cap));
}
