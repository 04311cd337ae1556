import { catalogues, type Catalogue } from "../text/catalogue.js";
import type { Language } from "../text/language.js";
import { workbookText } from "./text.js";

/** The catalogue with the workbook's own texts. */
export type WorkbookCatalogue = Catalogue & { workbook: (typeof workbookText)[Language] };

export type Label = (w: WorkbookCatalogue) => string;

export const wordings: Record<Language, WorkbookCatalogue> = {
  en: { ...catalogues.en, workbook: workbookText.en },
  ja: { ...catalogues.ja, workbook: workbookText.ja },
};

/** What a status starts with in either language, so that a filter can use it. */
export const STATUS = {
  exact: "exact",
  estimated: "estimated",
  whatIf: "what-if",
  missing: "not on record",
  bad: "bad input",
  example: "example",
} as const;

export function otherWording({ language }: WorkbookCatalogue): WorkbookCatalogue {
  return wordings[language === "en" ? "ja" : "en"];
}

/** A workbook gets passed around, so a heading has the other language too. */
export function inBoth(w: WorkbookCatalogue, label: Label, separator = "\n"): string {
  return [...new Set([label(w), label(otherWording(w))])].join(separator);
}
