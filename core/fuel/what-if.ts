import { type Fuel, FUELS } from "../domain/fuels.js";
import { LIMITS } from "../domain/limits.js";
import { Exact } from "../domain/money/exact.js";
import type { Millis } from "../domain/money/millis.js";
import { roundHalfUpToWhole } from "../domain/money/rounding.js";
import { misuse } from "./problems.js";

/** A price of the user's own; `percent` moves the month's price. Values are decimal text. */
export interface OwnPrice {
  unit: "yen" | "percent" | "dollars";
  value: string;
}

export type WhatIf = Partial<Record<Fuel | "avg", OwnPrice>> & {
  /** Yen per dollar. */
  fx?: string;
  /** Per kWh, in place of the month's own subsidy and renewable surcharge. */
  subsidy?: Millis;
  surcharge?: Millis;
};

/** A what-if on the subsidy or the surcharge alone leaves the fuel term as it is, a published one included. */
export function replacesFuel(whatIf: WhatIf | undefined): boolean {
  if (!whatIf) return false;
  return (
    (whatIf.subsidy ?? whatIf.surcharge) === undefined || FUELS.some((fuel) => whatIf[fuel]) || Boolean(whatIf.avg)
  );
}

const KILOLITRES_PER_BARREL = "0.158987";

/** As a command writes it: `70000`, `+10%` or `$80`. */
export function ownPriceText({ unit, value }: OwnPrice): string {
  if (unit === "percent") return `${value.startsWith("-") ? "" : "+"}${value}%`;
  return `${unit === "dollars" ? "$" : ""}${value}`;
}

function whatIfWord(name: Fuel | "avg", price: OwnPrice): string {
  return `${name}=${ownPriceText(price)}`;
}

/** How much of the recorded price, and so of its error, is in this one: 1.3 for +30%, and 0 for a price in yen. */
export function shareOfRecord(price: OwnPrice | undefined): number {
  if (!price) return 1;
  return price.unit === "percent" ? (100 + Number(price.value)) / 100 : 0;
}

/** In yen, unrounded. `recorded` is asked only for a percentage, so own prices work in any month. */
export function ownPriceInYen(
  name: Fuel | "avg",
  price: OwnPrice,
  fx: string | undefined,
  recorded: () => number,
): Exact {
  let yen = new Exact(price.value);
  if (price.unit === "percent") yen = yen.plus(100).times(recorded()).dividedBy(100);
  if (price.unit === "dollars") {
    if (!fx) throw misuse({ code: "needs-exchange-rate", word: whatIfWord(name, price) }, "crude=$80 fx=150");
    yen = yen.times(fx).dividedBy(name === "crude" ? KILOLITRES_PER_BARREL : 1);
  }
  const whole = roundHalfUpToWhole(yen);
  if (whole < LIMITS.lowestFuelPrice || whole > LIMITS.highestFuelPrice) {
    throw misuse(
      { code: "fuel-price-out-of-range", word: whatIfWord(name, price) },
      "crude=70000 lng=85000 coal=19000",
    );
  }
  return yen;
}
