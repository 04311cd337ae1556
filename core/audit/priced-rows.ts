import { totalFor } from "../bill/total.js";
import { cached } from "../domain/cached.js";
import { type Range, requireExact } from "../domain/certainty/certainty.js";
import { Refusal } from "../domain/refusal.js";
import type { Defaults } from "../parse/fields/arguments.js";
import { joined } from "../parse/spell/to-words.js";
import type { PricedSetup, SizedUsage } from "../report/check/priced-setup.js";
import type { Catalogue } from "../text/catalogue.js";
import { type CellReader, RowProblem } from "./cells.js";
import { Givens } from "./givens.js";
import { at, type Column, type Layout } from "./layout.js";
import { problemOf } from "./row-prices.js";
import { Setups } from "./setups.js";
import { billOf } from "./shared-rates.js";
import { auditText } from "./text.js";
import { Uses } from "./uses.js";

export interface PricedRow {
  pricedSetup: PricedSetup;
  use: SizedUsage;
  /** Its area, month and plan. */
  group: string;
  isOnGivenPrices: boolean;
  billed: number;
  calculated: number;
  isEstimate: boolean;
  /** Only where the totals differ, and only once `addRanges` has seen the row. */
  range: Range | undefined;
}

export type RowPricer = (cells: readonly string[]) => PricedRow | RowProblem;

export function rowPricer(
  defaults: Defaults,
  t: Catalogue,
  layout: Layout,
  read: CellReader,
  givens: Givens,
): RowPricer {
  const text = auditText[t.language];

  const setups = new Setups(defaults, t, layout, read, givens);
  const uses = new Uses(defaults.book, text, layout, read);
  const strayCells = new RowProblem(text.strayCells);

  return (cells) => {
    if (cells.length > layout.mostCells && cells.slice(layout.mostCells).join("").trim() !== "") return strayCells;
    const typedBands: [Column, string][] = [];
    const options = uses.withoutBands(at(cells, layout.options), typedBands);
    const setup = setups.of(cells, layout.period ? joined([at(cells, layout.period), options]) : options);
    if (setup instanceof RowProblem) return setup;
    const use = uses.of(cells, setup, typedBands);
    if (use instanceof RowProblem) return use;
    const billed = read.total(layout.total, at(cells, layout.total), setup.shared.supply);
    if (billed instanceof RowProblem) return billed;
    const { pricedSetup, rates, group, isOnGivenPrices } = setup.shared;
    try {
      const calculated = totalFor(rates, use.size, use.kwh, use);
      const isEstimate = setup.shared.isEstimate(use, calculated);
      if (isEstimate && setup.exact) requireExact(billOf({ pricedSetup, use }));
      return { pricedSetup, use, group, isOnGivenPrices, billed, calculated, isEstimate, range: undefined };
    } catch (error) {
      if (error instanceof Refusal) return problemOf(t, error);
      throw error;
    }
  };
}

/** A split month's range prices hundreds of periods, which is twice as fast for a setup's rows one after another. */
export function addRanges(differing: readonly PricedRow[]): void {
  const bySetup = new Map<PricedSetup, PricedRow[]>();
  for (const row of differing) if (row.isEstimate) cached(bySetup, row.pricedSetup, () => []).push(row);
  for (const [pricedSetup, rows] of bySetup)
    for (const row of rows) row.range = pricedSetup.rangeOf(row.use, row.calculated);
}
