import { strToU8, Zip, ZipDeflate } from "fflate";
import { sanitizeTextContent } from "write-excel-file/utility";
import { addressOf } from "../files/grid.js";
import { EXCEL_LIMITS } from "../files/limits.js";
import type { Writer } from "./output.js";
import { badAudit } from "./refusal.js";

// write-excel-file holds a whole sheet in memory, so this one sheet is streamed by hand.

const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';
const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT = "application/vnd.openxmlformats-officedocument.spreadsheetml";

function relation(type: string, target: string): string {
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships"><Relationship Id="rId1" Type="${RELATIONS}/${type}" Target="${target}"/></Relationships>`;
}

const FIXED_PARTS = {
  "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/><Override PartName="/xl/workbook.xml" ContentType="${CONTENT}.sheet.main+xml"/><Override PartName="/xl/worksheets/sheet1.xml" ContentType="${CONTENT}.worksheet+xml"/></Types>`,
  "_rels/.rels": relation("officeDocument", "xl/workbook.xml"),

  "xl/_rels/workbook.xml.rels": relation("worksheet", "worksheets/sheet1.xml"),
};

/** Excel and LibreOffice both look for a filter's range under this hidden name. */
function workbookXml(lastAddress: string): string {
  const range = `audit!$A$1:${lastAddress.replace(/[A-Z]+/, (letters) => `$${letters}$`)}`;
  const names = `<definedNames><definedName name="_xlnm._FilterDatabase" localSheetId="0" hidden="1">${range}</definedName></definedNames>`;
  return `${XML}<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets><sheet name="audit" sheetId="1" r:id="rId1"/></sheets>${names}</workbook>`;
}

const SHEET_START = `${XML}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><sheetFormatPr defaultColWidth="14" defaultRowHeight="15"/><sheetData>`;

const WHOLE_NUMBER = /^(0|-?[1-9]\d{0,9}|¥?[1-9]\d{0,2}(,\d{3}){0,2})$/;

/** The figures in `numberColumns` are numbers, and every other cell is text. */
export function xlsxWriter(numberColumns: readonly number[]): Writer {
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    pieces.push(piece);
  });
  const part = (name: string): ZipDeflate => {
    const file = new ZipDeflate(name, { level: 1 });
    zip.add(file);
    return file;
  };
  for (const [name, xml] of Object.entries(FIXED_PARTS)) part(name).push(strToU8(XML + xml), true);
  const sheet = part("xl/worksheets/sheet1.xml");
  sheet.push(strToU8(SHEET_START));
  let [lastIndex, width] = [0, 0];

  const cellXml = (cell: string, rowIndex: number, position: number): string => {
    if (cell === "") return "";
    const start = `<c r="${addressOf(rowIndex, position)}"`;
    if (numberColumns.includes(position) && WHOLE_NUMBER.test(cell))
      return `${start}><v>${cell.replace(/[¥,]/g, "")}</v></c>`;
    if (cell.length > EXCEL_LIMITS.cellCharacters)
      throw badAudit((words) => words.tooLongForXlsx(addressOf(rowIndex, position), EXCEL_LIMITS.cellCharacters));
    const text = sanitizeTextContent(cell);
    return `${start} t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
  };
  return {
    formatRow(own, added, rowIndex) {
      const cells = [...own, ...added];
      if (rowIndex >= EXCEL_LIMITS.rows) throw badAudit((text) => text.tooManyForXlsx(EXCEL_LIMITS.rows - 1));
      if (cells.length > EXCEL_LIMITS.columns) throw badAudit((text) => text.tooWideForXlsx(EXCEL_LIMITS.columns));
      lastIndex = Math.max(lastIndex, rowIndex);
      width ||= cells.length;
      return `<row r="${rowIndex + 1}">${cells.map((cell, position) => cellXml(cell, rowIndex, position)).join("")}</row>`;
    },
    write(spelledRows) {
      sheet.push(strToU8(spelledRows));
      return pieces.splice(0);
    },
    end() {
      const lastAddress = addressOf(lastIndex, width - 1);
      sheet.push(strToU8(`</sheetData><autoFilter ref="A1:${lastAddress}"/></worksheet>`), true);
      part("xl/workbook.xml").push(strToU8(workbookXml(lastAddress)), true);
      zip.end();
      return pieces.splice(0);
    },
  };
}
