import type { Slot } from "../../slots/meanings.js";
import { WHAT_IF_SLOTS } from "../../slots/prices.js";
import { slotOf, type Token } from "../token.js";

// Whether a sentence looks ahead. That decides a month's year, and by itself never asks for the outlook.

const PLAINLY = "(?:る|ります|りません|らない|っちゃ(?:う|います)|ってしま(?:う|います))(?![とた]|場合)";
const WILL_MOVE = new RegExp(
  `(?:[上下あさ]が|[高安]くな|変わ|減)${PLAINLY}|増え(?:る(?!と)|ます)|値[上下]げ(?:する|します|され(?:る|ます)|(?:です)?か?\\?)|\\b(?:will|does|going to|gonna)\\b.*\\b(?:up|down|rise|fall|drop)\\b`,
  "i",
);
/** These are also polite ways to ask about any bill, so they say less about the time. */
const WILL_BE = new RegExp(
  `(?:どう|(?:いくら|何円|ど[のれ])(?:[くぐ]らい)?に?)な${PLAINLY}|月分?の予定|\\b(?:will|(?:going to|gonna) (?:be|cost))\\b`,
  "i",
);
const IS_IT_OUT = /(?:もう|まだ).*(?:出|発表|公表|決ま)|\b(?:out|announced|published) yet\b/i;
const PAST = /[っしいえれ]た(?!ら|い|場合|と[きし])|届い|\b(?:was|were|did|used)\b/i;
/** With these, the present tense may be about a bill that has just come, or about no time at all. */
const WHY_OR_SUPPOSED = /なぜ|なんで|どうして|理由|[るすだ]と|[たな]ら(?!ない)|れば|場合|毎月|\b(?:why|if|does)\b/i;
/** A check or a what-if is set beside a month on record, and facts have a rule of their own. */
const TIMELESS: readonly (Slot | undefined)[] = [
  "total",
  "slipLines",
  "slipPrice",
  "price",
  "net",
  "fact",
  "upkeep",
  ...WHAT_IF_SLOTS,
];

/** `ahead` asks how prices will move. `near` is about a month close to today, on either side. */
export type Tense = "ahead" | "near";

export function tenseOf(tokens: readonly Token[]): Tense | undefined {
  if (tokens.some((token) => TIMELESS.includes(slotOf(token)))) return undefined;
  const text = tokens
    .map(({ typed, start }, index) => (tokens[index - 1]?.end === start ? typed : ` ${typed}`))
    .join("");
  if (IS_IT_OUT.test(text)) return "near";
  if (PAST.test(text)) return undefined;
  if (WILL_MOVE.test(text)) return WHY_OR_SUPPOSED.test(text) ? "near" : "ahead";
  return WILL_BE.test(text) ? "near" : undefined;
}

export function hasOutlook(tokens: readonly Token[]): boolean {
  return tokens.some((token) => slotOf(token) === "outlook");
}

export function looksAhead(tokens: readonly Token[]): boolean {
  return hasOutlook(tokens) || tenseOf(tokens) !== undefined;
}
