import { LIMITS } from "../domain/limits.js";
import type { FileLimits } from "./file/grid.js";

/** Listed in docs/importing.md. */
export const IMPORT_LIMITS = {
  rows: LIMITS.importScannedRows,
  unpackedBytes: LIMITS.importUnpackedBytes,
  cells: 2_000_000,
} as const satisfies FileLimits;
