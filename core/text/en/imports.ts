import { echo } from "../echo.js";
import { basics } from "./basics.js";
import { listed } from "./files.js";

const { quoted, whole } = basics;

const MOST_SHOWN = 5;

const some = (items: string[]): string =>
  items.slice(0, MOST_SHOWN).join("; ") +
  (items.length > MOST_SHOWN ? `; and ${whole(items.length - MOST_SHOWN)} more` : "");

type Counted = "row" | "plan version" | "item";

const counted = (count: number, unit: Counted): string => `${whole(count)} ${unit}${count === 1 ? "" : "s"}`;

/** Importing and exporting rates and plans. Apart from the catalogue, which the add-in has to carry. */
export const imports = {
  csvOnly: "Export writes CSV, which Excel opens. Name the file with .csv.",
  tableHeader:
    "A table needs the month or start, and the figures, as in month,crude,lng,coal or month,price. Name the file's own headers with --columns month=…,price=…. nencho export shows each table's columns.",
  absentHeadings: (absent: string[], seen: string[]): string =>
    `--columns names ${listed(absent)}, which the file lacks. The headers seen are ${listed(seen)}.`,
  noRows: "The file has a header but no rows.",
  whichTable: (tables: string[]): string => `The columns fit ${tables.join(" and ")}. Say which with --table.`,
  readAsTable: (table: string, other: string): string =>
    `The columns were read as ${table}. For ${other}, which they fit too, add --table ${other}.`,
  unknownTable: (word: string, tables: readonly string[]): string =>
    `${quoted(word)} is not a table. The tables are ${tables.join(", ")}.`,
  unknownColumn: (table: string, columns: string[], seen: string[]): string =>
    `${table} has no such column. It has ${columns.join(", ")}. The headers seen are ${listed(seen)}. With --columns you can name them, and the rest are left out`,
  repeatedColumn: "this column is there twice",
  titleQualifier: (word: string): string =>
    `the title or sheet name says ${quoted(word)}, which is not how these figures are kept. Convert them if need be, and remove it`,
  strayCell: (value: string): string => `${quoted(value)} stands under no header. A number with a comma needs quotes`,
  repeatedRow: (key: string): string => `${key} is there twice`,
  leftOut: (headings: string[]): string => `Left out: ${listed(headings)}.`,
  skippedSheet: (sheet: string): string => `Sheet ${quoted(sheet)} has no table's header, so it was left out.`,
  readAsDay: (key: string, day: string): string =>
    `${key}: the start is read as the day ${day}, which splits that month's bill. For whole bills, write the month alone.`,
  readAsMonth: (heading: string, day: string, month: string): string =>
    `Warning: ${quoted(heading)} takes billing months, so ${day} is read as the ${month} bill. Days of use belong to the bill whose meter reading follows them.`,
  yields: (months: string[]): string =>
    `Warning: an estimate never replaces a month that is built in as published. Left out: ${listed(months)}.`,
  badFlag: (flag: string, problem: string): string => `--${flag}: ${problem}.`,
  idleFlag: (flag: string): string => `--${flag} applies only to a table of monthly prices, subsidies or surcharges.`,
  unknownHeading: (seen: string[]): string =>
    `this header is not understood. The headers seen are ${listed(seen)}. Name the ones to read with --columns, as in month=…,price=…, and the rest are left out`,
  unknownLabel: (label: string): string =>
    `${quoted(label)} is not a month, area, supply or kind of figure that this column takes`,
  labelsDisagree: "its row and its column name different months, areas, supplies or figures",
  whichFigure: "nothing says whether this is a unit price, a subsidy or a surcharge. Say which with --table",
  whichMonth: "its billing month is not clear. Give each month with its year, or both a start and an end",
  titleDisputes: {
    area: "the title names several areas. Say which with --area",
    supply: "the title names several supplies. Say which with --supply",
    withSubsidy: "the title speaks of prices both with and without the subsidy. Say which in the header",
  },
  titleSaysUse:
    "Warning: the title speaks of months of use, but the months were read as billing months. If they are months of use, head them 使用月.",
  unknownPlan: (plan: string): string =>
    `${quoted(plan)} is not a plan on record in this area. Import its plan file too`,
  whichPlan: (plan: string, fits: string[]): string =>
    `${quoted(plan)} fits ${listed(fits)}. Give the id, and the area with --area`,
  needsSubsidy: (month: string): string =>
    `this price can be kept only with the subsidy of ${month}, which is not on record. Add that first`,
  looksSubsidised: (value: string, heading: string): string =>
    `${value} looks like the price after the subsidy, but nothing says so, and bills would take the subsidy off twice. Add (with subsidy) or (without subsidy) to the header, or use --columns net=${echo(heading)} or price=`,
  looksUnsubsidised: (value: string, heading: string): string =>
    `${value} looks like the price before the subsidy, but nothing says so, and bills would lack the subsidy. Add (without subsidy) or (with subsidy) to the header, or use --columns net=${echo(heading)}`,
  subsidySupply: "subsidies are kept per kWh, for low and high voltage only",
  homeArea: (area: string): string => `The table names no area, so it was read as ${area}. --area names another.`,
  differsFromFormula: (prices: string[]): string =>
    `Warning: these differ from what the formula gives, and win over it: ${some(prices)}. Check the area, the months and what the prices include.`,
  differsFromNational: (figures: string[]): string =>
    `Warning: these differ from the record, and were left out: ${some(figures)}. To correct the record, edit its export.`,
  customsCode: (code: string): string => `The customs file has no column for code ${code}.`,
  customsFigure: (value: string): string => `${quoted(value)} is not a whole number`,
  customsLacks: (month: string): string => `The customs file does not have all three months behind the ${month} bill.`,
  customsOnly: "--replace applies only to the customs file. Other files replace the rows that they hold.",
  customsReach: (month: string): string =>
    `The customs file reaches the ${month} bill. Its figures are estimates, so months on record stay as they are unless named with --replace.`,
  notCustoms: "It is not Japan Customs' file of monthly imports: it has no row of commodity codes (概況品コード).",
  customsUnit: (unit: string, expected: string): string => `the unit is ${quoted(unit)}, and not ${expected}`,
  noSpotPrices: "The JEPX file has no area's prices, such as エリアプライス九州(円/kWh).",
  spotSlot: (cell: string): string => `${quoted(cell)} is not a time code from 1 to 48`,
  spotReach: (first: string, last: string, windows: number): string =>
    `JEPX's prices run from ${first} to ${last}, and cover ${whole(windows)} whole window${windows === 1 ? "" : "s"}. For a window across 1 April, import both years' files together.`,
  spotHoles: (months: string[]): string =>
    `Warning: half hours are missing from these windows, so they were left out: ${some(months)}.`,
  cutOff: "the file breaks off here. Download it again",
  tooManyColumns: (most: number): string => `The file has more than the limit of ${whole(most)} columns.`,
  tooManyFiles: (most: number): string => `An import takes at most ${most} files.`,
  atPlan: (line: number, id: string | undefined, key: string | undefined, problem: string): string =>
    `Line ${line}${id ? `, plan ${quoted(id)}` : ""}${key ? `, key ${quoted(key)}` : ""}: ${problem}.`,
  syntax: (cause: string): string => `this is not YAML or JSON that can be read (${cause})`,
  notYaml: (cause: string): string => `The file is not YAML or JSON that can be read (${cause}).`,
  repeatedKey: "is there twice",
  noPlans: "The file has no plans.",
  repeatedVersion: (key: string): string => `The plan version ${key} is in two of the files.`,
  farPlanPrice: (version: string, key: string, before: string, after: string): string =>
    `Warning: ${key} of ${version} goes from ${before} to ${after}. Check the digits and the unit.`,
  yamlOnly: "Plans are written as YAML or JSON. Name the file with .yaml or .json.",
  nothingNew: "Nothing to change",
  wouldChange: (added: number, corrected: number, unit: Counted): string =>
    `Would add ${added} and correct ${counted(corrected, unit)}`,
  changed: (added: number, corrected: number, unit: Counted): string =>
    `Added ${added} and corrected ${counted(corrected, unit)}`,
  dryRun: "Dry run: nothing is saved.",
  added: "new",
  corrected: "corrected",
};
