import { headerRules } from "../../../core/audit/columns.js";
import type { RateBook } from "../../../core/book/book.js";
import { attempt, Refusal } from "../../../core/domain/refusal.js";
import { findHeaderRow } from "../../../core/files/header-row.js";
import { METER_LIMITS } from "../../../core/meter/limits.js";
import { meterGrids, tablesIn } from "../../../core/meter/find-tables.js";
import { readingsFrom } from "../../../core/meter/read-meter.js";
import { inWords } from "../../../core/text/refusal.js";
import type { Outcomes } from "./jobs.js";

/** Whatever is not a meter file goes on to the audit, which takes larger files and says what is wrong with the rest. */
export async function meterJob(file: File, book: RateBook): Promise<Outcomes["meter"]> {
  if (file.size > METER_LIMITS.bytes) return undefined;
  const grids = await meterGrids(new Uint8Array(await file.arrayBuffer())).catch(() => []);
  const { isHeader } = headerRules(book);
  if (grids.some(({ rows }) => findHeaderRow(rows, isHeader) >= 0)) return undefined;
  const readings = attempt(() => {
    const found = tablesIn(grids, { fileName: file.name });
    return found.tables.length > 0 ? readingsFrom(found) : undefined;
  });
  if (!(readings instanceof Refusal)) return readings;
  return { refusal: { en: inWords(readings).messageIn("en"), ja: inWords(readings).messageIn("ja") } };
}
