import * as z from "zod/mini";
import type { Area } from "../domain/areas.js";
import { LANGUAGES, type Language } from "../text/catalogue.js";
import { createBook, versionOf, type RateBook } from "./book.js";
import { CELLS } from "./cells.js";
import { readRows } from "./read-rows.js";
import { TABLE_NAMES } from "./tables.js";

/** A rate book with a deployment's default area and language. */
export interface Deployment {
  book: RateBook;
  area: Area;
  language: Language;
}

const FORMAT = 1;

const envelope = z.object({
  format: z.literal(FORMAT),
  area: CELLS.area,
  language: z.enum(LANGUAGES),
  subsidiesThrough: CELLS.month,
  tables: z.unknown(),
});

/** @internal The body of `/rates.json`. It holds rows only, and nothing of who added them. */
export function publish({ book, area, language }: Deployment): string {
  return JSON.stringify({ format: FORMAT, version: versionOf(book), area, language, ...book });
}

/** Checks the parsed body of a server's `/rates.json`, and throws if anything in it is wrong. */
export function readPublished(json: unknown): Deployment {
  const { area, language, subsidiesThrough, tables } = envelope.parse(json);
  const rows = readRows(tables);
  const missing = TABLE_NAMES.find((table) => !rows[table]?.length);
  if (missing) throw new Error(`${missing} is missing`);
  return { book: createBook([rows], subsidiesThrough), area, language };
}
