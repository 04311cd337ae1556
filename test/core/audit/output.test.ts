import { strFromU8, unzipSync } from "fflate";
import readExcelFile from "read-excel-file/node";
import { describe, expect, it } from "vitest";
import { audited } from "../../support/audit.js";
import { xlsxOf } from "../../support/xlsx.js";

const [HEADER, ROW] = ["contract,kwh,month,total", "30A,250,2026-01,7466"];

async function asWorkbook(file) {
  const pieces: Uint8Array[] = [];
  await audited(file, { output: { format: "xlsx", write: (piece: Uint8Array) => pieces.push(piece) } });
  return Buffer.concat(pieces);
}

describe("the checked workbook", () => {
  it("names its filter's range, and keeps a formatted total a number", async () => {
    const bytes = await asWorkbook(`${HEADER}\n${ROW}\n30A,250,2026-01,"¥7,466"`);
    expect(strFromU8(unzipSync(bytes)["xl/workbook.xml"])).toContain(
      '<definedName name="_xlnm._FilterDatabase" localSheetId="0" hidden="1">audit!$A$1:$H$3</definedName>',
    );
    expect((await readExcelFile(bytes))[0].data[2][3]).toBe(7466);
  });

  it.each([
    [
      "Cell E2 of the result would be longer than Excel's limit of 32,767",
      `${HEADER},memo\n${ROW},${"x".repeat(32_768)}`,
    ],
    ["at most 16,384 columns", `${HEADER}${",x".repeat(16_377)}\n${ROW}`],
  ])("is refused by Excel's limit: %s", async (message, file) => {
    await expect(asWorkbook(file)).rejects.toThrow(message);
  });
});

describe("the checked file's columns", () => {
  it("leave out the empty ones that pad a header", async () => {
    const { text, result } = await audited(`${HEADER}${",".repeat(16_379)}\n${`${ROW}\n`.repeat(10_000)}${ROW},,x`);
    expect(result.matches).toBe(10_001);
    expect(text.split("\r\n").slice(-3, -1)).toEqual([`${ROW},7466,0,matches,`, `${ROW},7466,0,matches,,,x`]);
  });

  it("keep a workbook's column that has no heading", async () => {
    const { text } = await audited(xlsxOf([HEADER.split(","), [...ROW.split(","), "kept"]]));
    expect(text).toContain(`${ROW},kept,7466,0,matches`);
  });
});

it("refuses a line of 130,000 characters wherever it stands", async () => {
  for (const before of [0, 1500, 2900])
    await expect(
      audited(`${HEADER},memo\n${`${ROW},\n`.repeat(before)}${ROW},${"x".repeat(130_000)}\n${ROW},`),
    ).rejects.toThrow(`Row ${before + 2}: a line is longer than the limit of 100,000`);
});
