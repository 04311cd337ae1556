import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { decodeText } from "../../core/import/decode.js";
import { readDelimited } from "../../core/import/delimited.js";
import { badFile, type Grid } from "../../core/import/grid.js";
import { LIMITS } from "../../core/limits.js";
import { Refusal } from "../../core/refusal.js";
import { codeOf, messageOf } from "../fault.js";

const ZIP_SIGNATURE = "504b0304";
// An xls file, or an xlsx file with a password.
const COMPOUND_FILE_SIGNATURE = "d0cf11e0";

async function readLimited(path: string): Promise<Buffer> {
  const bytes = await buffer(createReadStream(path, { end: LIMITS.importBytes })).catch((error: unknown) => {
    throw badFile((f) => f.cannotRead(path, codeOf(error) ?? messageOf(error)));
  });
  if (bytes.length > LIMITS.importBytes) throw badFile((f) => f.tooLarge);
  return bytes;
}

/** As Excel would write the cell to a CSV file. It keeps 15 digits, and so must we, or 0.1 + 0.2 would show. */
function textOf(cell: unknown): string {
  if (cell instanceof Date) return `${cell.getUTCFullYear()}/${cell.getUTCMonth() + 1}/${cell.getUTCDate()}`;
  if (typeof cell === "number") return String(Number(cell.toPrecision(15)));
  return typeof cell === "string" || typeof cell === "boolean" ? String(cell) : "";
}

async function readWorkbook(bytes: Buffer): Promise<Grid[]> {
  const { unzipSync, zipSync } = await import("fflate");
  const { default: readExcelFile } = await import("read-excel-file/node");
  let unpacked = 0;
  const parts = unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      if (!/\.(xml|rels)$/.test(name)) return false;
      unpacked += originalSize;
      if (unpacked > LIMITS.importUnpackedBytes) throw badFile((f) => f.unpacksTooLarge);
      return true;
    },
  });
  // Packed again, so that the reader meets only what was counted.
  const sheets = await readExcelFile(Buffer.from(zipSync(parts, { level: 0 })));
  if (sheets.some(({ data }) => data.length > LIMITS.importScannedRows)) throw badFile((f) => f.tooManyRows);
  return sheets.map(({ sheet, data }) => ({ sheet, rows: data.map((row) => row.map(textOf)) }));
}

/** The contents decide between a workbook and text, since people rename files. */
export async function readGrids(path: string): Promise<Grid[]> {
  const bytes = await readLimited(path);
  const signature = bytes.toString("hex", 0, 4);
  if (signature === COMPOUND_FILE_SIGNATURE) throw badFile((f) => f.workbook);
  if (signature !== ZIP_SIGNATURE) return [readDelimited(decodeText(bytes))];
  return readWorkbook(bytes).catch((error: unknown) => {
    throw error instanceof Refusal ? error : badFile((f) => f.workbook);
  });
}
