import { decodeText } from "./decode.js";
import { readDelimited } from "./delimited.js";
import { badFile, type FileLimits, type Grid } from "./grid.js";
import type { IsHeader } from "./header-row.js";

const ZIP_SIGNATURE = [0x50, 0x4b, 0x03, 0x04];
// An xls file, or an xlsx file with a password.
const COMPOUND_FILE_SIGNATURE = [0xd0, 0xcf, 0x11, 0xe0];

/** The first four bytes decide, since people rename files. A workbook that cannot be read is refused. */
export function isWorkbook(start: Uint8Array): boolean {
  const startsWith = (signature: number[]): boolean => signature.every((byte, index) => start[index] === byte);
  if (startsWith(COMPOUND_FILE_SIGNATURE)) throw badFile((f) => f.workbook);
  return startsWith(ZIP_SIGNATURE);
}

/** A workbook's sheets, or the one table of a text file. */
export async function readGrids(bytes: Uint8Array, isHeader: IsHeader, limits: FileLimits): Promise<Grid[]> {
  if (!isWorkbook(bytes)) return [readDelimited(decodeText(bytes), isHeader, limits.rows)];
  return (await import("./workbook.js")).readWorkbook(bytes, limits);
}
