import type { RateBook } from "../../book/book.js";
import type { Area } from "../../domain/areas.js";
import { toDecimalText, toMillis } from "../../domain/money/millis.js";
import { unlessRefused } from "../../domain/refusal.js";
import { planOf } from "../../fuel/plan-rule.js";
import type { UnitPriceQuery } from "../../fuel/query.js";
import { subsidyTerm } from "../../fuel/subsidy.js";
import { foldName } from "../../parse/slots/names.js";
import { type Entry, phrase, type Reading } from "../reading.js";
import { importText } from "../text.js";
import { derivedFor, formulaInstead, lacksIsland, refuseHiddenSubsidy } from "./against-formula.js";
import type { Figure } from "./figures.js";

/** A plan implies its area, unless it has several. */
function placeOf(book: RateBook, { facets, refuse }: Figure, home: Area): { area: Area; plan: string } {
  const { area, plan } = facets;
  if (plan === undefined) return { area: area ?? home, plan: "" };
  const named = book.plans.filter(
    (version) =>
      [version.id, version.name, ...(version.aliases ?? [])].some((name) => foldName(name) === foldName(plan)) &&
      (area ?? version.area) === version.area,
  );
  const [first] = named;
  if (!first) throw refuse(phrase((i) => i.unknownPlan(plan)));
  const fits = [...new Set(named.map((version) => `${version.id} ${version.area}`))];
  if (fits.length > 1) throw refuse(phrase((i) => i.whichPlan(plan, fits)));
  return { area: first.area, plan: first.id };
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

export function unitPriceEntries(book: RateBook, figures: readonly Figure[], home: Area): Reading {
  const differing: string[] = [];
  const entries = figures.map((figure): Entry => {
    const { facets, month, refuse } = figure;
    const { supply = "low", firstDay, source } = facets;
    const { area, plan } = placeOf(book, figure, home);
    const query = { area, month, supply, firstDay, plan: plan || undefined };
    const derived = derivedFor(book, query);
    refuseHiddenSubsidy(figure, derived);
    const withIsland = facets.withIsland ?? (lacksIsland(figure, derived) ? false : undefined);
    const [column, value] = stored(book, { ...figure, facets: { ...facets, withIsland } }, query);
    const instead = formulaInstead(column, value, derived);
    if (instead) differing.push(`${plan || area} ${supply} ${month} ${column} ${value} ≠ ${instead}`);
    const key = { area, plan, supply, first_day: firstDay ? "yes" : "no", month };
    return { table: "unit-prices", cells: { ...key, [column]: value, ...(source && { source }) }, refuse };
  });
  const isHome = figures.some(({ facets }) => !facets.area && !facets.plan);
  return {
    entries,
    notes: isHome ? [(t) => importText[t.language].homeArea(t.names.areas[home])] : [],
    warnings: differing.length > 0 ? [phrase((i) => i.differsFromFormula(differing))] : [],
  };
}
