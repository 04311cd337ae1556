import type { Price } from "../../domain/charges/price.js";
import type { Language } from "../../text/language.js";
import { BLANKS, wordFor, YES_NO } from "./choices.js";
import type { Group } from "./fields.js";
import { SheetRow } from "./row.js";

/** A row's cells by their column's key. A blank one may be undefined. */
export type SheetCells = Record<string, string | undefined>;

/** How one part of a plan goes out to cells and comes back. */
export interface SheetFormat<Value> {
  write: (value: Value, language: Language) => SheetCells;
  /** Gives what a plan file would hold, unchecked, with `Sourced` values. */
  read: (row: SheetRow) => unknown;
}

export function priceCell(price: Price | undefined, language: Language): string | undefined {
  return price === null ? wordFor(BLANKS, "unknown", language) : price;
}

export function flagCell(flag: boolean | null | undefined, language: Language): string | undefined {
  return typeof flag === "boolean" ? wordFor(YES_NO, flag ? "yes" : "no", language) : priceCell(flag, language);
}

export function wordsCell(words: readonly string[] | null | undefined, language: Language): string | undefined {
  return words ? words.join(" ") || wordFor(BLANKS, "none", language) : priceCell(words, language);
}

export function pairsCell(pairs: readonly [string, Price][], language: Language): string {
  return pairs.map(([name, value]) => `${name}=${priceCell(value, language)}`).join("; ");
}

export function numberedCells(group: Group, items: readonly SheetCells[]): SheetCells {
  return Object.fromEntries(
    items.flatMap((cells, index) => Object.entries(cells).map(([key, cell]) => [`${group}${index + 1}.${key}`, cell])),
  );
}

export interface KindFormat<Charge> extends SheetFormat<Charge> {
  read: (row: SheetRow) => Record<string, unknown>;
}

export type KindFormats<Charge extends { kind: string }, More = unknown> = {
  [Kind in Charge["kind"]]: KindFormat<Charge & { kind: Kind }> & More;
};
