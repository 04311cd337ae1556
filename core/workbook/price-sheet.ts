import type { CellObject } from "write-excel-file/universal";
import type { PlanVersion } from "../domain/plan.js";
import { escapeFormula } from "../files/formulas.js";
import { exampleRows } from "../import/price-sheet/examples.js";
import { partsOf } from "../import/price-sheet/fields.js";
import { dropDownFor, GUIDE, hintFor } from "../import/price-sheet/guide.js";
import { sheetHeading } from "../import/price-sheet/headings.js";
import { cellsOfPlan } from "../import/price-sheet/plan-cells.js";
import { GUIDE_MARK } from "../import/price-sheet/text.js";
import { columnsFor, explainedColumns, type SheetRows } from "../import/price-sheet/write-sheet.js";
import type { Language } from "../text/language.js";
import { columnLetter, literal, STYLES, type Worksheet } from "./sheet.js";
import { toXlsx } from "./xlsx.js";

/** Empty rows under the plans, with their formats and drop-downs in place. */
const READY_ROWS = 100;
const SHEET_NAMES = { plans: "料金表 Prices", examples: "記入例 Examples", guide: "書き方 Guide" };
const WIDE_TEXT = /^(name|source|seasons|basic_table)$|^fee\d+\.amount$/;

/** Text cells keep Excel from making a date of 2026-11 or a formula of a name. A figure keeps its decimals. */
function cellOf(key: string, text: string | undefined): CellObject {
  if (!partsOf(key).field.isFigure)
    return { type: String, format: "@", value: text?.startsWith("'") ? escapeFormula(text) : text };
  const [whole, decimals] = /^\d+(?:\.(\d+))?$/.exec(text ?? "") ?? [];
  if (!whole) return { type: String, value: text };
  return { type: Number, value: Number(whole), ...(decimals && { format: `0.${"0".repeat(decimals.length)}####` }) };
}

function rowsSheet(sheet: string, rows: SheetRows, emptyRows: number, language: Language): Worksheet {
  const columns = columnsFor(rows);
  const all = [...rows, ...Array.from({ length: emptyRows }, () => new Map<string, string>())];
  return {
    sheet,
    data: [
      columns.map((key) => ({ ...STYLES.heading, value: sheetHeading(key, language), height: 48 })),
      ...all.map((cells) =>
        columns.map((key) => ({ ...(emptyRows > 0 && STYLES.input), ...cellOf(key, cells.get(key)) })),
      ),
    ],
    columns: columns.map((key) => ({ width: WIDE_TEXT.test(key) ? 36 : partsOf(key).field.isFigure ? 11 : 16 })),
    stickyRowsCount: 1,
    stickyColumnsCount: 1,
    orientation: "landscape",
    prompts: columns.map((key, index) => {
      const choices = dropDownFor(key, language);
      return {
        cells: `${columnLetter(index)}2:${columnLetter(index)}${all.length + 1}`,
        hint: hintFor(key).join(" "),
        list: choices && literal(choices.join(",")),
      };
    }),
  };
}

function guideSheet(): Worksheet {
  const wrapped = { wrap: true, alignVertical: "top" } as const;
  const hints = explainedColumns().map((key) => [sheetHeading(key, "ja"), sheetHeading(key, "en"), ...hintFor(key)]);
  return {
    sheet: SHEET_NAMES.guide,
    data: [
      [{ ...STYLES.title, columnSpan: 4, value: `${GUIDE_MARK} 料金表の書き方 / How to fill in the price sheet` }],
      ...[0, 1].flatMap((side) => [[], ...GUIDE.map((line) => [{ value: line[side], columnSpan: 4 }])]),
      [],
      ["列", "Column", "入力する内容", "What it holds"].map((value) => ({ ...STYLES.heading, value })),
      ...hints.map((row) => row.map((value) => ({ ...wrapped, value, height: 34 }))),
    ],
    columns: [22, 32, 62, 62].map((width) => ({ width })),
    orientation: "landscape",
    showGridLines: false,
  };
}

/** A price sheet with examples and a guide. With no plans it is the template. */
export function priceSheetXlsx(plans: readonly PlanVersion[], language: Language): Promise<Uint8Array<ArrayBuffer>> {
  const rows = plans.map((plan) => cellsOfPlan(plan, language));
  const examples = plans.length > 0 ? [] : [rowsSheet(SHEET_NAMES.examples, exampleRows(language), 0, language)];
  return toXlsx(
    [rowsSheet(SHEET_NAMES.plans, rows, READY_ROWS, language), ...examples, guideSheet()],
    language === "ja" ? "Yu Gothic" : "Calibri",
  );
}
