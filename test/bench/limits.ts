import { spawnSync } from "node:child_process";
import { existsSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { AREAS } from "../../core/domain/areas.js";
import { addMonths } from "../../core/domain/calendar/month.js";
import { CLI, terminal } from "../support/cli.js";
import { relations, xlsxOf } from "../support/xlsx.js";
import { report, timed } from "./measure.js";

const MB = 2 ** 20;
const each = (count: number, text: (index: number) => string) =>
  Array.from({ length: count }, (_, at) => text(at)).join("");
const dayAt = (index: number) => new Date(Date.UTC(2022, 0, 1 + index)).toISOString().slice(0, 10);
const slotAt = (index: number) =>
  new Date(Date.UTC(2020, 0, 1) + index * 1_800_000).toISOString().slice(0, 16).replace("T", " ");

const BILLS = "month,contract,kwh,total";
const BILL = "2026-01,30A,250,7466";
const PRICES = "month,crude,lng,coal\n";
const METER = "日時,使用量(kWh)\n";
const billRows = [BILLS.split(","), BILL.split(",")];
const bills = (parts) => xlsxOf(billRows, { parts });
const sheet = (rows: string, after = "") => ({
  "xl/sheet.xml": `<worksheet><sheetData>${rows}</sheetData>${after}</worksheet>`,
});
const cellAt = (column: string, row: number) => `<row r="${row}"><c r="${column}${row}"><v>1</v></c></row>`;
const version = (index: number) =>
  `- {id: p${index}, name: p, area: tokyo, from: 2026-01, basic: {per: 10A, rate: 1}, rate: 2}\n`;

const manySheets = () =>
  bills({
    "xl/workbook.xml": `<workbook><sheets>${each(1001, (at) => `<sheet name="s${at}" r:id="r0"/>`)}</sheets></workbook>`,
  });
const manyMerges = (count: number) =>
  xlsxOf(billRows, { merges: Array.from({ length: count }, (_, at) => `H${at + 1}:I${at + 1}`) });
const longTexts = () =>
  bills({
    "xl/_rels/workbook.xml.rels": relations(["worksheet", "sheet.xml"], ["sharedStrings", "texts.xml"]),
    "xl/texts.xml": `<sst>${"<si><t>text</t></si>".repeat(8 * MB)}</sst>`,
  });

/** A limit, the command, the file's ending, its contents or its size, and what the refusal must say. */
const CASES: [string, string, string, () => string | Uint8Array | number, string][] = [
  ["a line's characters", "audit", "csv", () => `${BILLS}\n${"x".repeat(18 * MB)}`, "100,000"],
  ["a workbook's size", "audit", "xlsx", () => 101 * MB, "100 MB"],
  ["a workbook's sheets", "audit", "xlsx", manySheets, "1,000"],
  ["its shared texts", "audit", "xlsx", longTexts, "150 MB"],
  ["its styles", "audit", "xlsx", () => bills({ "xl/styles.xml": "<xf/>".repeat(5 * MB) }), "20 MB"],
  ["an audit's merged ranges", "audit", "xlsx", () => manyMerges(1_048_577), "1,048,576"],
  ["an audit's cells", "audit", "xlsx", () => bills(sheet(cellAt("XFD", 5000))), "50,000,000"],
  ["xlsx output's rows", "audit --out OUT", "csv", () => `${BILLS}\n${`${BILL}\n`.repeat(1_048_576)}`, "1,048,57"],
  ["xlsx output's columns", "audit --out OUT", "csv", () => `${BILLS}${",x".repeat(16_381)}\n${BILL}\n`, "16,384"],
  ["xlsx output's cell", "audit --out OUT", "csv", () => `${BILLS},name\n${BILL},${"x".repeat(32_768)}\n`, "32,767"],
  ["an import's size", "import", "csv", () => 6 * MB, "5 MB"],
  [
    "an import's rows",
    "import",
    "csv",
    () =>
      "area,month,price\n" +
      each(10_001, (at) => `${AREAS[at % 10]},${addMonths("2000-01", Math.floor(at / 10))},1.00\n`),
    "10,000",
  ],
  ["an import's empty rows", "import", "csv", () => `${PRICES}${",,,\n".repeat(MB)}x`, "100,000"],
  [
    "an import's columns",
    "import",
    "csv",
    () => `month,crude,lng,coal${each(1000, (at) => `,c${at}`)}\n2026-01,1,1,1\n`,
    "1,000",
  ],
  ["an import's unpacked size", "import", "xlsx", () => bills(sheet("<row/>".repeat(6 * MB))), "30 MB"],
  ["an import's merged ranges", "import", "xlsx", () => manyMerges(100_001), "100,000"],
  ["a plan file's size", "import", "yaml", () => each(20_000, version), "1 MB"],
  ["a plan file's versions", "import", "yaml", () => each(10_001, version), "10,000"],
  ["a plan file's keys", "import", "yaml", () => each(50_000, (at) => `key${at}: 1\n`), "1,000"],
  ["a plan file's values", "import", "yaml", () => `- &a [${"1,".repeat(999)}1]\n${"- *a\n".repeat(501)}`, "500,000"],
  ["a plan file's densest list", "import", "yaml", () => `[${"1,".repeat(520_000)}1]`, "10,000"],
  ["a meter file's size", "meter", "csv", () => 21 * MB, "20 MB"],
  ["a meter file's one row", "meter", "csv", () => `${METER}${"1,".repeat(9 * MB)}`, "100,000"],
  ["a meter file's rows", "meter", "csv", () => METER + each(100_001, (at) => `${slotAt(at)},0.2\n`), "100,000"],
  ["a meter file's days", "meter", "csv", () => METER + each(1101 * 48, (at) => `${slotAt(at)},0.2\n`), "1,100"],
  [
    "a meter file's rows of days",
    "meter",
    "csv",
    () =>
      `日付${each(48, (at) => `,${slotAt(at).slice(11)}`)}\n${each(5001, (at) => `${dayAt(at)}${",0.2".repeat(48)}\n`)}`,
    "5,000",
  ],
  [
    "a meter file's cells",
    "meter",
    "csv",
    () => METER + each(50_000, (at) => `${slotAt(at)}${",1".repeat(50)}\n`),
    "2,000,000",
  ],
];

/** Each file is just past one limit, and the time is the whole process's. */
export function benchLimits() {
  console.log("Refusals at the limits of files, under a heap of 512 MB");
  const { home, options } = terminal();
  const output = join(home, "checked.xlsx");
  for (const [limit, command, ending, make, named] of CASES) {
    const [input, contents] = [join(home, `input.${ending}`), make()];
    writeFileSync(input, typeof contents === "number" ? (ending === "xlsx" ? bills({}) : "a,b\n") : contents);
    if (typeof contents === "number") truncateSync(input, contents);
    const [name, ...flags] = command.split(" ").map((word) => (word === "OUT" ? output : word));
    const words = ["--max-old-space-size=512", CLI, name, input, ...flags];
    const { result, ms } = timed(() => spawnSync(process.execPath, words, { ...options, encoding: "utf8" }));
    const said = result.stdout + result.stderr;
    if (result.status === 0 || !said.includes(named) || existsSync(output))
      throw new Error(`The limit on ${limit} was not named: ${said.slice(0, 300)}`);
    report(limit, `${(ms / 1000).toFixed(2)} s`, { ratio: ms / 2000, atMost: 1 });
    rmSync(input);
  }
}
