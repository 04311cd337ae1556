/** Past any of these a file is refused at once. Import, audit and meter each have their own. */
export interface FileLimits {
  /** Of one sheet or text file. */
  rows: number;
  /** Of a workbook's XML. */
  unpackedBytes: number;
  /** From A1 to the farthest value of each sheet, or up to the last value in each row of a text file. */
  cells: number;
}

const MEGABYTE = 1024 * 1024;

/** These hold for every file, and are listed in docs/limits.md. */
export const READER_LIMITS = {
  lineCharacters: 100_000,
  /** The lines of a text file that one quoted cell may span. */
  cellLines: 100,
  /** A workbook is held in memory as it is packed, and its sheets are unpacked piece by piece. */
  workbookBytes: 100 * MEGABYTE,
  /** A workbook's shared texts are all held, since any row may use any of them. */
  sharedTextBytes: 150 * MEGABYTE,
  /** Of any other part that is held whole, such as the styles. */
  partBytes: 20 * MEGABYTE,
  sheets: 1_000,
} as const;

/** What one of Excel's sheets holds. */
export const EXCEL_LIMITS = { rows: 1_048_576, columns: 16_384, cellCharacters: 32_767 } as const;
