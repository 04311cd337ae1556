import type { ReadingRemark } from "../../text/asking.js";
import { badWords } from "../problems.js";
import type { Meaning, Meanings, Slot } from "../slots/meanings.js";
import { ANYTHING } from "../slots/rule.js";
import { SLOT_RULES, slotsOf } from "../slots/table.js";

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
  /** It was a pasted slip, and so many of its lines were set aside. */
  unused?: number;
  /** It was a slip from an area's own utility, so the retailer's default plans are not meant. */
  isUtilitysSlip?: boolean;
  /** Where the retailer has default plans: whether the words named their plan, or left it to those. */
  planChoice?: "named" | "default";
  /** The words after `vs`. */
  other?: Words;
}

export function noWords(): Words {
  return { meanings: {}, typed: {}, bare: [] };
}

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
  if (earlier !== undefined && SLOT_RULES[slot].isList) return addToList(words, meaning, earlier, typed);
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

const ANYWHERE = slotsOf(...ANYTHING);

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
