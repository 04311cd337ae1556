import type { Area } from "../domain/areas.js";
import type { Month } from "../domain/calendar/month.js";
import { Exact } from "../domain/money/exact.js";
import { isMetered, type FlatKind } from "../domain/supply.js";
import { FLAT_RULES, flatExample, type FlatContract } from "../fuel/flat-rate.js";
import type { UnitPriceQuery } from "../fuel/query.js";
import { badInput } from "../text/refusal.js";
import { WHAT_IF_SLOTS, whatIfOf } from "./what-if-words.js";
import { allowOnly, refuseTogether, type Slot, type Words } from "./words.js";

export type FuelQuestion =
  | { kind: "unit-price" | "all" | "notice"; query: UnitPriceQuery }
  | { kind: "trend"; query: UnitPriceQuery; last: Month }
  | { kind: "flat-rate"; query: UnitPriceQuery; contract: FlatContract };

export const SUPPLY_SLOTS: readonly Slot[] = ["supply", "uncapped", "exact", ...WHAT_IF_SLOTS];

/** `night-a` is both a contract and an item. Here it is taken as the item. */
export function withItemAsSupply(words: Words): Words {
  const { flatKind, ...meanings } = words.meanings;
  if (flatKind !== "night-a") return words;
  refuseTogether(words, "flatKind", ["supply"]);
  const { flatKind: word, ...typed } = words.typed;
  return { ...words, meanings: { ...meanings, supply: flatKind }, typed: { ...typed, supply: word } };
}

export function unitPriceQuery(words: Words, area: Area, month: Month): UnitPriceQuery {
  const { supply = "low", uncapped } = words.meanings;
  if (!isMetered(supply)) refuseTogether(words, "supply", ["uncapped"]);
  if (uncapped === false && supply.endsWith("high")) refuseTogether(words, "supply", ["uncapped"]);
  return { area, month, supply, uncapped, whatIf: whatIfOf(words) };
}

function flatSize({ meanings: { size }, typed }: Words, kind: FlatKind): number | undefined {
  if (!size) return undefined;
  const baseUnit = FLAT_RULES[kind].unit?.replace("k", "");
  if (size.unit.replace("k", "") !== baseUnit)
    throw badInput((t) => t.errors.flatUnit(typed.size ?? "", kind), flatExample(kind));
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

/** `month` is the one the words name, or the one chosen for them. */
export function fuelQuestion(given: Words, defaultArea: Area, month: Month): FuelQuestion {
  const { view, months, area = defaultArea } = given.meanings;
  if (given.other) throw badInput((t) => t.errors.misplaced("vs"));
  const words = view || months ? withItemAsSupply(given) : given;
  const query = unitPriceQuery(words, area, months?.first ?? month);
  const { flatKind } = words.meanings;
  if (months) {
    allowOnly(words, ["months", "area", ...SUPPLY_SLOTS]);
    return { kind: "trend", query, last: months.last };
  }
  const kind = view === "all" || view === "notice" ? view : "unit-price";
  if (kind === "notice") allowOnly(words, ["view", "month", "area", "exact"]);
  else if (kind === "all") allowOnly(words, ["view", "month", ...SUPPLY_SLOTS]);
  else if (flatKind) return { kind: "flat-rate", query, contract: flatContract(words, flatKind) };
  else allowOnly(words, ["month", "area", ...SUPPLY_SLOTS]);
  return { kind, query };
}
