import { basics } from "./basics.js";

const { quoted, whole } = basics;

const rowCount = (count: number): string => `${whole(count)} row${count === 1 ? "" : "s"}`;
const offBy = (amount: number): string => `${basics.sen(Math.abs(amount))} yen`;
const direction = (amount: number): string => (amount > 0 ? "higher" : "lower");

/** The audit of a file of bills. Apart from the catalogue, which the add-in has to carry. */
export const audit = {
  header:
    "An audit needs the total, the kWh, and the month or the first and last day, as in contract,kwh,month,total. Name other headers with --columns total=HEADER.",
  twice: (column: string): string =>
    `a second column for ${column}. Say which is meant with --columns ${column}=HEADER`,
  absentHeading: (heading: string): string => `--columns names the header ${quoted(heading)}, which the file lacks.`,
  noRows: "The file has a header but no bills.",
  needsBothDays: "The file has a first or a last day of use, but not both.",
  overInput: "--out names the file that is being audited. Choose another name.",
  outputKind: "--out writes CSV or xlsx. Name the file with .csv or .xlsx.",
  tooManyForXlsx: (rows: number): string => `A sheet holds at most ${whole(rows)} bills. Write the result as CSV.`,
  pastRow: (row: number, problem: string): string => `Soon after row ${whole(row)}: ${problem}`,
  sumRow: "A row of sums, not a bill",
  lineTooLong: (characters: number): string => `a line is longer than the limit of ${whole(characters)} characters`,

  emptyCell: (heading: string): string => `${quoted(heading)} is empty.`,
  badCell: (heading: string, cell: string, expected: string): string =>
    `${quoted(heading)} holds ${quoted(cell)}, which is not ${expected}.`,
  badCells: (heading: string): string => `${quoted(heading)} cannot be read`,
  expected: {
    total: "a whole number of yen, from 0 to 99,999,999",
    kwh: "a use from 0 to 999,999 kWh",
    month: "a month with its year, such as 2026-01",
    day: "a day with its year first, such as 2026-01-09",
    debit: "yes or no",
  },
  openQuote: "A quotation mark in this row is not closed.",
  strayCells: "The row has more cells than the header. A number with a comma needs quotes.",
  strangeBand: (band: string): string => `The plan has no band ${quoted(band)}.`,
  bandTwice: (band: string): string => `The band ${quoted(band)} is given twice.`,
  bandsDisagree: "The bands do not add up to the kWh.",
  otherProblems: "Other rows that cannot be priced",

  causes: {
    estimate: "Inside the range of our estimate",
    monthBefore: "Priced as the month before",
    monthAfter: "Priced as the month after",
    contract: "Another contract size",
    kwh: (kwh: number): string => `Another use, within ${kwh} kWh`,
    rounding: "1 yen off, probably rounding",
    unexplained: "No single change explains it",
    perBill: (amount: number): string => `Each bill is ${offBy(amount)} ${direction(amount)}`,
    perUnit: (line: string, amount: number, unit: string): string =>
      `${line}: ${offBy(amount)} per ${unit} ${direction(amount)}`,
    leftOut: (line: string): string => `${line}: left out`,
  },
  isEstimate: "Our figure is an estimate",
  estimateRange: (range: string): string => `Our figure is an estimate, ${range}`,

  allMatch: (rows: number): string => (rows === 1 ? "The bill matches" : `All ${whole(rows)} bills match`),
  headline: (rows: number, differs: number, unpriced: number): string =>
    `Of ${whole(rows)} bill${rows === 1 ? "" : "s"}, ${differs === 0 ? "none" : whole(differs)} differ${differs > 1 ? "" : "s"}` +
    (unpriced > 0 ? ` and ${whole(unpriced)} cannot be priced` : ""),
  results: { matches: "Match", "within-range": "Within range", differs: "Differ", unpriced: "Unpriced" },
  byCause: "By cause (yen are billed less calculated)",
  columns: ["Cause", "Month", "Plan", "Rows", "Yen", "First row"],
  unpricedTitle: "Unpriced",
  rowsFrom: (rows: number, first: number): string => `${rowCount(rows)}, first in row ${whole(first)}`,
  months: (count: number): string => `${count} months`,
  plans: (count: number): string => `${count} plans`,
  moreCauses: (count: number): string =>
    `${whole(count)} smaller causes are not shown. The checked file has every row.`,
  estimatedRows: (rows: number): string => `Our figure is an estimate in ${rowCount(rows)}.`,
  readColumns: (pairs: string): string => `Columns read: ${pairs}.`,
  passedColumns: (headings: string): string => `Not read, and passed through: ${headings}.`,
  defaultArea: (area: string): string => `A row that names no area or plan is priced in ${area}.`,
  skippedSheet: (sheet: string): string => `Only one sheet is audited, so ${quoted(sheet)} was left out.`,
  leadingZeros: (heading: string): string =>
    `${quoted(heading)} is kept as it is, but Excel drops leading zeros and long digits when it opens a CSV file. Save the result as xlsx to keep them there.`,
  written: (path: string): string => `Wrote ${path}.`,
  notWritten: "Add --out FILE to see each row's result.",
};
