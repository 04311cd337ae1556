import type { Cell, CellObject } from "write-excel-file/universal";
import { versionOf } from "../book/book.js";
import { FUELS } from "../domain/fuels.js";
import { TERMS, type Term } from "./fuel-rates-sheet.js";
import { FORMATS, formulaCell, STYLES, type Worksheet } from "./sheet.js";
import type { WorkbookSource } from "./source.js";
import { onceKnown, readingOf, recorded, statusOf, workingOf, type Step } from "./unit-price-working.js";
import { inBoth, type Label } from "./wording.js";

const FIRST_STEP_ROW = 13;

/** The second sheet: the month and its answer, then the working, in which any figure can be replaced. */
export function unitPriceSheet(deployment: WorkbookSource): Worksheet {
  const { book, w, area, months } = deployment;
  const { working: text, hints, yesNo } = w.workbook;
  const working = workingOf(w);
  const own = `C${FIRST_STEP_ROW}:C${FIRST_STEP_ROW + working.length - 1}`;
  const reading = readingOf(deployment);
  const names = [...working, "", ...reading].map((step) => (typeof step === "string" ? step : step.name));
  const addresses = Object.fromEntries(names.map((name, index) => [name, `D${FIRST_STEP_ROW + index}`]));
  Object.assign(addresses, { own, isChanged: `OR(COUNTA(${own})>0,${addresses.capped}<>1)` });
  const cell = (formula: string, style: CellObject): Cell =>
    formulaCell(formula, addresses, { align: "right", ...style });
  const label = (heading: Label, style: CellObject = {}): Cell => ({ ...style, value: inBoth(w, heading, " / ") });
  const input = (value: string | undefined, format?: string): Cell => ({
    ...STYLES.input,
    align: "right",
    value,
    type: String,
    format,
  });
  const bold = { fontWeight: "bold" } as const;
  const answer = (heading: Label, name: string, step: string): Cell[] => [
    label(heading, bold),
    cell(`IF({isChanged},{${step}},${recorded(name)})`, { ...STYLES.title, format: FORMATS.signedSen }),
    { ...STYLES.quiet, value: w.per.kwh, align: "left", indent: 1 },
  ];
  const workingRow = (step: Term | Step, index: number): Cell[] => {
    if (typeof step !== "string") {
      const style = step.isResult ? bold : {};
      const how = { ...STYLES.quiet, value: step.how, indent: 1, align: "left" } as const;
      return [
        label(step.heading, style),
        null,
        null,
        cell(onceKnown(step.formula), { ...style, format: step.format }),
        how,
      ];
    }
    const { heading, format } = TERMS[step];
    const [theirs, ours] = [`C${FIRST_STEP_ROW + index}`, `B${FIRST_STEP_ROW + index}`];
    const used = `IF(ISBLANK(${theirs}),${ours},IF(ISNUMBER(${theirs}),${theirs},""))`;
    return [
      label(heading),
      cell(recorded(step), { ...STYLES.quiet, format }),
      { ...STYLES.input, type: Number, format },
      cell(used, { format }),
      FUELS.some((fuel) => fuel === step)
        ? cell(recorded("note"), { ...STYLES.estimate, align: "left", indent: 1 })
        : null,
    ];
  };
  const headings: Label[] = [
    (u) => u.answers.item,
    (u) => u.workbook.working.onRecord,
    (u) => u.workbook.working.own,
    (u) => u.workbook.working.used,
    (u) => u.answers.working,
  ];
  const data: Cell[][] = [
    [{ ...STYLES.title, value: text.title }],
    [{ ...STYLES.quiet, value: w.sentences([text.how, `${w.names.figures.version} ${versionOf(book)}`]) }],
    [],
    [label((u) => u.names.figures.area), input(w.names.areas[area])],
    [label((u) => u.names.figures.month), input(months.at(-1), "@")],
    [label((u) => u.workbook.working.capApplies), input(yesNo[0])],
    [],
    answer((u) => u.names.figures["unit-price"], "price", "fuel"),
    answer((u) => u.names.figures.net, "net", "netted"),
    [
      label((u) => u.names.figures.status, { ...bold, alignVertical: "top" }),
      cell(statusOf(deployment), { align: "left", columnSpan: 4, wrap: true, height: 32, alignVertical: "top" }),
    ],
    [{ ...STYLES.quiet, value: text.publishedWins }],
    headings.map((heading) => ({ ...STYLES.heading, value: inBoth(w, heading), height: 34 })),
    ...working.map(workingRow),
    [],
    ...reading.map(({ heading, formula }) => [label(heading, STYLES.quiet), null, null, cell(formula, STYLES.quiet)]),
  ];
  return {
    sheet: w.workbook.sheets.unitPrice,
    data,
    columns: [56, 14, 14, 14, 58].map((width) => ({ width })),
    showGridLines: false,
    orientation: "landscape",
    print: {},
    prompts: [
      { cells: "B4", hint: hints.area(w.names.areas[area]), list: "area_choices" },
      { cells: "B5", hint: hints.month, list: "month_choices" },
      { cells: "B6", hint: text.capHint, list: "yes_no_choices" },
    ],
  };
}
