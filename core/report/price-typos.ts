import type { RateBook } from "../book/book.js";
import type { Month } from "../domain/calendar/month.js";
import { FUELS, type Fuel } from "../domain/fuels.js";

export type ImportYen = Record<Fuel, number>;

// Some change of one digit gives almost any average, so one is tried only on a price that stands out by this much.
const STANDS_OUT = 0.03;

function swapsOf(digits: string): string[] {
  return Array.from(
    digits.slice(1),
    (next, at) => digits.slice(0, at) + next + digits.charAt(at) + digits.slice(at + 2),
  );
}

/** One digit changed, added or dropped. */
function editsOf(digits: string): string[] {
  return Array.from({ length: digits.length + 1 }, (_, at) => {
    const [head, rest, tail] = [digits.slice(0, at), digits.slice(at), digits.slice(at + 1)];
    return [head + tail, ...Array.from("0123456789").flatMap((digit) => [head + digit + tail, head + digit + rest])];
  }).flat();
}

/** The same figure but for its sign, two neighbouring digits, or a power of ten. */
export function isTypoOf(typed: number, right: number): boolean {
  const [one, other] = [Math.abs(typed), Math.abs(right)];
  if (one === other || one * 10 === other || other * 10 === one) return true;
  return swapsOf(String(other).padStart(3, "0")).map(Number).includes(one);
}

/** The prices that a slip of the hand could have turned into these, those nearest to the last on record first. */
export function pricesMeant(book: RateBook, month: Month, typed: ImportYen): ImportYen[] {
  const row = book.tables["fuel-prices"].findLast((each) => each.month <= month);
  const distance = (fuel: Fuel, yen: number): number => (row ? Math.abs(yen / Number(row[fuel]) - 1) : 0);
  const mended = FUELS.flatMap((fuel) => {
    const digits = String(typed[fuel]);
    const off = distance(fuel, typed[fuel]);
    const edits = off < STANDS_OUT ? [] : editsOf(digits).filter((edit) => distance(fuel, Number(edit)) < off / 2);
    const swaps = swapsOf(digits).filter((swap) => distance(fuel, Number(swap)) < off + STANDS_OUT);
    return [...swaps, ...edits].map((other) => ({ ...typed, [fuel]: Number(other) }));
  });
  const crossed = FUELS.map((fuel, index) => {
    const other = FUELS[index + 1] ?? "crude";
    return { ...typed, [fuel]: typed[other], [other]: typed[fuel] };
  });
  const total = (prices: ImportYen): number => FUELS.reduce((sum, fuel) => sum + distance(fuel, prices[fuel]), 0);
  return [...mended, ...crossed].sort((a, b) => total(a) - total(b));
}
