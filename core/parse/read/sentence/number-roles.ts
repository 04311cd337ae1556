import { monthOfYear, monthsApart } from "../../../domain/calendar/month.js";
import type { WordsProblem } from "../../problems.js";
import { sentenceProblemText } from "../../problems/sentences.js";
import { hasDay } from "../dates/date-word.js";
import { isJapanese } from "../normalize.js";
import { plainNumber, quantityRead } from "../quantities.js";
import { isLastMonth, placesInDispute } from "../sides/places.js";
import { hasRole, isSaid, meaningIn, reread, slotOf, type Token } from "../token.js";

// A number is given a place only where its role is clear. Otherwise the user is asked.

function previousSaid(tokens: readonly Token[], index: number): Token | undefined {
  return tokens.slice(0, index).findLast(isSaid);
}

function ask(tokens: Token[], token: Token, problem: WordsProblem, choices?: string[]): void {
  reread(tokens, token, { kind: "unread", problem, choices });
}

/** The 40 of 40→30A and the 280 of 先月280 今月410kWh take the unit of the figure that they are paired with. */
function lendUnits(tokens: Token[]): void {
  const isPaired = tokens.some((token) => hasRole(token, "arrow")) || tokens.some(isLastMonth);
  const numbers = tokens.filter(({ kind }) => kind === "number");
  const [number] = numbers;
  if (!isPaired || !number || numbers.length > 1) return;
  const index = tokens.indexOf(number);
  const isFigure = (token: Token): boolean => isSaid(token) && token.kind !== "dates";
  const [before, after] = [tokens.slice(0, index).findLast(isFigure), tokens.slice(index + 1).find(isFigure)];
  const isLinked = (from: Token | undefined, to: Token | undefined): boolean =>
    tokens.some(
      (token) =>
        (hasRole(token, "arrow") || token.kind === "dates") &&
        token.start >= (from?.end ?? Infinity) &&
        token.end <= (to?.start ?? 0),
    );
  const value = plainNumber(number.typed);
  for (const partner of [isLinked(number, after) && after, isLinked(before, number) && before]) {
    const size = meaningIn(partner || undefined, "size");
    if (size && Number(value) <= 60)
      return reread(tokens, number, { kind: "meaning", meaning: ["size", { ...size, value }] });
    if (partner && slotOf(partner) === "kwh")
      return reread(tokens, number, quantityRead("kwh", value, number.typed, number.end));
  }
}

function monthsIn(token: Token | undefined): number | undefined {
  if (token?.kind !== "dates" || !token.last || hasDay(token.last)) return undefined;
  const [first, last] = [token.first, token.last].map(({ month, yearless }) =>
    month ? monthOfYear(month) : (yearless?.month ?? 0),
  );
  return token.first.month && token.last.month
    ? monthsApart(token.first.month, token.last.month) + 1
    : (((last ?? 0) - (first ?? 0) + 12) % 12) + 1;
}

const HOURS_IN_A_LONG_MONTH = 31 * 24;

/** A contract of 10 A draws at most 1 kW, and hardly anyone averages half of that. `2025-04..2026-03` is taken at its word. */
function isPastContract(kwh: number, tokens: readonly Token[]): boolean {
  if (tokens.some(({ kind, typed }) => kind === "dates" && typed.includes(".."))) return false;
  const [size] = tokens.flatMap((token) => meaningIn(token, "size") ?? []);
  return size !== undefined && kwh > Number(size.value) * (size.unit === "A" ? 0.1 : 1) * (HOURS_IN_A_LONG_MONTH / 2);
}

/** `30A 250kWh FY2025` is 250 kWh in each month. 合計500kWh and "I used 3000kWh in 2025" are not. */
function askAboutSums(text: string, tokens: Token[]): void {
  const index = tokens.findIndex((token) => slotOf(token) === "kwh");
  const [use, kwh] = [tokens[index], meaningIn(tokens[index], "kwh")];
  // 10月と11月で560kWh has two months and one use, and so may be a sum as well.
  const isOneUse =
    tokens.filter((token) => slotOf(token) === "kwh").length === 1 && !tokens.some(({ kind }) => kind === "versus");
  const listed = isOneUse ? placesInDispute(tokens).get("month")?.length : undefined;
  const months = tokens.map(monthsIn).find(Boolean) ?? listed;
  const near = tokens.slice(Math.max(0, index - 3), index + 2);
  if (!use || kwh === undefined || near.some((token) => hasRole(token, "each-month"))) return;
  const before = tokens.slice(tokens.indexOf(previousSaid(tokens, index) as Token) + 1, index);
  const isCalledASum = [
    ...before,
    ...tokens.slice(index + 1, index + 2).filter(({ typed }) => /^[ -~]+$/.test(typed)),
  ].some((token) => hasRole(token, "sum") || /^(?:合計|total)/i.test(token.typed));
  const isYearly = isCalledASum && near.some(({ typed }) => /年|year|annual/i.test(typed));
  const wasUsedOver =
    (listed
      ? /月分?で ?\d[\d,]* ?(?:kwh|キロ)/i
      : /\bused\b|使(?:っ|いま|用しま)|[月年度間]で ?\d[\d,]* ?(?:kwh|キロ)/i
    ).test(text) && !tokens.some((token) => hasRole(token, "each-month"));
  if (months ? !isCalledASum && !wasUsedOver && !isPastContract(kwh, tokens) : !isYearly) return;
  const each = `${Math.round(kwh / (months ?? 12))}kWh`;
  const choices = listed ? [] : [isJapanese(text) ? `毎月${each}` : `${each} a month`];
  reread(tokens, use, {
    kind: "unread",
    problem: { code: "use-is-a-sum", word: use.typed },
    texts: sentenceProblemText,
    choices,
  });
}

/** 1日10kWh is a day's use, and not a bill for one day. */
function askAboutDailyUse(text: string, tokens: Token[]): void {
  const index = tokens.findIndex((token) => /^1 ?(?:日|day)$/i.test(token.typed));
  const [day, use] = [tokens[index], tokens.slice(index + 1).find(isSaid)];
  const isAMove = tokens.some((token) => slotOf(token) === "move" || slotOf(token) === "flatKind");
  if (!day || !use || slotOf(use) !== "kwh" || isAMove) return;
  const typed = text.slice(day.start, use.end);
  const problem = { code: "use-is-daily", word: typed } as const;
  tokens.splice(index, tokens.indexOf(use) - index + 1, {
    kind: "unread",
    problem,
    texts: sentenceProblemText,
    start: day.start,
    end: use.end,
    typed,
  });
}

/** 差額 1000円 is a difference, and not the total. */
function askAboutDifferences(tokens: Token[]): void {
  tokens.forEach((token, index) => {
    if (slotOf(token) !== "total" || token.isLabelled) return;
    const around = [
      tokens.slice(0, index).findLast(({ typed }) => !/^(?:[はがも:]|約|is|was|of|by|about)$/i.test(typed)),
      tokens.slice(index + 1).find(({ typed }) => !/^[のも]$/.test(typed)),
    ];
    const word = around.find(
      (one, side) =>
        one &&
        (side === 0
          ? /^(?:差額?|増減額|プラス|マイナス|difference|increase|up|down)$/i
          : /^(?:差額?|more|less|cheaper)$/i
        ).test(one.typed),
    );
    const isAsked =
      word &&
      word === around[1] &&
      /^[はを?]/.test(tokens[tokens.indexOf(word) + 1]?.typed ?? "") &&
      tokens.filter((one) => slotOf(one) === "total").length > 1;
    if (word && !isAsked) ask(tokens, token, { code: "amount-is-a-difference", word: word.typed });
  });
}

/** Gives 前回 and 今回 tokens of their own, before the figures that they were read with. */
function restoreLabels(tokens: Token[]): void {
  for (const token of tokens.filter(({ side }) => side)) {
    const label: Token = {
      kind: "small",
      role: token.side,
      start: token.start,
      end: token.start + 2,
      typed: token.typed.slice(0, 2),
    };
    tokens.splice(tokens.indexOf(token), 1, label, { ...token, start: label.end, typed: token.typed.slice(2).trim() });
  }
}

/** 差は50kWh is no bill's use either. Beside a second use, as in 250kWhと300kWhの差, the word asks for the difference. */
function askAboutUseDifference(tokens: Token[]): void {
  const [use, another] = tokens.filter((token) => slotOf(token) === "kwh");
  if (!use || another || placesInDispute(tokens).size > 0) return;
  const index = tokens.indexOf(use);
  const typedAt = (...places: number[]): string => places.map((place) => tokens[place]?.typed ?? "").join("");
  const isBefore = /差分?[はが:]?$/.test(typedAt(index - 2, index - 1)) && (tokens[index - 1]?.end ?? 0) === use.start;
  if (isBefore || /^の差/.test(typedAt(index + 1, index + 2)))
    reread(tokens, use, {
      kind: "unread",
      problem: { code: "change-needs-use", word: use.typed },
      texts: sentenceProblemText,
    });
}

/** With a month's use and no months, 年間の電気代 asks for twelve bills. */
function readYearOfBills(tokens: Token[]): void {
  if (tokens.some(monthsIn)) return;
  const yearly = tokens.find((token) => hasRole(token, "sum") && /年|year|annual/i.test(token.typed));
  if (yearly) reread(tokens, yearly, { kind: "small", role: "trend" });
}

export function readNumberRoles(text: string, tokens: Token[]): void {
  restoreLabels(tokens);
  lendUnits(tokens);
  askAboutSums(text, tokens);
  askAboutDailyUse(text, tokens);
  askAboutDifferences(tokens);
  askAboutUseDifference(tokens);
  readYearOfBills(tokens);
}
