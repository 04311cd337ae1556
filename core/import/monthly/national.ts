import type { RateBook } from "../../book/book.js";
import { subsidiesFor, surchargeFor } from "../../book/lookup.js";
import { DEFAULT_AREA } from "../../domain/areas.js";
import { addMonths } from "../../domain/calendar/month.js";
import { toDecimalText, toMillis, type Millis } from "../../domain/money/millis.js";
import { phrase, type Entry, type Reading } from "../reading.js";
import type { Figure } from "./figures.js";

// People's tables give the subsidy and the surcharge that a customer pays, where the book adds an area's to the nation's.

function columnOf({ facets: { supply = "low" }, refuse }: Figure): "low" | "high" {
  if (supply !== "low" && supply !== "high") throw refuse(phrase((i) => i.subsidySupply));
  return supply;
}

function recordedSubsidy(book: RateBook, figure: Figure): Millis | undefined {
  const { month, facets } = figure;
  const rows = subsidiesFor(book, facets.area ?? DEFAULT_AREA, month)?.filter(
    ({ area }) => facets.area ?? area === "all",
  );
  const rates = rows?.map((row) => row[columnOf(figure)]);
  return rates?.includes("") ? undefined : rates?.reduce((sum, rate) => sum + toMillis(rate), 0);
}

function recordedSurcharge(book: RateBook, { month, facets }: Figure): Millis | undefined {
  const row = surchargeFor(book, "renewable", facets.area ?? DEFAULT_AREA, month);
  return row && toMillis(row.yen_per_kwh);
}

function subsidyEntry(figure: Figure): Entry {
  const { month, value, facets, refuse } = figure;
  const cells = { area: "all", month, [columnOf(figure)]: value, ...(facets.source && { source: facets.source }) };
  return { table: "subsidies", cells, refuse };
}

/** A row for each unbroken run of months at one price. */
function surchargeEntries(figures: readonly Figure[]): Entry[] {
  const runs: { first: Figure; last: Figure }[] = [];
  for (const figure of figures.toSorted((one, other) => one.month.localeCompare(other.month))) {
    const run = runs.at(-1);
    const isSame = run && toMillis(run.last.value) === toMillis(figure.value);
    if (run?.last.month === figure.month && !isSame) throw figure.refuse(phrase((i) => i.repeatedRow(figure.month)));
    if (isSame && figure.month <= addMonths(run.last.month, 1)) run.last = figure;
    else runs.push({ first: figure, last: figure });
  }
  return runs.map(({ first: { month, value, facets, refuse }, last }) => {
    const row = { kind: "renewable", area: "all", from: month, to: last.month, yen_per_kwh: value };
    return { table: "surcharges", cells: { ...row, ...(facets.source && { source: facets.source }) }, refuse };
  });
}

/** One area's table may add the nation's figure for a new month, but is no ground for changing a recorded one. */
export function nationalEntries(book: RateBook, given: readonly Figure[]): Reading {
  const differing: string[] = [];
  const figures = given
    // A discount is often written with ▲.
    .map((figure) =>
      figure.facets.figure === "subsidy" ? { ...figure, value: figure.value.replace("-", "") } : figure,
    )
    .filter((figure) => {
      const { facets, month, value } = figure;
      if (facets.figure === "subsidy" && facets.supply === "extra-high" && Number(value) === 0) return false;
      const recorded = (facets.figure === "subsidy" ? recordedSubsidy : recordedSurcharge)(book, figure);
      if (recorded === undefined) return true;
      if (recorded === toMillis(value)) return false;
      if (facets.area) differing.push(`${facets.figure} ${facets.area} ${month} ${value} ≠ ${toDecimalText(recorded)}`);
      return !facets.area;
    });
  const subsidies = figures.filter(({ facets }) => facets.figure === "subsidy");
  return {
    entries: [
      ...subsidies.map(subsidyEntry),
      ...surchargeEntries(figures.filter(({ facets }) => facets.figure === "surcharge")),
    ],
    notes: [],
    warnings: differing.length > 0 ? [phrase((i) => i.differsFromNational(differing))] : [],
  };
}
