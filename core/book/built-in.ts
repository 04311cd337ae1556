import coverage from "../data/coverage.csv";
import flatRate from "../data/flat-rate.csv";
import fuelPrices from "../data/fuel-prices.csv";
import highVoltage from "../data/high-voltage.csv";
import imports from "../data/imports.csv";
import island from "../data/island.csv";
import marketPrices from "../data/market-prices.csv";
import plans from "../data/plans/*.yaml";
import schemes from "../data/schemes.csv";
import subsidies from "../data/subsidies.csv";
import surcharges from "../data/surcharges.csv";
import tariffs from "../data/tariffs.csv";
import type { PlanVersion } from "../domain/plan.js";
import { createBook, type RateBook, type RowsByTable } from "./book.js";
import { onDemand } from "./on-demand.js";
import type { AnyRow } from "./tables.js";

let book: RateBook | undefined;

function rowsOf([header = [], ...lines]: string[][]): AnyRow[] {
  return lines.map((cells) => {
    const row: Record<string, string> = {};
    header.forEach((name, index) => (row[name] = cells[index] ?? ""));
    return row;
  });
}

/** @internal The data files' rows. The build validates them, so that no start has to. */
export function builtInRows(): RowsByTable {
  const files = {
    "fuel-prices": fuelPrices,
    schemes,
    island,
    "flat-rate": flatRate,
    subsidies,
    surcharges,
    tariffs,
    "high-voltage": highVoltage,
    "market-prices": marketPrices,
    imports,
  };
  return onDemand(Object.keys(files) as (keyof typeof files)[], (table) => rowsOf(files[table]()));
}

/** @internal The plan files' versions, which the build validates too. */
export function builtInPlans(): PlanVersion[] {
  return plans() as PlanVersion[];
}

/** The rate book that ships with the package, without anything that users added. */
export function builtInBook(): RateBook {
  return (book ??= createBook(
    builtInRows(),
    builtInPlans(),
    rowsOf(coverage()).find((row) => row.table === "subsidies")?.complete_through ?? "",
  ));
}
