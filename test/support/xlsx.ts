import { strToU8, zipSync } from "fflate";
import { addressOf } from "../../core/files/grid.js";

const escaped = (text: string) => text.replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export const relations = (...list: [type: string, target: string][]) =>
  `<Relationships>${list.map(([type, target], index) => `<Relationship Id="r${index}" Type="x/${type}" Target="${target}"/>`).join("")}</Relationships>`;

export const zipOf = (parts: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])), { level: 1 });

/** A workbook of one sheet. A cell is text, a number, or a number with its format's code or built-in id. */
export function xlsxOf(rows, { sheet = "Sheet1", merges = [] as string[], comment = "", parts = {} } = {}) {
  const formats: (string | number)[] = [0];
  const cellXml = (cell, address: string) => {
    if (cell === "") return "";
    if (typeof cell === "string") return `<c r="${address}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
    const [value, code = 0] = [cell].flat();
    if (!formats.includes(code)) formats.push(code);
    return `<c r="${address}" s="${formats.indexOf(code)}"><v>${value}</v></c>`;
  };
  const rowsXml = rows.map(
    (cells, row) => `<row r="${row + 1}">${cells.map((cell, at) => cellXml(cell, addressOf(row, at))).join("")}</row>`,
  );
  const idOf = (code, index) => (typeof code === "number" ? code : 164 + index);
  const codes = formats.map((code, index) =>
    typeof code === "string" ? `<numFmt numFmtId="${idOf(code, index)}" formatCode="${escaped(code)}"/>` : "",
  );
  const styles = formats.map((code, index) => `<xf numFmtId="${idOf(code, index)}"/>`);
  const mergesXml = merges.map((range) => `<mergeCell ref="${range}"/>`).join("");
  return zipOf({
    "xl/workbook.xml": `<workbook><sheets><sheet name="${escaped(sheet)}" r:id="r0"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relations(["worksheet", "sheet.xml"], ["styles", "/xl/styles.xml"]),
    "xl/styles.xml": `<styleSheet><numFmts>${codes.join("")}</numFmts><cellXfs>${styles.join("")}</cellXfs></styleSheet>`,
    "xl/sheet.xml": `<worksheet><sheetData>${rowsXml.join("")}</sheetData><mergeCells>${mergesXml}</mergeCells></worksheet>`,
    "xl/_rels/sheet.xml.rels": relations(["comments", "comments.xml"]),
    "xl/comments.xml": `<comments><comment><text><r><t>${escaped(comment)}</t></r></text></comment></comments>`,
    ...parts,
  });
}
