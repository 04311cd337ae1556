import { sanitizeTextContent } from "write-excel-file/utility";
import type { Worksheet } from "./sheet.js";

// The library writes no page setup but the orientation, so the rest is added to its XML.

const MARGINS = '<pageMargins left="0.3" right="0.3" top="0.4" bottom="0.4" header="0.2" footer="0.2"/>';

function withFoldedColumns(xml: string, first: number): string {
  const folded = xml.replace(/<col min="(\d+)"/g, (column, number: string) =>
    Number(number) > first ? `${column} hidden="1" outlineLevel="1"` : column,
  );
  return folded.replace("<cols>", '<sheetFormatPr defaultRowHeight="15" outlineLevelCol="1"/><cols>');
}

export function withPageSetup(xml: string, { print, orientation, foldsFrom }: Worksheet): string {
  if (!print) return xml;
  // Without `summaryRight`, the button that opens the folded columns stands at their left.
  const properties = '<sheetPr><outlinePr summaryRight="0"/><pageSetUpPr fitToPage="1"/></sheetPr>';
  const setup = `<pageSetup paperSize="9" fitToHeight="${print.area ? 0 : 1}" orientation="${orientation ?? "portrait"}"/>`;
  return (foldsFrom === undefined ? xml : withFoldedColumns(xml, foldsFrom))
    .replace(/<worksheet[^>]*>/, (start) => start + properties)
    .replace(/<pageMargins[^>]*><pageSetup[^>]*>|(?=<\/worksheet>)/, MARGINS + setup);
}

/** The names by which a spreadsheet knows what to print of the sheet at `index`. */
export function printNames({ sheet, print }: Worksheet, index: number): string[] {
  if (!print?.area) return [];
  const named = (name: string, formula: string): string =>
    `<definedName name="_xlnm.${name}" localSheetId="${index}">${sanitizeTextContent(formula)}</definedName>`;
  return [named("Print_Area", print.area), named("Print_Titles", `'${sheet}'!$1:$1`)];
}

export function withHiddenSheets(xml: string, sheets: readonly Worksheet[]): string {
  return xml.replace(/sheetId="(\d+)"/g, (id, number: string) =>
    sheets[Number(number) - 1]?.isHidden ? `${id} state="hidden"` : id,
  );
}
