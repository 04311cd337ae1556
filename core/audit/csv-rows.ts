import Papa from "papaparse";
import { AUDIT_LIMITS } from "./limits.js";

export interface Batch {
  rows: string[][];
  /** Rows with a quotation mark that is not closed. Their cells are split at every delimiter. */
  broken?: Set<string[]>;
  /** Each row as the file has it, where no cell needs quoting or could start a formula. */
  plainLines?: string[];
}

interface Parsed {
  data: string[][];
  errors: unknown[];
  meta: { cursor: number };
}

const NEEDS_CARE = /(?:^|[,\n])(?:[-+=@－−＋＝＠]|[^\S\r\n])|\r[^\n]/;

/** Splits text that comes in pieces into rows. A broken row takes no other with it. */
export class CsvRows {
  /** The start of a row whose end has not come yet. */
  rest = "";

  constructor(
    private readonly delimiter: string,
    private readonly newline: "\n" | "\r",
  ) {}

  read(piece: string, isLast: boolean): Batch {
    const text = this.rest + piece;
    const { data, errors, meta } = this.parse(text, !isLast);
    this.rest = isLast ? "" : text.slice(meta.cursor);
    const isSound = errors.length === 0 && !this.rest.includes(this.newline);
    const batch: Batch = isSound
      ? { rows: data, plainLines: this.plainLines(text) }
      : this.readLineByLine(text, isLast);
    // Lines are split at LF, whichever way each one ends.
    for (const cells of batch.rows) {
      const last = cells[cells.length - 1] ?? "";
      if (last.endsWith("\r")) cells[cells.length - 1] = last.slice(0, last.endsWith("\r\r") ? -2 : -1);
    }
    return batch;
  }

  private plainLines(text: string): string[] | undefined {
    if (this.delimiter !== "," || this.newline !== "\n" || text.includes('"') || NEEDS_CARE.test(text))
      return undefined;
    return (text.includes("\r") ? text.replaceAll("\r", "") : text).split("\n");
  }

  private parse(text: string, leavesLastRow = false): Parsed {
    const { delimiter, newline } = this;
    return new Papa.Parser({ delimiter, newline }).parse(text, 0, leavesLastRow) as Parsed;
  }

  private readLineByLine(text: string, isLast: boolean): Batch {
    const lines = text.split(this.newline);
    const unfinished = isLast ? [] : lines.splice(-1);
    const batch = { rows: [] as string[][], broken: new Set<string[]>() };
    let index = 0;
    while (index < lines.length && (isLast || index + AUDIT_LIMITS.cellLines <= lines.length)) {
      const found = this.rowAt(lines, index);
      const cells = found?.cells ?? (lines[index] ?? "").split(this.delimiter);
      if (!found) batch.broken.add(cells);
      batch.rows.push(cells);
      index += found?.lineCount ?? 1;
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
      return errors.length === 0 && data.length === 1 ? { cells: data[0] as string[], lineCount } : undefined;
    };
    const alone = attempt(1);
    if (alone) return alone;
    const following = lines.slice(start + 1, start + AUDIT_LIMITS.cellLines);
    const closing = following.findIndex((line) => line.includes('"') && line.split('"').length % 2 === 0);
    return closing < 0 ? undefined : attempt(closing + 2);
  }
}
