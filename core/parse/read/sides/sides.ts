import { badWords } from "../../problems.js";
import { WHAT_IF_SLOTS } from "../../slots/prices.js";
import { hasDay } from "../dates/date-word.js";
import type { Calendar } from "../dates/dates.js";
import { sidesOfLoneChange, sidesOfUseChange } from "./one-sided.js";
import { pairedSides } from "./paired.js";
import {
  asLabel,
  implied,
  isLastMonth,
  isRepeatedIn,
  placeOf,
  placesInDispute,
  placeToPair,
  type Sides,
} from "./places.js";
import { hasRole, isSaid, slotOf, type Token } from "../token.js";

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

/** In `中部 vs 北陸 2026-08` the month is both sides', since `vs` stands between two areas and the first side has no month. */
function withSharedTail({ main, other }: Sides): Sides {
  const [first, ...rest] = other?.filter(isSaid) ?? [];
  const place = placeOf(first);
  if (
    !other ||
    !place ||
    main.some(({ kind }) => kind === "dates") ||
    place === "month" ||
    place !== placeOf(main.findLast(isSaid))
  )
    return { main, other };
  const isShared = (token: Token): boolean =>
    rest.includes(token) &&
    /^(?:month|kwh|size|area)$/.test(placeToPair(token) ?? "") &&
    slotOf(token) !== "monthsBack" &&
    !isRepeatedIn(main, token);
  return { main: [...main, ...other.filter(isShared)], other: other.filter((token) => !isShared(token)) };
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
  // 全国の燃調を比較 lists the areas, and has no other side.
  const isAList = tokens.some((token) => slotOf(token) === "view" || placeToPair(token) === "months");
  if (isAList && !sides.other?.some(isSaid) && tokens.some(({ typed }) => typed.endsWith("比較")))
    return { main: tokens.filter(({ kind }) => kind !== "versus") };
  if (tokens.some((token) => hasRole(token, "compare")) && !tokens.some(needsNoOtherBill)) sides.other ??= [];
  return sides;
}

/** The sides that と, より or にしたら set apart. The bill that is said first is the main one. */
function markedSides(tokens: Token[]): Sides | undefined {
  const other = otherInSentence(tokens);
  if (!other) return undefined;
  const isOthers = (token: Token): boolean => other.includes(token) || slotOf(token) === "monthsBack";
  const rest = tokens.filter((token) => !isOthers(token));
  // A `vs` as well would bring in a third bill.
  const versus = rest.findIndex((token) => token.kind === "versus" && !token.typed.endsWith("比較"));
  if (versus >= 0) throw badWords({ code: "misplaced", word: rest[versus]?.typed ?? "" });
  // Beside a month of its own, 先月より counts from that month and not from today.
  const hasMonth = rest.some(({ kind }) => kind === "dates") && tokens.some((token) => hasRole(token, "than"));
  const others = tokens
    .filter(isOthers)
    .map((token) => (hasMonth && isLastMonth(token) ? implied(["monthsBack", 1], token) : token));
  const instead = tokens.find(
    (token, index) => hasRole(token, "instead") && other.includes(tokens.slice(0, index).findLast(isSaid) as Token),
  );
  return { main: rest, other: instead ? [...others, implied(["change", "after"], instead)] : others };
}

function isSettled({ main, other = [] }: Sides): boolean {
  return placesInDispute(main).size === 0 && placesInDispute(other).size === 0;
}

/** から that joins nothing limits the question, as in 1月から, which must not be priced as January. */
function refuseLoneArrow(tokens: readonly Token[]): void {
  const arrow = tokens.find(
    (token, index) => token.typed === "から" && index > 0 && isSaid(tokens[index - 1] as Token),
  );
  // 222kWh→7,515円 only points from the use to its total.
  const isLone = (token: Token, index: number): boolean =>
    hasRole(token, "arrow") &&
    !/^(?:から|to)$/i.test(token.typed) &&
    slotOf(tokens.slice(index).find(isSaid)) !== "total";
  const lone = arrow ?? tokens.find(isLone);
  if (lone) throw badWords({ code: "changes-meaning", word: lone.typed });
}

/** 前回 with one figure and no 今回 leaves it open which bill is asked about. */
function refuseLoneLabel(tokens: readonly Token[]): void {
  const label = tokens.find((token) => hasRole(token, "earlier") || hasRole(token, "before-change"));
  const isCompared = tokens.some(
    (token) => hasRole(token, "than") || hasRole(token, "compare") || token.kind === "versus",
  );
  const labelsAFigure =
    label &&
    /^(?:kwh|total|size|plan)$/.test(
      placeOf(tokens.slice(tokens.indexOf(label)).find((token) => isSaid(token) || hasRole(token, "than"))) ?? "",
    );
  if (label && (labelsAFigure || !isCompared)) throw badWords({ code: "needs-both-sides", word: label.typed });
}

/** Divides the tokens of a comparison between its two sides. */
export function sidesOf(given: Token[], calendar: Calendar): Sides {
  // Beside 去年, 今年 only labels this year's side, and is not twelve bills.
  const countsBack = given.some((token) => slotOf(token) === "monthsBack");
  const tokens = given.map((token) =>
    countsBack && /^(?:今年|本年|this year)$/i.test(token.typed) ? asLabel(token, "later") : token,
  );
  const byUse = sidesOfUseChange(tokens);
  if (byUse) return byUse;
  const hasArrow = tokens.some((token) => hasRole(token, "arrow"));
  const marked = markedSides(tokens);
  if (marked && !hasArrow && isSettled(marked) && !tokens.some((token) => hasRole(token, "earlier"))) return marked;
  const paired =
    tokens.some(({ kind, typed }) => kind === "versus" && !typed.endsWith("比較")) && !marked
      ? undefined
      : pairedSides(tokens, calendar);
  const usual = marked ?? withSharedTail(aroundVersus(tokens));
  if (paired && (hasArrow || !isSettled(usual) || marked)) return paired;
  refuseLoneArrow(tokens);
  refuseLoneLabel(tokens);
  const earlier = tokens.find((token) => hasRole(token, "earlier"));
  // 前回より is the month before.
  if (earlier && marked) return { main: tokens.filter((token) => token.kind !== "versus"), other: [] };
  return (marked ? undefined : sidesOfLoneChange(tokens)) ?? usual;
}
