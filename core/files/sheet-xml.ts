import { NOT_CALCULATED } from "./cells.js";

// The workbook reader loses some of what a cell shows. Such cells are rewritten as text before it meets them.

const CELL =
  /<((?:\w+:)?)c\s([^<>]*)(?<!\/)>((?:<\1f\b[^<>]*(?:\/>|>[^<]*<\/\1f>))?)(?:<\1v>([^<]*)<\/\1v>|<\1v ?\/>)?<\/\1c>/g;

function attribute(tag: string, name: string): string | undefined {
  const start = Math.max(` ${tag}`.indexOf(` ${name}="`), ` ${tag}`.indexOf(` ${name}='`));
  return start < 0 ? undefined : /^[^"']*/.exec(tag.slice(start + name.length + 2))?.[0];
}

/** The styles that pad a number with zeros, as `00000000` does for a customer's number, each with its width. */
export function paddedStyles(stylesXml: string): Map<string, number> {
  const codes = new Map(
    [...stylesXml.matchAll(/<(?:\w+:)?numFmt\s[^<>]*/g)].map(([tag]) => [
      attribute(tag, "numFmtId"),
      attribute(tag, "formatCode") ?? "",
    ]),
  );
  const cellStyles = stylesXml.split("cellXfs")[1] ?? "";
  const padded = new Map<string, number>();
  for (const [index, [tag]] of [...cellStyles.matchAll(/<(?:\w+:)?xf\b[^<>]*/g)].entries()) {
    const code = codes.get(attribute(tag, "numFmtId")) ?? "";
    if (/^0{2,30}$/.test(code)) padded.set(String(index), code.length);
  }
  return padded;
}

/** Keeps errors and formulas that were never calculated, which would pass for empty cells, and padding zeros. */
export function withShownText(xml: string, padded: ReadonlyMap<string, number>): string {
  const shown = (attributes: string, hasFormula: boolean, value = ""): string | undefined => {
    const type = attribute(attributes, "t") ?? "n";
    if (type === "e") return value || NOT_CALCULATED;
    if (hasFormula && !value && type !== "str") return NOT_CALCULATED;
    const width = type === "n" && padded.size > 0 && padded.get(attribute(attributes, "s") ?? "");
    return width && /^\d+$/.test(value) ? value.padStart(width, "0") : undefined;
  };
  // Some writers indent their XML.
  return xml
    .replace(/>\r?\n\s*(?=<(?!\/(?:\w+:)?[tv]>))/g, ">")
    .replace(CELL, (cell, prefix: string, attributes: string, formula: string, value?: string) => {
      const text = shown(attributes, formula !== "", value);
      if (text === undefined) return cell;
      return `<${prefix}c r="${attribute(attributes, "r") ?? ""}" t="str"><${prefix}v>${text}</${prefix}v></${prefix}c>`;
    });
}
