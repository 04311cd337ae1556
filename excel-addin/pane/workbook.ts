import { isNamespace } from "../namespace.js";

/** The prefix of function names, such as `NENCHO.`, if the manifest was made with a namespace. */
export function functionPrefix(): string {
  const namespace = new URLSearchParams(location.search).get("namespace") ?? "";
  return isNamespace(namespace) ? `${namespace}.` : "";
}

/** While a cell is being edited Excel refuses every request, unless it is told to wait. */
export function inWorkbook<T>(work: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  return Excel.run({ delayForCellEdit: true }, work);
}

/** Recalculates each sheet in turn, since Excel's own command would recalculate every open workbook. */
export function recalculate(): Promise<void> {
  return inWorkbook(async (context) => {
    const sheets = context.workbook.worksheets.load("items/name");
    await context.sync();
    for (const sheet of sheets.items) sheet.calculate(true);
    await context.sync();
  });
}

export interface Insertion {
  address: string;
  outcome: "inserted" | "filled" | "inTable";
}

/**
 * Writes to the active cell, unless it is filled and is not the one that the user agreed to replace.
 * A result that spills from it overwrites nothing: Excel shows #SPILL! instead.
 */
export function insertFormula(formula: string, agreedAddress?: string): Promise<Insertion> {
  return inWorkbook(async (context) => {
    const cell = context.workbook.getActiveCell().load(["address", "formulas", "values"]);
    // A table copies a formula down its column, and grows to take in a cell beside it.
    const tables = cell.getSurroundingRegion().getTables(false).load("items/name");
    await context.sync();
    const { address } = cell;
    if (tables.items.length > 0) return { address, outcome: "inTable" };
    const isFilled = [cell.formulas, cell.values].some((grid) => grid[0]?.[0] !== "");
    if (isFilled && address !== agreedAddress) return { address, outcome: "filled" };
    cell.formulas = [[formula]];
    await context.sync();
    return { address, outcome: "inserted" };
  });
}
