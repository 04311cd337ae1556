export type OutputFormat = "csv" | "xlsx";

export type Piece = string | Uint8Array<ArrayBuffer>;

/** Makes the checked file. Rows may be spelled in any order, and are then written in theirs. */
export interface Writer {
  /** The header's index is 0. `plainLine` is the file's own line, where a CSV file can take it as it stands. */
  formatRow: (own: readonly string[], added: readonly string[], rowIndex: number, plainLine?: string) => string;
  write: (spelledRows: string) => Piece[];
  end: () => Piece[];
}

export const NO_WRITER: Writer = { formatRow: () => "", write: () => [], end: () => [] };
