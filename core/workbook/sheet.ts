import type { Cell, CellObject, SheetOptions } from "write-excel-file/universal";
import { getCellAddress } from "write-excel-file/utility";
import { inBoth, type Label, type WorkbookCatalogue } from "./wording.js";

/** A hint on a range of cells, with a drop-down where `list` names one. It never blocks other entries. */
export interface Prompt {
  cells: string;
  hint: string;
  list?: string;
}

export interface Worksheet extends SheetOptions<Blob> {
  sheet: string;
  data: Cell[][];
  /** The ranges of this sheet that formulas call by name. */
  names?: Record<string, string>;
  prompts?: Prompt[];
  /** It prints on one page. With `area`, a formula for the cells to print, its rows run on under a repeated header. */
  print?: { area?: string };
  /** A hidden sheet is left out when the whole workbook is printed. */
  isHidden?: boolean;
  /** The columns from this one on are folded under a button, and do not print until they are opened. */
  foldsFrom?: number;
}

export const FORMATS = {
  whole: "#,##0",
  sen: "0.00",
  signedSen: "+0.00;-0.00;0.00",
  // A date shows as its month, and 202601 as itself.
  month: "[<100000]yyyy\\-mm;0",
} as const;

const LINE = { borderStyle: "thin", borderColor: "#d9d9d9" } as const;
const HEADING = { fontWeight: "bold", wrap: true, alignVertical: "center", align: "center", ...LINE } as const;

export const STYLES = {
  title: { fontWeight: "bold", fontSize: 14 },
  heading: { ...HEADING, backgroundColor: "#1f3864", textColor: "#ffffff" },
  quietHeading: { ...HEADING, backgroundColor: "#ededed", textColor: "#595959", fontSize: 9 },
  input: { backgroundColor: "#fffbe6", ...LINE },
  quiet: { textColor: "#6b6b6b" },
  example: { textColor: "#6b6b6b", fontStyle: "italic", backgroundColor: "#ededed" },
  estimate: { textColor: "#8a5300" },
  refused: { textColor: "#b00020" },
} as const satisfies Record<string, CellObject>;

export function columnLetter(index: number): string {
  return getCellAddress(0, index).slice(0, -1);
}

/** Text as a formula spells it. */
export function literal(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** A formula's cell, with each `{name}` turned into its address. */
export function formulaCell(formula: string, addresses: Record<string, string>, style: CellObject = {}): CellObject {
  const value = formula.replace(/\{(\w+)\}/g, (_, name: string) => {
    const address = addresses[name];
    if (!address) throw new Error(`No cell is called ${name}`);
    return address;
  });
  return { ...style, type: "Formula", value };
}

/** Nested IFs: the value of the first condition that holds. */
export function firstOf(cases: [condition: string, value: string][], otherwise: string): string {
  return cases.reduceRight((rest, [condition, value]) => `IF(${condition},${value},${rest})`, otherwise);
}

export interface NamedColumn {
  /** What formulas call its values. */
  name: string;
  heading: Label;
  values: (string | number | undefined)[];
  format?: string;
  width?: number;
}

/** A sheet of plain values under a frozen header. */
export function tableSheet(w: WorkbookCatalogue, sheet: string, columns: NamedColumn[]): Worksheet {
  const header = columns.map(({ heading }) => ({ ...STYLES.quietHeading, value: inBoth(w, heading), height: 64 }));
  const rows = Array.from({ length: Math.max(...columns.map(({ values }) => values.length)) }, (_, index) =>
    columns.map(({ values, format }): Cell => {
      const value = values[index];
      return typeof value === "number" && format ? { value, format } : value;
    }),
  );
  const names = columns.map(({ name, values }, index): [string, string] => {
    const letter = columnLetter(index);
    return [name, `$${letter}$2:$${letter}$${values.length + 1}`];
  });
  return {
    sheet,
    data: [header, ...rows],
    columns: columns.map(({ width = 14 }) => ({ width })),
    stickyRowsCount: 1,
    stickyColumnsCount: 1,
    isHidden: true,
    names: Object.fromEntries(names),
  };
}
