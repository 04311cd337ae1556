import { folded } from "../files/headings.js";
import { isOnlyQualifiers, isRemarkHeading, type Note, qualifiersIn } from "../files/notes.js";
import type { Calendar } from "../parse/read/read-against.js";
import { CellCache, copyOf } from "./cell-cache.js";
import { RowProblem } from "./cells.js";
import { Givens } from "./givens.js";
import { hasMonths, type Layout, unreadPositions } from "./layout.js";
import { applyQualifier, bearingOf } from "./qualifiers.js";
import { badAudit } from "./refusal.js";
import { saidIn, yearIn } from "./said.js";
import type { Source } from "./source.js";
import type { AuditText } from "./text.js";

const MOST_CAUTIONS = 6;
/** Reading a sentence takes much longer than pricing a row, and each row may have a remark of its own. */
const MOST_SENTENCES = 1000;
const REMARK_HEADING = /^(単位|unit|税|税区分|消費税区分|課税区分)$/;

/** Applies, refuses or names what the text around the bills says: titles, footnotes, remarks and comments. */
export class Surroundings {
  /** The units that titles gave to columns. */
  readonly applied: string[] = [];
  readonly remarkPositions: number[];
  private readonly setAside = new Map<string, string>();
  private readonly remarks = new CellCache<RowProblem | false>(10_000);
  private sentences = 0;

  /** Changes the layout's columns and the givens, by what stands above the table. */
  constructor(
    private readonly text: AuditText,
    private readonly calendar: Calendar,
    private readonly layout: Layout,
    private readonly givens: Givens,
    { notes, firstRows }: Source,
  ) {
    const titles = notes.filter(({ place }) => place === "title" || place === "sheet");
    // A title is nearer than the sheet's name, so it speaks first.
    for (const place of ["title", "sheet"]) this.take(titles.filter((note) => note.place === place));
    for (const note of notes) this.hear(note);
    this.remarkPositions = unreadPositions(layout).filter((position) => {
      const heading = layout.header[position] ?? "";
      const holdsUnits = firstRows.some((cells) => isOnlyQualifiers(cells[position] ?? ""));
      return isRemarkHeading(heading) || REMARK_HEADING.test(folded(heading)) || holdsUnits;
    });
  }

  get cautions(): string[] {
    return [...this.setAside.values()];
  }

  private take(titles: readonly Note[]): void {
    const { layout, givens } = this;

    const said = titles.flatMap(({ text }) => saidIn(text, this.calendar));
    givens.takeFromTitles(said.filter(({ slot }) => slot !== "month" || !hasMonths(layout)));
    if (layout.month && !layout.year) givens.year ??= yearIn(titles.map(({ text }) => text).join(" / "));
    for (const qualifier of titles.flatMap(({ text }) => qualifiersIn(text))) {
      const bearing = bearingOf(qualifier, layout);
      if (bearing.kind === "changes" && applyQualifier(qualifier, bearing.columns)) this.applied.push(qualifier);
    }
  }

  private setWordAside(word: string, { place, rowIndex }: Note): void {
    if (this.setAside.size >= MOST_CAUTIONS || this.setAside.has(word)) return;
    this.setAside.set(copyOf(word), copyOf(this.text.notApplied(this.text.places[place]((rowIndex ?? 0) + 1), word)));
  }

  /** Names what a note says that is not applied. Gives the qualifier, if any, under which the figures cannot be used. */
  private objectionIn(note: Note): { qualifier: string; heading: string } | undefined {
    for (const qualifier of qualifiersIn(note.text)) {
      const bearing = bearingOf(qualifier, this.layout);
      const [column] = bearing.kind === "changes" ? bearing.columns : [];
      if (column && column.name !== "contract") return { qualifier, heading: column.heading };
      if (bearing.kind !== "agrees") this.setWordAside(qualifier, note);
    }
    if (this.sentences++ >= MOST_SENTENCES) return undefined;
    for (const said of saidIn(note.text, this.calendar))
      if (said.slot !== "month" && !this.givens.agreeWith(said)) this.setWordAside(said.typed, note);
    return undefined;
  }

  /** For a note on the whole table, which is refused where that changes its figures. */
  hear(note: Note): void {
    const objection = this.objectionIn(note);
    if (!objection) return;
    const { qualifier, heading } = objection;
    throw badAudit((text) => text.qualified(text.places[note.place]((note.rowIndex ?? 0) + 1), qualifier, heading));
  }

  /** A remark speaks of its own row, which alone is then unpriced. */
  problemInRemarks(cells: readonly string[], rowIndex: number): RowProblem | undefined {
    for (const position of this.remarkPositions) {
      const text = cells[position];
      const problem =
        text &&
        this.remarks.get([text], () => {
          const objection = this.objectionIn({ text, place: "remark", rowIndex });
          return objection
            ? new RowProblem(copyOf(this.text.qualifiedRow(objection.qualifier, objection.heading)))
            : false;
        });
      if (problem) return problem;
    }
    return undefined;
  }

  /** Whether a row's only text says something of bills, as a heading between two areas' rows does. */
  speaksOfBills(text: string): boolean {
    const saysSomething = (): boolean => saidIn(text, this.calendar).some(({ isDoubtful }) => !isDoubtful);
    return qualifiersIn(text).length > 0 || (this.sentences++ < MOST_SENTENCES && saysSomething());
  }
}
