import type { RateBook } from "../../book/book.js";
import type { Area } from "../../domain/areas.js";
import type { PlanVersion } from "../../domain/plan.js";
import type { Phrase } from "../../text/catalogue.js";
import { aroundText } from "../around/text.js";
import type { Figure } from "./figures.js";
import type { Facets } from "./words.js";

// An area's own price is its regulated one. Any other menu's price belongs to a plan.

/** The word by which a figure is not the regulated price. */
function otherMenuOf({ capped, isRegulated, supply = "low" }: Facets): string | undefined {
  // High voltage has no regulated price, and no cap.
  if (supply === "high" || supply === "extra-high") return undefined;
  return capped === false ? "上限なし" : isRegulated === false ? "自由料金" : undefined;
}

function plansOf(book: RateBook, retailer: string, area: Area | undefined): string[] {
  return [
    ...new Set(
      book.plans.filter((plan) => plan.retailer === retailer && (area ?? plan.area) === plan.area).map(({ id }) => id),
    ),
  ];
}

function faultOf(book: RateBook, { facets }: Figure, plan: PlanVersion | undefined): Phrase | undefined {
  const { retailer, capped, isRegulated, area } = facets;
  const word = otherMenuOf(facets);
  if (plan) {
    const isOtherwise = capped !== undefined && typeof plan.capped === "boolean" && plan.capped !== capped;
    const marked = capped ? (isRegulated ? "規制料金" : "上限あり") : "上限なし";
    return isOtherwise ? (t): string => aroundText[t.language].otherCapping(marked, plan.name) : undefined;
  }
  if (word) return (t) => aroundText[t.language].notRegulated(word);
  return retailer && !isRegulated
    ? (t): string => aroundText[t.language].otherRetailer(retailer, plansOf(book, retailer, area))
    : undefined;
}

/**
 * The figures that are the price of their area, or of their plan. A table may give another menu's price beside that,
 * which is left out and joins `leftOut`. Alone, such a price is refused.
 */
export function ofOwnMenu<Placed extends Figure & { version?: PlanVersion }>(
  book: RateBook,
  figures: readonly Placed[],
  leftOut: Set<string>,
): Placed[] {
  const slotOf = ({ facets: { area, supply = "low" }, version, month }: Placed): string =>
    [area, supply, version?.id, month].join();
  const faults = new Map(figures.map((figure) => [figure, faultOf(book, figure, figure.version)]));
  const kept = figures.filter((figure) => !faults.get(figure));
  const slots = new Set(kept.map(slotOf));
  for (const [figure, fault] of faults) {
    if (!fault) continue;
    if (!slots.has(slotOf(figure))) throw figure.refuse(fault);
    leftOut.add(figure.heading);
  }
  return kept;
}
