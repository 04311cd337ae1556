import { LIMITS } from "../domain/limits.js";

/** Listed in docs/importing.md. */
export const IMPORT_LIMITS = {
  rows: LIMITS.importScannedRows,
  unpackedBytes: LIMITS.importUnpackedBytes,
  cells: 2_000_000,
  columns: 1_000,
  planFileBytes: 1024 * 1024,
  files: 30,
} as const;
