import type { LineId } from "../../bill/line.js";
import type { BillOptions } from "../../bill/request.js";
import type { Area } from "../../domain/areas.js";
import type { Period } from "../../domain/calendar/day.js";
import type { Month } from "../../domain/calendar/month.js";
import type { TariffPlan } from "../../domain/contract.js";
import type { Millis } from "../../domain/money/millis.js";
import type { FlatKind, Supply } from "../../domain/supply.js";
import type { OwnPrice } from "../../fuel/what-if.js";
import type { ReadingRemark } from "../../text/asking.js";
import type { Language } from "../../text/language.js";
import { badWords } from "../problems.js";

export type SizeUnit = "A" | "W" | "VA" | "kW" | "kVA";

/** A slip may also print the tiers' sum, the adjustment net of island and subsidy, and the tax in its total. */
export type SlipLineId = LineId | "energy" | "net-fuel" | "tax";

/** What each word of a command can say. */
export interface Meanings {
  month: Month;
  months: { first: Month; last: Month };
  /** 前年同月 is 12 and 前月比 is 1. It stands among the words after `vs`. */
  monthsBack: number;
  period: Period;
  move: "in" | "out";
  area: Area;
  supply: Supply;
  uncapped: boolean;
  /** High voltage that is read on the 1st. */
  firstDay: true;
  view: "all" | "notice" | "plans";
  flatKind: FlatKind;
  size: { unit: SizeUnit; value: string };
  plan: TariffPlan;
  /** Every plan that a typed name, alias or id fits. */
  namedPlans: { id: string; name: string; area: Area }[];
  /** Each name is a band's id or name, as a plan in the book spells it. */
  bands: { name: string; kwh: number }[];
  discounts: string[];
  count: number;
  days: NonNullable<BillOptions["days"]>;
  kwh: number;
  total: number;
  crude: OwnPrice;
  lng: OwnPrice;
  coal: OwnPrice;
  avg: OwnPrice;
  fx: string;
  slipPrice: Millis;
  /** Slips print the net price and the formula's under the same label. Never in `typed`. */
  slipPriceMayBeFormula: true;
  slipBlockPrice: Millis;
  /** Lines of a pasted slip. What comes off the bill is negative, however it was printed. */
  slipLines: { id: SlipLineId; amount: Millis; typed: string }[];
  /** The published figures that `set` takes. */
  price: Millis;
  net: Millis;
  /** In yen. */
  modelBill: number;
  market: Millis;
  powerFactor: number;
  debit: boolean;
  subsidy: Millis;
  highSubsidy: Millis;
  upkeep: "set" | "undo" | "status" | "revert";
  /** The rest of the text after `revert`. Never in `typed`. */
  revertKey: string;
  exact: true;
  help: true;
  share: true;
  language: Language;
}

export type Slot = keyof Meanings;
export type Meaning = { [S in Slot]: [S, Meanings[S]] }[Slot];

export interface Words {
  meanings: Partial<Meanings>;
  /** Each slot as it was typed, for naming it in a message. */
  typed: Partial<Record<Slot, string>>;
  /** Numbers without a unit, which the command gives a place. */
  bare: string[];
  monthInferred?: boolean;
  /** It was a sentence or a slip, so the answer shows the plain command, with these remarks on how it was read. */
  remarks?: ReadingRemark[];
  /** What was taken for something other than what was typed. */
  assumptions?: ReadingRemark[];
  /** The words after `vs`. */
  other?: Words;
}

export function noWords(): Words {
  return { meanings: {}, typed: {}, bare: [] };
}

const LISTS: readonly Slot[] = ["bands", "discounts", "slipLines"];

function nameOf(item: unknown): unknown {
  return (item as { name?: string }).name ?? item;
}

/** Bands, discounts and lines add up to a list. A band given twice must agree with itself. */
function addToList(words: Words, [slot, value]: Meaning, earlier: string, typed: string): void {
  const lists = words.meanings as unknown as Record<Slot, unknown[]>;
  for (const item of value as unknown[]) {
    const twin = lists[slot].find((other) => nameOf(other) === nameOf(item));
    if (twin === undefined) lists[slot] = [...lists[slot], item];
    else if (JSON.stringify(twin) !== JSON.stringify(item))
      throw badWords({ code: "conflict", words: [earlier, typed] });
  }
  words.typed[slot] = `${earlier} ${typed}`;
}

export function fillSlot(words: Words, meaning: Meaning, typed: string): void {
  const [slot, value] = meaning;
  const earlier = words.typed[slot];
  if (earlier !== undefined && LISTS.includes(slot)) return addToList(words, meaning, earlier, typed);
  if (earlier !== undefined && JSON.stringify(words.meanings[slot]) !== JSON.stringify(value)) {
    throw badWords({ code: "conflict", words: [earlier, typed] });
  }
  (words.meanings as Record<Slot, unknown>)[slot] = value;
  words.typed[slot] = typed;
}

/** The words of two fields as one question's. */
export function withWords(words: Words, more: Words): Words {
  const merged = { ...words, meanings: { ...words.meanings }, typed: { ...words.typed } };
  for (const slot of Object.keys(more.typed) as Slot[])
    fillSlot(merged, [slot, more.meanings[slot]] as Meaning, more.typed[slot] ?? "");
  return merged;
}

/** These shape the reply and not the question, so they go with anything. */
const ANYWHERE: readonly Slot[] = ["language", "share", "help"];

/** No word is ever skipped: one that the question has no use for is refused by name. */
export function allowOnly({ typed, bare }: Words, slots: readonly Slot[]): void {
  const [number] = bare;
  if (number !== undefined) throw badWords({ code: "bare-number", word: number });
  for (const slot of Object.keys(typed) as Slot[]) {
    if (!slots.includes(slot) && !ANYWHERE.includes(slot))
      throw badWords({ code: "misplaced", word: typed[slot] ?? slot });
  }
}

export function refuseTogether({ typed }: Words, slot: Slot, others: readonly Slot[]): void {
  const word = typed[slot];
  if (word === undefined) return;
  const clash = others.map((other) => typed[other]).find((other) => other !== undefined);
  if (clash !== undefined) throw badWords({ code: "conflict", words: [word, clash] });
}
