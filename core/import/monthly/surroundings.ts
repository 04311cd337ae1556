import type { RateBook } from "../../book/book.js";
import { isEmptyRow, type Grid } from "../../files/grid.js";
import { folded } from "../../files/headings.js";
import { qualifiersInTitle } from "../tables/title.js";
import { facetsInText, type Agreement } from "./labels.js";
import type { Layout } from "./layout.js";
import type { Facets } from "./words.js";

const FOOTNOTE = /^\s*[(（]?(※|\*|＊|注|出[典所]|(notes?|source)\b)/i;
// Shorter names, such as Sプラン, belong to many retailers.
const SHORTEST_PLAN_NAME = 5;

/** What a table's title, footnotes, sheet name and file name say of all its figures. */
export interface Surroundings extends Agreement {
  units: string[];
}

export function isFootnote(cells: readonly string[]): boolean {
  const [first = "", ...rest] = cells.filter((cell) => cell.trim());
  return FOOTNOTE.test(first) && isEmptyRow(rest);
}

function planIn(book: RateBook, title: string): string | undefined {
  const text = folded(title);
  return book.plans
    .flatMap(({ id, name }) => [id, name])
    .filter((name) => name.length >= SHORTEST_PLAN_NAME && text.includes(folded(name)))
    .sort((a, b) => b.length - a.length)[0];
}

function saidBy(book: RateBook, title: string): Agreement {
  // A date in a title says when the table was made, or where it starts.
  const { facets, disputed } = facetsInText(title.replace(/(\d{1,4}|元)年 ?\d\d? ?月|\d\d?月[^ ]{0,8}?使用分/g, " "));
  const { figure, withSubsidy, withIsland, area, supply, firstDay, year, isFiscalYear, isUse } = facets;
  const plan = planIn(book, title);
  return {
    facets: {
      figure: figure === "other" ? undefined : figure,
      withSubsidy,
      withIsland,
      area,
      supply,
      firstDay,
      year,
      isFiscalYear,
      isUse,
      plan,
    },
    disputed,
  };
}

/** The nearer text wins: a title over a sheet's name, and that over the file's. */
export function surroundingsOf(
  book: RateBook,
  grid: Grid,
  { top, isAcross, columns }: Layout,
  fileName: string,
): Surroundings {
  const corner = isAcross ? columns.filter(({ key }) => key).map(({ heading }) => heading) : [];
  const title = [...grid.rows.slice(0, top).flat(), ...corner].join(" | ");
  const footnotes = grid.rows.slice(top).filter(isFootnote).flat().join(" | ");
  const { withSubsidy, withIsland } = saidBy(book, footnotes).facets;
  const { figure, area, supply } = saidBy(book, fileName.replace(/\.\w+$/, "")).facets;
  const sources: Agreement[] = [
    saidBy(book, title),
    { facets: { withSubsidy, withIsland }, disputed: [] },
    saidBy(book, grid.sheet ?? ""),
    { facets: { figure, area, supply, withSubsidy: facetsInText(fileName).facets.withSubsidy }, disputed: [] },
  ];
  const surroundings: Surroundings = {
    facets: {},
    disputed: [],
    units: [title, footnotes, grid.sheet ?? ""].flatMap(qualifiersInTitle),
  };
  for (const { facets, disputed } of sources) {
    const isOpen = (key: keyof Facets): boolean =>
      !(key in surroundings.facets) && !surroundings.disputed.includes(key);
    surroundings.disputed.push(...disputed.filter(isOpen));
    for (const [key, value] of Object.entries(facets) as [keyof Facets, unknown][])
      if (value !== undefined && isOpen(key)) Object.assign(surroundings.facets, { [key]: value });
  }
  return surroundings;
}
