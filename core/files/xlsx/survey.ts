import { badFile, type Merge } from "../grid.js";
import type { FileLimits } from "../limits.js";

const MERGE = /mergeCell\s+ref\s*=\s*["']([A-Z]+)(\d+):([A-Z]+)(\d+)["']/g;
const FILLED_CELL = /\sr="([A-Z]+(\d+))"[^<>/]*><[^/]/;
const FAR_FILLED_CELLS = /\sr="([A-Z]{2,3}(\d+))"[^<>/]*><[^/]/g;
/** Longer than any of the tags above. */
const OVERLAP = 200;

/** The position of the column that an address such as `D2` starts with. */
export function positionOf(address: string): number {
  let count = 0;
  for (let index = 0; address.charCodeAt(index) >= 65; index++) count = count * 26 + address.charCodeAt(index) - 64;
  return count - 1;
}

/**
 * A quick first pass, without parsing. A sheet lists its merged ranges after its rows, which need them.
 * It also refuses a sheet that reaches too far, long before a parser would get there.
 */
export async function surveyMerges(pieces: AsyncIterable<string>, limits: FileLimits): Promise<Merge[]> {
  const merges: Merge[] = [];
  let [rest, width] = ["", 1];
  for await (const piece of pieces) {
    for (const [, address = "", row = 0] of [FILLED_CELL.exec(piece) ?? [], ...piece.matchAll(FAR_FILLED_CELLS)]) {
      width = Math.max(width, positionOf(address) + 1);
      if (Number(row) > limits.rows || Number(row) * width > limits.cells)
        throw badFile((f) => f.farCell(address, limits.rows, limits.cells));
    }
    const text = rest + piece;
    let end = 0;
    for (const match of text.includes("mergeCell") ? text.matchAll(MERGE) : []) {
      const [whole, left = "", top, right = "", bottom] = match;
      merges.push({
        top: Number(top) - 1,
        bottom: Number(bottom) - 1,
        left: positionOf(left),
        right: positionOf(right),
      });
      end = match.index + whole.length;
    }
    if (merges.length > limits.rows) throw badFile((f) => f.tooManyMerges(limits.rows));
    rest = text.slice(Math.max(end, text.length - OVERLAP));
  }
  return merges;
}
