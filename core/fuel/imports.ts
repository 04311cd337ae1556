import type { AnyRow } from "../book/tables.js";
import { type Fuel, FUEL_UNITS, FUELS } from "../domain/fuels.js";
import { Exact } from "../domain/money/exact.js";
import { roundHalfUpToWhole } from "../domain/money/rounding.js";

/** One calendar month's imports of each fuel, with values in thousands of yen. */
export type Imports = Record<Fuel, { quantity: string; value: string }>;

function columnsFor(fuel: Fuel): Record<keyof Imports[Fuel], string> {
  return { quantity: `${fuel}_${FUEL_UNITS[fuel]}`, value: `${fuel}_thousand_yen` };
}

/** A month's figures as cells of the `imports` table. */
export function cellsOfImports(imports: Imports): AnyRow {
  const cells: Record<string, string> = {};
  for (const fuel of FUELS)
    for (const part of ["quantity", "value"] as const)
      cells[columnsFor(fuel)[part]] = String(Number(imports[fuel][part]));
  return cells;
}

export function importsInRow(row: AnyRow): Imports {
  const figures = FUELS.map((fuel) => {
    const { quantity, value } = columnsFor(fuel);
    return [fuel, { quantity: row[quantity], value: row[value] }];
  });
  return Object.fromEntries(figures) as Imports;
}

const YEN_PER_VALUE_UNIT = 1000;

/** Total value ÷ total quantity over some months, in whole yen. That is not the mean of their monthly prices. */
export function pricesOf(months: readonly Imports[]): Record<Fuel, string> {
  const price = (fuel: Fuel): string => {
    const total = (part: "quantity" | "value"): Exact => Exact.sum(...months.map((imports) => imports[fuel][part]));
    return String(roundHalfUpToWhole(total("value").times(YEN_PER_VALUE_UNIT).dividedBy(total("quantity"))));
  };
  return { crude: price("crude"), lng: price("lng"), coal: price("coal") };
}
