import type { RateBook } from "../book/book.js";
import { fuelPricesFor, schemeFor, type When } from "../book/lookup.js";
import { gapIn } from "../book/missing.js";
import type { Row } from "../book/tables.js";
import type { Area } from "../domain/areas.js";
import type { Month } from "../domain/calendar/month.js";
import { recordedExact, type Exact } from "../domain/money/exact.js";
import { roundHalfUpTo100Yen, roundHalfUpToWhole } from "../domain/money/rounding.js";
import { missing } from "./problems.js";
import { dependsOnRecord, FUELS, ownPriceInYen, type Fuel, type WhatIf } from "./what-if.js";

/** Whole yen: per kl for crude, per tonne for LNG and coal. */
export interface ImportPrice {
  yen: number;
  /** How far an average that rests on this price may be off; 0 for a published or own price. */
  tolerance: number;
}

/** The average fuel price (平均燃料価格) and what it rests on. */
export interface Average {
  scheme: Row<"schemes">;
  /** Yen/kl, to the nearest 100. */
  yen: number;
  tolerance: number;
  /** A published figure for the area confirms the average, although the import prices are estimates. */
  confirmed: boolean;
  /** Absent for an own average. */
  working?: { prices: Record<Fuel, ImportPrice>; sum: Exact };
  /** The island adjustment needs it. Absent only for an own average in a month that is not on record. */
  crude?: ImportPrice;
}

export function requireFuelPrices(book: RateBook, month: Month): Row<"fuel-prices"> {
  const row = fuelPricesFor(book, month);
  if (row) return row;
  const isOnRecord = (other: Month): unknown => fuelPricesFor(book, other);
  throw missing({ code: "no-fuel-prices", gap: gapIn(book, "fuel-prices", month, isOnRecord) });
}

function requireScheme(book: RateBook, area: Area, when: When): Row<"schemes"> {
  const scheme = schemeFor(book, area, when);
  if (scheme) return scheme;
  const isOnRecord = (month: Month): unknown => schemeFor(book, area, { month });
  throw missing({ code: "no-formula", area, gap: gapIn(book, "schemes", when.month, isOnRecord) });
}

function importPrice(book: RateBook, month: Month, fuel: Fuel, whatIf: WhatIf): ImportPrice {
  const own = whatIf[fuel];
  const recorded = (): number => Number(requireFuelPrices(book, month)[fuel]);
  return {
    yen: own ? roundHalfUpToWhole(ownPriceInYen(fuel, own, whatIf.fx, recorded)) : recorded(),
    tolerance: dependsOnRecord(own) ? Number(requireFuelPrices(book, month).tolerance) : 0,
  };
}

export function importPrices(book: RateBook, month: Month, whatIf: WhatIf = {}): Record<Fuel, ImportPrice> {
  const price = (fuel: Fuel): ImportPrice => importPrice(book, month, fuel, whatIf);
  return { crude: price("crude"), lng: price("lng"), coal: price("coal") };
}

function weightedAverage(book: RateBook, area: Area, when: When, whatIf: WhatIf): Average {
  const prices = importPrices(book, when.month, whatIf);
  const scheme = requireScheme(book, area, when);
  const sum = recordedExact(scheme.alpha)
    .times(prices.crude.yen)
    .plus(recordedExact(scheme.beta).times(prices.lng.yen))
    .plus(recordedExact(scheme.gamma).times(prices.coal.yen));
  // A published figure confirms the three recorded prices together, so changing one gives that up.
  const confirmed =
    FUELS.every((fuel) => !whatIf[fuel]) && requireFuelPrices(book, when.month).confirmed_areas.includes(area);
  return {
    scheme,
    yen: roundHalfUpTo100Yen(sum),
    tolerance: confirmed ? 0 : Math.max(prices.crude.tolerance, prices.lng.tolerance, prices.coal.tolerance),
    confirmed,
    working: { prices, sum },
    crude: prices.crude,
  };
}

export function averageFuelPrice(book: RateBook, area: Area, when: When, whatIf: WhatIf = {}): Average {
  const { avg } = whatIf;
  if (!avg) return weightedAverage(book, area, when, whatIf);
  const recorded = (): Average => weightedAverage(book, area, when, {});
  const row = fuelPricesFor(book, when.month);
  return {
    scheme: requireScheme(book, area, when),
    yen: roundHalfUpTo100Yen(ownPriceInYen("avg", avg, undefined, () => recorded().yen)),
    tolerance: dependsOnRecord(avg) ? recorded().tolerance : 0,
    confirmed: !whatIf.crude && Boolean(row?.confirmed_areas.includes(area)),
    crude: row || whatIf.crude ? importPrice(book, when.month, "crude", whatIf) : undefined,
  };
}
