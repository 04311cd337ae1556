import type { RateBook } from "../../book/book.js";
import type { Area } from "../../domain/areas.js";
import { monthOf } from "../../domain/calendar/day.js";
import { toDecimalText, toMillis } from "../../domain/money/millis.js";
import type { PlanVersion } from "../../domain/plan.js";
import { unlessRefused } from "../../domain/refusal.js";
import { planOf } from "../../fuel/plan-rule.js";
import type { UnitPriceQuery } from "../../fuel/query.js";
import { subsidyTerm } from "../../fuel/subsidy.js";
import { foldName } from "../../parse/slots/names.js";
import type { Catalogue } from "../../text/catalogue.js";
import { aroundText } from "../around/text.js";
import { capExceeded } from "../possible.js";
import { type Entry, phrase, type Reading } from "../reading.js";
import { importText } from "../text.js";
import { derivedFor, formulaInstead, lacksIsland, refuseHiddenSubsidy } from "./against-formula.js";
import type { Figure } from "./figures.js";
import { ofOwnMenu } from "./menus.js";

/** A plan implies its area, unless it has several. */
function placeOf(book: RateBook, { facets, month, refuse }: Figure, home: Area): { area: Area; version?: PlanVersion } {
  const { area, plan, retailer } = facets;
  if (plan === undefined) return { area: area ?? home };
  const called = book.plans.filter(
    (version) =>
      [version.id, version.name, ...(version.aliases ?? [])].some((name) => foldName(name) === foldName(plan)) &&
      (area ?? version.area) === version.area,
  );
  const named =
    called.some((version) => version.retailer === retailer) && retailer
      ? called.filter((version) => version.retailer === retailer)
      : called;
  const [first] = named;
  if (!first) throw refuse(phrase((i) => i.unknownPlan(plan)));
  const fits = [...new Set(named.map((version) => `${version.id} ${version.area}`))];
  if (fits.length > 1) throw refuse(phrase((i) => i.whichPlan(plan, fits)));
  return { area: first.area, version: named.findLast(({ from }) => monthOf(from) <= month) ?? first };
}

/** The table keeps a price with neither the island adjustment nor the subsidy, and a net price with both. */
function stored(book: RateBook, { facets, value, refuse }: Figure, query: UnitPriceQuery): ["price" | "net", string] {
  const withSubsidy = facets.withSubsidy ?? facets.figure === "net";
  const isNet = facets.withIsland ?? (facets.figure === "net" || withSubsidy);
  const column = isNet ? "net" : "price";
  if (isNet === withSubsidy) return [column, value];
  const amount = unlessRefused(() => subsidyTerm(book, query, planOf(book, query))?.amount ?? 0);
  if (amount === undefined) throw refuse(phrase((i) => i.needsSubsidy(query.month)));
  return [column, toDecimalText(toMillis(value) + (isNet ? amount : -amount))];
}

/** The headings of the prices that are another menu's join `leftOut`. */
export function unitPriceEntries(book: RateBook, given: readonly Figure[], home: Area, leftOut: Set<string>): Reading {
  const differing: string[] = [];
  const figures = ofOwnMenu(
    book,
    given.map((figure) => ({ ...figure, ...placeOf(book, figure, home) })),
    leftOut,
  );
  const hasBoth = new Set(figures.map(({ facets }) => facets.figure)).size > 1;
  const entries = figures.map((figure): Entry => {
    const { facets, month, refuse, area } = figure;
    const { supply = "low", firstDay, source } = facets;
    const plan = figure.version?.id ?? "";
    const query = { area, month, supply, firstDay, plan: plan || undefined };
    const derived = derivedFor(book, query);
    refuseHiddenSubsidy(figure, derived);
    const withIsland = facets.withIsland ?? (lacksIsland(figure, derived) ? false : undefined);
    const [column, value] = stored(book, { ...figure, facets: { ...facets, withIsland } }, query);
    // A lone price above the cap is most likely another menu's. One that is named, or given with its net, draws a warning.
    const cap = facets.isNamed || hasBoth ? undefined : capExceeded(book, query, column, value);
    const impossible =
      cap === undefined
        ? undefined
        : (t: Catalogue): string =>
            aroundText[t.language].aboveCap(`${figure.value}${facets.withSubsidy ? " (補助込み)" : ""}`, cap);
    const instead = formulaInstead(column, value, derived);
    if (instead) differing.push(`${plan || area} ${supply} ${month} ${column} ${value} ≠ ${instead}`);
    const key = { area, plan, supply, first_day: firstDay ? "yes" : "no", month };
    return { table: "unit-prices", cells: { ...key, [column]: value, ...(source && { source }) }, refuse, impossible };
  });
  const isHome = figures.some(({ facets }) => !facets.area && !facets.plan);
  return {
    entries,
    notes: isHome ? [(t) => importText[t.language].homeArea(t.names.areas[home])] : [],
    warnings: differing.length > 0 ? [phrase((i) => i.differsFromFormula(differing))] : [],
  };
}
