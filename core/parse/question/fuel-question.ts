import type { Area } from "../../domain/areas.js";
import { addMonths, type Month } from "../../domain/calendar/month.js";
import { CONTRACT_UNITS, planFor } from "../../domain/contract.js";
import { Exact } from "../../domain/money/exact.js";
import { type FlatKind, isHighVoltage, isMetered, isPerKwh } from "../../domain/supply.js";
import { FLAT_RULES, type FlatContract, flatExample } from "../../fuel/flat-rate.js";
import type { UnitPriceQuery } from "../../fuel/query.js";
import { badWords } from "../problems.js";
import { allowOnly, refuseTogether, type Slot, type Words } from "../read/words.js";
import { areaOfWords, namedPlanOf } from "./plan-choice.js";
import { WHAT_IF_SLOTS, whatIfOf } from "./what-if-words.js";

export type FuelQuestion =
  | { kind: "unit-price"; query: UnitPriceQuery; kwh?: number }
  | { kind: "price-compare"; query: UnitPriceQuery; other: UnitPriceQuery }
  | { kind: "all" | "notice"; query: UnitPriceQuery }
  | { kind: "plan-list"; area?: Area }
  | { kind: "trend"; query: UnitPriceQuery; last: Month }
  | { kind: "flat-rate"; query: UnitPriceQuery; contract: FlatContract };

export const PLAN_SLOTS: readonly Slot[] = ["plan", "namedPlans"];
export const SUPPLY_SLOTS: readonly Slot[] = [
  "supply",
  "uncapped",
  "firstDay",
  "market",
  "exact",
  ...PLAN_SLOTS,
  ...WHAT_IF_SLOTS,
];

/** `night-a` is both a contract and an item. Here it is taken as the item. */
export function withItemAsSupply(words: Words): Words {
  const { flatKind, ...meanings } = words.meanings;
  if (flatKind !== "night-a") return words;
  refuseTogether(words, "flatKind", ["supply"]);
  const { flatKind: word, ...typed } = words.typed;
  return { ...words, meanings: { ...meanings, supply: flatKind }, typed: { ...typed, supply: word } };
}

export function unitPriceQuery(words: Words, area: Area, month: Month): UnitPriceQuery {
  const { supply = "low", uncapped, firstDay, market, plan: regulated } = words.meanings;
  if (!isMetered(supply) || (uncapped === false && isHighVoltage(supply)))
    refuseTogether(words, "supply", ["uncapped"]);
  if (supply !== "low" && supply !== "block") refuseTogether(words, "supply", PLAN_SLOTS);
  const highOnly = words.typed.firstDay ?? words.typed.market;
  if (highOnly && !isHighVoltage(supply))
    throw badWords({ code: "high-voltage-only", word: highOnly }, "2026-09 high first-day");
  // Every regulated plan of an area has the area's price, also in months for which its tariff is not on record.
  if (regulated && !CONTRACT_UNITS.some((unit) => planFor(area, unit)?.startsWith(regulated)))
    throw badWords({ code: "no-such-plan", word: words.typed.plan ?? "", area });
  return { area, month, supply, plan: namedPlanOf(words, area), uncapped, firstDay, market, whatIf: whatIfOf(words) };
}

function flatSize({ meanings: { size }, typed }: Words, kind: FlatKind): number | undefined {
  if (!size) return undefined;
  const baseUnit = FLAT_RULES[kind].unit?.replace("k", "");
  if (size.unit.replace("k", "") !== baseUnit)
    throw badWords({ code: "flat-unit", word: typed.size ?? "", kind }, flatExample(kind));
  return new Exact(size.value)
    .times(size.unit.startsWith("k") ? 1000 : 1)
    .ceil()
    .toNumber();
}

export function flatContract(words: Words, kind: FlatKind): FlatContract {
  const { unit, daily } = FLAT_RULES[kind];
  const { count = 1, days } = words.meanings;
  const slots: Slot[] = ["month", "area", "flatKind", "count", "exact", ...WHAT_IF_SLOTS];
  if (unit) slots.push("size");
  if (daily && !days?.of) slots.push("days");
  allowOnly(words, slots);
  return { kind, size: flatSize(words, kind), count, days: days?.supplied };
}

/** The other price takes this one's words, less those that cannot carry over, and its own on top. */
function otherQuery(main: Words, given: Words, query: UnitPriceQuery): UnitPriceQuery {
  const own = withItemAsSupply(given);
  const slots: Slot[] = ["month", "area", ...SUPPLY_SLOTS];
  allowOnly(own, [...slots, "monthsBack"]);
  refuseTogether(own, "monthsBack", ["month"]);
  const says = (...some: Slot[]): boolean => some.some((slot) => slot in own.meanings);
  const back = own.meanings.monthsBack ?? (says(...slots.filter((slot) => slot !== "exact")) ? 0 : 1);
  const month = own.meanings.month ?? addMonths(query.month, -back);
  const area = areaOfWords(own, query.area);
  const dropped: Slot[] = ["market"];
  if (area !== query.area || says("supply", ...PLAN_SLOTS)) dropped.push(...PLAN_SLOTS);
  if (says("supply", ...PLAN_SLOTS)) dropped.push("supply", "firstDay", "uncapped");
  if (says(...WHAT_IF_SLOTS)) dropped.push(...WHAT_IF_SLOTS);
  const carried = <T extends object>(all: T): T =>
    Object.fromEntries(Object.entries(all).filter(([slot]) => !dropped.includes(slot as Slot))) as T;
  const meanings = { ...carried(main.meanings), ...own.meanings };
  const other = unitPriceQuery({ meanings, typed: { ...carried(main.typed), ...own.typed }, bare: [] }, area, month);
  // A what-if against its own month means the real one.
  return JSON.stringify(other) === JSON.stringify(query) ? { ...other, whatIf: undefined } : other;
}

/** `month` is the one the words name, or the one chosen for them. */
export function fuelQuestion(given: Words, defaultArea: Area, month: Month): FuelQuestion {
  const { view, months, kwh } = given.meanings;
  if (view === "plans") {
    if (given.other) throw badWords({ code: "misplaced", word: "vs" });
    allowOnly(given, ["view", "area"]);
    return { kind: "plan-list", area: given.meanings.area };
  }
  const words = view || months || given.other ? withItemAsSupply(given) : given;
  const query = unitPriceQuery(words, areaOfWords(words, defaultArea), months?.first ?? month);
  const { flatKind } = words.meanings;
  if (given.other) {
    allowOnly(words, ["month", "area", ...SUPPLY_SLOTS]);
    const other = otherQuery(words, given.other, query);
    // Prices for a block or a flat-rate item are in units of their own.
    if (other.supply !== query.supply && ![query, other].every(({ supply }) => isPerKwh(supply)))
      throw badWords({
        code: "conflict",
        words: [
          words.typed.supply ?? query.supply,
          given.other.typed.supply ?? given.other.typed.flatKind ?? other.supply,
        ],
      });
    return { kind: "price-compare", query, other };
  }
  // A market term is one area's in one month.
  const seriesSlots = SUPPLY_SLOTS.filter((slot) => slot !== "market");
  if (months) {
    allowOnly(words, ["months", "area", ...seriesSlots]);
    return { kind: "trend", query, last: months.last };
  }
  if (view === "notice" || view === "all") {
    const everywhere = seriesSlots.filter((slot) => !PLAN_SLOTS.includes(slot));
    allowOnly(words, ["view", "month", ...(view === "all" ? everywhere : (["area", "exact"] as const))]);
    return { kind: view, query };
  }
  if (flatKind) return { kind: "flat-rate", query, contract: flatContract(words, flatKind) };
  allowOnly(words, ["month", "area", "kwh", ...SUPPLY_SLOTS]);
  if (!isPerKwh(query.supply)) refuseTogether(words, "supply", ["kwh"]);
  return { kind: "unit-price", query, kwh };
}
