import type { RateBook } from "../book/book.js";
import type { Certainty } from "../domain/certainty/certainty.js";
import type { Millis } from "../domain/money/millis.js";
import type { FlatItem, FlatKind } from "../domain/supply.js";
import { misuse } from "./problems.js";
import type { UnitPriceQuery } from "./query.js";
import { multiplied } from "./term.js";
import { unitPrice, type UnitPrice } from "./unit-price.js";

/** A real flat-rate contract. The size is in whole W or VA, whatever unit it was given in. */
export interface FlatContract {
  kind: FlatKind;
  size?: number;
  count: number;
  days?: number;
}

/** `each` makes it a "per 100 W" step, charged for every such step begun over the whole size. */
type Step = [upTo: number, item: FlatItem, each?: number];

interface KindRules {
  unit?: "W" | "VA" | "kW";
  daily?: boolean;
  steps: Step[];
  example: string;
}

export const FLAT_RULES: Record<FlatKind, KindRules> = {
  lamp: {
    unit: "W",
    steps: [
      [10, "lamp-10w"],
      [20, "lamp-20w"],
      [40, "lamp-40w"],
      [60, "lamp-60w"],
      [100, "lamp-100w"],
      [3000, "lamp-per-100w", 100],
    ],
    example: "lamp 150W x3",
  },
  appliance: {
    unit: "VA",
    steps: [
      [50, "appliance-50va"],
      [100, "appliance-100va"],
      [3000, "appliance-per-50va", 50],
    ],
    example: "appliance 80VA",
  },
  "temp-lighting": {
    unit: "VA",
    daily: true,
    steps: [
      [50, "temp-lighting-50va"],
      [100, "temp-lighting-100va"],
      [500, "temp-lighting-per-100va", 100],
      [1000, "temp-lighting-1kva"],
      [3000, "temp-lighting-per-kva", 1000],
    ],
    example: "temp-lighting 300VA 10days",
  },
  "temp-power": {
    unit: "kW",
    daily: true,
    steps: [
      [500, "temp-power-0.5kw"],
      [5000, "temp-power-per-kw", 1000],
    ],
    example: "temp-power 2kW 10days",
  },
  farm: {
    unit: "kW",
    daily: true,
    steps: [
      [500, "farm-0.5kw"],
      [1000, "farm-1kw"],
      [2000, "farm-2kw"],
      [3000, "farm-3kw"],
      [4000, "farm-4kw"],
      [5000, "farm-5kw"],
    ],
    example: "farm 3kW 10days",
  },
  "night-a": { steps: [[0, "night-a"]], example: "night-a" },
};

export interface FlatAmount extends Certainty {
  contract: FlatContract;
  price: UnitPrice;
  steps: number;
  amount: Millis;
}

/** Flat-rate units are on record for Kyushu only, so an example that works names it. */
export function flatExample(kind: FlatKind): string {
  return `2026-01 kyushu ${FLAT_RULES[kind].example}`;
}

export function flatSizeWord({ kind, size }: Pick<FlatContract, "kind" | "size">): string {
  const { unit } = FLAT_RULES[kind];
  return size === undefined ? "" : `${unit === "kW" ? size / 1000 : size}${unit}`;
}

/** The unit price is rounded first, then multiplied. */
export function flatAmount(book: RateBook, query: Omit<UnitPriceQuery, "supply">, contract: FlatContract): FlatAmount {
  const { kind, size = 0, count, days } = contract;
  const rules = FLAT_RULES[kind];
  if (rules.unit && size === 0) throw misuse({ code: "flat-needs-size", kind }, flatExample(kind));
  if (rules.daily && days === undefined) throw misuse({ code: "flat-needs-days", kind }, flatExample(kind));
  const step = rules.steps.find(([upTo]) => size <= upTo);
  if (!step) {
    const limit = flatSizeWord({ kind, size: rules.steps.at(-1)?.[0] });
    throw misuse({ code: "flat-too-large", kind, size: flatSizeWord(contract), limit }, flatExample(kind));
  }
  const [, supply, each] = step;
  const steps = each ? Math.ceil(size / each) : 1;
  const price = unitPrice(book, { ...query, supply });
  const { amount, range } = multiplied(price.fuelTerm, steps * count * (days ?? 1));
  return { contract, price, steps, amount, range, doubts: price.doubts, remarks: price.remarks };
}
