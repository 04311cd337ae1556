import { monthOf } from "../../domain/calendar/day.js";
import { dateIn, plainCell } from "../../files/cells.js";
import { folded, unitsIn } from "../../files/headings.js";
import { WORDS, type Facets } from "./words.js";

const LONGEST_LABEL = 100;

/** A text that was understood whole. */
export interface Label {
  facets: Facets;
  /** For `agreedScale`. */
  units: string[];
}

export interface Agreement {
  facets: Facets;
  /** Those that were given two values, and so have none. */
  disputed: (keyof Facets)[];
}

/** 燃料費調整単価 前月差 is a difference, and 低圧 最低料金 the block. */
const NARROWER: readonly unknown[] = ["other", "block"];

export function agreed(all: readonly Facets[]): Agreement {
  const agreement: Agreement = { facets: {}, disputed: [] };
  for (const key of new Set(all.flatMap((facets) => Object.keys(facets) as (keyof Facets)[]))) {
    const values = [...new Set(all.flatMap((facets) => facets[key] ?? []))];
    const value = values.length === 1 ? values[0] : values.find((other) => NARROWER.includes(other));
    if (value !== undefined) Object.assign(agreement.facets, { [key]: value });
    else if (values.length > 0) agreement.disputed.push(key);
  }
  return agreement;
}

/** What the known words of a text say, and the pieces between them: as they are spaced in `words`, and folded in `rest`. */
export function facetsInText(text: string): Agreement & { words: string[]; rest: string[] } {
  const found: Facets[] = [];
  const spaced = text
    .normalize("NFKC")
    .replace(/(?<=[a-z]{2})(?=[A-Z][a-z])/g, " ")
    .toLowerCase()
    .replace(/[\s_-]+/g, " ");
  const rest = WORDS.reduce(
    (left, { pattern, facetsOf }) => left.replace(pattern, (word) => (found.push(facetsOf(word)), "|")),
    spaced,
  );
  const words = rest.split(/[|()[\]{}<>【】〔〕「」,、・:;]+/);
  return { ...agreed(found), words, rest: words.map(folded).filter((piece) => piece !== "" && piece !== "/") };
}

function monthsIn(text: string): Facets | undefined {
  const [from, to, ...more] = plainCell(text)
    .replace(/まで$/, "")
    .split(/ ?(?:~|から|\.\.| to | - ) ?/)
    .map(dateIn);
  if (!from || more.length > 0) return undefined;
  if (to) return { from: monthOf(from), to: monthOf(to) };
  return dateIn(text) ? { month: monthOf(from) } : undefined;
}

/** Undefined unless every word is known. */
export function readLabel(text: string): Label | undefined {
  if (text.length > LONGEST_LABEL) return undefined;
  const months = monthsIn(text);
  if (months) return { facets: months, units: [] };
  const { facets, disputed, rest } = facetsInText(text);
  const units = rest.map(unitsIn);
  return disputed.length === 0 && units.every((words) => words !== undefined)
    ? { facets, units: units.flat() }
    : undefined;
}
