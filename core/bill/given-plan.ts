import type { RateBook } from "../book/book.js";
import { completePlan } from "../book/complete-plan.js";
import { versionsOf } from "../book/plans.js";
import { POWER_SEASONS } from "../book/regulated-plans.js";
import type { Area } from "../domain/areas.js";
import type { Doubt } from "../domain/certainty/certainty.js";
import type { BasicCharge } from "../domain/charges/kinds.js";
import { GIVEN_PLAN, type GivenPrices } from "../domain/given-prices.js";
import { toDecimalText } from "../domain/money/millis.js";
import type { Plan, PlanVersion } from "../domain/plan.js";
import type { Item } from "./line.js";
import type { BillRequest, BillSetup } from "./request.js";
import { requireRegulatedPlan } from "./require-plan.js";

/** What decides the plan that a caller's own prices make. */
export type GivenSetup = GivenPrices &
  Pick<BillSetup, "area" | "month"> &
  Partial<Pick<BillSetup, "contract" | "powerFactor" | "supply">>;

/** The kWh that a minimum charge pays for are the same throughout an area. */
function blockKwhIn(book: RateBook, area: Area): number {
  return versionsOf(book, area, requireRegulatedPlan(area, "none")).at(-1)?.blockKwh ?? 0;
}

function basicOf(book: RateBook, { area, contract, basicRate, minimumCharge }: GivenSetup): BasicCharge {
  if (minimumCharge !== undefined) return { kind: "block", charge: "0", kwh: blockKwhIn(book, area) };
  const unit = contract?.unit ?? "none";
  if (basicRate === undefined || unit === "none") return { kind: "none" };
  return { kind: "per", per: unit === "A" ? "10A" : unit, rate: toDecimalText(basicRate) };
}

function energyOf({ energyRate = 0, summerRate }: GivenSetup): Pick<PlanVersion, "seasons" | "bands"> {
  const rate = toDecimalText(energyRate);
  if (summerRate === undefined) return { bands: [{ id: "all", rate }] };
  return { seasons: POWER_SEASONS, bands: [{ id: "all", rates: { summer: toDecimalText(summerRate), other: rate } }] };
}

function powerFactorOf({
  supply,
  powerFactor,
  basicRate,
}: GivenSetup): Pick<PlanVersion, "power_factor" | "unverified"> {
  if (supply) return basicRate ? { power_factor: "per-point" } : {};
  // At low voltage a power factor follows the rule of 低圧電力, which the caller's contract may not have.
  return powerFactor === undefined ? {} : { power_factor: "five-percent", unverified: ["power_factor"] };
}

/** A plan for one question. It is in no book, so nothing may cache it by its id. */
export function givenPlan(book: RateBook, setup: GivenSetup): Plan {
  const { area, month, supply, basicCharge, minimumCharge, energyCharge } = setup;
  const version: PlanVersion = {
    id: GIVEN_PLAN,
    name: GIVEN_PLAN,
    area,
    from: month,
    basic: basicOf(book, setup),
    ...energyOf(setup),
    fuel: "area",
    capped: false,
    supply,
    ...powerFactorOf(setup),
  };
  return {
    ...completePlan(version),
    amounts: { basic: basicCharge ?? minimumCharge, energy: energyCharge },
  };
}

/** Whether the caller gave this line of a bill on given prices, or its rate. */
export function isGivenLine({ plan, slipPrice }: BillSetup, { id, group }: Item): boolean {
  if (plan !== GIVEN_PLAN || id === "power-factor") return false;
  return ["basic", "energy", "one-off"].includes(group) || (id === "fuel" && slipPrice !== undefined);
}

/** What given prices leave open. */
export function doubtsOfGiven({ plan, slipPrice, uncapped = true, basicRate, kwh, supply }: BillRequest): Doubt[] {
  if (plan !== GIVEN_PLAN) return [];
  const doubts: Doubt[] = slipPrice === undefined ? [{ code: "assumed-area-fuel", uncapped }] : [];
  return kwh === 0 && basicRate && !supply ? [...doubts, { code: "assumed-half-basic" }] : doubts;
}
