import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import Papa from "papaparse";
import { sanitizeTextContent } from "write-excel-file/utility";
import { tempFolder } from "../support/cli.js";

export type Typed = string | number | boolean | { error: string } | undefined;

function cellXml(address: string, style: string, value: Typed) {
  const start = `<c r="${address}"${style}`;
  if (value === undefined) return `${start}/>`;
  if (typeof value === "number") return `${start}><v>${value}</v></c>`;
  if (typeof value === "boolean") return `${start} t="b"><v>${Number(value)}</v></c>`;
  if (typeof value === "object") return `${start}><f>${value.error}</f></c>`;
  return `${start} t="inlineStr"><is><t xml:space="preserve">${sanitizeTextContent(value)}</t></is></c>`;
}

/** The workbook with values typed into the cells of its sheets, which are given by position. */
export function typedInto(workbook: Uint8Array, ...sheets: Record<string, Typed>[]) {
  const parts = unzipSync(workbook);
  sheets.forEach((cells, index) => {
    const name = `xl/worksheets/sheet${index + 1}.xml`;
    const xml = strFromU8(parts[name]).replace(
      /<c r="(\w+)"( s="\d+")?[^>]*?(?:\/>|>.*?<\/c>)/g,
      (cell, address, style = "") => (address in cells ? cellXml(address, style, cells[address]) : cell),
    );
    parts[name] = strToU8(xml);
  });
  return zipSync(parts, { level: 1 });
}

export function billCells(rows: Typed[][]) {
  return Object.fromEntries(
    rows.flatMap((row, index) => row.map((value, at) => [`${"ABCDE"[at]}${index + 2}`, value])),
  );
}

let profile: string | undefined;

function soffice(...words: string[]) {
  profile ??= tempFolder();
  const env = { ...process.env, LC_ALL: "C.UTF-8" };
  return execFileSync("soffice", [`-env:UserInstallation=${pathToFileURL(profile).href}`, "--headless", ...words], {
    encoding: "utf8",
    stdio: "pipe",
    env,
    timeout: 240_000,
  });
}

/** The workbook as LibreOffice saves it after some lines of Basic, in which `sheet` is its first sheet. */
export function editedInCalc(workbook: Uint8Array, basic: string) {
  const path = join(tempFolder(), "edited.xlsx");
  writeFileSync(path, workbook);
  // The first run makes the profile, whose own module is the one place that a macro needs no permission.
  soffice("--terminate_after_init");
  const macro = `Sub Edit
    Dim options(0) As New com.sun.star.beans.PropertyValue
    options(0).Name = "Hidden" : options(0).Value = True
    document = StarDesktop.loadComponentFromURL("${pathToFileURL(path).href}", "_blank", 0, options())
    sheet = document.Sheets(0)
    ${basic}
    document.store()
    document.close(True)
  End Sub`;
  const tag =
    'script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" script:language="StarBasic"';
  writeFileSync(
    join(profile, "user/basic/Standard/Module1.xba"),
    `<?xml version="1.0" encoding="UTF-8"?><${tag}>${sanitizeTextContent(macro)}</script:module>`,
  );
  soffice("macro:///Standard.Module1.Edit");
  return readFileSync(path);
}

/** How many pages LibreOffice prints of a whole workbook. */
export function printedPages(workbook: Uint8Array) {
  const folder = tempFolder();
  writeFileSync(join(folder, "book.xlsx"), workbook);
  soffice("--convert-to", "pdf", "--outdir", folder, join(folder, "book.xlsx"));
  return readFileSync(join(folder, "book.pdf"), "latin1").match(/\/Type ?\/Page\b/g).length;
}

/** What LibreOffice calculates for one sheet, counted from 1, of each workbook. */
export function recalculated(workbooks: Uint8Array[], sheet: number) {
  const folder = tempFolder();
  const paths = workbooks.map((_, index) => join(folder, `${index}.xlsx`));
  paths.forEach((path, index) => writeFileSync(path, workbooks[index]));

  const filter = `csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,false,false,false,${sheet}`;
  const log = soffice("--convert-to", filter, "--outdir", folder, ...paths);
  const written = [...log.matchAll(/^Writing sheet .* -> (.*)$/gm)].map(([, path]) => path);
  return written.map((path) => Papa.parse<string[]>(readFileSync(path, "utf8").trimEnd()).data);
}
