import { isFootnote } from "../files/notes.js";
import { isLoneText, textOfRow } from "../files/table.js";
import { at, type Column, type Layout } from "./layout.js";
import { Surroundings } from "./surroundings.js";

/** A row among the bills that is none. */
export type OtherRow = "sum" | "note" | "header";

// 山田会計 and 鈴木設計 are customers.
const SUM_LABEL =
  /(合\s*計|小\s*計|総\s*計|累\s*計|平\s*均|(^|[\s\d０-９月年度期間分])計)(額|値|金額)?[\s)）】]*$|^\s*((grand|sub|annual)[ -]?)?(total|sum|average)\s*$/i;
const SENTENCE = /^\s*[【■●◆<＜]|(。|です|ます|以上)\s*$/;

/** Tells sums, footnotes and a header that a new page repeats from bills. */
export class OtherRows {
  /** Where a row of sums may have its label. A remark may speak of a sum without being one. */
  private readonly labelPositions: number[];

  constructor(
    private readonly layout: Layout,
    private readonly surroundings: Surroundings,
  ) {
    this.labelPositions = [...layout.header.keys()].filter(
      (position) => !surroundings.remarkPositions.includes(position),
    );
  }

  /** `hasPrice` where it could be priced as a bill, as a month's subtotal can. */
  kindOf(cells: readonly string[], rowIndex: number, hasPrice: boolean): OtherRow | undefined {
    const { layout, surroundings } = this;
    const hasDigits = (column: Column | undefined): boolean => /[\d０-９]/.test(at(cells, column));
    const hasMonth = hasPrice || [layout.month, layout.last, layout.period].some(hasDigits);
    if (hasMonth && hasDigits(layout.contract)) return undefined;
    const labels = hasMonth ? this.labelPositions.map((position) => cells[position] ?? "") : cells;
    if (labels.some((cell) => cell.length < 40 && SUM_LABEL.test(cell))) return "sum";
    if (hasPrice) return undefined;
    const totalCell = at(cells, layout.total).trim();
    if (totalCell !== "" && !hasDigits(layout.total) && layout.total.heading.startsWith(totalCell) && !hasMonth)
      return "header";
    const text = textOfRow(cells);
    const isNote =
      isFootnote(cells) || (isLoneText(cells) && (SENTENCE.test(text) || surroundings.speaksOfBills(text)));
    if (!isNote) return undefined;
    surroundings.hear({ text, place: "footnote", rowIndex });
    return "note";
  }
}
