import { LIMITS } from "../domain/limits.js";
import { attempt, Refusal, type RefusalCode } from "../domain/refusal.js";
import type { Defaults } from "../parse/arguments.js";
import type { Field } from "../parse/fields.js";
import { languageOf } from "../parse/normalize.js";
import type { Language } from "../text/catalogue.js";
import { badInput } from "../text/refusal.js";
import { sheetText } from "./text.js";

/** A cell that holds an error arrives as an object. */
export type Cell = Field | object;
export type CellRange = readonly (readonly Cell[])[];
export type Argument = Cell | CellRange;

export type Value = string | number;
/** Rows of values and of the spreadsheet's own error objects. */
export type Results = (Value | object)[][];

/** What a spreadsheet function needs besides its arguments. */
export interface Sheet extends Defaults {
  language: Language;
  toError: (code: RefusalCode, message: string) => object;
  /** The book is not the server's current one, as far as anyone knows. */
  mayBeOld?: boolean;
  /** Told when a figure is not on record, which newer rates might mend. */
  onGap?: () => void;
  /** Excel on the web does. */
  tellsBlankFromZero?: boolean;
}

/** Desktop Excel passes a blank cell as 0. */
export function isBlankCell(cell: Cell): boolean {
  return cell === null || cell === undefined || cell === "" || cell === 0;
}

/** For a count or a total, where 0 would be read as something that the user never gave. */
export function refuseZero(cell: Cell, name: string): void {
  if (cell === 0) throw badInput((t) => sheetText(t).zeroIsBlank(name));
}

export function cellRangeOf(argument: Argument): CellRange {
  return Array.isArray(argument) ? (argument as CellRange) : [[argument]];
}

export function fieldOf(cell: Cell, name: string): Field {
  if (typeof cell === "object" && cell !== null) throw badInput((t) => t.errors.errorCell(name));
  return cell;
}

/** As in a command: Japanese if an argument is, else the deployment's language. */
export function languageFor(sheet: Sheet, cells: readonly Cell[]): Language {
  const texts = cells.filter((cell) => typeof cell === "string").map((text) => text.slice(0, LIMITS.commandLength));
  return languageOf(texts.join(" ")) ?? sheet.language;
}

/** A column repeats few values, so each is read once. A refusal is remembered too. */
export function remembering<Key, T>(read: (key: Key) => T): (key: Key) => T {
  const known = new Map<Key, T | Refusal>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined && !known.has(key)) known.set(key, (value = attempt(() => read(key))));
    if (value instanceof Refusal) throw value;
    return value as T;
  };
}

export function column<T>(name: string, read: (field: Field) => T): (cell: Cell) => T {
  return remembering((cell: Cell) => read(fieldOf(cell, name)));
}
