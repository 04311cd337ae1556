import { decodeText } from "../files/decode.js";
import { readDelimited } from "../files/delimited.js";
import { badFile } from "../files/grid.js";
import { isWorkbook } from "../files/kind.js";
import { readGrids } from "../files/read-grids.js";
import { IMPORT_LIMITS } from "./limits.js";
import type { ImportOptions } from "./options.js";
import type { ImportFile } from "./reading.js";
import { importHeaderTest } from "./sheets.js";

function isPlanFile(name: string, text: string): boolean {
  const contents = text.replace(/^(#|---).*/gm, "");
  return /\.(ya?ml|json)$/i.test(name) || /^\s*(- +\{? *|\[\s*\{\s*)"?\w+"?:/.test(contents);
}

export async function readImportFile(name: string, bytes: Uint8Array, options: ImportOptions): Promise<ImportFile> {
  const isHeader = importHeaderTest(options);
  if (isWorkbook(bytes)) return { name, grids: await readGrids(bytes, isHeader, IMPORT_LIMITS) };
  const text = decodeText(bytes);
  if (!isPlanFile(name, text)) return { name, grids: [readDelimited(text, isHeader, IMPORT_LIMITS.rows)] };
  if (bytes.length > IMPORT_LIMITS.planFileBytes) throw badFile((f) => f.tooLarge(IMPORT_LIMITS.planFileBytes));
  return { name, plans: (await import("./plans/plan-file.js")).readPlanFile(text) };
}
