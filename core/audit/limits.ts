/** Listed in docs/audit.md. A CSV file is streamed, so it may have any number of rows. */
export const AUDIT_LIMITS = {
  lineCharacters: 100_000,
  /** The lines of a CSV file that one quoted cell may span. */
  cellLines: 100,
  xlsxBytes: 20 * 1024 * 1024,
  xlsx: { rows: 100_100, cells: 3_000_000, unpackedBytes: 150 * 1024 * 1024 },
  /** Excel's own limit, less the header. */
  xlsxOutputRows: 1_048_575,
} as const;
