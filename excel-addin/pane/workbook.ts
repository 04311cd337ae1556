/** What stands before a function's name where the manifest was made with a namespace. */
export function functionPrefix(): string {
  const namespace = new URLSearchParams(location.search).get("namespace") ?? "";
  return /^[a-z][a-z\d]*$/i.test(namespace) ? `${namespace}.` : "";
}

export function recalculate(): Promise<void> {
  return Excel.run(async (context) => {
    context.workbook.application.calculate("Full");
    await context.sync();
  });
}

/**
 * Writes to the active cell, unless it is filled and is not the one that the user agreed to replace.
 * A table that spills from it overwrites nothing: Excel shows #SPILL! instead.
 */
export function insertFormula(formula: string, agreedAddress?: string): Promise<{ address: string; written: boolean }> {
  return Excel.run(async (context) => {
    const cell = context.workbook.getActiveCell().load(["address", "formulas", "values"]);
    await context.sync();
    const { address } = cell;
    const isFilled = [cell.formulas, cell.values].some((grid) => grid[0]?.[0] !== "");
    if (isFilled && address !== agreedAddress) return { address, written: false };
    cell.formulas = [[formula]];
    await context.sync();
    return { address, written: true };
  });
}
