import type { RateBook } from "../book/book.js";
import { revisionDays, seriesOf } from "../book/lookup.js";
import type { Plan } from "../book/plans.js";
import { monthOf } from "../domain/calendar/day.js";
import type { Remark } from "../domain/certainty/certainty.js";
import { Refusal } from "../domain/refusal.js";
import { certaintyOfAverage } from "./certainty.js";
import type { Derivation } from "./derivation.js";
import { followsArea } from "./plan-rule.js";
import type { UnitPriceQuery } from "./query.js";
import type { Terms } from "./term.js";

interface Figures {
  query: UnitPriceQuery;
  plan?: Plan;
  derivation?: Derivation;
  terms: Terms;
}

export function remarksOn(book: RateBook, { query, plan, derivation, terms }: Figures): Remark[] {
  const remarks: Remark[] = [];
  if (derivation) {
    const { average, fuel } = derivation;
    if (average.tolerance > 0 && !fuel.range) remarks.push({ code: "same-across-tolerance" });
    remarks.push(...certaintyOfAverage(average).remarks);
  }
  const revised = revisionDays(seriesOf(book, "schemes", query.area)).find((day) => monthOf(day) === query.month);
  if (revised && followsArea(plan)) remarks.push({ code: "new-formula", day: revised });
  if (plan?.fuel === "none") remarks.push({ code: "no-adjustment" });
  for (const part of terms.values())
    if (part instanceof Refusal) remarks.push({ code: "left-out", problem: part.problem });
  return remarks;
}
