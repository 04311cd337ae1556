import readExcelFile from "read-excel-file/node";
import { describe, expect, it } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { audited } from "../../support/audit.js";

const HEADER = "id,contract,kwh,month,total";
const ROW = "30A,250,2026-01,7466";

// 2026年1月分 請求一覧 / お客さま番号,契約,使用量(kWh),請求年月,請求金額（円）
const SHIFT_JIS_TOP = Buffer.from(
  "32303236944e318c8e95aa2090bf8b8188ea97970d0a82a88b7182b382dc94d48d862c8c5f96f12c8e67977097ca286b5768292c90bf8b81944e8c8e2c90bf8b818be08a7a8169897e816a0d0a",
  "hex",
);

describe("the file of bills", () => {
  it("may be Shift_JIS, with a title and Japanese headers, in chunks of any size", async () => {
    const bytes = Buffer.concat([SHIFT_JIS_TOP, Buffer.from('00123,30A,250,2026/1/1,"7,466"\r\n,,,,\r\n\x1a')]);
    const { text, result } = await audited(
      [...bytes].map((byte) => Uint8Array.of(byte)),
      { language: "ja" },
    );
    expect(text).toBe(
      '\ufeffお客さま番号,契約,使用量(kWh),請求年月,請求金額（円）,calculated,difference,result,explanation\r\n00123,30A,250,2026/1/1,"7,466",7466,0,matches,\r\n',
    );
    expect(result.notes.join()).toMatch(/「お客さま番号」.*先頭の0/);
  });

  it.each([
    ["tabs in UTF-16", Buffer.from(`\ufeff${HEADER}\r\n1,${ROW}\r\n`.replaceAll(",", "\t"), "utf16le")],
    ["semicolons with decimal commas", Buffer.from("id;contract;kwh;month;total\n1;30A;249,5;2026-01;7.466,00\n")],
    ["semicolons with points between thousands", Buffer.from("id;contract;kwh;month;total\n1;30A;250;2026-01;7.466\n")],
    ["old Mac line ends", Buffer.from(`${HEADER}\r1,${ROW}\r`)],
    ["units in its cells", Buffer.from(`${HEADER}\n1,３０Ａ,250 kWh,Jan-26,"¥7,466"`)],
    ["a header in other units", Buffer.from("contract,使用量(MWh),month,請求金額(千円)\n30,0.25,2026-01,7.466")],
  ])("may have %s", async (_, bytes) => {
    expect((await audited(bytes)).result).toMatchObject({ rows: 1, matches: 1 });
  });

  it("may end in a row of sums, which is no bill", async () => {
    const { result, rows } = await audited(`${HEADER}\n1,${ROW}\n合計,,250,,7466\n`);
    expect([result, rows[1]]).toMatchObject([
      { rows: 1, matches: 1 },
      { total: "7466", result: "" },
    ]);
  });

  it("may have headers of its own", async () => {
    const file = "amp,qty,ym,amt,total\n30,250,202601,7466,1";
    await expect(audited(file)).rejects.toThrow(/No header row.*“amp”, “qty”.*--columns/);
    expect((await audited(file, { columns: "contract=amp,kwh=qty,month=ym,total=amt" })).result.matches).toBe(1);
  });

  it.each([
    [`contract,kwh,month,請求金額(税抜)\n${ROW}`, /税抜/],
    [`contract,kwh,month,total,合計\n${ROW},1`, /“total”, “合計” could each be the column for total/],
    [`contract,kwh,month,total,first\n${ROW},2025-12-10`, /first or a last day/],
    [`${HEADER}\n`, /no bills/],
    ["", /No header row/],
    [`${HEADER}\n${"x".repeat(1_200_000)}`, /Row 2.*longer than the limit/],
  ])("is refused where it cannot be read as meant (%#)", async (file, message) => {
    await expect(audited(file)).rejects.toThrow(message);
  });

  it("keeps its other cells as text, and can be audited again", async () => {
    const file = `${HEADER},memo\n007,${ROW},"two\r\nlines, ""quoted"""\n=1+1,${ROW},-55\n`;
    const { rows, text } = await audited(file);
    expect(rows.map(({ id, memo }) => [id, memo])).toEqual([
      ["007", 'two\r\nlines, "quoted"'],
      ["'=1+1", "-55"],
    ]);
    expect((await audited(text)).text).toBe(text);
  });

  it.each(["=1+1", "@A1", " ＝A1", "+A1"])("escapes %j in a file with no quotation marks", async (cell) => {
    const { rows } = await audited(`${HEADER}\r\n1,${ROW}\r\n${cell},${ROW}\r\n`);
    expect(rows.map(({ id }) => id)).toEqual(["1", `'${cell}`]);
  });

  it("loses no row to a stray quotation mark or to the end of a batch", async () => {
    const memoOf = (index: number) => (index % 5000 === 77 ? '"open' : index % 3 ? "plain" : '"a\nb"');
    const lines = Array.from({ length: 40_000 }, (_, index) => `${index},${ROW},${memoOf(index)}`);
    const { rows, result } = await audited([`${HEADER},memo`, ...lines].join("\r\n"));
    expect(result).toMatchObject({ rows: 40_000, matches: 39_992, unpriced: 8 });
    expect(rows.filter(({ id }, index) => id !== String(index))).toEqual([]);
  });

  it("loses only its own row to a line that is full of stray quotation marks", async () => {
    const { rows } = await audited([HEADER, `1,${ROW}`, '"a"b,'.repeat(300), `5" pipe,${ROW}`].join("\n"));
    expect(rows.map(({ result }) => result)).toEqual(["matches", "unpriced", "matches"]);
  });

  it("may be a workbook, and so may the result, where numbers keep their zeros", async () => {
    const header = HEADER.split(",");
    const month = { value: new Date("2026-01-01"), format: "yyyy-mm" };
    const bytes = await writeExcelFile([
      { sheet: "cover", data: [["January"]] },
      {
        sheet: "bills",
        data: [header, [{ value: 123, format: "00000" }, 30, 250, month, 7521], ["=A1 & <b>", 30, 250, month, 7466]],
      },
      { sheet: "more", data: [header] },
    ]).toBuffer();
    const pieces: Uint8Array[] = [];
    const { view } = await audited(bytes, {
      output: { format: "xlsx", write: (piece: Uint8Array) => pieces.push(piece) },
    });
    const [{ data }] = await readExcelFile(Buffer.concat(pieces));
    expect(data.slice(1)).toEqual([
      ["00123", "30", 250, "2026-01", 7521, 7466, 55, "differs", "Without the direct-debit discount"],
      ["=A1 & <b>", "30", 250, "2026-01", 7466, 7466, 0, "matches", null],
    ]);
    expect(view.cautions).toEqual([expect.stringContaining("“more” was left out")]);
  });
});
