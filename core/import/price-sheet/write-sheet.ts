import Papa from "papaparse";
import type { PlanVersion } from "../../domain/plan.js";
import { BYTE_ORDER_MARK, escapeFormula } from "../../files/formulas.js";
import type { Language } from "../../text/language.js";
import { exampleRows } from "./examples.js";
import { fieldsOf } from "./fields.js";
import { GUIDE, hintFor } from "./guide.js";
import { inColumnOrder, sheetHeading } from "./headings.js";
import { cellsOfPlan } from "./plan-cells.js";
import { GUIDE_MARK } from "./text.js";

/** Rows of cells by their column's key. */
export type SheetRows = readonly ReadonlyMap<string, string>[];

/** Every column that the examples or these rows fill, so that a plan of any shape can be added below them. */
export function columnsFor(rows: SheetRows): string[] {
  const filled = [...exampleRows("en"), ...rows].flatMap((cells) => [...cells.keys()]);
  return inColumnOrder([...filled, "band3.hours", "band3.rate", "retailer", "to", "id", "aliases", "source"]);
}

/** The columns to explain: every one of a plan's own, and the first of each numbered kind. */
export function explainedColumns(): string[] {
  const numbered = [
    "tier1.limit",
    "tier1.rate",
    "band1.name",
    "band1.hours",
    ...fieldsOf("discount").map(([name]) => `discount1.${name}`),
    "fee1.amount",
  ];
  return inColumnOrder([...fieldsOf("plan").map(([name]) => name), ...numbered]);
}

function csvOf(rows: SheetRows, language: Language, footnotes: readonly string[] = []): string {
  const columns = columnsFor(rows);
  const lines = [
    columns.map((key) => sheetHeading(key, language)),
    ...rows.map((cells) => columns.map((key) => escapeFormula(cells.get(key) ?? ""))),
    ...footnotes.map((text) => [`${GUIDE_MARK} ${text}`]),
  ];
  return `${BYTE_ORDER_MARK}${Papa.unparse(lines)}\r\n`;
}

export function priceSheetCsv(plans: readonly PlanVersion[], language: Language): string {
  return csvOf(
    plans.map((plan) => cellsOfPlan(plan, language)),
    language,
  );
}

/** CSV has one sheet, so the guide stands under the examples. */
export function templateCsv(language: Language): string {
  const hints = explainedColumns().map(
    (key) => `${sheetHeading(key, "ja")} / ${sheetHeading(key, "en")}: ${hintFor(key).join(" ")}`,
  );
  return csvOf(exampleRows(language), language, [...GUIDE.flat(), ...hints]);
}
