import { describe, expect, it } from "vitest";
import { readGrids } from "../../../core/files/read-grids.js";
import { IMPORT_LIMITS } from "../../../core/import/limits.js";
import { relations, xlsxOf, zipOf } from "../../support/xlsx.js";

const read = (bytes, limits = {}) => readGrids(Buffer.from(bytes), () => true, { ...IMPORT_LIMITS, ...limits });
const COMPOUND = Buffer.from("d0cf11e0a1b11ae1", "hex");
const whole = xlsxOf([["a", 1]]);

describe("a file that is not read", () => {
  it.each([
    [".xls format", Buffer.concat([COMPOUND, Buffer.from("Workbook", "utf16le")])],
    ["a password", Buffer.concat([COMPOUND, Buffer.from("EncryptedPackage", "utf16le")])],
    ["a zip file", zipOf({ "bills.csv": "a,b" })],
    [".ods", zipOf({ mimetype: "", "content.xml": "" })],
    [".xlsb", zipOf({ "xl/workbook.bin": "" })],
    ["Word", zipOf({ "[Content_Types].xml": "", "word/document.xml": "" })],
    ["PDF", "%PDF-1.7"],
    ["HTML", "<html><table>"],
    ["cut short", whole.subarray(0, whole.length - 40)],
    ["damaged", xlsxOf([], { parts: { "xl/sheet.xml": "<worksheet><sheetData><row>" } })],
    [
      "only chart sheets (“Sheet1”)",
      xlsxOf([], { parts: { "xl/_rels/workbook.xml.rels": relations(["chartsheet", "sheet.xml"]) } }),
    ],
  ])("is named: %s", async (name, bytes) => {
    await expect(read(bytes)).rejects.toThrow(name);
  });
});

describe("a limit", () => {
  it.each([
    ["Row 2: a line is longer", `a,b\n${"x".repeat(130_000)}\n1,2\n`, {}],
    ["Row 1: a line is longer", "1,".repeat(2_000_000), {}],
    ["limit of 2 rows", "a\nb\nc\n", { rows: 2 }],
    ["limit of 3 cells", "a,b,,,,\n1,2\n", { cells: 3 }],
    ["reaches “A3”", xlsxOf([[1], [2], [3]]), { rows: 2 }],
    ["unpacks to more", whole, { unpackedBytes: 100 }],
  ])("is named: %s", async (message, bytes, limits) => {
    await expect(read(bytes, limits)).rejects.toThrow(message);
  });
});

it("takes two stray quotation marks for no cell of several lines", async () => {
  await expect(read('id,name,kwh\n1,"Tanaka,250\n2,Sato",300\n')).rejects.toThrow("Row 2: a quotation mark");
  const [{ rows }] = await read('id,address,kwh\n1,"1-2, Chuo\nFukuoka",250');
  expect(rows[1]).toEqual(["1", "1-2, Chuo\nFukuoka", "250"]);
});
