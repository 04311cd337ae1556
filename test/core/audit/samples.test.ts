import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { audited } from "../../support/audit.js";
import { xlsxOf } from "../../support/xlsx.js";

const sample = (name: string) => readFileSync(`test/fixtures/audit/audit-${name}`);

/** Node has no encoder for Shift_JIS, so its decoder is turned round. */
function shiftJis(text: string) {
  const decoder = new TextDecoder("shift_jis");
  const codes = new Map<string, number[]>();
  for (let lead = 0x98; lead >= 0x81; lead--)
    for (let trail = 0x40; trail <= 0xfc; trail++) codes.set(decoder.decode(Uint8Array.of(lead, trail)), [lead, trail]);
  return Buffer.from([...text].flatMap((sign) => (sign < "\x80" ? [sign.charCodeAt(0)] : codes.get(sign))));
}

const rowsOf = (text: string) => Papa.parse<string[]>(text.trim(), { delimiter: "," }).data;
const withMonths = (spell) => (text: string) =>
  text.replace(/(20\d\d)(?:[/-](\d\d)|年(\d\d)月分)/g, (_, year, one, other) => spell(Number(year), one ?? other));

const SAVED = {
  "as it is": (text) => text,
  "in Shift_JIS with CRLF": (text) => shiftJis(text.replaceAll("\n", "\r\n")),
  "in UTF-16 with tabs": (text) => Buffer.from(`\ufeff${Papa.unparse(rowsOf(text), { delimiter: "\t" })}`, "utf16le"),
  "with semicolons": (text) => Papa.unparse(rowsOf(text), { delimiter: ";" }),
  "with every cell quoted": (text) => Papa.unparse(rowsOf(text), { quotes: true }),
  "as a workbook": (text) =>
    xlsxOf(rowsOf(text).map((cells) => cells.map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell)))),
  "with era dates": withMonths((year, month) => `令和${year - 2018}年${Number(month)}月`),
  "with dates in digits": withMonths((year, month) => `${year}${month}`),
  "with Excel's dates": withMonths((year, month) => `${month === "12" ? "Dec" : "Jan"}-${year - 2000}`),
  "in full-width digits": (text) => text.replace(/\d/g, (digit) => "０１２３４５６７８９"[digit]),
};

describe.each([
  ["common-headers-unread", 2],
  ["goukei-not-the-bill", 2],
  ["month-elsewhere", 2],
  ["no-contract-column", 2],
  ["payment-words", 3],
  ["subtotals-as-bills", 2],
])("the file %s", (name, bills) => {
  it.each(Object.entries(SAVED))("matches %s", async (_, save) => {
    const { result, view } = await audited(save(sample(`${name}.csv`).toString()));
    expect([result, view.cautions]).toMatchObject([{ rows: bills, matches: bills }, []]);
  });
});

it.each([
  ["area-merged-or-title", 2],
  ["chart-sheet", 1],
])("matches the workbook %s", async (name, bills) => {
  expect((await audited(sample(`${name}.xlsx`))).result).toMatchObject({ rows: bills, matches: bills });
});

it("reads and passes on what number formats show", async () => {
  const { rows } = await audited(sample("number-formats.xlsx"));
  // That row has the total of a 30 A contract.
  expect(rows.filter(({ result }) => result !== "matches").map((row) => row.契約)).toEqual(["15kW"]);
  expect(rows.flatMap((row) => row.支払期限 || []).slice(0, 5)).toEqual([
    "R8.1.31",
    "令和8年1月31日",
    "20260131",
    "0912-3456-78",
    "1234567890123456",
  ]);
});

it.each(["\n", "\r\n"])("names a stray quotation mark that a later one seems to close (%j)", async (lineEnd) => {
  const { rows } = await audited(sample("two-quotes.csv").toString().replaceAll("\n", lineEnd));
  expect(rows.map(({ result }) => result)).toEqual(["unpriced", "differs", "differs", "matches"]);
  expect(rows[0].explanation).toContain("quotation mark");
});
