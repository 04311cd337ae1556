import { LIMITS } from "../domain/limits.js";
import { Refusal } from "../domain/refusal.js";
import { badWords } from "../parse/problems.js";
import {
  type Argument,
  type Cell,
  type CellContext,
  type CellRange,
  cellRangeOf,
  isBlankCell,
  type Results,
  type Value,
} from "./cells.js";
import { errorMaker } from "./errors.js";

/** An argument of more than one cell. */
interface Varying {
  range: CellRange;
  index: number;
  isTall: boolean;
  isWide: boolean;
}

interface Hints {
  /** Where kWh stands among the arguments. */
  kwhIndex?: number;
  /** A faster way to the same figures where kWh is a column. It gives NaN for a row that it leaves to `calculate`. */
  inBulk?: (ranges: readonly CellRange[]) => Float64Array;
}

function extentOf(lengths: readonly number[]): number {
  const extent = Math.max(1, ...lengths);
  if (lengths.some((length) => length > 1 && length !== extent)) throw badWords({ code: "range-sizes" });
  return extent;
}

function shapeOf(ranges: readonly CellRange[]): { height: number; width: number } {
  const height = extentOf(ranges.map((range) => range.length));
  const width = extentOf(ranges.map((range) => range[0]?.length ?? 1));
  if (height * width > LIMITS.excelCells) throw badWords({ code: "too-many-cells", cells: height * width });
  return { height, width };
}

/**
 * Where kWh alone varies, a 0 may be a month without use or, on the desktop, a blank. It is taken as a use up to
 * this position, which leaves out only the unused end of the range.
 */
function lastZeroOfUse(sheet: CellContext, varying: readonly Varying[], kwhIndex: number | undefined): number {
  const [only] = varying;
  if (!only || varying.length > 1 || only.index !== kwhIndex) return -1;
  return sheet.tellsBlankFromZero ? Infinity : only.range.flat().findLastIndex((cell) => !isBlankCell(cell));
}

/** Where a column crosses a row, either one can run past its values. */
function isPastValues(varying: readonly Varying[], cells: readonly Cell[]): boolean {
  return [varying.filter(({ isTall }) => isTall), varying.filter(({ isWide }) => isWide)].some(
    (group) => group.length > 0 && group.every(({ index }) => isBlankCell(cells[index])),
  );
}

function columnOf(
  height: number,
  known: Float64Array | undefined,
  valueAt: (y: number, x: number) => Value | object,
): Results {
  const results: Results = new Array<Results[number]>(height);
  for (let y = 0; y < height; y++) {
    const figure = known?.[y] ?? NaN;
    results[y] = [Number.isNaN(figure) ? valueAt(y, 0) : figure];
  }
  return results;
}

/**
 * Calculates once for each position of the arguments' ranges. A single value, row or column is repeated, a blank row
 * stays blank, and a refused position fails alone. `calculate` must not keep `cells`, which is reused.
 */
export function broadcast(
  sheet: CellContext,
  given: readonly Argument[],
  calculate: (cells: readonly Cell[]) => Value,
  { kwhIndex, inBulk }: Hints = {},
): Results {
  const ranges = given.map(cellRangeOf);
  const cells = ranges.map((range) => range[0]?.[0]);
  const toError = errorMaker(sheet);
  let shape;
  try {
    shape = shapeOf(ranges);
  } catch (error) {
    return [
      [
        toError(
          error,
          cells.filter((cell) => typeof cell === "string"),
        ),
      ],
    ];
  }
  const { height, width } = shape;
  const varying = ranges
    .map((range, index): Varying => ({ range, index, isTall: range.length > 1, isWide: (range[0]?.length ?? 1) > 1 }))
    .filter(({ isTall, isWide }) => isTall || isWide);
  const lastZero = lastZeroOfUse(sheet, varying, kwhIndex);
  const valueAt = (y: number, x: number): Value | object => {
    let isFilled = varying.length === 0;
    for (const { range, index, isTall, isWide } of varying) {
      const cell = (cells[index] = range[isTall ? y : 0]?.[isWide ? x : 0]);
      isFilled ||= !isBlankCell(cell) || (cell === 0 && y * width + x < lastZero);
    }
    if (!isFilled) return "";
    try {
      return calculate(cells);
    } catch (error) {
      const isCrossed = height > 1 && width > 1;
      const isBlank =
        isCrossed && error instanceof Refusal && error.code === "bad-input" && isPastValues(varying, cells);
      return isBlank ? "" : toError(error, cells);
    }
  };
  if (width > 1)
    return Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => valueAt(y, x)));
  return columnOf(height, varying.some(({ index }) => index === kwhIndex) ? inBulk?.(ranges) : undefined, valueAt);
}
