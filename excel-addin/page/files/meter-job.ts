import { headerRules } from "../../../core/audit/columns.js";
import type { RateBook } from "../../../core/book/book.js";
import type { Day } from "../../../core/domain/calendar/day.js";
import { Refusal } from "../../../core/domain/refusal.js";
import { findHeaderRow, type IsHeader } from "../../../core/files/header-row.js";
import { folded } from "../../../core/files/headings.js";
import { isPriceSheetHeader } from "../../../core/import/price-sheet/headings.js";
import { todayIn } from "../../../core/meter/clock.js";
import {
  type MeterFile,
  meterGrids,
  type MeterTables,
  meterTables,
  requireFileLimits,
  tablesIn,
} from "../../../core/meter/find-tables.js";
import { METER_LIMITS } from "../../../core/meter/limits.js";
import { columnChoices, readingsFrom } from "../../../core/meter/read-meter.js";
import { inWords } from "../../../core/text/refusal.js";
import type { MeterJob, Outcomes } from "./jobs.js";

async function tablesOf(files: readonly File[], book: RateBook, today: Day): Promise<MeterTables | undefined> {
  const [file, another] = files;
  if (!file || another) {
    requireFileLimits(files.map(({ size }) => size));
    const read = async (one: File): Promise<MeterFile> => ({
      name: one.name,
      bytes: new Uint8Array(await one.arrayBuffer()),
    });
    return meterTables(await Promise.all(files.map(read)), today);
  }
  if (file.size > METER_LIMITS.bytes) return undefined;
  const grids = await meterGrids(new Uint8Array(await file.arrayBuffer())).catch(() => []);
  const { isHeader } = headerRules(book);
  const isOtherHeader: IsHeader = (cells) => isHeader(cells) || isPriceSheetHeader(cells);
  if (grids.some(({ rows }) => findHeaderRow(rows, isOtherHeader) >= 0)) return undefined;
  const found = tablesIn(grids, { fileName: file.name, today });
  return found.tables.length > 0 ? found : undefined;
}

/** A lone file that is not a meter's goes on to the audit, which takes larger files and says what is wrong with the rest. */
export async function meterJob({ files, column }: MeterJob, book: RateBook): Promise<Outcomes["meter"]> {
  let columns: string[] = [];
  try {
    const found = await tablesOf(files, book, todayIn(new Date()));
    if (!found) return undefined;
    columns = columnChoices(found);
    const own = column ? new Map([[folded(column), "kwh" as const]]) : undefined;
    return { columns, readings: readingsFrom(found, { own, naming: "list" }) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { columns, refusal: { en: inWords(error).messageIn("en"), ja: inWords(error).messageIn("ja") } };
  }
}
