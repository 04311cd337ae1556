import { getFormatFromId, getFormatInfo, isValidFormat } from "numfmt";
import { dateShower } from "./shown-dates.js";
import { numberShower, plainNumber } from "./shown-numbers.js";
import type { Parts } from "./parts.js";

/** Gives the text of a cell that holds a number. */
export type Shower = (value: number) => string;

// Japanese Excel's own formats, which a workbook names only by number (ECMA-376, part 1, 18.8.30).
const JAPANESE_FORMATS: [ids: number[], code: string][] = [
  [[27, 36, 50, 57], "ge.m.d"],
  [[28, 29, 51, 54, 58], 'ggge"年"m"月"d"日"'],
  [[31], 'yyyy"年"m"月"d"日"'],
  [[34, 52, 55], 'yyyy"年"m"月"'],
  [[35, 53, 56], 'm"月"d"日"'],
];
const MOST_REMEMBERED = 20_000;

function builtInCode(id: number): string {
  return JAPANESE_FORMATS.find(([ids]) => ids.includes(id))?.[1] ?? getFormatFromId(id, "ja");
}

/** A column repeats its values, and formatting one takes longer than pricing a bill. */
function remembering(show: Shower): Shower {
  const shown = new Map<number, string>();
  return (value) => {
    let text = shown.get(value);
    if (text !== undefined) return text;
    if (shown.size >= MOST_REMEMBERED) shown.clear();
    shown.set(value, (text = show(value)));
    return text;
  };
}

function showerFor(written: string, countsFrom1904: boolean): Shower {
  const code = written.replaceAll("G/標準", "General");
  if (/^(general|@|)$/i.test(code) || !isValidFormat(code)) return plainNumber;
  return remembering(getFormatInfo(code).isDate ? dateShower(code, countsFrom1904) : numberShower(code));
}

/** Looks up how a cell's style, by its number, shows a value. */
export async function readStyles(
  parts: Parts,
  name: string | undefined,
  countsFrom1904: boolean,
): Promise<(style: number) => Shower> {
  const codes = new Map<number, string>();
  const formatIds: number[] = [];
  let section = "";
  const open = (tag: string, { numFmtId = "0", formatCode = "" }: Record<string, string>): void => {
    if (["numFmts", "cellStyleXfs", "cellXfs", "dxfs"].includes(tag)) section = tag;
    if (tag === "numFmt" && section === "numFmts") codes.set(Number(numFmtId), formatCode);
    if (tag === "xf" && section === "cellXfs") formatIds.push(Number(numFmtId));
  };
  if (name) await parts.read(name, { open });
  const showers: Shower[] = [];
  return (style) => {
    const id = formatIds[style] ?? 0;
    return (showers[id] ??= showerFor(codes.get(id) ?? builtInCode(id), countsFrom1904));
  };
}
