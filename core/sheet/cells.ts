import { LIMITS } from "../domain/limits.js";
import type { RefusalCode } from "../domain/refusal.js";
import type { Defaults } from "../parse/fields/arguments.js";
import type { Field } from "../parse/fields/fields.js";
import { badWords } from "../parse/problems.js";
import { languageOf } from "../parse/read/normalize.js";
import type { Language } from "../text/language.js";

/** A cell that holds an error arrives as an object. */
export type Cell = Field | object;
export type CellRange = readonly (readonly Cell[])[];
export type Argument = Cell | CellRange;

export type Value = string | number;
/** Rows of values and of the spreadsheet's own error objects. */
export type Results = (Value | object)[][];

/** What a spreadsheet function needs besides its arguments. */
export interface CellContext extends Defaults {
  language: Language;
  toError: (code: RefusalCode, message: string) => object;
  /** The book is not the server's current one, as far as anyone knows. */
  mayBeOld?: boolean;
  /** Told of each figure that is refused, which newer rates might mend. */
  onRefusal?: (code: RefusalCode) => void;
  /** Excel on the web does. */
  tellsBlankFromZero?: boolean;
}

/** Desktop Excel passes a blank cell as 0. */
export function isBlankCell(cell: Cell): boolean {
  return cell === null || cell === undefined || cell === "" || cell === 0;
}

export function cellRangeOf(argument: Argument): CellRange {
  return Array.isArray(argument) ? (argument as CellRange) : [[argument]];
}

export function fieldOf(cell: Cell, name: string): Field {
  if (typeof cell === "object" && cell !== null) throw badWords({ code: "error-cell", argument: name });
  return cell;
}

/** As in a command: Japanese if an argument is, else the deployment's language. */
export function languageFor(sheet: CellContext, cells: readonly Cell[]): Language {
  const texts = cells.filter((cell) => typeof cell === "string").map((text) => text.slice(0, LIMITS.commandLength));
  return languageOf(texts.join(" ")) ?? sheet.language;
}
