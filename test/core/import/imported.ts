import { Refusal } from "../../../core/domain/refusal.js";
import { readImportFile } from "../../../core/import/import-file.js";
import { readFileSync } from "node:fs";
import { withRows } from "../../../core/book/book.js";
import { decodeText } from "../../../core/files/decode.js";
import { readDelimited } from "../../../core/files/delimited.js";
import { importChanges } from "../../../core/import/import-changes.js";
import { IMPORT_LIMITS } from "../../../core/import/limits.js";
import { importHeaderTest } from "../../../core/import/sheets.js";
import { catalogues } from "../../../core/text/catalogue.js";
import { bookThrough } from "../../support/ask.js";

export const book = bookThrough("2026-11");

export const fixture = (name: string) => readFileSync(`test/core/import/fixtures/${name}`);

export function textFile(contents: string | Buffer, { name = "rates.csv", ...options } = {}) {
  const text = decodeText(Buffer.from(contents));
  return { name, grids: [readDelimited(text, importHeaderTest(options), IMPORT_LIMITS.rows)] };
}

/** What a text file would change, with the book that comes of it and its remarks in English. */
export function imported(contents: string | Buffer, options = {}, onto = book) {
  const { notes, warnings, ...changes } = importChanges(onto, [textFile(contents, options)], options);
  const worded = (phrases) => phrases.map((phrase) => phrase(catalogues.en));
  return { ...changes, notes: worded(notes), warnings: worded(warnings), book: withRows(onto, changes.rows) };
}

/** A file's stored rows, each on a line, with what is said of them; or else its refusal. */
export async function outcomeOf(contents: string | Uint8Array, { name = "rates", ...options } = {}, onto = book) {
  const worded = (phrases) => phrases.map((phrase) => phrase(catalogues.en));
  const lineOf = ({ key, cells }) =>
    [
      key,
      ...["price", "net", "low", "high", "crude", "lng", "coal"].flatMap((column) =>
        cells[column] ? `${column}=${Number(cells[column])}` : [],
      ),
    ].join(" ");
  try {
    const file = await readImportFile(name, Buffer.from(contents), options);
    const { changes, notes, warnings, isInDoubt } = importChanges(onto, [file], options);
    return { rows: changes.map(lineOf), notes: worded(notes), warnings: worded(warnings), isInDoubt };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message };
    throw error;
  }
}
