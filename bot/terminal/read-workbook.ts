import { strFromU8, unzipSync, zipSync } from "fflate";
import readExcelFile from "read-excel-file/node";
import { badFile, type Grid } from "../../core/import/file/grid.js";
import { LIMITS } from "../../core/domain/limits.js";

const FILLED_CELL = /<(?:\w+:)?c (?:[^<>]*? )?r="([A-Z]+)(\d+)"[^<>]*(?<!\/)>(?!<\/)/g;

/** As Excel would write the cell to a CSV file. It keeps 15 digits, and so must we, or 0.1 + 0.2 would show. */
function textOf(cell: unknown): string {
  if (cell instanceof Date) return `${cell.getUTCFullYear()}/${cell.getUTCMonth() + 1}/${cell.getUTCDate()}`;
  if (typeof cell === "number") return String(Number(cell.toPrecision(15)));
  return typeof cell === "string" || typeof cell === "boolean" ? String(cell) : "";
}

/** The reader fills in every cell up to the farthest, so one stray value in a corner would take gigabytes. */
function refuseFarCells(xml: string): void {
  for (const [, column = "", row] of xml.matchAll(FILLED_CELL)) {
    if (Number(row) > LIMITS.importScannedRows || column.length > 2) throw badFile((f) => f.farCell(`${column}${row}`));
  }
}

export async function readWorkbook(bytes: Buffer): Promise<Grid[]> {
  let unpacked = 0;
  const parts = unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      if (!/\.(xml|rels)$/.test(name)) return false;
      unpacked += originalSize;
      if (unpacked > LIMITS.importUnpackedBytes) throw badFile((f) => f.unpacksTooLarge);
      return true;
    },
  });
  for (const part of Object.values(parts)) refuseFarCells(strFromU8(part));
  // Packed again, so that the reader meets only what was counted.
  const sheets = await readExcelFile(Buffer.from(zipSync(parts, { level: 0 })));
  return sheets.map(({ sheet, data }) => ({ sheet, rows: data.map((row) => row.map(textOf)) }));
}
