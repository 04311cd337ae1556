import { LIMITS } from "../../domain/limits.js";
import { isErrorCell, plainCell } from "../../files/cells.js";
import { addressOf, badCell, badFile, type Grid } from "../../files/grid.js";
import { tableAt, textOfRow } from "../../files/table.js";
import { fileText } from "../../files/text.js";
import { agreedScale, MEASURES } from "../../files/units.js";
import type { Phrase } from "../../text/catalogue.js";
import type { Statement } from "../around/statements.js";
import { type Entry, phrase, unreadable } from "../reading.js";
import type { ColumnReader } from "./columns.js";
import { agreed, type Label } from "./labels.js";
import type { Layout, LayoutColumn } from "./layout.js";
import { asBills, rowLabel } from "./row-labels.js";
import type { Facets } from "./words.js";

/** A cell that holds a figure, with what its column and row say of it. */
export interface FigureCell extends Label {
  text: string;
  /** As the user would name it in `--columns`. */
  heading: string;
  /** The header or row label that says which figure it is. */
  namedBy: string;
  /** What its row says in the columns that are not read as labels. */
  remark?: Statement;
  refuse: Entry["refuse"];
}

interface Table {
  grid: Grid;
  layout: Layout;
  reader: ColumnReader;
  /** Whether what is not understood joins `leftOut`, or is refused. */
  mayLeaveOut: boolean;
  leftOut: Set<string>;
  readRemark: (text: string) => Statement;
}

const NO_FIGURE = /^([-ー―‐]*|未定|未公表|未発表)$/;
// A blank plan or source is none, and not the one above.
const NEVER_MERGED = ["plan", "source", "remarks", "to"];

function checkColumns({ grid, layout, mayLeaveOut, leftOut }: Table): void {
  const seen = layout.columns.map(({ heading }) => heading).filter(Boolean);
  for (const { heading, key, label } of layout.columns) {
    const refuse = (problem: Phrase): Error => badCell(grid, layout.bottom, heading, problem);
    const scale = agreedScale(key?.qualifiers ?? [], MEASURES.date);
    if (typeof scale !== "number" && !layout.isAcross)
      throw refuse((t) => fileText[t.language].unknownQualifier(scale.refused));
    if (heading && !key && !label && !mayLeaveOut) throw refuse(phrase((i) => i.unknownHeading(seen)));
    if (heading && (key ? key.name === "remarks" : !label)) leftOut.add(heading);
  }
}

/** A merged cell has its text only at its top, so a blank label left of a filled one is the one above. */
function withMergedLabels(cells: readonly string[], above: readonly string[], keys: LayoutColumn[]): string[] {
  const row = [...cells];
  const mergeable = keys.filter(({ key }) => !NEVER_MERGED.includes(key?.name ?? ""));
  const firstFilled = mergeable.findIndex(({ position }) => cells[position]?.trim());
  for (const { position } of mergeable.slice(0, Math.max(firstFilled, 0))) row[position] = above[position] ?? "";
  return row;
}

/** Undefined for a row that is left out. */
function labelsOf(table: Table, index: number, cells: readonly string[]): Label[] | undefined {
  const { grid, layout, reader } = table;
  const labels: Label[] = [];
  for (const { position, heading, key } of layout.columns) {
    const cell = cells[position] ?? "";
    const refuse = (problem: Phrase): Error => badCell(grid, index, heading, problem);
    if (key?.name === "area" && !cell.trim()) throw refuse(unreadable("", "area"));
    if (!key || !cell.trim()) continue;
    const label = rowLabel(cell, key, reader);
    if (!label && !(layout.isAcross && table.mayLeaveOut)) throw refuse(phrase((i) => i.unknownLabel(cell)));
    if (!label) return void table.leftOut.add(cell);
    const isCarried = label.facets.year && !grid.rows[index]?.[position]?.trim();
    labels.push(isCarried ? { ...label, facets: { ...label.facets, isYearCarried: true } } : label);
  }
  return labels;
}

function checkCells({ grid, layout }: Table, index: number, cells: readonly string[]): void {
  for (const [position, cell] of cells.entries()) {
    const { heading, key, label } = layout.columns[position] ?? {};
    if (cell.trim() && !heading && !key)
      throw badCell(
        grid,
        index,
        undefined,
        phrase((i) => i.strayCell(cell)),
      );
    if (isErrorCell(cell) && (key ? key.name !== "remarks" : label && label.facets.figure !== "other"))
      throw badCell(grid, index, heading, (t) => fileText[t.language].errorCell(addressOf(index, position), cell));
  }
}

/** Every figure of a table. A row that holds only a label, such as 【高圧】, applies to the rows below it. */
export function figureCells(table: Table): FigureCell[] {
  const { grid, layout, reader } = table;
  checkColumns(table);
  const keys = layout.columns.filter(({ key }) => key);
  const areMonthsOfUse = layout.isAcross && keys.some(({ key }) => key?.isUse);
  const figures: FigureCell[] = [];
  let [above, section]: [string[], Label] = [[], { facets: {}, units: [] }];
  const asides = layout.columns.filter(({ key, label }) => (key ? key.name === "remarks" : !label));
  const { body } = tableAt(grid, layout.top, layout.bottom);
  if (body.length > LIMITS.importRows) throw badFile((f) => f.tooManyRows(LIMITS.importRows));
  for (const { rowIndex: index, cells: given } of body) {
    checkCells(table, index, given);
    const filled = layout.columns.filter(
      ({ label, position }) => label && !NO_FIGURE.test(plainCell(given[position] ?? "")),
    );
    const [lone = "", ...others] = given.filter((cell) => cell.trim());
    const caption = others.length === 0 && filled.length === 0 ? reader.labelOf(lone) : undefined;
    if (caption && !caption.facets.month && !caption.facets.monthOfYear) {
      section = { facets: { ...section.facets, ...caption.facets }, units: caption.units };
      above = withMergedLabels(given, above, keys);
      continue;
    }
    above = withMergedLabels(given, above, keys);
    const labels = labelsOf(table, index, above);
    const aside = textOfRow(asides.map(({ position }) => given[position] ?? ""));
    const remark = /\p{L}/u.test(aside) ? table.readRemark(aside) : undefined;
    for (const { position, heading, label } of filled) {
      if (!labels || !label) continue;
      const refuse: Entry["refuse"] = (problem) => badCell(grid, index, heading, problem);
      const own: Facets = areMonthsOfUse ? asBills(label.facets, heading) : label.facets;
      const { facets, disputed } = agreed([own, ...labels.map((other) => other.facets)]);
      if (disputed.length > 0) throw refuse(phrase((i) => i.labelsDisagree));
      const name = layout.isAcross ? (keys.map((key) => above[key.position]).findLast(Boolean) ?? heading) : heading;
      const units = [section, label, ...labels].flatMap((other) => other.units);
      figures.push({
        text: given[position] ?? "",
        heading: name,
        namedBy: label.facets.figure ? heading : name,
        remark,
        facets: { ...section.facets, ...facets },
        units,
        refuse,
      });
    }
    if (figures.length > LIMITS.importRows) throw badFile((f) => f.tooManyRows(LIMITS.importRows));
  }
  return figures;
}
