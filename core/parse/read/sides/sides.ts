import { badWords, refusalIn } from "../../problems.js";
import { sentenceProblemText } from "../../problems/sentences.js";
import type { Calendar } from "../read-against.js";
import { hasRole, isSaid, type Role, slotOf, type Token } from "../token.js";
import { markedSides } from "./marked.js";
import { sidesOfLoneChange, sidesOfUseChange } from "./one-sided.js";
import { pairedSides } from "./paired.js";
import { asLabel, isLastMonth, placeOf, placesInDispute, type Sides } from "./places.js";
import { versusSides } from "./versus.js";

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
  if (label && (labelsAFigure || !isCompared))
    throw refusalIn(sentenceProblemText, { code: "needs-both-sides", word: label.typed });
}

const PART_OF_A_SIDE = /^(?:分|の|とき|時|場合|方|もの|エリア|管内|請求分|検針分|.*量|.*期間)$/;

/** いつもより高い compares with something that we do not know. With nothing compared, 担当者より only says who asks. */
function withoutStrayThan(tokens: readonly Token[]): Token[] {
  return tokens.map((token, index) => {
    const before = tokens[index - 1];
    const isStray =
      hasRole(token, "than") && before?.kind === "small" && !before.role && !PART_OF_A_SIDE.test(before.typed);
    if (!isStray) return token;
    const next = tokens[index + 1];
    if (token.typed !== "より" || (next && hasRole(next, "compare")))
      throw refusalIn(sentenceProblemText, { code: "needs-both-sides", word: before.typed + token.typed });
    return { ...token, kind: "small", role: undefined };
  });
}

/** 先月と比較 sets this month against the last, as 先月と比べて does. After any other lone month, と比較 is a plain `vs`. */
function withLastMonthCompared(tokens: Token[]): Token[] {
  const [date, another] = tokens.filter(({ kind }) => kind === "dates");
  if (!date || another || !isLastMonth(date)) return tokens;
  const mark = tokens.slice(tokens.indexOf(date) + 1).find((token) => token.kind !== "small" || token.role);
  return tokens.map((token) => (token === mark && token.typed === "と比較" ? asLabel(token, "than") : token));
}

/** Divides the tokens of a comparison between its two sides. */
export function sidesOf(given: Token[], calendar: Calendar): Sides {
  // Beside 去年, 今年 only labels this year's side, and is not twelve bills.
  const countsBack = given.some((token) => slotOf(token) === "monthsBack");
  const tokens = withLastMonthCompared(withoutStrayThan(given)).map((token) =>
    countsBack && /^(?:今年|本年|this year)$/i.test(token.typed) ? asLabel(token, "later") : token,
  );
  const byUse = sidesOfUseChange(tokens);
  if (byUse) return byUse;
  const has = (role: Role): boolean => tokens.some((token) => hasRole(token, role));
  const marked = markedSides(tokens);
  // A mark such as より is enough where it leaves each side one value for each thing.
  if (marked && isSettled(marked) && !has("arrow") && !has("earlier")) return marked;
  const usual = marked ?? versusSides(tokens);
  const hasVersus = tokens.some(({ kind, typed }) => kind === "versus" && !typed.endsWith("比較"));
  const mayBePaired = marked !== undefined || (!hasVersus && (has("arrow") || !isSettled(usual)));
  const paired = mayBePaired ? pairedSides(tokens, calendar) : undefined;
  if (paired) return paired;
  refuseLoneArrow(tokens);
  refuseLoneLabel(tokens);
  if (!marked) return sidesOfLoneChange(tokens) ?? usual;
  // 前回より is the month before, whatever word stands before it.
  return has("earlier") ? { main: tokens.filter(({ kind }) => kind !== "versus"), other: [] } : marked;
}
