import { cached } from "../domain/cached.js";
import { LIMITS } from "../domain/limits.js";
import { Refusal } from "../domain/refusal.js";
import type { Language } from "../text/catalogue.js";
import { badInput, inWords } from "../text/refusal.js";
import {
  cellRangeOf,
  languageFor,
  type Argument,
  type Cell,
  type CellRange,
  type Results,
  type Sheet,
  type Value,
} from "./cells.js";

function extentOf(lengths: readonly number[]): number {
  const extent = Math.max(1, ...lengths);
  if (lengths.some((length) => length > 1 && length !== extent)) throw badInput((t) => t.errors.rangeSizes);
  return extent;
}

function shapeOf(ranges: readonly CellRange[]): { height: number; width: number } {
  const height = extentOf(ranges.map((range) => range.length));
  const width = extentOf(ranges.map((range) => range[0]?.length ?? 1));
  if (height * width > LIMITS.excelCells) throw badInput((t) => t.errors.tooManyCells(height * width));
  return { height, width };
}

type Worded = Partial<Record<Language, object>>;

/** Turns a refusal into a cell's error, wording each once however many rows share it. */
function errorMaker(sheet: Sheet): (error: unknown, cells: readonly Cell[]) => object {
  const made = new WeakMap<Refusal, Worded>();
  return (error, cells) => {
    if (!(error instanceof Refusal)) throw error;
    const language = languageFor(sheet, cells);
    const errors = cached(made, error, (): Worded => ({}));
    return (errors[language] ??= sheet.toError(error.code, inWords(error).messageIn(language)));
  };
}

/**
 * Calculates once for each position of the arguments' ranges. A single value, row or column is repeated,
 * and a refused position fails alone. `calculate` must not keep `cells`, which is reused.
 */
export function broadcast(
  sheet: Sheet,
  given: readonly Argument[],
  calculate: (cells: readonly Cell[]) => Value,
): Results {
  const ranges = given.map(cellRangeOf);
  const cells = ranges.map((range) => range[0]?.[0]);
  const toError = errorMaker(sheet);
  let shape;
  try {
    shape = shapeOf(ranges);
  } catch (error) {
    return [[toError(error, cells)]];
  }
  const varying = ranges
    .map((range, index) => ({ range, index, isTall: range.length > 1, isWide: (range[0]?.length ?? 1) > 1 }))
    .filter(({ isTall, isWide }) => isTall || isWide);
  const valueAt = (y: number, x: number): Value | object => {
    for (const { range, index, isTall, isWide } of varying) cells[index] = range[isTall ? y : 0]?.[isWide ? x : 0];
    try {
      return calculate(cells);
    } catch (error) {
      return toError(error, cells);
    }
  };
  const { height, width } = shape;
  const results: Results = new Array<Results[number]>(height);
  for (let y = 0; y < height; y++)
    results[y] = width === 1 ? [valueAt(y, 0)] : Array.from({ length: width }, (_, x) => valueAt(y, x));
  return results;
}
