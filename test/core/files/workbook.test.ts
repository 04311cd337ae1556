import { readFileSync } from "node:fs";
import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { readGrids } from "../../../core/files/read-grids.js";
import { IMPORT_LIMITS } from "../../../core/import/limits.js";

const fixture = (name) => readFileSync(`test/core/import/fixtures/${name}.xlsx`);
const rowsOf = async (bytes) => (await readGrids(bytes, () => true, IMPORT_LIMITS))[0].rows;

function withSheet(rows: string) {
  const sheet = strToU8(`<worksheet><sheetData>${rows}</sheetData></worksheet>`);
  return zipSync({ ...unzipSync(fixture("error-cell-to")), "xl/worksheets/sheet1.xml": sheet });
}

describe("a workbook", () => {
  it("gives times of day, and the zeros that a format adds", async () => {
    const cells = [
      { value: new Date("2026-01-15T00:00Z"), format: "yyyy/m/d" },
      { value: new Date("2026-01-15T07:30Z"), format: "yyyy/m/d h:mm" },
      { value: 1234, format: "00000000" },
      0.1 + 0.2,
    ];
    expect(await rowsOf(await writeExcelFile([cells]).toBuffer())).toEqual([
      ["2026/1/15", "2026/1/15 7:30", "00001234", "0.3"],
    ]);
  });

  it("does not take an error or a formula without a value for an empty cell", async () => {
    const cells = `<c r="A1" t="e"><f>1/0</f><v>#DIV/0!</v></c><c r="B1"><f>A9</f><v/></c>
      <c r="C1" t="str"><f>""</f><v></v></c><c r="D1"><f>1+1</f><v>2</v></c>`;
    expect(await rowsOf(withSheet(`<row r="1">${cells}</row>`))).toEqual([["#DIV/0!", "#UNCALCULATED!", "", "2"]]);
  });

  it.each([
    [fixture("stray-ZZ100000"), "ZZ100000"],
    [withSheet("<row r='1'><c r='XFD1'><v>1</v></c></row><row r='9000'><c r='A9000'><v>1</v></c></row>"), "A9000"],
    [withSheet('<row r="999999999"><c><v>1</v></c></row>'), "A999999999"],
  ])("is refused where filling it in would take the memory (%#)", async (bytes, address) => {
    await expect(rowsOf(bytes)).rejects.toThrow(`reaches “${address}”`);
  });
});
