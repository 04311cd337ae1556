import Papa from "papaparse";
import { LIMITS } from "../../domain/limits.js";
import { isCustomsFile } from "../customs.js";
import { badCell, badFile, fileText, type Grid } from "./grid.js";
import { findHeader, HEADER_ROWS_SEARCHED } from "../tables/header.js";

const DELIMITERS = [",", "\t", ";"];

/** The delimiter is the one that makes a header, since a title or a tariff's tiers would mislead a count. */
export function readDelimited(text: string): Grid {
  // Control-Z ends files from older Windows programs.
  const lines = text.replace(/\r+\n?/g, "\n").replaceAll("\x1a", "");
  const parse = (delimiter: string, preview: number): Papa.ParseResult<string[]> =>
    Papa.parse<string[]>(lines, { delimiter, newline: "\n", preview });
  const delimiter = DELIMITERS.find((candidate) => {
    const rows = parse(candidate, HEADER_ROWS_SEARCHED).data;
    return isCustomsFile({ rows }) || findHeader(rows) !== undefined;
  });
  if (!delimiter) throw badFile((f) => f.noHeader);
  const { data, errors } = parse(delimiter, LIMITS.importScannedRows + 1);
  if (data.length > LIMITS.importScannedRows) throw badFile((f) => f.tooManyRows);
  const [error] = errors;
  if (error) throw badCell({}, error.row ?? 0, undefined, (t) => fileText(t).openQuote);
  return { rows: data, hasDecimalCommas: delimiter === ";" };
}
