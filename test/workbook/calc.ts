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

/** What LibreOffice calculates for one sheet, counted from 1, of each workbook. */
export function recalculated(workbooks: Uint8Array[], sheet: number) {
  const folder = tempFolder();
  const paths = workbooks.map((_, index) => join(folder, `${index}.xlsx`));
  paths.forEach((path, index) => writeFileSync(path, workbooks[index]));
  profile ??= pathToFileURL(tempFolder()).href;
  const filter = `csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,false,false,false,${sheet}`;
  const log = execFileSync(
    "soffice",
    [`-env:UserInstallation=${profile}`, "--headless", "--convert-to", filter, "--outdir", folder, ...paths],
    { encoding: "utf8", stdio: "pipe", env: { ...process.env, LC_ALL: "C.UTF-8" } },
  );
  const written = [...log.matchAll(/^Writing sheet .* -> (.*)$/gm)].map(([, path]) => path);
  return written.map((path) => Papa.parse<string[]>(readFileSync(path, "utf8").trimEnd()).data);
}
