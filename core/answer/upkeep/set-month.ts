import { withRows, type RateBook, type RowsByTable } from "../../book/book.js";
import { differences } from "../../book/difference.js";
import { fuelPricesFor, seriesOf, subsidiesFor } from "../../book/lookup.js";
import { priceWarnings } from "../../book/price-jumps.js";
import { TABLE_NAMES } from "../../book/tables.js";
import type { Area } from "../../domain/areas.js";
import { monthOf, windowOf } from "../../domain/calendar/day.js";
import type { Month } from "../../domain/calendar/month.js";
import { toDecimalText } from "../../domain/money/millis.js";
import { Refusal, unlessRefused } from "../../domain/refusal.js";
import { unitPrice } from "../../fuel/unit-price.js";
import { FUELS } from "../../fuel/what-if.js";
import type { MonthEntry } from "../../parse/set-question.js";
import type { Phrase } from "../../text/catalogue.js";
import { dotted, plainView, worded, type Answer, type Answering } from "../answer.js";
import { netFacts, unitPriceResult } from "../price/unit-price.js";
import { working } from "../price/working.js";
import type { Block } from "../view.js";
import type { ChangeResult } from "./results.js";

// The row is published to every reader, so it says nothing of who entered it.
const SOURCE = "entered by a rates admin";

function rowsFor(book: RateBook, { month, prices, subsidy }: MonthEntry): RowsByTable {
  const rows: RowsByTable = {};
  if (prices)
    rows["fuel-prices"] = [
      { month, ...prices, evidence: "published", tolerance: "0", confirmed_areas: "", source: SOURCE },
    ];
  if (subsidy) {
    const [recorded] = seriesOf(book, "subsidies", `all ${month}`);
    const high = subsidy.high === undefined ? (recorded?.high ?? "") : toDecimalText(subsidy.high);
    rows.subsidies = [
      {
        area: "all",
        month,
        low: toDecimalText(subsidy.low),
        high,
        programme: recorded?.programme ?? "",
        source: SOURCE,
      },
    ];
  }
  return rows;
}

function wordsFor({ month, prices, subsidy }: MonthEntry): string {
  const words = ["set", month, ...(prices ? FUELS.map((fuel) => `${fuel}=${prices[fuel]}`) : [])];
  if (subsidy) words.push(`subsidy=${toDecimalText(subsidy.low)}`);
  if (subsidy?.high !== undefined) words.push(`subsidy-high=${toDecimalText(subsidy.high)}`);
  return words.join(" ");
}

function warningsFor(book: RateBook, { month, prices }: MonthEntry, thisMonth: Month): Phrase[] {
  if (!prices) return [];
  const warnings = priceWarnings(book, month, prices);
  if (monthOf(windowOf(month).last) >= thisMonth) warnings.push((t) => t.upkeep.windowOpen(month));
  const recorded = fuelPricesFor(book, month);
  if (recorded)
    warnings.push((t) =>
      t.upkeep.replaces(t.list(FUELS.map((fuel) => `${t.names.figures[fuel]} ${t.decimal(recorded[fuel])}`))),
    );
  return warnings;
}

/** Shows what a month would come to, and proposes saving it. */
export function setMonthAnswer(
  { book, t }: Answering,
  entry: MonthEntry,
  area: Area,
  thisMonth: Month,
): Answer<ChangeResult> {
  const { month } = entry;
  const rows = rowsFor(book, entry);
  const what = wordsFor(entry);
  const amended = withRows(book, rows);
  const price = unlessRefused(() => unitPrice(amended, { area, month, supply: "low" }));
  const standing: Phrase[] = subsidiesFor(amended, area, month) ? [] : [(u) => u.upkeep.subsidyUnknown];
  const blocks: Block[] = price ? working(t, price) : [];
  if (price && !(price.net instanceof Refusal)) blocks.push({ type: "facts", facts: netFacts(t, price) });
  else if (entry.subsidy)
    blocks.push({
      type: "facts",
      facts: [{ label: t.names.figures.subsidy, value: t.withUnit(t.sen(entry.subsidy.low), t.per.kwh) }],
    });

  const answer = (saved: boolean, figure: string, note: string, phrases: Phrase[]): Answer<ChangeResult> => {
    const warnings = worded(t, phrases);
    return {
      result: {
        ok: true,
        kind: "set",
        what,
        saved,
        warnings,
        preview: price && unitPriceResult({ book: amended, t }, price),
      },
      view: plainView(t, { figure, subject: dotted([t.names.areas[area], note]), cautions: warnings, blocks }),
    };
  };
  if (TABLE_NAMES.every((table) => differences(book, table, rows[table] ?? []).length === 0)) {
    return answer(false, t.upkeep.unchanged(month), "", standing);
  }
  return {
    ...answer(false, t.upkeep.check(month), t.upkeep.compareWithNotice, [
      ...warningsFor(book, entry, thisMonth),
      ...standing,
    ]),
    words: `${what} ${area}`,
    proposal: {
      amendment: { what, rows },
      saved: answer(true, t.upkeep.saved(month), t.upkeep.savedSubject, [
        ...(entry.prices ? priceWarnings(book, month, entry.prices) : []),
        ...standing,
      ]),
    },
  };
}
