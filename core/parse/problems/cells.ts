import { LIMITS } from "../../domain/limits.js";
import { EN, JA } from "../../text/basics.js";
import type { Language } from "../../text/language.js";
import { quotedEn, quotedJa } from "../../text/masked.js";
import { priceProblemText } from "../../text/price-problems.js";
import type { Wording } from "../../text/wording.js";

/** A cell or a function's argument that cannot be used. */
export type CellProblem =
  | { code: "unquoted-month" | "fuel-price"; word: string }
  | { code: "maybe-october"; year: string }
  | { code: "empty-cell" | "empty-or-zero" | "error-cell"; argument: string }
  | { code: "one-cell"; position: number }
  | { code: "range-sizes" }
  | { code: "too-many-cells"; cells: number };

const en: Wording<CellProblem> = {
  "fuel-price": ({ word }, commands) =>
    priceProblemText.en["fuel-price-out-of-range"]({ code: "fuel-price-out-of-range", word }, commands),
  "unquoted-month": ({ word }) =>
    `${quotedEn(word)} is not a month. Put it in quotes, as "2026-01": without them Excel reads it as arithmetic.`,
  "maybe-october": ({ year }) =>
    `The number ${year}.1 may be October, since Excel drops the last zero of ${year}.10. Write "${year}-10", or "${year}-01" for January.`,
  "empty-cell": ({ argument }) => `${argument} is empty.`,
  "empty-or-zero": ({ argument }) => `${argument} is empty or 0.`,
  "error-cell": ({ argument }) => `${argument} holds an error.`,
  "one-cell": ({ position }) => `Argument ${position} must be one value, since this function spills a table.`,
  "range-sizes": () => "The ranges differ in size. Give ranges of one size, single values, or one row and one column.",
  "too-many-cells": ({ cells }) =>
    `That is ${EN.whole(cells)} results, and the limit is ${EN.whole(LIMITS.excelCells)}.`,
};

const ja: typeof en = {
  "fuel-price": ({ word }, commands) =>
    priceProblemText.ja["fuel-price-out-of-range"]({ code: "fuel-price-out-of-range", word }, commands),
  "unquoted-month": ({ word }) =>
    `${quotedJa(word)}は年月ではありません。"2026-01" のように引用符で囲んでください。囲まないとExcelが計算式として扱います。`,
  "maybe-october": ({ year }) =>
    `数値の${year}.1は10月の可能性があります（Excelは${year}.10の末尾の0を省きます）。10月なら "${year}-10"、1月なら "${year}-01" と入力してください。`,
  "empty-cell": ({ argument }) => `${argument} が空です。`,
  "empty-or-zero": ({ argument }) => `${argument} が空か0です。`,
  "error-cell": ({ argument }) => `${argument} がエラーになっています。`,
  "one-cell": ({ position }) =>
    `この関数は表を返すため、${position}番目の引数には範囲ではなく1つの値を指定してください。`,
  "range-sizes": () =>
    "範囲の大きさがそろっていません。同じ大きさの範囲か単一の値、または1行と1列の組み合わせで指定してください。",
  "too-many-cells": ({ cells }) => `結果が${JA.whole(cells)}件になります。上限は${JA.whole(LIMITS.excelCells)}件です。`,
};

export const cellProblemText: Record<Language, typeof en> = { en, ja };
