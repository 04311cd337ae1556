import { cached } from "../../domain/cached.js";
import type { Month } from "../../domain/calendar/month.js";
import { OPTION_RULES } from "./bill-options.js";
import type { Meanings, ReplyMeanings, Slot } from "./meanings.js";
import { PRICE_RULES } from "./prices.js";
import { ANY_BILL, ANY_PRICE, ANYTHING, type Asked, fixedWords, type Rules } from "./rule.js";
import { SUBJECT_RULES } from "./subject.js";
import { UPKEEP_RULES } from "./upkeep.js";

const REPLY_RULES: Rules<ReplyMeanings> = {
  exact: fixedWords({
    takenBy: [...ANY_BILL, ...ANY_PRICE, "notice", "flat-rate"],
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

/** The words that say these meanings, whatever the defaults and the date are when they are read. */
export function spelled(meanings: Partial<Meanings>): string {
  const wordFor = <S extends Slot>(slot: S): string | undefined => {
    const value = meanings[slot];
    return value === undefined ? undefined : SLOT_RULES[slot].spell(value, meanings);
  };
  return SLOTS.map(wordFor).filter(Boolean).join(" ");
}

/** The values that `source` has for these slots, and no others. */
export function picked<Source extends object, Key extends keyof Source>(
  source: Source,
  slots: readonly Key[],
): Partial<Pick<Source, Key>> {
  const values: Partial<Pick<Source, Key>> = {};
  for (const slot of slots) if (source[slot] !== undefined) values[slot] = source[slot];
  return values;
}

const OF_ONE_MONTH = SLOTS.filter((slot) => SLOT_RULES[slot].staysBehind?.includes("month"));

/** A request for another month, without what belongs to its own, such as its dates or a price off its slip. */
export function inAnotherMonth<Request extends { month: Month }>(request: Request, month: Month): Request {
  return { ...request, ...Object.fromEntries(OF_ONE_MONTH.map((slot) => [slot, undefined])), month };
}
