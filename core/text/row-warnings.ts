import type { Month } from "../domain/calendar/month.js";
import { EN, JA } from "./basics.js";
import type { Language } from "./language.js";

const en = {
  tooMany: (most: number): string => `has more than the limit of ${most} items`,
  priceJump: (fuel: string, percent: number, month: Month, price: string): string =>
    `Warning: ${fuel} is ${percent}% away from ${month} (${price}). Check for a swapped or dropped digit.`,
  farFromReplaced: (cell: string, value: string, other: string): string =>
    `Warning: ${cell} goes from ${other} to ${value}. Check the digits and the unit.`,
  farFromNeighbour: (cell: string, value: string, other: string, month: Month): string =>
    `Warning: ${cell} is ${value}, far from ${other} in ${month}. Check the digits and the unit.`,
  cell: (column: string, row: string): string => `${EN.quoted(column)} in ${row}`,
  gap: (month: Month): string => `Warning: ${month} is not on record, so this leaves a gap. Check the month.`,
  overlap: (row: string, other: string, months: string): string =>
    `Warning: ${row} overlaps ${other} in the bills of ${months}, where the one that starts later applies. Its dates count as billing months.`,
};

const ja: typeof en = {
  tooMany: (most) => `上限の${most}件を超えています`,
  priceJump: (fuel, percent, month, price) =>
    `注意：${fuel}が${JA.billOf(month)}（${price}）と${percent}%異なります。桁の抜けや入れ違いがないかご確認ください。`,
  farFromReplaced: (cell, value, other) =>
    `注意：${cell}が${other}から${value}に大きく変わります。桁と単位をご確認ください。`,
  farFromNeighbour: (cell, value, other, month) =>
    `注意：${cell}が${value}で、${JA.billOf(month)}の${other}と大きく異なります。桁と単位をご確認ください。`,
  cell: (column, row) => `${row}の${JA.quoted(column)}`,
  gap: (month) => `注意：${JA.billOf(month)}が未収録のため、間が空きます。年月をご確認ください。`,
  overlap: (row, other, months) =>
    `注意：${row}は${other}と${months}の請求で重なり、開始が遅いほうが適用されます。期間は請求月として扱われます。`,
};

export const rowWarningText: Record<Language, typeof en> = { en, ja };
