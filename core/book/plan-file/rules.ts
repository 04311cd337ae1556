import { basicKindOf } from "../../domain/charges/kinds.js";
import type { Band, PlanVersion } from "../../domain/plan.js";
import { isHighVoltage } from "../../domain/supply.js";
import { isCell } from "../cells.js";
import { chargeBreaches } from "./charges.js";
import type { Breaches, Path } from "./faults.js";
import { rising } from "./values.js";

// What must hold between the values of one version. Each rule yields where it is broken.

// A band's use is typed as `night=300`, and these already mean something there.
const NAMED_VALUES = [
  "plan",
  "fuel",
  "fuel-block",
  "days",
  "pf",
  "crude",
  "lng",
  "coal",
  "avg",
  "fx",
  "market",
  "price",
  "net",
  "bill",
  "subsidy",
];
const HOURS = Array.from({ length: 24 }, (_, hour) => hour);

function firstRepeat(words: readonly (string | undefined)[]): number {
  const folded = words.map((word) => word?.normalize("NFKC").toLowerCase());
  return folded.findIndex((word, index) => word !== undefined && folded.indexOf(word) < index);
}

function* priceRules({ rate, rates, tiers }: Band, seasons: PlanVersion["seasons"], ...path: Path): Breaches {
  if ([rate, rates, tiers].filter((price) => price !== undefined).length !== 1) yield ["onePrice", ...path];
  if (tiers) {
    yield* rising(tiers, ...path, "tiers");
    if (tiers.at(-1)?.up_to !== null) yield ["lastTierOpen", ...path, "tiers", tiers.length - 1, "up_to"];
  }
  if (!rates) return;
  if (!seasons) {
    yield ["missing", "seasons"];
    return;
  }
  for (const season of Object.keys(rates))
    if (!Object.hasOwn(seasons, season)) yield ["notASeason", ...path, "rates", season];
  for (const season of Object.keys(seasons))
    if (!Object.hasOwn(rates, season)) yield ["missing", ...path, "rates", season];
}

function covers({ when }: Band, days: string, hour: number): boolean {
  return (when ?? [{ days, hours: "0-24" }]).some((span) => {
    const [first = 0, end = 0] = span.hours.split("-").map(Number);
    const isInside = first < end ? first <= hour && hour < end : first <= hour || hour < end;
    return isInside && (span.days === "all" || span.days === days);
  });
}

function* hourRules({ bands, holidays }: PlanVersion): Breaches {
  let left = ["weekday", "holiday"].flatMap((days) => HOURS.map((hour) => ({ days, hour })));
  for (const [index, band] of bands.entries()) {
    const isLast = index === bands.length - 1;
    if (!band.when && !isLast) {
      yield ["missing", "bands", index, "when"];
      continue;
    }
    if (!holidays && band.when?.some(({ days }) => days !== "all")) yield ["needsHolidays", "bands", index, "when"];
    const rest = left.filter(({ days, hour }) => !covers(band, days, hour));
    if (rest.length === left.length) yield ["noHoursLeft", "bands", index];
    if (isLast && rest.length > 0) yield ["hoursUncovered", "bands", index, "when"];
    left = rest;
  }
}

function* bandNameRules({ bands }: PlanVersion): Breaches {
  for (const [index, band] of bands.entries())
    if (NAMED_VALUES.includes(band.id)) yield ["reservedId", "bands", index, "id"];
  for (const key of ["id", "name"] as const) {
    const index = firstRepeat(bands.map((band) => band[key]));
    if (index >= 0) yield ["repeated", "bands", index, key];
  }
}

function* extraNameRules({ discounts = [], fees = [] }: PlanVersion): Breaches {
  const index = firstRepeat([...discounts, ...fees].map(({ name }) => name));
  if (index >= discounts.length) yield ["repeated", "fees", index - discounts.length, "name"];
  else if (index >= 0) yield ["repeated", "discounts", index, "name"];
}

function* idRule({ id }: PlanVersion): Breaches {
  if (isCell("plan", id)) yield ["reservedId", "id"];
}

function* dateRule({ from, to }: PlanVersion): Breaches {
  // A month and a day inside it compare as equal.
  if (to && to.slice(0, from.length) < from.slice(0, to.length)) yield ["endsBeforeStart", "to"];
}

function* seasonRule({ seasons }: PlanVersion): Breaches {
  const months = Object.values(seasons ?? {}).flat();
  if (seasons && (months.length !== 12 || new Set(months).size !== 12)) yield ["everyMonthOnce", "seasons"];
}

function* bandPriceRules({ bands, seasons }: PlanVersion): Breaches {
  for (const [index, band] of bands.entries()) yield* priceRules(band, seasons, "bands", index);
}

function* capRules({ fuel, capped }: PlanVersion): Breaches {
  if (typeof fuel === "string") return;
  if (fuel.cap && Number(fuel.cap) < Number(fuel.base_price)) yield ["capBelowBase", "fuel", "cap"];
  if (capped && fuel.cap === undefined) yield ["missing", "fuel", "cap"];
}

function* kilowattRules(plan: PlanVersion): Breaches {
  if (basicKindOf(plan.basic).terms(plan.basic).units.includes("kW")) return;
  if (plan.supply && isHighVoltage(plan.supply)) yield ["needsKilowatts", "supply"];
  if (plan.power_factor) yield ["needsKilowatts", "power_factor"];
}

/** Each rule, with the keys that it reads. */
const RULES: [(plan: PlanVersion) => Breaches, (keyof PlanVersion)[]][] = [
  [idRule, ["id"]],
  [bandNameRules, ["bands"]],
  [extraNameRules, ["discounts", "fees"]],
  [dateRule, ["from", "to"]],
  [chargeBreaches, ["basic", "bands", "discounts", "fees"]],
  [seasonRule, ["seasons"]],
  [bandPriceRules, ["bands", "seasons"]],
  [hourRules, ["bands", "holidays"]],
  [capRules, ["fuel", "capped"]],
  [kilowattRules, ["basic", "supply", "power_factor"]],
];

/** A rule that reads one of the `faulty` keys waits until that key is mended. */
export function* breachesIn(plan: Partial<PlanVersion>, faulty: readonly string[]): Breaches {
  for (const [rule, keys] of RULES) if (!keys.some((key) => faulty.includes(key))) yield* rule(plan as PlanVersion);
}
