import { type RateBook, type RowsByTable, withRows } from "../book/book.js";
import { recordedRow } from "../book/lookup.js";
import type { AnyRow, Row } from "../book/tables.js";
import { toMillis } from "../domain/money/millis.js";
import { unlessRefused } from "../domain/refusal.js";
import { adjustmentFor, requireNet } from "./adjustment.js";
import { amountAt } from "./term.js";

/** A recorded net price that a new unit price contradicts. */
export interface StaleNet {
  /** The new cells of the unit-prices table, as they were given. */
  cells: AnyRow;
  net: string;
}

/** Where the other terms are not on record, nothing can be added up, so a net price goes with the price that it was for. */
function stillHolds(withoutNet: RateBook, recorded: Row<"unit-prices">): boolean {
  const { area, month, supply, plan, first_day: firstDay } = recorded;
  const query = { area, month, supply, plan: plan || undefined, firstDay: firstDay === "yes" };
  const sum = unlessRefused(() => requireNet(adjustmentFor(withoutNet, query)));
  if (!sum) return recorded.price === "";
  const net = toMillis(recorded.net);
  return amountAt(sum, -1) <= net && net <= amountAt(sum, 1);
}

/**
 * The recorded net prices that no longer add up once `rows` give their months a new unit price and no new net price.
 * A net price wins on a bill, so it must be cleared or the new price would change nothing.
 */
export function staleNets(book: RateBook, rows: RowsByTable): StaleNet[] {
  const repriced = (rows["unit-prices"] ?? []).flatMap((cells) => {
    const recorded = recordedRow(book, "unit-prices", cells) as Row<"unit-prices"> | undefined;
    const isRepriced =
      cells.price && recorded?.net && (!recorded.price || toMillis(recorded.price) !== toMillis(cells.price));
    return isRepriced && cells.net === undefined ? [{ cells, recorded }] : [];
  });
  if (repriced.length === 0) return [];
  const withoutNets = withRows(withRows(book, rows), {
    "unit-prices": repriced.map(({ cells }) => ({ ...cells, net: "" })),
  });
  return repriced.flatMap(({ cells, recorded }) =>
    stillHolds(withoutNets, recorded) ? [] : [{ cells, net: recorded.net }],
  );
}
