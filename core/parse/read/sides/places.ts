import { cached } from "../../../domain/cached.js";
import type { Meaning } from "../../slots/meanings.js";
import { PLAN_SLOTS } from "../../slots/subject.js";
import { SLOT_RULES } from "../../slots/table.js";
import { hasDay } from "../dates/date-word.js";
import { type Role, slotOf, type Token } from "../token.js";

export interface Sides {
  main: Token[];
  /** What the question is compared with. It is empty where `vs` stands alone. */
  other?: Token[];
}

/** What a token fills, so that a second one of its kind can be told. */
export function placeOf(token: Token | undefined): string | undefined {
  if (token?.kind === "dates") return "month";
  const slot = slotOf(token);
  if (slot && SLOT_RULES[slot].isList) return undefined;
  return slot === "monthsBack" ? "month" : slot && PLAN_SLOTS.includes(slot) ? "plan" : slot;
}

export function isRepeatedIn(tokens: readonly Token[], token: Token | undefined): boolean {
  const place = placeOf(token);
  return place !== undefined && tokens.some((other) => other !== token && placeOf(other) === place);
}

/** Equal for two tokens that say the same, however they were spelled. */
export function valueOf(token: Token): string {
  if (token.kind === "meaning") return JSON.stringify(token.meaning);
  if (token.kind !== "dates") return token.typed;
  return JSON.stringify([token.first, token.last].map((date) => date && [date.month, date.day, date.yearless]));
}

/** A bill's month may stand beside its period, so only single months can be two sides. */
export function placeToPair(token: Token): string | undefined {
  if (token.kind === "dates" && token.last) return hasDay(token.last) ? "period" : "months";
  return placeOf(token);
}

/** The tokens of each place that is given more than one value, in the order typed. */
export function placesInDispute(tokens: readonly Token[]): Map<string, Token[]> {
  const places = new Map<string, Token[]>();
  for (const token of tokens) {
    const place = placeToPair(token);
    if (place) cached(places, place, (): Token[] => []).push(token);
  }
  return new Map([...places].filter(([, own]) => new Set(own.map(valueOf)).size > 1));
}

/** A token for something that the sentence implies, standing where the word that implies it does. */
export function implied(meaning: Meaning, { start, end, typed }: Token): Token {
  return { kind: "meaning", meaning, start, end, typed };
}

export function isLastMonth(token: Token): boolean {
  return token.kind === "dates" && !token.last && /^(?:先月|last.month)/i.test(token.typed);
}

export function asLabel({ start, end, typed }: Token, role: Role): Token {
  return { kind: "small", role, start, end, typed };
}
