import type { CellKind } from "../../book/cells.js";
import { unescapeFormula } from "../../files/formulas.js";
import type { Measure } from "../../files/units.js";
import type { Phrase } from "../../text/catalogue.js";
import { cellValue } from "../tables/cell-values.js";
import { figureValue } from "../tables/figure-values.js";
import { BLANKS, type Choices, chosenIn, wordsFor, YES_NO } from "./choices.js";
import type { FieldName, Group } from "./fields.js";
import { Sourced } from "./sourced.js";
import { sheetPhrase } from "./text.js";

export interface RowCells {
  /** The cells that are not blank, by their column's key. */
  cells: ReadonlyMap<string, { text: string; qualifiers: readonly string[] }>;
  hasDecimalCommas?: boolean;
  /** The keys that were read. A cell that nothing reads is a fault, so none is dropped in silence. */
  taken: Set<string>;
  faults: Map<string, Phrase>;
}

const LIST_ITEM = /\s*"((?:[^"]|"")*)"|[^;；、,\n]+/g;

/** Reads one row's cells, or those of one band, tier, discount or fee in it. */
export class SheetRow {
  constructor(
    private readonly row: RowCells,
    private readonly prefix = "",
  ) {}

  /** From the first to the last that has a cell, so that a gap is reported as missing. */
  groups(group: Group): SheetRow[] {
    const start = this.prefix + group;
    const numbers = [...this.row.cells.keys()].map(
      (key) => (key.startsWith(start) && parseInt(key.slice(start.length))) || 0,
    );
    return Array.from(
      { length: Math.max(0, ...numbers) },
      (_, index) => new SheetRow(this.row, `${start}${index + 1}.`),
    );
  }

  isBlank(): boolean {
    return ![...this.row.cells.keys()].some((key) => key.startsWith(this.prefix));
  }

  has(...fields: FieldName[]): boolean {
    return fields.some((field) => this.row.cells.has(this.prefix + field));
  }

  /** A cell with the units of its heading, without counting as read. */
  peek(field: FieldName): string[] {
    const cell = this.row.cells.get(this.prefix + field);
    return cell ? [cell.text, ...cell.qualifiers] : [];
  }

  at(field: FieldName, value: unknown): Sourced {
    return new Sourced(this.prefix + field, value);
  }

  refuse(field: FieldName, problem: Phrase): undefined {
    this.row.faults.set(this.prefix + field, problem);
  }

  /** The value is undefined for a blank cell. */
  read(field: FieldName, parse: (text: string) => unknown = String): Sourced {
    const [text] = this.peek(field);
    this.row.taken.add(this.prefix + field);
    return this.at(field, text === undefined ? undefined : parse(text));
  }

  text(field: FieldName): Sourced {
    return this.read(field, (text) => cellValue(text, "text"));
  }

  /** As `read`, where the cell may also say that its value is unknown. */
  known(field: FieldName, parse: (text: string) => unknown = String): Sourced {
    return this.read(field, (text) => (chosenIn(BLANKS, text) === "unknown" ? null : parse(text)));
  }

  /** A figure in a cell of this field, in the plan file's own unit. */
  figureIn(field: FieldName, text: string, kind: CellKind, measure: Measure): string | null {
    if (chosenIn(BLANKS, text) === "unknown") return null;
    const [, ...qualifiers] = this.peek(field);
    const value = figureValue(text, { kind, measure, qualifiers, hasDecimalCommas: this.row.hasDecimalCommas });
    if (typeof value === "string") return value;
    this.refuse(
      field,
      sheetPhrase((s) => s.unit(value.refused)),
    );
    return text;
  }

  figure(field: FieldName, kind: CellKind, measure: Measure): Sourced {
    return this.read(field, (text) => this.figureIn(field, text, kind, measure));
  }

  choice<Value extends string>(field: FieldName, choices: Choices<Value>): Value | undefined {
    const refuse = (text: string): undefined =>
      this.refuse(
        field,
        sheetPhrase((s, t) => s.notAChoice(text, wordsFor(choices, t.language))),
      );
    return this.read(field, (text) => chosenIn(choices, text) ?? refuse(text)).value as Value | undefined;
  }

  flag(field: FieldName): Sourced {
    return this.known(field, () => ({ yes: true, no: false, "": undefined })[this.choice(field, YES_NO) ?? ""]);
  }

  /** Words with any usual mark between them. */
  words(field: FieldName, split = (text: string): string[] => text.split(/[\s;；、,・]+/)): Sourced {
    return this.known(field, (text) => (chosenIn(BLANKS, text) ? [] : split(text).filter(Boolean)));
  }

  /** Names, which may hold spaces. One in double quotes may hold anything. */
  names(field: FieldName): Sourced {
    return this.read(field, (text) =>
      [...unescapeFormula(text).matchAll(LIST_ITEM)]
        .map(([plain, quoted]) => quoted?.replaceAll('""', '"') ?? plain.trim())
        .filter(Boolean),
    );
  }

  /** `20A=726; 30A=1,144` as names with their values. */
  pairsIn(field: FieldName, text: string): [string, string][] {
    const pairs = text
      .split(/[;；\n]|[、,](?=[^、,;；=＝:：]*[=＝:：])/)
      .filter((item) => item.trim())
      .map((item) => item.split(/[=＝:：]/).map((part) => part.trim()));
    if (pairs.some((pair) => pair.length !== 2) || new Set(pairs.map(([name]) => name)).size < pairs.length)
      this.refuse(
        field,
        sheetPhrase((s) => s.notPairs(text)),
      );
    return pairs.map(([name = "", value = ""]) => [name, value]);
  }
}
