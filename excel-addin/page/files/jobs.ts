import type { View } from "../../../core/answer/view.js";
import type { OutputFormat } from "../../../core/audit/output.js";
import type { AuditSummary } from "../../../core/audit/summary.js";
import type { Readings } from "../../../core/meter/readings.js";
import type { Language } from "../../../core/text/language.js";

// What the page and its worker say to each other.

export interface AuditJob {
  kind: "audit";
  file: File;
  /** The file's own headers, as `total=請求額`. */
  columns: string;
  /** What holds for rows that do not say. */
  words: string;
  format: OutputFormat;
}

export interface MeterJob {
  kind: "meter";
  files: readonly File[];
  /** The heading that the user chose, if any. */
  column: string;
}

/** `columns` are the headings that the user can choose among. */
export type MeterOutcome = { columns: string[] } & ({ readings: Readings } | { refusal: Record<Language, string> });

export interface PriceSheetJob {
  kind: "price-sheet";
  file: File;
}

/** The workbooks that the page offers. `plans` is every plan on record as a price sheet. */
export type WorkbookKind = "workbook" | "template" | "plans";

/** `rates` is the body of `/rates.json`. */
export type Job = { rates: string; language: Language } & (
  AuditJob | MeterJob | PriceSheetJob | { kind: WorkbookKind }
);

export interface Outcomes extends Record<WorkbookKind, Blob> {
  /** Undefined for a file that is not a price sheet. */
  "price-sheet": Record<Language, View> | undefined;
  /** Undefined for a file that is not a meter's. */
  meter: MeterOutcome | undefined;
  /** `headings` are those that the user can choose among. */
  audit: { headings: string[] } & ((AuditSummary & { checked: Blob }) | { refusal: string });
}

export type Report = { progress: number } | { outcome: Outcomes[Job["kind"]] } | { failure: string };
