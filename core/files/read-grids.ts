import { decodeText } from "./decode.js";
import { readDelimited } from "./delimited.js";
import { addressOf, badFile, type Grid } from "./grid.js";
import type { IsHeader } from "./header-row.js";
import { isWorkbook, refuseMarkup } from "./kind.js";
import type { FileLimits } from "./limits.js";
import { openSheets } from "./sheets.js";

/** A workbook's sheets, or the one table of a text file, each read whole. `openSheets` streams them instead. */
export async function readGrids(bytes: Uint8Array, isHeader: IsHeader, limits: FileLimits): Promise<Grid[]> {
  if (!isWorkbook(bytes)) {
    const text = decodeText(bytes);
    refuseMarkup(text);
    return [readDelimited(text, isHeader, limits.rows, limits.cells)];
  }
  const grids: Grid[] = [];
  let cellCount = 0;
  for (const { batches, ...sheet } of await openSheets([bytes], isHeader, limits)) {
    const rows: string[][] = [];
    for await (const batch of batches) for (const cells of batch.rows) rows.push(cells);
    const width = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
    if ((cellCount += rows.length * width) > limits.cells)
      throw badFile((f) => f.farCell(addressOf(rows.length - 1, width - 1), limits.rows, limits.cells));
    // As in the CSV file that Excel would save, every row is as wide as the widest.
    for (const cells of rows) while (cells.length < width) cells.push("");
    grids.push({ ...sheet, rows });
  }
  return grids;
}
