import type { Language } from "../../../core/text/catalogue.js";

// What the page and its worker say to each other.

interface Common {
  /** The body of `/rates.json`. */
  rates: string;
  language: Language;
}

export type Job = Common & { kind: "workbook" };

export interface Outcomes {
  workbook: Blob;
}

export type Report = { progress: number } | { outcome: Outcomes[Job["kind"]] } | { failure: string };
