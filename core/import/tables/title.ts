import type { Grid } from "../../files/grid.js";
import { folded } from "../../files/headings.js";
import { TAX_WORDS, UNIT_WORDS } from "../../files/units.js";

const TAX = new RegExp(TAX_WORDS, "g");
const UNIT = new RegExp(`^(?:${UNIT_WORDS})$`);
const STATED_UNIT = /^(?:単位[:は]?|units?:)(.+)/;

/** What stands above a header, and then the sheet's name. */
export function titlesOf({ rows, sheet = "" }: Grid, headerIndex: number): string[] {
  return [rows.slice(0, headerIndex).flat().join(" "), sheet];
}

/** The units and qualifiers that a title gives for the whole table, as in （単位：銭/kWh、税抜）. */
export function qualifiersInTitle(title: string): string[] {
  const words = title
    .normalize("NFKC")
    .replace(/ ?(\/|:|\bper\b) ?/gi, "$1")
    .split(/[\s()[\]{}<>【】〔〕「」,、・。;※]+/)
    .map((word) => folded(word).replace(TAX, ""));
  const units = words.flatMap((word) => {
    const unit = STATED_UNIT.exec(word)?.[1] ?? (UNIT.test(word) ? word : /(?<!\d)[銭厘](?=単位|\/|$)/.exec(word)?.[0]);
    return unit && unit !== "kwh" ? [unit] : [];
  });
  return [...(folded(title).match(TAX) ?? []), ...units];
}
