import { cached } from "../domain/cached.js";
import type { Month } from "../domain/calendar/month.js";
import type { BasicTerms, ExtraAmount, ExtraBasis } from "../domain/charges/kind.js";
import { basicKindOf, type Extra, extraKindOf, lacksMonth } from "../domain/charges/kinds.js";
import { amountOf } from "../domain/charges/price.js";
import type { Millis } from "../domain/money/millis.js";
import type { Band, Plan } from "../domain/plan.js";
import type { Item, LineId } from "./line.js";
import { missing } from "./problems.js";

export interface Rate {
  item: Item;
  rate: Millis;
}

export interface Tier extends Rate {
  /** In kWh; the top tier's is infinite. */
  width: number;
}

/** A band has either tiers or a rate for each season. A flat rate is a single tier. */
export interface BandRates {
  id: string;
  tiers: Tier[];
  seasons?: Map<string, Rate>;
}

/** A discount or a fee. */
export interface ExtraRate {
  item: Item & { name: string };
  charge: Extra;
  optional: boolean;
  sign: 1 | -1;
  price: (basis: ExtraBasis) => ExtraAmount;
}

/** A plan's version with its prices read into whole numbers. A charge that it does not have is 0. */
export interface Tariff {
  plan: Plan;
  // The next three repeat the plan's. Plans come in many shapes, which makes their fields slow to read in a loop.
  blockKwh: Plan["blockKwh"];
  whenUnused: Plan["whenUnused"];
  amounts: Plan["amounts"];
  basicLine: BasicTerms["line"];
  monthlyBasic: (size: number) => Millis;
  bands: BandRates[];
  extras: ExtraRate[];
  monthlyMinimum: Millis;
  debitDiscount: Millis;
}

const SEASON_LINES = new Map<string, LineId>([
  ["summer", "summer"],
  ["other", "other-season"],
]);

/** Where a plan has one band, its lines do not name it, as on a regulated plan's slip. */
function bandRates(band: Band, isOnly: boolean, blockKwh: number): BandRates {
  const shared = { group: "energy", ...(!isOnly && { name: band.name ?? band.id, band: band.id }) } as const;
  const id: LineId = `band-${band.id}`;
  if (band.rates) {
    const rates = Object.entries(band.rates).map(([season, rate]): [string, Rate] => {
      const item: Item = { id: (isOnly && SEASON_LINES.get(season)) || `${id}-${season}`, ...shared, season };
      return [season, { item, rate: amountOf(rate) }];
    });
    return { id: band.id, tiers: [], seasons: new Map(rates) };
  }
  const given = band.tiers ?? [{ up_to: null, rate: band.rate }];
  const tiers = given.map(({ up_to: limit, rate }, index): Tier => {
    const tier = index + 1;
    const isFlat = given.length === 1 && !isOnly;
    const item: Item = isFlat
      ? { id, ...shared }
      : { id: isOnly ? `tier${tier}` : `${id}-tier${tier}`, ...shared, tier: given.length > 1 ? tier : undefined };
    const lower = Math.max(blockKwh, given[index - 1]?.up_to ?? 0);
    return { item, width: Math.max(0, (limit ?? Infinity) - lower), rate: amountOf(rate) };
  });
  return { id: band.id, tiers, seasons: undefined };
}

function extraRate(extra: Extra, id: "discount" | "fee"): ExtraRate {
  const { name, optional = false } = extra;
  const price = extraKindOf(extra).pricer(extra);
  return { item: { id, group: "extra", name }, charge: extra, optional, sign: id === "fee" ? 1 : -1, price };
}

function toTariff(plan: Plan): Tariff {
  const { basic, bands, blockKwh, whenUnused, amounts, discounts = [], fees = [] } = plan;
  const kind = basicKindOf(basic);
  return {
    plan,
    blockKwh,
    whenUnused,
    amounts,
    basicLine: kind.terms(basic).line,
    monthlyBasic: kind.pricer(basic),
    bands: bands.map((band) => bandRates(band, bands.length === 1, blockKwh)),
    extras: [...discounts.map((one) => extraRate(one, "discount")), ...fees.map((one) => extraRate(one, "fee"))],
    // Where these two are unknown, the plan's marks make the bill an estimate.
    monthlyMinimum: amountOf(plan.minimum ?? "0"),
    debitDiscount: amountOf(plan.debit_discount ?? "0"),
  };
}

const tariffs = new WeakMap<Plan, Tariff>();

export function tariffOf(plan: Plan): Tariff {
  return cached(tariffs, plan, toTariff);
}

/** The discounts and fees that apply to a bill. One with no amount for the month refuses it. */
export function extrasIn({ plan, extras }: Tariff, month: Month, named: readonly string[] | undefined): ExtraRate[] {
  if (extras.length === 0) return extras;
  const applied = extras.filter(({ optional, item }) => !optional || named?.includes(item.name));
  const lacking = applied.find(({ charge }) => lacksMonth(charge, month));
  if (lacking) throw missing({ code: "fee-not-on-record", name: plan.name, fee: lacking.item.name, month });
  return applied;
}
