import { spawnSync } from "node:child_process";
import { appendFileSync, rmSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { strToU8, Zip, ZipDeflate } from "fflate";
import { kyushuTotal, seeded } from "../support/audit.js";
import { CLI, terminal } from "../support/cli.js";
import { relations } from "../support/xlsx.js";
import { report, timed } from "./measure.js";

const ROWS = Number(process.env.AUDIT_XLSX_ROWS ?? 500_000);
const HEADER = ["お客さま番号", "お名前", "エリア", "契約", "請求月", "使用量", "請求金額"];
const FIXED_TEXTS = [...HEADER, "九州"];

const FIXED_PARTS = {
  "xl/workbook.xml": '<workbook><sheets><sheet name="請求" r:id="r0"/></sheets></workbook>',
  "xl/_rels/workbook.xml.rels": relations(
    ["worksheet", "sheet.xml"],
    ["sharedStrings", "texts.xml"],
    ["styles", "styles.xml"],
  ),
  "xl/styles.xml":
    '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0&quot;A&quot;"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="55"/><xf numFmtId="3"/></cellXfs></styleSheet>',
};

/** As Japanese Excel saves one: each customer's number and name are shared texts, and figures have formats. */
export function writeWorkbook(path: string, count: number) {
  const zip = new Zip((_, piece) => appendFileSync(path, piece));
  const writePart = (name: string, start: string, lineAt: (index: number) => string = String, end = "") => {
    const part = new ZipDeflate(name, { level: 3 });
    zip.add(part);
    let text = start;
    for (let index = 0; end && index < count; index++) {
      text += lineAt(index);
      if (index % 5000 === 0) text = (part.push(strToU8(text)), "");
    }
    part.push(strToU8(text + end), true);
  };
  const below = seeded(1);
  const rowXml = (row: number, cells: [attribute: string, value: number][]) =>
    `<row r="${row}" spans="1:7">${cells.map(([attribute, value], at) => `<c r="${"ABCDEFG"[at]}${row}" ${attribute}><v>${value}</v></c>`).join("")}</row>`;
  const billXml = (index: number) => {
    const [amperes, kwh, text] = [10 * (2 + below(5)), 1 + below(900), FIXED_TEXTS.length + 2 * index];
    const total = kyushuTotal(amperes, kwh) + (index % 100 === 0 ? 1 + below(900) : 0);
    const texts = [text, text + 1, HEADER.length].map((number) => ['t="s"', number]);
    return rowXml(index + 2, [...texts, ['s="1"', amperes], ['s="2"', 46_023], ['s="0"', kwh], ['s="3"', total]]);
  };
  for (const [name, xml] of Object.entries(FIXED_PARTS)) writePart(name, xml);
  const headerXml = rowXml(
    1,
    HEADER.map((_, index) => ['t="s"', index]),
  );
  writePart("xl/sheet.xml", `<worksheet><sheetData>${headerXml}`, billXml, "</sheetData></worksheet>");
  writePart(
    "xl/texts.xml",
    `<sst>${FIXED_TEXTS.map((text) => `<si><t>${text}</t></si>`).join("")}`,
    (index) =>
      `<si><t>${String(index).padStart(10, "0")}</t></si><si><t>見本 ${index}</t><rPh sb="0" eb="2"><t>ミホン</t></rPh></si>`,
    "</sst>",
  );
  zip.end();
}

export function benchAuditWorkbook() {
  const { home, options } = terminal();
  const [input, output] = [join(home, "bills.xlsx"), join(home, "checked.xlsx")];
  writeWorkbook(input, ROWS);
  const command = ["--import", resolve("test/bench/usage-probe.js"), CLI, "audit", input, "--out", output, "--json"];
  const { result, ms } = timed(() => spawnSync(process.execPath, command, { ...options, encoding: "utf8" }));
  const { rows, matches } = JSON.parse(result.stdout);
  if (rows !== ROWS || matches !== ROWS - Math.ceil(ROWS / 100))
    throw new Error(`The audit found ${matches} matches in ${rows} rows`);
  const { megabytes, cpu } = JSON.parse(result.stderr);
  console.log(
    `Audit of a workbook of ${ROWS.toLocaleString("en")} rows (${Math.round(statSync(input).size / 2 ** 20)} MB)`,
  );
  report("read, checked and written as xlsx", `${(ms / 1000).toFixed(1)} s (CPU ${cpu.toFixed(1)})`);
  report("its peak memory, against 300 MB", `${Math.round(megabytes)} MB`, { ratio: megabytes / 300, atMost: 1 });
  for (const path of [input, output]) rmSync(path);
}
