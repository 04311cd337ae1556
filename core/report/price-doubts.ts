import type { RateBook } from "../book/book.js";
import { fuelPricesFor, highVoltageFor, recordedRow, schemeFor, tariffFor } from "../book/lookup.js";
import { planInForce } from "../book/plans.js";
import type { Row } from "../book/tables.js";
import type { DoubtedTable } from "../domain/certainty/price-reasons.js";
import { modelHousehold } from "../domain/contract.js";
import { toDecimalText } from "../domain/money/millis.js";
import { fingerprint, isDoubtOn, type Doubted } from "../fuel/doubted-rows.js";
import { fuelPart } from "../fuel/fuel-part.js";
import type { UnitPriceQuery } from "../fuel/query.js";
import type { Checked, EntryCheck } from "./price-check.js";

type DoubtKey = Pick<Row<"doubts">, "table" | "area" | "plan" | "month">;

function rowInForce(book: RateBook, { table, area, plan, month }: DoubtKey): Doubted | undefined {
  switch (table) {
    case "fuel-prices":
      return fuelPricesFor(book, month);
    case "schemes":
      return schemeFor(book, area, { month });
    case "high-voltage":
      return highVoltageFor(book, area, { month });
    case "tariffs":
      return tariffFor(book, area, modelHousehold(area).plan, { month });
    case "plans":
      return planInForce(book, area, plan, { month });
  }
}

/** The doubts whose row has not been corrected or renewed from their month on. */
export function standingDoubts(book: RateBook): Row<"doubts">[] {
  return book.tables.doubts.filter((doubt) => {
    const row = rowInForce(book, doubt);
    return row && isDoubtOn(book, doubt, row);
  });
}

export function checkedWord({ id, given }: Pick<Checked, "id" | "given">): string {
  return id === "price" ? `price=${toDecimalText(given)}` : `${id === "average" ? "avg" : id}=${given}`;
}

/**
 * The rows of the doubts table that an entry's check comes to. Figures that agree withdraw their month's earlier doubt.
 * Only entered import prices can put a formula in doubt.
 */
export function doubtRows(
  book: RateBook,
  query: UnitPriceQuery,
  { checked, likely }: EntryCheck,
  hasPrices: boolean,
): Row<"doubts">[] {
  const { area, month, plan = "" } = query;
  const rowsFor = (table: DoubtedTable, figures: Checked[], isDoubted: boolean): Row<"doubts">[] => {
    const key = { table, area, plan: table === "plans" ? plan : "", month };
    const row = rowInForce(book, key);
    const differing = figures.filter(({ outcome }) => outcome === "differs");
    if (row && isDoubted && differing.length > 0)
      return [{ ...key, figures: fingerprint(book, table, row, month), source: differing.map(checkedWord).join(" ") }];
    const agreeing = differing.length === 0 ? figures.filter(({ outcome }) => outcome === "agrees") : [];
    const isWithdrawn = agreeing.length > 0 && recordedRow(book, "doubts", key)?.figures;
    return isWithdrawn ? [{ ...key, figures: "", source: agreeing.map(checkedWord).join(" ") }] : [];
  };
  const ofFormula = checked.filter(({ id }) => id !== "bill");
  const formulaTable = plan ? "plans" : fuelPart(book, query).rule?.highVoltage ? "high-voltage" : "schemes";
  // Without the published price, a formula that is off puts the bill off too.
  const isBillExplained =
    ofFormula.some(({ outcome }) => outcome === "differs") && !ofFormula.some(({ id }) => id === "price");
  return [
    ...rowsFor("fuel-prices", checked, likely?.cause === "mistyped-prices"),
    ...rowsFor(formulaTable, ofFormula, hasPrices),
    ...rowsFor(
      "tariffs",
      checked.filter(({ id }) => id === "bill"),
      !isBillExplained,
    ),
  ];
}
