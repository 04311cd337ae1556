import type { RateBook } from "../../book/book.js";
import { LIMITS } from "../../domain/limits.js";
import { badFile, type Grid } from "../../files/grid.js";
import { isOnlyQualifiers, type Note } from "../../files/notes.js";
import { tableAt, textOfRow } from "../../files/table.js";
import { agreed, type Agreement } from "../monthly/labels.js";
import { ANY_LABELS, type Layout } from "../monthly/layout.js";
import type { Facets } from "../monthly/words.js";
import { picked, QUALIFYING, type Statement, statementOf } from "./statements.js";

/** What a table's title, footnotes, sheet name and file name say of all its figures. */
export interface Surroundings extends Agreement {
  units: string[];
  /** Each of those texts but the file's name. */
  statements: Statement[];
}

const LONGEST_BRIEF_NOTE = 30;
const SOURCE_NOTE = /出[典所]|source/i;

/** A long footnote may explain other menus, so it is held only to what it says of the subsidy and the island adjustment. */
export function facetsOfAside({ facets, note, isUnderstood }: Statement): Facets {
  const isBrief = note.text.length <= LONGEST_BRIEF_NOTE && !SOURCE_NOTE.test(note.text);
  return {
    ...picked(facets, ["withSubsidy", "withIsland"]),
    ...(isBrief && picked(facets, ["capped", "isRegulated", "retailer"])),
    ...(isBrief && isUnderstood && picked(facets, QUALIFYING)),
  };
}

function together(all: readonly Agreement[]): Agreement {
  const { facets, disputed } = agreed(all.map((one) => one.facets));
  const open = [...disputed, ...all.flatMap((one) => one.disputed)];
  return {
    facets: picked(
      facets,
      (Object.keys(facets) as (keyof Facets)[]).filter((key) => !open.includes(key)),
    ),
    disputed: open,
  };
}

/** The nearer text wins: a title over a footnote, that over a sheet's name, and that over the file's. */
export function surroundingsOf(
  book: RateBook,
  grid: Grid,
  { top, bottom, isAcross, columns }: Layout,
  fileName: string,
): Surroundings {
  const read = (note: Note): Statement => statementOf(book, note);
  const { notes, body } = tableAt(grid, top, bottom);
  // A unit alone in the last row has no figures below it to be the caption of.
  const last = textOfRow(body.at(-1)?.cells ?? []);
  if (isOnlyQualifiers(last)) notes.push({ text: last, place: "footnote" });
  const statements = fewNotes(notes.filter(({ place }) => place !== "remark")).map(read);
  const at = (...places: Note["place"][]): Statement[] => statements.filter(({ note }) => places.includes(note.place));
  // A corner such as 2029年度 is a title too. One that only names its column is not.
  const corners = (isAcross ? columns.filter(({ key }) => key) : []).map(({ heading, key }) => ({
    ...read({ text: heading, place: "title" }),
    ...(key !== ANY_LABELS && key?.qualifiers.length === 0 && { isUnderstood: true }),
  }));
  const ofName = read({ text: fileName.replace(/\.\w+$/, ""), place: "sheet" }).facets;
  const sources: Agreement[] = [
    together([...at("title"), ...corners]),
    { facets: agreed(at("footnote", "comment").map(facetsOfAside)).facets, disputed: [] },
    ...at("sheet"),
    { facets: picked(ofName, ["figure", "area", "supply", "withSubsidy", "capped", "retailer"]), disputed: [] },
  ];
  const all = [...statements, ...corners];
  const surroundings: Surroundings = {
    facets: {},
    disputed: [],
    units: all.flatMap(({ units }) => units),
    statements: all,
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

/** Each text once. */
export function fewNotes(notes: readonly Note[]): Note[] {
  const distinct = [...new Map(notes.map((note) => [`${note.place} ${note.text}`, note])).values()];
  if (distinct.length > LIMITS.importRows) throw badFile((f) => f.tooManyRows(LIMITS.importRows));
  return distinct;
}
