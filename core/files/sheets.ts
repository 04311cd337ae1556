import { openDelimited } from "./delimited.js";
import { badFile, type Sheet } from "./grid.js";
import type { IsHeader } from "./header-row.js";
import { isWorkbook, SIGNATURE_BYTES } from "./kind.js";
import { READER_LIMITS, type FileLimits } from "./limits.js";
import { resumed, type Chunks } from "./chunks.js";

async function wholeWorkbook(chunks: Chunks): Promise<Uint8Array> {
  const { workbookBytes } = READER_LIMITS;
  const parts: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    parts.push(chunk);
    if ((length += chunk.length) > workbookBytes) throw badFile((f) => f.tooLarge(workbookBytes));
  }
  const bytes = new Uint8Array(length);
  for (const part of parts.reverse()) bytes.set(part, (length -= part.length));
  return bytes;
}

/**
 * Opens any file of a user's: a workbook's sheets, or the one table of a text file. Their rows are read on demand.
 * `isHeader` tells a text file's delimiter.
 */
export async function openSheets(chunks: Chunks, isHeader: IsHeader, limits: FileLimits): Promise<Sheet[]> {
  const rest = resumed([], chunks);
  const first: Uint8Array[] = [];
  const signature: number[] = [];
  while (signature.length < SIGNATURE_BYTES) {
    const next = await rest.next();
    if (next.done) break;
    first.push(next.value);
    signature.push(...next.value.subarray(0, SIGNATURE_BYTES));
  }
  const all = resumed(first, rest);
  if (!isWorkbook(Uint8Array.from(signature))) return [await openDelimited(all, isHeader)];
  return (await import("./xlsx/workbook.js")).openWorkbook(await wholeWorkbook(all), limits);
}
