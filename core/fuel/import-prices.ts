import type { RateBook } from "../book/book.js";
import { fuelPricesFor } from "../book/lookup.js";
import { gapIn } from "../book/missing.js";
import type { Row } from "../book/tables.js";
import type { Month } from "../domain/calendar/month.js";
import type { Fuel } from "../domain/fuels.js";
import { roundHalfUpToWhole } from "../domain/money/rounding.js";
import { type Outlook, outlookFor, type WhenAhead } from "./outlook/outlook.js";
import { missing } from "./problems.js";
import { ownPriceInYen, shareOfRecord, type WhatIf } from "./what-if.js";

/** Whole yen: per kl for crude, per tonne for LNG and coal. */
export interface ImportPrice {
  yen: number;
  /** How far it may be off; 0 for a published or own price. */
  tolerance: number;
  /** Set where the price is an expected one. */
  outlook?: Outlook;
}

/** Whether an import price or an average is to be shown as approximate. */
export function isApproximate({ tolerance, outlook }: Pick<ImportPrice, "tolerance" | "outlook">): boolean {
  return tolerance > 0 || outlook !== undefined;
}

export function requireFuelPrices(book: RateBook, month: Month): Row<"fuel-prices"> {
  const row = fuelPricesFor(book, month);
  if (row) return row;
  const isOnRecord = (other: Month): unknown => fuelPricesFor(book, other);
  throw missing({ code: "no-fuel-prices", gap: gapIn(book, "fuel-prices", month, isOnRecord) });
}

export function importPrice(book: RateBook, when: WhenAhead, fuel: Fuel, whatIf: WhatIf = {}): ImportPrice {
  const own = whatIf[fuel];
  const share = shareOfRecord(own);
  const outlook = share > 0 ? outlookFor(book, when) : undefined;
  const recorded = (): number => outlook?.prices[fuel] ?? Number(requireFuelPrices(book, when.month)[fuel]);
  const yen = own ? roundHalfUpToWhole(ownPriceInYen(fuel, own, whatIf.fx, recorded)) : recorded();
  if (outlook) return { yen, tolerance: 0, outlook };
  return { yen, tolerance: share > 0 ? Math.ceil(share * Number(requireFuelPrices(book, when.month).tolerance)) : 0 };
}

export function importPrices(book: RateBook, when: WhenAhead, whatIf: WhatIf = {}): Record<Fuel, ImportPrice> {
  const price = (fuel: Fuel): ImportPrice => importPrice(book, when, fuel, whatIf);
  return { crude: price("crude"), lng: price("lng"), coal: price("coal") };
}

/** An average moves in steps of 100 yen, so any part of a step can move it a whole one. */
export function inWholeSteps(tolerance: number): number {
  return Math.ceil(tolerance / 100) * 100;
}
