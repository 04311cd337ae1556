import Papa from "papaparse";
import { badCell, badFile, type Grid } from "./grid.js";
import { findHeaderRow, HEADER_ROWS_SEARCHED, headersSeen, type IsHeader } from "./header-row.js";
import { fileText } from "./text.js";

const DELIMITERS = [",", "\t", ";"];

// Control-Z ends files from older Windows programs; Node's Shift_JIS decoder makes it U+001C.
const END_MARKS = ["\x1a", "\x1c"];

function withPlainLineEnds(text: string): string {
  return END_MARKS.reduce((rest, mark) => rest.replaceAll(mark, ""), text.replace(/\r+\n?/g, "\n"));
}

export interface DelimitedStart {
  delimiter: string;
  /** The rows among which a header is looked for. */
  rows: string[][];
  /** -1 where no delimiter makes a header. */
  headerIndex: number;
}

/** The delimiter is the one that makes a header, since a title or a tariff's tiers would mislead a count. */
export function readStart(start: string, isHeader: IsHeader): DelimitedStart {
  const lines = withPlainLineEnds(start);
  const readings = DELIMITERS.map((delimiter) => {
    const rows = Papa.parse<string[]>(lines, { delimiter, newline: "\n", preview: HEADER_ROWS_SEARCHED }).data;
    return { delimiter, rows, headerIndex: findHeaderRow(rows, isHeader) };
  });
  return (
    readings.find(({ headerIndex }) => headerIndex >= 0) ??
    readings.reduce((best, other) => (headersSeen(other.rows).length > headersSeen(best.rows).length ? other : best))
  );
}

/** Text without a header is read too, so that its refusal can list what stands there instead. */
export function readDelimited(text: string, isHeader: IsHeader, mostRows: number): Grid {
  const { delimiter, headerIndex, rows } = readStart(text, isHeader);
  if (headerIndex < 0) return { rows };
  const lines = withPlainLineEnds(text);
  const { data, errors } = Papa.parse<string[]>(lines, { delimiter, newline: "\n", preview: mostRows + 1 });
  if (data.length > mostRows) throw badFile((f) => f.tooManyRows(mostRows));
  const [error] = errors;
  if (error) throw badCell({}, error.row ?? 0, undefined, (t) => fileText[t.language].openQuote);
  return { rows: data, hasDecimalCommas: delimiter === ";", endsMidLine: !lines.endsWith("\n") };
}
