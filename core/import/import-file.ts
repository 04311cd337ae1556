import { decodeText } from "../files/decode.js";
import { readDelimited } from "../files/delimited.js";
import { badFile, type Grid } from "../files/grid.js";
import { isWorkbook } from "../files/kind.js";
import { readGrids } from "../files/read-grids.js";
import { IMPORT_LIMITS } from "./limits.js";
import type { ImportOptions } from "./options.js";
import { isPriceSheet } from "./price-sheet/read-sheet.js";
import { GUIDE_MARK } from "./price-sheet/text.js";
import type { ImportFile } from "./reading.js";
import { importHeaderTest } from "./sheets.js";

function isPlanFile(name: string, text: string): boolean {
  const contents = text.replace(/^(#|---).*/gm, "");
  return /\.(ya?ml|json)$/i.test(name) || /^\s*(- +\{? *|\[\s*\{\s*)"?\w+"?:/.test(contents);
}

/** `--table` and `--columns` speak of the rate book's tables, so with them no sheet is a price sheet. */
function fileOfSheets(name: string, grids: Grid[], { table, own }: ImportOptions): ImportFile {
  const priceSheets = table || own ? [] : grids.filter(isPriceSheet);
  if (priceSheets.length === 0) return { name, grids };
  const isGuide = ({ rows }: Grid): boolean => rows[0]?.[0]?.startsWith(GUIDE_MARK) ?? false;
  return { name, priceSheets, grids: grids.filter((grid) => !priceSheets.includes(grid) && !isGuide(grid)) };
}

export async function readImportFile(name: string, bytes: Uint8Array, options: ImportOptions): Promise<ImportFile> {
  const isHeader = importHeaderTest(options);
  if (isWorkbook(bytes)) return fileOfSheets(name, await readGrids(bytes, isHeader, IMPORT_LIMITS), options);
  const text = decodeText(bytes);
  if (!isPlanFile(name, text)) return fileOfSheets(name, [readDelimited(text, isHeader, IMPORT_LIMITS.rows)], options);
  if (bytes.length > IMPORT_LIMITS.planFileBytes) throw badFile((f) => f.tooLarge(IMPORT_LIMITS.planFileBytes));
  return { name, plans: (await import("./plans/plan-file.js")).readPlanFile(text) };
}
