import type { Language } from "../../core/text/language.js";
import { paneText } from "./text.js";
import { inWorkbook } from "./workbook.js";

/** Sample rows of contract, kWh, month, area, options and total. They show a match, a missing discount and a minimum charge. */
const SAMPLES = [
  ["30A", 250, "2026-01", "kyushu", "", 7466],
  ["30A", 250, "2026-01", "kyushu", "", 7521],
  ["", 260, "2017-05", "shikoku", "", 6710],
];
const FORMATS = ["General", "#,##0", "@", "General", "General", "#,##0", "#,##0", "+#,##0;-#,##0;0", "General"];
const STATUS_WIDTH_POINTS = 320;
/** Above it are a line on how to use the sheet, and an empty row that keeps that line out of the table. */
const HEADER_ROW = 3;

/** No formula uses another's result, since Excel takes half a second for every function that waits on another. */
function formulasFor(row: number, prefix: string): string[] {
  const cells = (columns: string): string => [...columns].map((column) => `${column}${row}`).join(",");
  // INDEX takes the one value out of the result, since a table allows nothing that could spill.
  return [
    `=IF(B${row}="","",INDEX(${prefix}ELECBILL(${cells("ABCDE")}),1,1))`,
    `=IF(OR(B${row}="",F${row}=""),"",F${row}-G${row})`,
    `=IF(OR(B${row}="",F${row}=""),"",INDEX(${prefix}ELECBILL.CHECK(${cells("ABCFDE")}),1,1))`,
  ];
}

/** Adds a worksheet and returns its name. It holds an Excel table, which copies the formulas to rows pasted below. */
export function addReconcileSheet(language: Language, prefix: string): Promise<string> {
  const { sheetName, sheetColumns, sheetHowTo } = paneText[language];
  return inWorkbook(async (context) => {
    const sheets = context.workbook.worksheets.load("items/name");
    await context.sync();
    const taken = new Set(sheets.items.map(({ name }) => name.toLowerCase()));
    let name = sheetName;
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${sheetName} ${number}`;

    const sheet = sheets.add(name);
    const rows = [
      sheetColumns,
      ...SAMPLES.map((sample, index) => [...sample, ...formulasFor(HEADER_ROW + 1 + index, prefix)]),
    ];
    const range = sheet.getRange(`A${HEADER_ROW}:I${HEADER_ROW + SAMPLES.length}`);
    range.numberFormat = rows.map(() => FORMATS);
    sheet.getRange(`A${HEADER_ROW}:I${HEADER_ROW}`).values = [sheetColumns];
    sheet.tables.add(range, true);
    range.formulas = rows;
    sheet.getRange("I:I").format.columnWidth = STATUS_WIDTH_POINTS;
    sheet.getRange("A1").values = [[sheetHowTo]];
    sheet.pageLayout.orientation = "Landscape";
    // This fits the columns across A4. Excel may ignore a request to fit them by itself (office-js#1860).
    sheet.pageLayout.zoom = { scale: 85 };
    sheet.activate();
    await context.sync();
    return name;
  });
}
