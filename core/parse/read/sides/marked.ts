import { badWords } from "../../problems.js";
import { hasRole, isSaid, slotOf, type Token } from "../token.js";
import { implied, isLastMonth, isRepeatedIn, placeOf, type Sides } from "./places.js";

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

/** The sides that と, より or にしたら set apart. The bill that is said first is the main one. */
export function markedSides(tokens: Token[]): Sides | undefined {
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
