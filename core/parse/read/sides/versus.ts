import { badWords } from "../../problems.js";
import { WHAT_IF_SLOTS } from "../../slots/prices.js";
import { hasDay } from "../dates/date-word.js";
import { hasRole, isSaid, slotOf, type Token } from "../token.js";
import { isRepeatedIn, placeOf, placeToPair, type Sides } from "./places.js";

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

/** The sides before and after `vs`. With no `vs`, a word such as 前月比 or "why" may still bring in the other side. */
export function versusSides(tokens: readonly Token[]): Sides {
  return withSharedTail(aroundVersus(tokens));
}
