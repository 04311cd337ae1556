import type { Term } from "./fuel-rates-sheet.js";
import { monthText, readArea, readMonth, readYesNo } from "./reading.js";
import { firstOf, FORMATS, literal } from "./sheet.js";
import { outsideStatus, unreadCase, type WorkbookSource } from "./source.js";
import { STATUS, type Label, type WorkbookCatalogue } from "./wording.js";

/** A step of the working. In its formula `{name}` is another step's figure. */
export interface Step {
  name: string;
  heading: Label;
  formula: string;
  format: string;
  how?: string;
  isResult?: boolean;
}

// The inner ROUND takes off the binary noise, which could tip an exact half the wrong way.
function adjustment(average: string, base: string, unit: string): string {
  return `ROUND(ROUND((${average}-${base})*${unit},6),-1)/1000`;
}

export function workingOf({ workbook: { working } }: WorkbookCatalogue): (Term | Step)[] {
  const { whole, signedSen } = FORMATS;
  const step = (name: string, heading: Label, formula: string, format: string, how: string): Step => ({
    name,
    heading,
    formula,
    format,
    how,
  });
  const sum = "ROUND({crude}*{alpha}+{lng}*{beta}+{coal}*{gamma},6)";
  const island = adjustment("MIN(ROUND({crude},-2),{islandCap})", "{islandBase}", "{islandUnit}");
  return [
    ...(["crude", "lng", "coal", "alpha", "beta", "gamma"] as const),
    step("sum", (w) => w.workbook.working.sum, sum, "#,##0.0000", working.sumHow),
    step("average", (w) => w.names.figures.average, "ROUND({sum},-2)", whole, working.toHundred),
    "cap",
    step(
      "counted",
      (w) => w.workbook.working.counted,
      "IF({capped}=1,MIN({average},{cap}),{average})",
      whole,
      working.countedHow,
    ),
    "base",
    "unit",
    {
      ...step(
        "fuel",
        (w) => w.workbook.working.byFormula,
        adjustment("{counted}", "{base}", "{unit}"),
        signedSen,
        working.formulaHow,
      ),
      isResult: true,
    },
    "islandCap",
    "islandBase",
    "islandUnit",
    step("island", (w) => w.names.figures.island, island, signedSen, working.islandHow),
    "subsidy",
    {
      ...step(
        "netted",
        (w) => w.workbook.working.netByFormula,
        "ROUND({fuel}+{island}-{subsidy},2)",
        signedSen,
        working.netHow,
      ),
      isResult: true,
    },
  ];
}

/** A step waits for every figure that it needs, so that an unknown one is never taken as zero. */
export function onceKnown(formula: string): string {
  const needs = [...new Set(formula.match(/\{\w+\}/g))];
  return `IF(COUNT(${needs.join(",")})=${needs.length},${formula},"")`;
}

export function recorded(name: string): string {
  return `IF({row}="","",IF(INDEX(fuel_${name},{row})="","",INDEX(fuel_${name},{row})))`;
}

export function statusOf(deployment: WorkbookSource): string {
  const { w, area } = deployment;
  const { hints, working } = w.workbook;
  return firstOf(
    [
      unreadCase("{area}", w.names.figures.area, hints.area(w.names.areas[area])),
      unreadCase("{month}", w.names.figures.month, hints.month),
      unreadCase("{capped}", working.capApplies, working.capHint),
      ['{row}=""', outsideStatus(deployment)],
      ["COUNTA({own})>COUNT({own})", literal(`${STATUS.bad} (${working.own}): ${working.numbersOnly}`)],
      ["NOT({isChanged})", "INDEX(fuel_status,{row})"],
      ['{fuel}=""', literal(`${STATUS.missing}: ${working.needsFigures}`)],
    ],
    literal(`${STATUS.whatIf}: ${working.ownFigures}`),
  );
}

export function readingOf({ area }: WorkbookSource): Pick<Step, "name" | "heading" | "formula">[] {
  return [
    { name: "area", heading: (w) => w.workbook.read(w.names.figures.area), formula: readArea("B4", area) },
    { name: "monthText", heading: (w) => w.workbook.monthText, formula: monthText("B5") },
    { name: "month", heading: (w) => w.workbook.read(w.names.figures.month), formula: readMonth("{monthText}") },
    { name: "capped", heading: (w) => w.workbook.read(w.workbook.working.capApplies), formula: readYesNo("B6") },
    { name: "row", heading: (w) => w.workbook.ratesRow, formula: 'IFERROR(MATCH({area}&" "&{month},fuel_key,0),"")' },
  ];
}
