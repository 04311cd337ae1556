import { cached } from "../../domain/cached.js";
import type { Month } from "../../domain/calendar/month.js";
import { OPTION_RULES } from "./bill-options.js";
import { FACT_RULES } from "./fact-rules.js";
import type { Meanings, ReplyMeanings, Slot } from "./meanings.js";
import { PRICE_RULES } from "./prices.js";
import { ANY_BILL, ANY_FACT, ANY_PRICE, ANYTHING, type Asked, fixedWords, type Rules } from "./rule.js";
import { SUBJECT_RULES } from "./subject.js";
import { UPKEEP_RULES } from "./upkeep.js";

const REPLY_RULES: Rules<ReplyMeanings> = {
  exact: fixedWords({
    takenBy: [...ANY_FACT, ...ANY_BILL, ...ANY_PRICE, "notice", "flat-rate"],
    words: [[true, "exact 確定 確定値 確定のみ"]],
  }),
  help: fixedWords({ takenBy: ANYTHING, words: [[true, "help ヘルプ 使い方"]] }),
  share: fixedWords({ takenBy: ANYTHING, words: [[true, "share 共有"]] }),
  language: fixedWords({
    takenBy: ANYTHING,
    words: [
      ["ja", "ja japanese 日本語"],
      ["en", "en english 英語"],
    ],
  }),
};

/** Every slot: its words, the questions that take it, its spelling, and whether it carries across `vs`. Answers spell slots in this order. */
export const SLOT_RULES: Rules<Meanings> = {
  ...FACT_RULES,
  ...SUBJECT_RULES,
  ...OPTION_RULES,
  ...PRICE_RULES,
  ...UPKEEP_RULES,
  ...REPLY_RULES,
};

export const SLOTS = Object.keys(SLOT_RULES) as Slot[];

const slotsByKinds = new Map<string, readonly Slot[]>();

/** The slots that every one of these kinds of question takes. */
export function slotsOf(...kinds: Asked[]): readonly Slot[] {
  return cached(slotsByKinds, kinds.join(), () =>
    SLOTS.filter((slot) => kinds.every((kind) => SLOT_RULES[slot].takenBy.includes(kind))),
  );
}

export function slotsBut(slots: readonly Slot[], ...unwanted: Slot[]): Slot[] {
  return slots.filter((slot) => !unwanted.includes(slot));
}

export function shapesReply(slot: Slot): boolean {
  return slot in REPLY_RULES;
}

/** In the order of `slots`. A question fills few of them, so its own keys are quicker to go through. */
function filledSlots<Source extends object, Key extends keyof Source>(source: Source, slots: readonly Key[]): Key[] {
  return (Object.keys(source) as Key[])
    .filter((key) => source[key] !== undefined && slots.includes(key))
    .sort((one, other) => slots.indexOf(one) - slots.indexOf(other));
}

/** The words that say these meanings, whatever the defaults and the date are when they are read. */
export function spelled(meanings: Partial<Meanings>): string {
  const wordFor = <S extends Slot>(slot: S): string | undefined =>
    SLOT_RULES[slot].spell(meanings[slot] as Meanings[S], meanings);
  return filledSlots(meanings, SLOTS).map(wordFor).filter(Boolean).join(" ");
}

/** The values that `source` has for these slots, and no others. */
export function picked<Source extends object, Key extends keyof Source>(
  source: Source,
  slots: readonly Key[],
): Partial<Pick<Source, Key>> {
  const values: Partial<Pick<Source, Key>> = {};
  for (const slot of filledSlots(source, slots)) values[slot] = source[slot];
  return values;
}

const OF_ONE_MONTH = SLOTS.filter((slot) => SLOT_RULES[slot].staysBehind?.includes("month"));

/** A request for another month, without what belongs to its own, such as its dates or a price off its slip. */
export function inAnotherMonth<Request extends { month: Month }>(request: Request, month: Month): Request {
  const moved: Record<string, unknown> = { ...request, month };
  for (const slot of OF_ONE_MONTH) if (slot in moved) moved[slot] = undefined;
  return moved as Request;
}
