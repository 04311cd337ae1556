import type { Area } from "../../domain/areas.js";
import { addMonths, type Month } from "../../domain/calendar/month.js";
import { allowOnly, refuseTogether, type Words } from "../read/words.js";
import type { Meanings, Slot } from "../slots/meanings.js";
import { picked, shapesReply, SLOT_RULES, SLOTS, slotsBut, slotsOf, spelled } from "../slots/table.js";
import { planMeaning } from "../spell/to-words.js";
import { monthOfWords } from "./bill-setup.js";
import { areaOfWords, namedPlanOf } from "./plan-choice.js";

// What stands after `vs`, for bills and unit prices alike.

type Compared = "bill" | "price-compare";

export interface Place {
  area: Area;
  month: Month;
}

function slotsSaid(kind: Compared, { meanings }: Words): Slot[] {
  return slotsOf(kind).filter((slot) => slot in meanings && !shapesReply(slot));
}

/** The other side's area and month. With no words of its own, it is the month before. */
export function placeOfOther(kind: Compared, own: Words, here: Place): Place {
  allowOnly(own, [...slotsOf(kind), "monthsBack", "change"]);
  refuseTogether(own, "monthsBack", ["month", "period"]);
  const back = own.meanings.monthsBack ?? (slotsSaid(kind, own).length > 0 ? 0 : 1);
  return { area: areaOfWords(own, here.area), month: monthOfWords(own) ?? addMonths(here.month, -back) };
}

/** The first side's slots that do not hold for the other, given what the other changes. */
export function slotsLeftBehind(kind: Compared, own: Words, here: Place, there: Place): Slot[] {
  const moved = (["area", "month"] as const).filter((slot) => here[slot] !== there[slot]);
  const changed = [...slotsBut(slotsSaid(kind, own), "area", "month"), ...moved];
  return SLOTS.filter((slot) => {
    const { staysBehind = [], staysBehindInPrices = [] } = SLOT_RULES[slot];
    return [...staysBehind, ...(kind === "bill" ? [] : staysBehindInPrices)].some((cause) => changed.includes(cause));
  });
}

/** The first side's words, less those left behind, with the other side's own on top. */
export function carriedOver(main: Words, own: Words, leftBehind: readonly Slot[]): Words {
  const carried = slotsBut(SLOTS, ...leftBehind);
  return {
    meanings: { ...picked(main.meanings, carried), ...own.meanings },
    typed: { ...picked(main.typed, carried), ...own.typed },
    bare: [],
  };
}

const OWN_PRICES = SLOTS.filter((slot) => SLOT_RULES[slot].isOwnPrice);

/**
 * Builds the other side. Nobody compares a thing with itself, so where the two would be alike the user's own prices
 * stay behind too: `lng=+30% vs 2026-01` is set against January as it really was.
 */
export function unlike<Side>(
  first: Side,
  spell: (side: Side) => string,
  build: (alsoLeft: readonly Slot[]) => Side,
): Side {
  const other = build([]);
  return spell(other) === spell(first) ? build(OWN_PRICES) : other;
}

/**
 * The other side's own words, but for its month and kWh. They are spelled from what it said and not from how it
 * differs, because a word that repeats the first side can still make another word stay behind.
 */
export function ownWordsOf(own: Words, here: Place, there: Place, resolved: Partial<Meanings> = {}): string {
  const slots = slotsBut(SLOTS, "month", "monthsBack", "kwh").filter((slot) => !shapesReply(slot));
  const plan = namedPlanOf(own, there.area);
  return spelled({
    ...picked(own.meanings, slots),
    area: there.area === here.area ? undefined : there.area,
    namedPlans: plan === undefined ? undefined : planMeaning(plan),
    ...resolved,
  });
}
