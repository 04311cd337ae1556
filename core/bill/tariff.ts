import type { Plan } from "../book/plans.js";
import { cached } from "../domain/cached.js";
import { recordedToMillis, type Millis } from "../domain/money/millis.js";
import type { Band, BasicCharge, Extra, Price } from "../domain/plan.js";
import type { Item, LineId } from "./line.js";

/** A price that the plan leaves unknown. It spreads to any sum that it enters, and that bill is refused. */
const UNKNOWN: Millis = NaN;

export interface Rate {
  item: Item;
  rate: Millis;
}

export interface Tier extends Rate {
  /** In kWh; the top tier's is infinite. */
  width: number;
}

/** It has tiers, of which a flat rate is one, or else a rate for each season. */
export interface BandRates {
  id: string;
  tiers: Tier[];
  seasons?: Map<string, Rate>;
}

/** A contract up to `upTo` pays `charge`. */
export interface Step {
  upTo: number;
  charge: Millis;
}

/** A discount or a fee. */
export interface ExtraRate {
  item: Item;
  kind: Extra["kind"];
  optional: boolean;
  sign: 1 | -1;
  /** For a percentage, in thousandths of a percent. */
  amount: Millis;
  cap: Millis;
}

/** A plan's version as whole numbers. A charge that it does not have is 0. */
export interface Tariff {
  plan: Plan;
  /** Past the last step, or without any, each `basicPer` of the contract pays `basicRate`. */
  steps: Step[];
  basicRate: Millis;
  basicPer: number;
  blockCharge: Millis;
  blockKwh: number;
  bands: BandRates[];
  extras: ExtraRate[];
  monthlyMinimum: Millis;
  debitDiscount: Millis;
}

function amountOf(price: Price | undefined): Millis {
  return price === null || price === undefined ? UNKNOWN : recordedToMillis(price);
}

function stepsOf(basic: BasicCharge): Step[] {
  if (basic.kind === "steps") return basic.steps.map((step) => ({ upTo: step.up_to, charge: amountOf(step.charge) }));
  if (basic.kind !== "table") return [];
  const steps = Object.entries(basic.charges).map(([size, charge]) => ({
    upTo: Number(size),
    charge: amountOf(charge),
  }));
  return steps.sort((a, b) => a.upTo - b.upTo);
}

const SEASON_LINES = new Map<string, LineId>([
  ["summer", "summer"],
  ["other", "other-season"],
]);

/** The only band of a plan goes unnamed, as on a regulated plan's slip. */
function bandRates(band: Band, isOnly: boolean, blockKwh: number): BandRates {
  const names = isOnly ? {} : { name: band.name ?? band.id, band: band.id };
  const id: LineId = `band-${band.id}`;
  if (band.rates) {
    const rates = Object.entries(band.rates).map(([season, rate]): [string, Rate] => {
      const item: Item = { id: (isOnly && SEASON_LINES.get(season)) || `${id}-${season}`, ...names, season };
      return [season, { item, rate: amountOf(rate) }];
    });
    return { id: band.id, tiers: [], seasons: new Map(rates) };
  }
  const given = band.tiers ?? [{ up_to: null, rate: band.rate }];
  const tiers = given.map(({ up_to: limit, rate }, index): Tier => {
    const tier = index + 1;
    const isFlat = given.length === 1 && !isOnly;
    const item: Item = isFlat
      ? { id, ...names }
      : { id: isOnly ? `tier${tier}` : `${id}-tier${tier}`, ...names, tier: given.length > 1 ? tier : undefined };
    const lower = Math.max(blockKwh, given[index - 1]?.up_to ?? 0);
    return { item, width: Math.max(0, (limit ?? Infinity) - lower), rate: amountOf(rate) };
  });
  return { id: band.id, tiers, seasons: undefined };
}

function extraRate(extra: Extra, id: "discount" | "fee"): ExtraRate {
  const { name, kind, optional = false } = extra;
  const isPercent = extra.kind === "percent";
  return {
    item: { id, name },
    kind,
    optional,
    sign: id === "fee" ? 1 : -1,
    amount: amountOf(isPercent ? extra.percent : extra.yen),
    cap: isPercent && extra.cap !== undefined ? amountOf(extra.cap) : Infinity,
  };
}

function toTariff(plan: Plan): Tariff {
  const { basic, bands, discounts = [], fees = [] } = plan;
  const blockKwh = basic.kind === "block" ? basic.kwh : 0;
  return {
    plan,
    steps: stepsOf(basic),
    basicRate: basic.kind === "per" ? amountOf(basic.rate) : basic.kind === "steps" ? amountOf(basic.over_rate) : 0,
    basicPer: basic.kind === "per" && basic.per === "10A" ? 10 : 1,
    blockCharge: basic.kind === "block" ? amountOf(basic.charge) : 0,
    blockKwh,
    bands: bands.map((band) => bandRates(band, bands.length === 1, blockKwh)),
    extras: [...discounts.map((one) => extraRate(one, "discount")), ...fees.map((one) => extraRate(one, "fee"))],
    // Where these two are unknown, the bill is an estimate.
    monthlyMinimum: amountOf(plan.minimum ?? "0"),
    debitDiscount: amountOf(plan.debit_discount ?? "0"),
  };
}

const tariffs = new WeakMap<Plan, Tariff>();

export function tariffOf(plan: Plan): Tariff {
  return cached(tariffs, plan, toTariff);
}
