import { askLine } from "../../core/answer/ask.js";
import { builtInBook } from "../../core/book/built-in.js";

export const book = builtInBook();
export const NOW = new Date("2026-12-21T03:00:00Z");

/** The book as it stood before later months came in, so that a test of a missing month outlives the next release. */
export function bookThrough(newest: string) {
  const rows = book.tables["fuel-prices"].filter(({ month }) => month <= newest);
  return { ...book, tables: { ...book.tables, "fuel-prices": rows } };
}

export function reply(line: string, context = {}) {
  return askLine(line, { book, now: NOW, ...context });
}

/** The JSON of an answer, untyped so that a test can read any kind's fields. */
export function ask(line: string, context = {}) {
  return JSON.parse(JSON.stringify(reply(line, context).result));
}

export function amounts(items: { id: string; amount: string }[]) {
  return Object.fromEntries(items.map(({ id, amount }) => [id, amount]));
}
