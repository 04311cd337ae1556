import Papa from "papaparse";
import { badCell, type Batch } from "./grid.js";
import { READER_LIMITS } from "./limits.js";
import { fileText } from "./text.js";
interface Parsed {
  data: string[][];
  errors: unknown[];
  meta: { cursor: number };
}

const NEEDS_CARE = /(?:^|[,\n])(?:[-+=@－−＋＝＠]|[^\S\r\n])|\r[^\n]/;

const STRAY_QUOTE = /[^",;\t\r\n]"[^",;\t\r\n]/g;
/** papaparse searches the rest of the line at each one, so a text with more is broken without asking it. */
const MOST_STRAY_QUOTES = 200;

/** With fewer columns, an address of two lines could pass for two rows. */
const NARROWEST_TABLE = 3;

/** Splits text that comes in pieces into rows. A broken row takes no other with it. */
export class CsvRows {
  /** The start of a row whose end has not come yet. */
  private rest = "";
  /** How many rows have been read. */
  count = 0;

  constructor(
    private readonly delimiter: string,
    private readonly newline: "\n" | "\r",
  ) {}

  read(piece: string, isLast: boolean): Batch {
    const text = this.rest + piece;
    this.refuseLongLine(text);
    const { data, errors, meta } = this.parse(text, !isLast);
    this.rest = isLast ? "" : text.slice(meta.cursor);
    const isSound =
      errors.length === 0 && !this.rest.includes(this.newline) && !(text.includes('"') && data.some(this.swallowsRows));
    const batch: Batch = isSound
      ? { rows: data, plainLines: this.plainLines(text) }
      : this.readLineByLine(text, isLast);
    // Lines are split at LF, whichever way each one ends.
    for (const cells of batch.rows) {
      const last = cells[cells.length - 1] ?? "";
      if (last.endsWith("\r")) cells[cells.length - 1] = last.slice(0, last.endsWith("\r\r") ? -2 : -1);
    }
    this.count += batch.rows.length;
    return batch;
  }

  private refuseLongLine(text: string): void {
    const { lineCharacters } = READER_LIMITS;
    if (text.length <= lineCharacters) return;
    const index = text.split(this.newline).findIndex((line) => line.replace(/\r$/, "").length > lineCharacters);
    if (index >= 0)
      throw badCell({}, this.count + index, undefined, (t) => fileText[t.language].lineTooLong(lineCharacters));
  }

  /** Two stray quotation marks make one cell of all that lies between them, with the delimiters of whole rows in it. */
  private readonly swallowsRows = (cells: readonly string[]): boolean =>
    cells.length >= NARROWEST_TABLE &&
    cells.some((cell, position) => {
      if (!cell.includes(this.newline)) return false;
      const widths = cell.split(this.newline).map((line) => line.split(this.delimiter).length);
      return widths[0] === cells.length - position && widths.at(-1) === position + 1;
    });

  private plainLines(text: string): string[] | undefined {
    if (this.delimiter !== "," || this.newline !== "\n" || text.includes('"') || NEEDS_CARE.test(text))
      return undefined;
    return (text.includes("\r") ? text.replaceAll("\r", "") : text).split("\n");
  }

  private parse(text: string, leavesLastRow = false): Parsed {
    const { delimiter, newline } = this;
    if (text.includes('"') && (text.match(STRAY_QUOTE)?.length ?? 0) > MOST_STRAY_QUOTES)
      return { data: [], errors: ["stray quotes"], meta: { cursor: 0 } };
    return new Papa.Parser({ delimiter, newline }).parse(text, 0, leavesLastRow) as Parsed;
  }

  private readLineByLine(text: string, isLast: boolean): Batch {
    const lines = text.split(this.newline);
    const unfinished = isLast ? [] : lines.splice(-1);
    const batch = { rows: [] as string[][], broken: new Set<string[]>() };
    let index = 0;
    let left = text.length - (unfinished[0]?.length ?? 0);
    // A row waits only while the lines that could close its quotation mark may still come.
    const hasEnough = (): boolean =>
      isLast || index + READER_LIMITS.cellLines <= lines.length || left > 2 * READER_LIMITS.lineCharacters;
    while (index < lines.length && hasEnough()) {
      const found = this.rowAt(lines, index);
      const cells = found?.cells ?? (lines[index] ?? "").split(this.delimiter);
      if (!found) batch.broken.add(cells);
      batch.rows.push(cells);
      for (const end = index + (found?.lineCount ?? 1); index < end; index++) left -= (lines[index]?.length ?? 0) + 1;
    }
    this.rest = [...lines.slice(index), ...unfinished].join(this.newline);
    return batch;
  }

  /** A row goes on past its line only while one of its quotation marks is open. */
  private rowAt(lines: string[], start: number): { cells: string[]; lineCount: number } | undefined {
    const attempt = (lineCount: number): { cells: string[]; lineCount: number } | undefined => {
      const { data, errors } = this.parse(
        lines.slice(start, start + lineCount).join(this.newline) + this.newline,
        true,
      );
      const [cells = []] = data;
      return errors.length === 0 && data.length === 1 && !this.swallowsRows(cells) ? { cells, lineCount } : undefined;
    };
    const alone = attempt(1);
    if (alone) return alone;
    const following = lines.slice(start + 1, start + READER_LIMITS.cellLines);
    const closing = following.findIndex((line) => line.includes('"') && line.split('"').length % 2 === 0);
    return closing < 0 ? undefined : attempt(closing + 2);
  }
}
