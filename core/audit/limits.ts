import { EXCEL_LIMITS } from "../files/limits.js";

/** Listed in docs/audit.md. A CSV file is streamed, so it may have any number of rows. */
export const AUDIT_LIMITS = {
  xlsx: { rows: EXCEL_LIMITS.rows, cells: 50_000_000, unpackedBytes: 1024 * 1024 * 1024 },
  /** Excel's own limit, less the header. */
  xlsxOutputRows: 1_048_575,
} as const;
