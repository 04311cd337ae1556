import type { CellObject } from "write-excel-file/universal";
import { billWorking, type WorkingColumn } from "./bill-working.js";
import { exampleArea, exampleInputs } from "./example.js";
import { columnLetter, firstOf, FORMATS, formulaCell, literal, STYLES, type Worksheet } from "./sheet.js";
import type { WorkbookSource } from "./source.js";
import { inBoth, type Label, STATUS, type WorkbookCatalogue } from "./wording.js";

export const READY_ROWS = 1000;

interface InputColumn {
  name: keyof WorkbookCatalogue["workbook"]["hints"];
  heading: Label;
  list?: string;
  format?: string;
}

const INPUTS: InputColumn[] = [
  { name: "area", heading: (w) => w.names.figures.area, list: "area_choices" },
  { name: "month", heading: (w) => w.names.figures.month, list: "month_choices", format: FORMATS.month },
  { name: "contract", heading: (w) => w.names.figures.contract, list: "contract_choices" },
  { name: "kwh", heading: () => "kWh", format: FORMATS.whole },
  { name: "debit", heading: (w) => w.workbook.debit, list: "yes_no_choices" },
];

/**
 * A plain address such as A3 follows its cell when input cells above it are deleted, cut or inserted, which would leave
 * a total beside another row's inputs.
 */
function inputOfThisRow(column: number): string {
  const letter = columnLetter(column);
  return `INDEX($${letter}:$${letter},ROW())`;
}

/** Down to the last row that shows a total or a status. The ready rows hold formulas, so they would all print otherwise. */
function printArea(sheet: string, statusIndex: number): string {
  const [total, status] = [statusIndex - 1, statusIndex].map(columnLetter);
  const results = `'${sheet}'!$${total}:$${status}`;
  return `'${sheet}'!$A$1:INDEX(${results},SUMPRODUCT(MAX((${results}<>"")*ROW(${results}))),2)`;
}

function results(source: WorkbookSource): (WorkingColumn & { style: CellObject })[] {
  const { w } = source;
  const isExample = `{areaCell}=${literal(exampleArea(source))}`;
  const total = "INT(({charge}-{discount})/1000)+{surcharges}";
  const [open, between, close] = w.span("\n", "\n").split("\n");
  const span = `${literal(` (${open}`)}&{low}&${literal(between ?? "")}&{high}&${literal(`${close})`)}`;
  // The two ends cover only the import prices' margin, so they are shown only where that is the one doubt.
  const range = `IF({reasons}=INDEX(doubt_prices,{row})&"",${span},"")`;
  const status = firstOf(
    [
      ['{row}=""', "{problem}"],
      [isExample, literal(`${STATUS.example}: ${w.workbook.example.status}`)],
      ['{reasons}=""', literal(STATUS.exact)],
    ],
    `${literal(STATUS.estimated)}&${range}&": "&{reasons}`,
  );
  return [
    {
      name: "total",
      heading: (u) => u.names.figures.total,
      // The example's total is text, which a sum of the column leaves out.
      formula: `IF({row}="","",IF(${isExample},${literal(w.workbook.example.mark)}&FIXED(${total},0),${total}))`,
      style: { format: FORMATS.whole, fontWeight: "bold", align: "right" },
    },
    { name: "status", heading: (u) => u.names.figures.status, formula: status, style: { align: "left", indent: 1 } },
  ];
}

/** The first sheet: five columns to type in, the total and its status, then the working. */
export function billsSheet(deployment: WorkbookSource, tierCount: number): Worksheet {
  const { w, area } = deployment;
  const quiet = { ...STYLES.quiet, format: FORMATS.whole };
  const working = billWorking(deployment, tierCount).map((column) => ({ ...column, style: quiet }));
  const calculated = [...results(deployment), ...working];
  const names = [...INPUTS.map(({ name }) => `${name}Cell`), ...calculated.map(({ name }) => name)];
  const statusIndex = names.indexOf("status");
  const header = [...INPUTS, ...calculated].map(({ heading }, index) => ({
    ...(index <= statusIndex ? STYLES.heading : STYLES.quietHeading),
    value: index === statusIndex ? `${inBoth(w, heading)}\n${w.workbook.howTo}` : inBoth(w, heading),
    height: 52,
  }));
  const example = exampleInputs(deployment);
  const rows = Array.from({ length: READY_ROWS }, (_, index) => {
    const addresses = Object.fromEntries(
      names.map((name, column) => [
        name,
        column < INPUTS.length ? inputOfThisRow(column) : `${columnLetter(column)}${index + 2}`,
      ]),
    );
    return [
      ...INPUTS.map(({ name, format }, column): CellObject => {
        const value = index === 0 ? example[column] : undefined;
        const kind = typeof value === "string" ? { type: String } : { type: Number, format };
        return { ...STYLES.input, ...kind, value, align: name === "kwh" ? "right" : "center" };
      }),
      ...calculated.map(({ formula, style }) => formulaCell(formula, addresses, style)),
    ];
  });
  const cellRange = { from: { row: 2, column: statusIndex }, to: { row: READY_ROWS + 1, column: statusIndex + 1 } };
  const [total, status] = [statusIndex - 1, statusIndex].map((index) => `$${columnLetter(index)}2`);
  return {
    sheet: w.workbook.sheets.bills,
    data: [header, ...rows],
    columns: names.map((name) => ({ width: name === "status" ? 100 : name === "monthCell" ? 14 : 12 })),
    stickyRowsCount: 1,
    print: { area: printArea(w.workbook.sheets.bills, statusIndex) },
    foldsFrom: statusIndex + 1,
    conditionalFormatting: [
      {
        cellRange: { ...cellRange, from: { row: 2, column: 1 } },
        condition: { formula: `$A2=${literal(exampleArea(deployment))}` },
        style: STYLES.example,
      },
      { cellRange, condition: { formula: `${total}=""` }, style: STYLES.refused },
      { cellRange, condition: { formula: `${status}<>${literal(STATUS.exact)}` }, style: STYLES.estimate },
    ],
    prompts: INPUTS.map(({ name, list }, index) => ({
      cells: `${columnLetter(index)}2:${columnLetter(index)}${READY_ROWS + 1}`,
      hint: name === "area" ? w.workbook.hints.area(w.names.areas[area]) : w.workbook.hints[name],
      list,
    })),
  };
}
