import { NOT_CALCULATED } from "../cells.js";
import { addressOf, badFile, type Batch } from "../grid.js";
import { unreadKind } from "../kind.js";
import { EXCEL_LIMITS, type FileLimits } from "../limits.js";
import { type XmlHandlers, xmlParser } from "./parts.js";
import type { Shower } from "./styles.js";
import { positionOf } from "./survey.js";
import { unescaped } from "./texts.js";

/** What all the sheets of a workbook look their cells up in. */
export interface Lookups {
  sharedText: (index: number) => string | undefined;
  showerOf: (style: number) => Shower;
}

/** Few enough that a batch stays small when each of its rows has a value in Excel's last column. */
const BATCH_CHARACTERS = 1 << 14;
/** Of XML, where one character of a cell may take ten. */
const LONGEST_TEXT = 10 * EXCEL_LIMITS.cellCharacters;

/** Makes rows of a sheet's XML. A row ends at its last value, and the sheet at its last row that has one. */
class RowBuilder implements XmlHandlers {
  rows: string[][] = [];
  private rowsMade = 0;
  private width = 0;
  private rowIndex = -1;
  private position = -1;
  private cells: string[] = [];
  private attributes: Record<string, string> = {};
  private value = "";
  private hasFormula = false;
  private isValue = false;
  private isFurigana = false;

  constructor(
    private readonly lookups: Lookups,
    private readonly limits: FileLimits,
  ) {}

  open = (tag: string, attributes: Record<string, string>): void => {
    this.isValue = tag === "v" || (tag === "t" && !this.isFurigana);
    if (tag === "c") {
      this.attributes = attributes;
      this.value = "";
      this.hasFormula = false;
      this.position = attributes.r ? positionOf(attributes.r) : this.position + 1;
    } else if (tag === "row") {
      this.rowIndex = attributes.r ? Number(attributes.r) - 1 : this.rowIndex + 1;
      this.position = -1;
      if (!(this.rowIndex >= this.rowsMade)) throw unreadKind("damaged");
    } else if (tag === "f") this.hasFormula = true;
    else if (tag === "rPh") this.isFurigana = true;
  };

  text = (piece: string): void => {
    if (this.isValue) this.value += piece;
  };

  close = (tag: string): void => {
    this.isValue = false;
    if (tag === "c") this.addCell(this.cellText());
    else if (tag === "rPh") this.isFurigana = false;
    else if (tag === "row" && this.cells.length > 0) {
      for (; this.rowsMade < this.rowIndex; this.rowsMade++) this.rows.push([]);
      this.rows.push(this.cells);
      this.rowsMade++;
      this.cells = [];
    }
  };

  private cellText(): string {
    const { value, lookups } = this;
    const { t: type = "n", s: style = "0" } = this.attributes;
    if (type === "str" || type === "inlineStr") return unescaped(value);
    // An error, or a formula that was never calculated, must not pass for an empty cell.
    if (value === "") return this.hasFormula || type === "e" ? NOT_CALCULATED : "";
    if (type === "b") return String(value.trim() !== "0");
    if (type === "s") {
      const text = lookups.sharedText(Number(value));
      if (text === undefined) throw unreadKind("damaged");
      return text;
    }
    return type === "n" && Number.isFinite(Number(value)) ? lookups.showerOf(Number(style))(Number(value)) : value;
  }

  private addCell(text: string): void {
    if (text === "") return;
    const { cells, position, rowIndex, limits } = this;
    if (position < 0 || position >= EXCEL_LIMITS.columns) throw unreadKind("damaged");
    this.width = Math.max(this.width, position + 1);
    if (rowIndex >= limits.rows || (rowIndex + 1) * this.width > limits.cells)
      throw badFile((f) => f.farCell(addressOf(rowIndex, position), limits.rows, limits.cells));
    while (cells.length < position) cells.push("");
    cells[position] = text;
  }
}

export async function* sheetRows(
  pieces: AsyncIterable<string>,
  lookups: Lookups,
  limits: FileLimits,
): AsyncGenerator<Batch> {
  const builder = new RowBuilder(lookups, limits);
  const parser = xmlParser(builder);
  let sinceTag = 0;
  for await (const piece of pieces) {
    for (let start = 0; start < piece.length; start += BATCH_CHARACTERS) {
      parser.write(piece.slice(start, start + BATCH_CHARACTERS));
      if (builder.rows.length > 0) yield { rows: builder.rows.splice(0) };
    }
    // The parser holds a text until its end, however long it is.
    sinceTag = piece.includes("<") ? 0 : sinceTag + piece.length;
    if (sinceTag > LONGEST_TEXT) throw unreadKind("damaged");
  }
  parser.close();
}
