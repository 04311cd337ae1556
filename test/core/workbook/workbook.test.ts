import { XMLValidator } from "fast-xml-parser";
import { strFromU8, unzipSync } from "fflate";
import { beforeAll, describe, expect, it } from "vitest";
import { versionOf } from "../../../core/book/book.js";
import { buildWorkbook } from "../../../core/workbook/workbook.js";
import { book as builtIn } from "../../support/ask.js";

// test/workbook recalculates the formulas. This holds the file to what Excel 2016 opens.

const book = { ...builtIn, tables: { ...builtIn.tables, "fuel-prices": builtIn.tables["fuel-prices"].slice(-3) } };
const EXCEL_2016 =
  "AND ASC COUNT COUNTA FIND FIXED IF IFERROR INDEX INT ISBLANK ISERROR ISNUMBER LEFT LEN LOWER MATCH MAX MEDIAN MID MIN MONTH NOT OR RIGHT ROUND ROW SUBSTITUTE TRIM VALUE YEAR";

describe.each(["en", "ja"] as const)("the workbook in %s", (language) => {
  let parts: Record<string, string>;
  let formulas: string[];

  beforeAll(async () => {
    const files = Object.entries(unzipSync(await buildWorkbook({ book, area: "kyushu", language })));
    parts = Object.fromEntries(files.map(([name, bytes]) => [name, strFromU8(bytes)]));
    const firstRows = parts["xl/worksheets/sheet1.xml"].split('<row r="3"')[0] + parts["xl/worksheets/sheet2.xml"];
    formulas = [...firstRows.matchAll(/<f>(.*?)<\/f>/g)].map(([, formula]) => formula);
  });

  it("uses only Excel 2016's functions and its own names, within Excel's limits", () => {
    const code = formulas.join(" ").replace(/"[^"]*"|&\w+;/g, " ");
    expect(EXCEL_2016.split(" ")).toEqual(expect.arrayContaining([...new Set(code.match(/[A-Z.]+(?=\()/g))]));
    const names = [...parts["xl/workbook.xml"].matchAll(/definedName name="(\w+)"/g)].map(([, name]) => name);
    expect(names).toEqual(expect.arrayContaining([...new Set(code.match(/\b[a-z]\w+/g))]));
    expect(formulas.filter((formula) => formula.length > 8192)).toEqual([]);
    expect(formulas.flatMap((formula) => formula.match(/"[^"]*"/g) ?? []).filter((text) => text.length > 255)).toEqual(
      [],
    );
    expect(Object.keys(parts).filter((name) => !/\.(xml|rels)$/.test(name))).toEqual([]);
  });

  it("has 1,000 ready rows under a frozen header, with drop-downs where Excel wants them", () => {
    const sheet = parts["xl/worksheets/sheet1.xml"];
    expect(sheet.match(/<c r="F\d+"[^>]*><f>/g)).toHaveLength(1000);
    expect(sheet).toMatch(/<pane [^>]*ySplit="1"/);
    expect(sheet.split("</sheetData>")[1].match(/(?<=<)(conditionalFormatting|dataValidations|pageMargins)/g)).toEqual([
      "conditionalFormatting",
      "conditionalFormatting",
      "conditionalFormatting",
      "dataValidations",
      "pageMargins",
    ]);
    expect(sheet.match(/<dataValidation type="list"/g)).toHaveLength(4);
    expect(["xl/workbook.xml", "xl/worksheets/sheet2.xml"].map((name) => XMLValidator.validate(parts[name]))).toEqual([
      true,
      true,
    ]);
  });

  it("shows both languages and the data version", () => {
    for (const text of ["Billing month", "請求月", versionOf(book)])
      expect(parts["xl/sharedStrings.xml"]).toContain(text);
  });
});
