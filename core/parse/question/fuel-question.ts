import type { Area } from "../../domain/areas.js";
import type { Month } from "../../domain/calendar/month.js";
import { CONTRACT_UNITS, planFor } from "../../domain/contract.js";
import { Exact } from "../../domain/money/exact.js";
import { type FlatKind, isHighVoltage, isMetered, isPerKwh } from "../../domain/supply.js";
import { FLAT_RULES, type FlatContract, flatExample } from "../../fuel/flat-rate.js";
import type { UnitPriceQuery } from "../../fuel/query.js";
import { badWords } from "../problems.js";
import { allowOnly, refuseTogether, type Words } from "../read/words.js";
import type { Slot } from "../slots/meanings.js";
import { PLAN_SLOTS } from "../slots/subject.js";
import { slotsBut, slotsOf } from "../slots/table.js";
import { unitPriceWords } from "../spell/price-words.js";
import { carriedOver, ownWordsOf, placeOfOther, slotsLeftBehind, unlike } from "./other-side.js";
import { areaOfWords, namedPlanOf } from "./plan-choice.js";
import { highVoltageOf } from "./voltage-words.js";
import { slotsOfSeries, whatIfOf } from "./what-if-words.js";

export interface OtherPrice {
  other: UnitPriceQuery;
  /** The words after `vs` that give it, but for its month. */
  otherWords: string;
}

export type FuelQuestion =
  | { kind: "unit-price"; query: UnitPriceQuery; kwh?: number }
  | ({ kind: "price-compare"; query: UnitPriceQuery } & OtherPrice)
  | { kind: "all" | "notice"; query: UnitPriceQuery }
  | { kind: "plan-list"; area?: Area; retailer?: string }
  | { kind: "trend"; query: UnitPriceQuery; last: Month }
  | { kind: "flat-rate"; query: UnitPriceQuery; contract: FlatContract };

/** `night-a` is both a contract and an item. Here it is taken as the item. */
export function withItemAsSupply(words: Words): Words {
  const { flatKind, ...meanings } = words.meanings;
  if (flatKind !== "night-a") return words;
  refuseTogether(words, "flatKind", ["supply"]);
  const { flatKind: word, ...typed } = words.typed;
  return { ...words, meanings: { ...meanings, supply: flatKind }, typed: { ...typed, supply: word } };
}

export function unitPriceQuery(words: Words, area: Area, month: Month): UnitPriceQuery {
  const {
    supply = highVoltageOf(words) ?? "low",
    uncapped,
    firstDay,
    market,
    outlook,
    plan: regulated,
  } = words.meanings;
  if (!isMetered(supply) || (uncapped === false && isHighVoltage(supply)))
    refuseTogether(words, "supply", ["uncapped"]);
  const isPlansOwn = words.meanings.namedPlans?.some((plan) => plan.supply === supply);
  if (supply !== "low" && supply !== "block" && !isPlansOwn) refuseTogether(words, "supply", PLAN_SLOTS);
  const highOnly = words.typed.firstDay ?? words.typed.market;
  if (highOnly && !isHighVoltage(supply))
    throw badWords({ code: "high-voltage-only", word: highOnly }, "2026-09 high first-day");
  // Every regulated plan of an area has the area's price, also in months for which its tariff is not on record.
  if (regulated && !CONTRACT_UNITS.some((unit) => planFor(area, unit)?.startsWith(regulated)))
    throw badWords({ code: "no-such-plan", word: words.typed.plan ?? "", area });
  const plan = namedPlanOf(words, area);
  return { area, month, supply, plan, uncapped, firstDay, market, outlook, whatIf: whatIfOf(words) };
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
  const unfit: Slot[] = [];
  if (!unit) unfit.push("size");
  if (!daily || days?.of) unfit.push("days");
  allowOnly(words, slotsBut(slotsOf("flat-rate"), ...unfit));
  return { kind, size: flatSize(words, kind), count, days: days?.supplied };
}

/** The other price takes this one's words, less those that cannot carry over, and its own on top. */
function otherPrice(main: Words, given: Words, query: UnitPriceQuery): OtherPrice {
  const own = withItemAsSupply(given);
  const there = placeOfOther("price-compare", own, query);
  const leftBehind = slotsLeftBehind("price-compare", own, query, there);
  const other = unlike(query, unitPriceWords, (alsoLeft) =>
    unitPriceQuery(carriedOver(main, own, [...leftBehind, ...alsoLeft]), there.area, there.month),
  );
  return { other, otherWords: ownWordsOf(own, query, there) };
}

/** `month` is the one the words name, or the one chosen for them. */
export function fuelQuestion(given: Words, defaultArea: Area, month: Month): FuelQuestion {
  const { view, months, kwh } = given.meanings;
  if (view === "plans") {
    if (given.other) throw badWords({ code: "misplaced", word: "vs" });
    allowOnly(given, slotsOf("plan-list"));
    return { kind: "plan-list", area: given.meanings.area, retailer: given.meanings.retailer };
  }
  const words = view || months || given.other ? withItemAsSupply(given) : given;
  const query = unitPriceQuery(words, areaOfWords(words, defaultArea), months?.first ?? month);
  const { flatKind } = words.meanings;
  if (given.other) {
    allowOnly(words, slotsOf("price-compare"));
    const { other, otherWords } = otherPrice(words, given.other, query);
    // Prices for a block or a flat-rate item are in units of their own.
    if (other.supply !== query.supply && ![query, other].every(({ supply }) => isPerKwh(supply)))
      throw badWords({
        code: "conflict",
        words: [
          words.typed.supply ?? query.supply,
          given.other.typed.supply ?? given.other.typed.flatKind ?? other.supply,
        ],
      });
    return { kind: "price-compare", query, other, otherWords };
  }

  if (months) {
    allowOnly(words, slotsOfSeries(words, "trend"));
    return { kind: "trend", query, last: months.last };
  }
  if (view === "notice" || view === "all") {
    allowOnly(words, slotsOf(view));
    return { kind: view, query };
  }
  if (flatKind) return { kind: "flat-rate", query, contract: flatContract(words, flatKind) };
  allowOnly(words, slotsOf("price"));
  if (!isPerKwh(query.supply)) refuseTogether(words, "supply", ["kwh"]);
  return { kind: "unit-price", query, kwh };
}
