import { versionOf, type RateBook } from "../book/book.js";
import type { Area } from "../domain/areas.js";
import type { Language } from "../text/language.js";
import { billRatesSheet, ratesRows, tierCountOf } from "./bill-rates-sheet.js";
import { billsSheet } from "./bills-sheet.js";
import { fuelRatesSheet } from "./fuel-rates-sheet.js";
import { listsSheet } from "./lists-sheet.js";
import { STYLES, type Worksheet } from "./sheet.js";
import type { WorkbookSource } from "./source.js";
import { unitPriceSheet } from "./unit-price-sheet.js";
import { otherWording, wordings, type WorkbookCatalogue } from "./wording.js";
import { toXlsx } from "./xlsx.js";

export interface WorkbookOptions {
  book: RateBook;
  /** The area of a row that names none. */
  area: Area;
  /** Of the sheets' names and the statuses. Headings are in both. */
  language: Language;
}

function aboutSheet({ book, months, w }: WorkbookSource): Worksheet {
  const section = (u: WorkbookCatalogue): Worksheet["data"] => [
    [{ ...STYLES.title, value: u.workbook.about.title }],
    [u.headed(u.names.figures.version, versionOf(book))],
    [u.headed(u.workbook.about.reach, u.span(u.month(months[0] ?? ""), u.month(months.at(-1) ?? "")))],
    [],
    ...u.workbook.about.lines.map((line) => [line]),
    [],
  ];
  const data = [...section(w), ...section(otherWording(w))];
  return {
    sheet: w.workbook.sheets.about,
    data,
    columns: [{ width: 140 }],
    showGridLines: false,
    orientation: "landscape",
    print: {},
  };
}

function workbookSheets({ book, area, language }: WorkbookOptions): Worksheet[] {
  // A month with a published price can be priced even if it has no import prices.
  const published = book.tables["unit-prices"].filter(({ plan, supply }) => !plan && supply === "low");
  const priced = [...book.tables["fuel-prices"], ...published];
  const months = [...new Set(priced.map(({ month }) => month))].sort();
  const deployment = { book, area, months, w: wordings[language] };
  const rows = ratesRows(deployment);
  return [
    billsSheet(deployment, tierCountOf(rows)),
    unitPriceSheet(deployment),
    aboutSheet(deployment),
    billRatesSheet(deployment, rows),
    fuelRatesSheet(deployment),
    listsSheet(deployment),
  ];
}

/** An xlsx file that prices bills with Excel 2016's own formulas: no add-in, macro or server. */
export function buildWorkbook(options: WorkbookOptions): Promise<Uint8Array<ArrayBuffer>> {
  return toXlsx(workbookSheets(options), options.language === "ja" ? "Yu Gothic" : "Calibri");
}
