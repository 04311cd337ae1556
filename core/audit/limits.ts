import { EXCEL_LIMITS, type FileLimits } from "../files/limits.js";

/** Of a workbook, and listed in docs/limits.md. A text file may have any number of rows. */
export const AUDIT_LIMITS: FileLimits = {
  rows: EXCEL_LIMITS.rows,
  cells: 50_000_000,
  unpackedBytes: 1024 * 1024 * 1024,
};
