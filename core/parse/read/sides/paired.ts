import type { Month } from "../../../domain/calendar/month.js";
import { badWords, refusalIn } from "../../problems.js";
import { sentenceProblemText } from "../../problems/sentences.js";
import { latestOnRecord, nearestTo } from "../dates/years.js";
import type { Calendar } from "../read-against.js";
import { hasRole, isSaid, type Role, slotOf, type Token } from "../token.js";
import { asLabel, implied, isLastMonth, placeOf, placesInDispute, placeToPair, type Sides, valueOf } from "./places.js";

// A sentence that gives something twice: 先月280kWh 今月410kWh, 40Aから30Aに下げたら, 従量電灯BとスタンダードSどっち.
// The first value of each pair belongs to one side and the second to the other. The new or later side is the main one.

type Pair = [Token, Token];

const THIS_MONTH = /^(?:[今当]月|this.month)/i;

/** 先月 and 今月 only label the sides where they are not both needed as months, as beside 2026-01. */
function withLabels(tokens: readonly Token[]): Token[] {
  const months = new Set(tokens.filter((token) => placeToPair(token) === "month").map(valueOf));

  return tokens.map((token) => {
    if (token.kind !== "dates" || token.last || months.size === 2) return token;
    if (isLastMonth(token)) return implied(["monthsBack", 1], token);
    return months.size > 2 && THIS_MONTH.test(token.typed) ? asLabel(token, "later") : token;
  });
}

/** Of a value that is said twice, as 先月 is in 先月より高い 先月280kWh 今月410kWh, the one beside a figure counts. */
function pairOf(own: readonly Token[], tokens: readonly Token[]): Pair | undefined {
  const leadsAFigure = (token: Token): boolean =>
    /^(?:kwh|total)$/.test(placeOf(tokens.slice(tokens.indexOf(token) + 1).find(isSaid)) ?? "");
  const distinct = [...new Set(own.map(valueOf))].map((value) => {
    const alike = own.filter((token) => valueOf(token) === value);
    return (alike.find(leadsAFigure) ?? alike[0]) as Token;
  });
  return distinct.length === 2 ? (distinct.sort((a, b) => a.start - b.start) as Pair) : undefined;
}

function between([first, second]: Pair, tokens: readonly Token[]): Token[] {
  return tokens.filter(({ start }) => start >= first.end && start < second.start);
}

/** Which of the two sides, 0 or 1, has the nearest value before or after a word. */
function sideBeside(word: Token | undefined, direction: -1 | 1, pairs: readonly Pair[]): number | undefined {
  const values = pairs.flatMap((pair) =>
    pair.map((token, side) => ({ side, gap: (token.start - (word?.start ?? NaN)) * direction })),
  );
  return values.filter(({ gap }) => gap > 0).sort((a, b) => a.gap - b.gap)[0]?.side;
}

/** A month without a year is taken near the other, so that 1月 and 2月 are neighbours whatever today is. */
function monthsOf(pair: readonly Token[], calendar: Calendar): (Month | undefined)[] {
  const dates = pair.map((token) => (token.kind === "dates" ? (token.last ?? token.first) : undefined));
  const anchor = dates.find((date) => date?.month)?.month ?? latestOnRecord(calendar)(dates[0]?.yearless?.month ?? 1);
  return dates.map((date) => date?.month ?? (date?.yearless && nearestTo(anchor)(date.yearless.month)));
}

interface Order {
  /** The side that is new or later. */
  main: number;
  /** The word that makes it a change, which the customer is thinking of. */
  change?: Token;
}

/** Nothing where no word says that the two values are two sides, and not a slip of the hand. */
function orderOf(pairs: Map<string, Pair>, tokens: readonly Token[], calendar: Calendar): Order | undefined {
  const all = [...pairs.values()];
  const marked = (roles: Role[], direction: -1 | 1, isOld = false): Order | undefined => {
    const word = tokens.find(
      (token) => roles.some((role) => hasRole(token, role)) && sideBeside(token, direction, all) !== undefined,
    );
    const side = sideBeside(word, direction, all);
    return side === undefined ? undefined : { main: isOld ? 1 - side : side, change: word };
  };
  const inTime = (order: Order | undefined): Order | undefined => order && { main: order.main };
  const [first, second] = monthsOf(pairs.get("month") ?? pairs.get("period") ?? [], calendar);
  const back = sideBeside(
    tokens.find((token) => slotOf(token) === "monthsBack"),
    1,
    all,
  );
  if (back !== undefined) return { main: 1 - back };
  const isLinked = all.some((pair) =>
    between(pair, tokens).some((token) => hasRole(token, "and") || hasRole(token, "arrow")),
  );
  const isComparing = tokens.some(
    (token) => token.kind === "versus" || (["compare", "which", "than"] as const).some((role) => hasRole(token, role)),
  );
  if (first && second && (pairs.size > 1 || isLinked || isComparing)) return { main: first > second ? 0 : 1 };
  const arrow = all.flatMap((pair) => between(pair, tokens)).find((token) => hasRole(token, "arrow"));
  return (
    inTime(marked(["earlier"], 1, true) ?? marked(["later"], 1)) ??
    (arrow && { main: 1, change: arrow }) ??
    marked(["after-change", "to-next"], 1) ??
    marked(["before-change"], 1, true) ??
    marked(["to", "instead"], -1) ??
    inTime(marked(["than"], -1, true)) ??
    (isLinked || isComparing ? { main: 0 } : undefined)
  );
}

/** Totals cannot be compared, since only the use tells why they differ. Beside two uses they are set aside. */
function withoutTotals(tokens: Token[], pairs: Map<string, Pair>): Token[] {
  const totals = pairs.get("total");
  if (!totals) return tokens;
  if (!pairs.has("kwh"))
    throw refusalIn(sentenceProblemText, { code: "two-totals", words: [totals[0].typed, totals[1].typed] });
  return tokens.map((token) =>
    slotOf(token) === "total" ? { ...asLabel(token, "bill"), assumption: (t) => t.notUsed(token.typed) } : token,
  );
}

/** Nothing where no place is given exactly two values, or nothing says that they are compared. */
export function pairedSides(given: readonly Token[], calendar: Calendar): Sides | undefined {
  const labelled = withLabels(given);
  const countsBack = labelled.filter((token) => slotOf(token) === "monthsBack");
  const pairs = new Map<string, Pair>();
  for (const [place, own] of placesInDispute(labelled.filter((token) => !countsBack.includes(token)))) {
    const pair = pairOf(own, labelled);
    if (!pair) return undefined;
    // In December, 先月 and 11月分 are one month said twice.
    const [first, second] = monthsOf(pair, calendar);
    if (place !== "month" || !first || first !== second) pairs.set(place, pair);
  }
  const order = pairs.size > 0 ? orderOf(pairs, labelled, calendar) : undefined;
  if (!order) return undefined;
  // 1月と2月の合計 asks for a sum, which is no comparison.
  const sum = labelled.find((token) => hasRole(token, "sum") || /^合計で?$/.test(token.typed));
  if (sum && pairs.has("month")) throw badWords({ code: "misplaced", word: sum.typed });
  const tokens = withoutTotals(labelled, pairs);
  const oldValues = [...pairs.values()].map((pair) => pair[1 - order.main] as Token);
  const label = tokens.find((token) => hasRole(token, "earlier") || hasRole(token, "later"));
  // In 11月は280kWh 今回は410kWh, the month is the old side's alone.
  const isOldMonth = (token: Token): boolean =>
    token.kind === "dates" &&
    !pairs.has("month") &&
    Boolean(label && hasRole(label, "later")) &&
    oldValues.includes(tokens.slice(tokens.indexOf(token) + 1).find((next) => isSaid(next) || next === label) as Token);
  const isOld = (token: Token): boolean =>
    countsBack.includes(token) ||
    isOldMonth(token) ||
    (isSaid(token) && oldValues.some((old) => valueOf(old) === valueOf(token)));
  const other = tokens.filter(isOld);
  if (label && !other.some((token) => placeOf(token) === "month")) other.push(implied(["monthsBack", 1], label));
  if (order.change) other.push(implied(["change", "before"], order.change));
  return { main: tokens.filter((token) => !isOld(token)), other };
}
