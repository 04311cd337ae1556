import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from "fflate";
import readExcelFile from "read-excel-file/universal";
import { Refusal } from "../domain/refusal.js";
import { badFile, type FileLimits, type Grid } from "./grid.js";
import { paddedStyles, withShownText } from "./sheet-xml.js";

const ROW_OR_CELL = /<(?:\w+:)?(?:row|c)\s(?:[^<>]*?\s)?r\s*=\s*["']([^"'<>]*)["'][^<>]*>(<\/)?/g;
const MINUTE_MS = 60_000;

/** As Excel would write the cell to a CSV file. It keeps 15 digits, and so must we, or 0.1 + 0.2 would show. */
function textOf(cell: unknown): string {
  if (cell instanceof Date) {
    // A serial's fraction falls a little short of its minute.
    const date = new Date(Math.round(cell.getTime() / MINUTE_MS) * MINUTE_MS);
    const time = `${date.getUTCHours()}:${String(date.getUTCMinutes()).padStart(2, "0")}`;
    if (date.getUTCFullYear() < 1900) return time;
    const day = `${date.getUTCFullYear()}/${date.getUTCMonth() + 1}/${date.getUTCDate()}`;
    return time === "0:00" ? day : `${day} ${time}`;
  }
  if (typeof cell === "number") return String(Number(cell.toPrecision(15)));
  return typeof cell === "string" || typeof cell === "boolean" ? String(cell) : "";
}

/** The reader fills in every cell up to the farthest, so one stray value in a corner would take gigabytes. */
function cellsFilledIn(xml: string, limits: FileLimits, spent: number): number {
  let [row, rows, columns, cells] = [0, 0, 0, 0];
  for (const [tag, address = "", closing] of xml.matchAll(ROW_OR_CELL)) {
    const letters = address.replace(/[^A-Z]/g, "");
    const number = Number(address.slice(letters.length));
    if (Number.isNaN(number)) throw badFile((f) => f.workbook);
    row = Math.max(row, number);
    if (letters && !closing && !tag.endsWith("/>")) {
      rows = row;
      columns = Math.max(
        columns,
        [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
      );
    }
    cells = Math.max(rows * columns, row);
    if (rows > limits.rows || spent + cells > limits.cells)
      throw badFile((f) => f.farCell(address, limits.rows, limits.cells));
  }
  return cells;
}

function unpack(bytes: Uint8Array, limits: FileLimits): Unzipped {
  let [unpacked, cells] = [0, 0];
  const parts = unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      if (!/\.(xml|rels)$/.test(name)) return false;
      unpacked += originalSize;
      if (unpacked > limits.unpackedBytes) throw badFile((f) => f.unpacksTooLarge(limits.unpackedBytes));
      return true;
    },
  });
  const padded = paddedStyles(strFromU8(parts["xl/styles.xml"] ?? new Uint8Array()));
  for (const [name, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    if (!xml.includes("sheetData")) continue;
    cells += cellsFilledIn(xml, limits, cells);
    const marked = withShownText(xml, padded);
    if (marked !== xml) parts[name] = strToU8(marked);
  }
  return parts;
}

/** Every sheet of an xlsx file. A date is `2026/1/15` or `2026/1/15 0:30`, and an error is its text, such as `#N/A`. */
export async function readWorkbook(bytes: Uint8Array, limits: FileLimits): Promise<Grid[]> {
  try {
    // Packed again, so that the reader meets only what was counted.
    const sheets = await readExcelFile(zipSync(unpack(bytes, limits), { level: 0 }).buffer, {
      trim: false,
    });
    return sheets.map(({ sheet, data }) => ({ sheet, rows: data.map((row) => row.map(textOf)) }));
  } catch (error) {
    throw error instanceof Refusal ? error : badFile((f) => f.workbook);
  }
}
