import type { RateBook } from "../book/book.js";
import { revisionDays, seriesOf } from "../book/lookup.js";
import { monthOf } from "../domain/calendar/day.js";
import type { Remark } from "../domain/certainty/certainty.js";
import { Refusal } from "../domain/refusal.js";
import { certaintyOfAverage } from "./certainty.js";
import type { FuelPart } from "./fuel-part.js";
import { withNet, type NetAndTerms } from "./net.js";
import { followsArea } from "./plan-rule.js";
import type { Published } from "./published.js";
import type { UnitPriceQuery } from "./query.js";

interface Figures extends Omit<FuelPart, "fuel">, NetAndTerms {
  query: UnitPriceQuery;
  published?: Published;
}

function onPublished({ derivation, terms, net }: Figures, published: Published): Remark[] {
  const remarks: Remark[] = [
    { code: "published", isPrice: published.price !== undefined, isNet: published.net !== undefined },
  ];
  const fuel = terms.get("fuel");
  if (derivation && !(fuel instanceof Refusal) && fuel?.amount !== derivation.fuel.amount)
    remarks.push({ code: "not-as-derived", derived: derivation.fuel.amount });
  const sum = withNet(terms).net;
  if (!(sum instanceof Refusal) && !(net instanceof Refusal) && sum.amount !== net.amount)
    remarks.push({ code: "net-not-as-summed", sum: sum.amount });
  return remarks;
}

function onAverage({ derivation }: Figures): Remark[] {
  if (!derivation) return [];
  const { average, fuel } = derivation;
  return average.tolerance > 0 && !fuel.range
    ? [{ code: "same-across-tolerance" }]
    : certaintyOfAverage(average).remarks;
}

function onHighVoltage({ query: { area, firstDay, market }, rule, derivation }: Figures): Remark[] {
  const row = rule?.highVoltage;
  const remarks: Remark[] = market === undefined ? [] : [{ code: "own-market" }];
  if (firstDay && rule && !row?.first_day_window) remarks.push({ code: "one-window" });
  if (!row) return remarks;
  if (!firstDay && row.first_day_window && market === undefined) remarks.push({ code: "has-first-day" });
  remarks.push({ code: "older-contracts" });
  if (row.model_proposed && derivation) remarks.push({ code: "model-proposed", area, parameters: row.model_proposed });
  return remarks;
}

export function remarksOn(book: RateBook, figures: Figures): Remark[] {
  const { query, plan, rule, published, terms } = figures;
  const remarks = published ? onPublished(figures, published) : onAverage(figures);
  const revised = revisionDays(seriesOf(book, rule?.highVoltage ? "high-voltage" : "schemes", query.area)).find(
    (day) => monthOf(day) === query.month,
  );
  if (revised && rule && followsArea(plan)) remarks.push({ code: "new-formula", day: revised });
  if (plan?.fuel === "none") remarks.push({ code: "no-adjustment" });
  for (const [id, part] of terms) {
    if (!(part instanceof Refusal)) continue;
    // With only a net price published, what the fuel term lacks is beside the point.
    remarks.push({ code: "left-out", problem: id === "fuel" ? { code: "net-not-itemised" } : part.problem });
  }
  return [...remarks, ...onHighVoltage(figures)];
}
