import type { BillOptions } from "../bill/request.js";
import type { Area } from "../domain/areas.js";
import type { Period } from "../domain/calendar/day.js";
import type { Month } from "../domain/calendar/month.js";
import type { TariffPlan } from "../domain/contract.js";
import type { Millis } from "../domain/money/millis.js";
import type { FlatKind, Supply } from "../domain/supply.js";
import type {} from "../fuel/flat-rate.js";
import type { OwnPrice } from "../fuel/what-if.js";
import type { Language } from "../text/catalogue.js";
import { badInput } from "../text/refusal.js";

export type SizeUnit = "A" | "W" | "VA" | "kW" | "kVA";

/** What each word of a command can say. */
export interface Meanings {
  month: Month;
  months: { first: Month; last: Month };
  period: Period;
  area: Area;
  supply: Supply;
  uncapped: boolean;
  view: "all" | "notice";
  flatKind: FlatKind;
  size: { unit: SizeUnit; value: string };
  plan: TariffPlan;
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
  slipBlockPrice: Millis;
  powerFactor: number;
  debit: boolean;
  subsidy: Millis;
  highSubsidy: Millis;
  upkeep: "set" | "undo" | "status";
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
  /** The words after `vs`. */
  other?: Words;
}

export function noWords(): Words {
  return { meanings: {}, typed: {}, bare: [] };
}

export function say(words: Words, [slot, value]: Meaning, typed: string): void {
  const earlier = words.typed[slot];
  if (earlier !== undefined && JSON.stringify(words.meanings[slot]) !== JSON.stringify(value)) {
    throw badInput((t) => t.errors.conflict(earlier, typed));
  }
  (words.meanings as Record<Slot, unknown>)[slot] = value;
  words.typed[slot] = typed;
}

/** These shape the reply and not the question, so they go with anything. */
const ANYWHERE: readonly Slot[] = ["language", "share", "help"];

/** No word is ever skipped: one that the question has no use for is refused by name. */
export function allowOnly({ typed, bare }: Words, slots: readonly Slot[]): void {
  const [number] = bare;
  if (number !== undefined) throw badInput((t) => t.errors.bareNumber(number));
  for (const slot of Object.keys(typed) as Slot[]) {
    if (!slots.includes(slot) && !ANYWHERE.includes(slot))
      throw badInput((t) => t.errors.misplaced(typed[slot] ?? slot));
  }
}

export function refuseTogether({ typed }: Words, slot: Slot, others: readonly Slot[]): void {
  const word = typed[slot];
  if (word === undefined) return;
  const clash = others.map((other) => typed[other]).find((other) => other !== undefined);
  if (clash !== undefined) throw badInput((t) => t.errors.conflict(word, clash));
}
