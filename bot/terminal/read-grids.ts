import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { decodeText } from "../../core/import/file/decode.js";
import { readDelimited } from "../../core/import/file/delimited.js";
import { badFile, type Grid } from "../../core/import/file/grid.js";
import { LIMITS } from "../../core/domain/limits.js";
import { Refusal } from "../../core/domain/refusal.js";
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

/** The contents decide between a workbook and text, since people rename files. */
export async function readGrids(path: string): Promise<Grid[]> {
  const bytes = await readLimited(path);
  const signature = bytes.toString("hex", 0, 4);
  if (signature === COMPOUND_FILE_SIGNATURE) throw badFile((f) => f.workbook);
  if (signature !== ZIP_SIGNATURE) return [readDelimited(decodeText(bytes))];
  const { readWorkbook } = await import("./read-workbook.js");
  return readWorkbook(bytes).catch((error: unknown) => {
    throw error instanceof Refusal ? error : badFile((f) => f.workbook);
  });
}
