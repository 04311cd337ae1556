import { badWords } from "../problems.js";
import { WHAT_IF_SLOTS } from "../slots/prices.js";
import { SLOT_RULES } from "../slots/table.js";
import { hasDay } from "./dates/date-word.js";
import { hasRole, slotOf, type Token } from "./token.js";

export interface Sides {
  main: Token[];
  /** What the question is compared with. It is empty where `vs` stands alone. */
  other?: Token[];
}

/** What a token fills, so that a second one of its kind can be told. */
function placeOf(token: Token | undefined): string | undefined {
  if (token?.kind === "dates") return "month";
  const slot = slotOf(token);
  if (slot && SLOT_RULES[slot].isList) return undefined;
  return slot === "monthsBack" ? "month" : slot === "namedPlans" ? "plan" : slot;
}

function isRepeatedIn(tokens: readonly Token[], token: Token | undefined): boolean {
  const place = placeOf(token);
  return place !== undefined && tokens.some((other) => other !== token && placeOf(other) === place);
}

function isSaid(token: Token): boolean {
  return token.kind !== "small" && token.kind !== "versus";
}

/** 12月より, 40Aと比べて: the other bill's words stand before the mark. */
function beforeThan(tokens: readonly Token[], mark: number): Token[] {
  const other: Token[] = [];
  for (const token of tokens.slice(0, mark).filter(isSaid).reverse()) {
    if (other.length > 0 && (!isRepeatedIn(tokens, token) || isRepeatedIn(other, token))) break;
    other.unshift(token);
  }
  return other;
}

const SHARED_PLACES: readonly (string | undefined)[] = ["size", "kwh", "area", "plan", "month"];

/** 1月と12月を比較, `compare 30A and 40A`: the words after the "and", less those that the first bill lacks. */
function afterAnd(tokens: readonly Token[]): Token[] | undefined {
  const and = tokens.findIndex(
    (token, index) => hasRole(token, "and") && isRepeatedIn(tokens.slice(0, index), tokens.slice(index).find(isSaid)),
  );
  if (and < 0) return undefined;
  const [before, after] = [tokens.slice(0, and), tokens.slice(and)];
  const mark = after.findIndex((token) => token.kind === "versus" || hasRole(token, "compare"));
  return after
    .slice(0, mark < 0 ? undefined : mark)
    .filter(
      (token) =>
        isSaid(token) &&
        token.kind !== "number" &&
        (!SHARED_PLACES.includes(placeOf(token)) || isRepeatedIn(before, token)),
    );
}

/** `2026年1月 12月と比較`, `30A 40Aにしたら`. With nothing given twice, 比較 is `vs` and its bill comes after it. */
function closesComparison(tokens: readonly Token[], index: number): boolean {
  const [before, mark] = [tokens.slice(0, index), tokens[index]];
  const isMark = mark && (hasRole(mark, "instead") || (mark.kind === "versus" && mark.typed.endsWith("比較")));
  const last = before.findLast(isSaid);
  const unlike = before.filter(({ typed }) => typed !== last?.typed);
  return Boolean(isMark) && isRepeatedIn(unlike, last);
}

/** The other bill's tokens, where a sentence and not `vs` sets them apart. */
function otherInSentence(tokens: readonly Token[]): Token[] | undefined {
  const isComparing = tokens.some((token) => token.kind === "versus" || hasRole(token, "compare"));
  const pair = isComparing ? afterAnd(tokens) : undefined;
  const mark = tokens.findIndex((token, index) => hasRole(token, "than") || closesComparison(tokens, index));
  return pair ?? (mark < 0 ? undefined : beforeThan(tokens, mark));
}

/** These answer a "why" or a "compare" by themselves. */
function needsNoOtherBill(token: Token): boolean {
  const isRange = token.kind === "dates" && token.last && !hasDay(token.last);
  return (
    Boolean(isRange) || ["total", "view", "allRetailers", "slipLines", ...WHAT_IF_SLOTS].includes(slotOf(token) ?? "")
  );
}

function aroundVersus(tokens: readonly Token[]): Sides {
  const sides: Sides = { main: [] };
  let side = sides.main;
  let previous: Token | undefined;
  for (const token of tokens) {
    // A slip prints last year's use after 前年同月.
    const isItsUse = slotOf(previous) === "monthsBack" && slotOf(token) === "kwh" && isRepeatedIn(tokens, token);
    if (slotOf(token) === "monthsBack" || isItsUse) (sides.other ??= []).push(token);
    else if (token.kind !== "versus") side.push(token);
    else if (slotOf(previous) === "monthsBack" && token.typed.endsWith("比較")) continue;
    else if (side === sides.main) side = sides.other ??= [];
    else throw badWords({ code: "misplaced", word: token.typed });
    if (token.kind !== "small") previous = token;
  }
  if (tokens.some((token) => hasRole(token, "compare")) && !tokens.some(needsNoOtherBill)) sides.other ??= [];
  return sides;
}

/** Divides the tokens of a comparison between its two bills. */
export function sidesOf(tokens: Token[]): Sides {
  if (tokens.every((token) => isSaid(token) && slotOf(token) !== "monthsBack")) return { main: tokens };
  const other = otherInSentence(tokens);
  if (!other) return aroundVersus(tokens);
  const isOthers = (token: Token): boolean => other.includes(token) || slotOf(token) === "monthsBack";
  const rest = tokens.filter((token) => !isOthers(token));
  // A `vs` as well would bring in a third bill.
  const versus = rest.findIndex((token) => token.kind === "versus" && !token.typed.endsWith("比較"));
  if (versus >= 0) throw badWords({ code: "misplaced", word: rest[versus]?.typed ?? "" });
  return { main: rest, other: tokens.filter(isOthers) };
}
