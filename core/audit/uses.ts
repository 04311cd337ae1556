import type { RateBook } from "../book/book.js";
import { cached } from "../domain/cached.js";
import { LIMITS, limitsAt } from "../domain/limits.js";
import type { Plan } from "../domain/plan.js";
import { folded } from "../files/headings.js";
import { normalize } from "../parse/read/normalize.js";
import type { SizedUsage } from "../report/check/priced-setup.js";
import { type CellReader, RowProblem } from "./cells.js";
import { bandWordsOf } from "./columns.js";
import { at, type Column, type Layout } from "./layout.js";
import type { RowSetup } from "./setups.js";
import type { SharedRates } from "./shared-rates.js";
import type { AuditText } from "./text.js";

/** A band's column, or the like of one for a band among the options, with its cell. */
type BandCell = [column: Column, cell: string];

const NAMED_KWH = /(?<![^ ,;、])([^ ,;、=:]+?) ?[=:]? ?(\d+(?:,\d{3})*(?:\.\d+)?)(?: ?kwh)?(?:[ ,;、]+|$)/gi;

const bandIds = new WeakMap<Plan, Map<string, string>>();

function bandIdsOf({ bands }: Plan): Map<string, string> {
  return new Map(bands.flatMap(({ id, name = id }) => [id, name].map((word) => [folded(word), id])));
}

/** Reads a row's kWh, from one column or by band. */
export class Uses {
  private readonly bandWords: Set<string>;
  private readonly wordColumns = new Map<string, Column>();

  constructor(
    book: RateBook,
    private readonly text: AuditText,
    private readonly layout: Layout,
    private readonly read: CellReader,
  ) {
    this.bandWords = new Set(bandWordsOf(book));
  }

  /** Takes `night=300` and the like out of the options, which rows can then share. */
  withoutBands(options: string, found: BandCell[]): string {
    if (options === "" || options.length > LIMITS.commandLength) return options;
    return normalize(options).replace(NAMED_KWH, (word, heading: string, cell: string) => {
      const column = this.wordColumns.get(heading) ?? this.columnFor(heading);
      if (column) found.push([column, cell]);
      return column ? "" : word;
    });
  }

  private columnFor(heading: string): Column | undefined {
    const name = folded(heading);
    if (!this.bandWords.has(name)) return undefined;
    return cached(this.wordColumns, heading, () => ({ name, heading, position: -1, qualifiers: [], scale: 0 }));
  }

  of(cells: readonly string[], { shared, size }: RowSetup, given: BandCell[]): SizedUsage | RowProblem {
    const { layout, read, text } = this;
    const kwhCell = at(cells, layout.kwh);
    // On a plan with one band, a column such as `day` may be anything.
    if (shared.hasBands || kwhCell === "") {
      for (const column of layout.bands) if (at(cells, column).trim() !== "") given.push([column, at(cells, column)]);
    }
    if (given.length > 0) return this.byBand(shared, size, given, kwhCell);
    const kwh = layout.kwh ? read.use(layout.kwh, kwhCell, shared, size) : new RowProblem(text.emptyCell("kWh"));
    return kwh instanceof RowProblem ? kwh : { size, kwh, bands: undefined, seasons: undefined };
  }

  private byBand(
    { pricedSetup, hasBands }: SharedRates,
    size: number,
    given: BandCell[],
    kwhCell: string,
  ): SizedUsage | RowProblem {
    const { layout, read, text } = this;
    const ids = hasBands ? cached(bandIds, pricedSetup.plan, bandIdsOf) : undefined;
    const bands: Record<string, number> = {};
    const { supply } = pricedSetup.setup;
    let sum = 0;
    for (const [column, cell] of given) {
      const kwh = read.kwh(column, cell, supply);
      if (kwh instanceof RowProblem) return kwh;
      const id = ids ? ids.get(column.name) : column.name;
      if (id === undefined && kwh > 0) return new RowProblem(text.strangeBand(column.heading));
      if (id === undefined) continue;
      // Two plans' columns can name one band, and the other plan's is then 0.
      if (Object.hasOwn(bands, id) && bands[id] && kwh > 0) return new RowProblem(text.bandTwice(column.heading));
      bands[id] = kwh || (Object.hasOwn(bands, id) ? (bands[id] as number) : 0);
      sum += kwh;
    }
    const stated = layout.kwh && kwhCell.trim() !== "" ? read.kwh(layout.kwh, kwhCell, supply) : sum;
    if (stated instanceof RowProblem) return stated;
    // As in a command, one band may be left out, and takes the rest.
    const [rest, another] = hasBands ? pricedSetup.plan.bands.filter(({ id }) => !Object.hasOwn(bands, id)) : [];
    if (rest && !another && kwhCell.trim() !== "" && stated >= sum) bands[rest.id] = stated - sum;
    else if (stated !== sum || sum > limitsAt(supply).kwh) return new RowProblem(text.bandsDisagree);
    return { size, kwh: stated, bands: hasBands ? bands : undefined, seasons: undefined };
  }
}
