import type { FactAsked } from "../../slots/facts.js";
import type { Calendar } from "../read-against.js";
import { retailerAt } from "../retailers.js";
import { hasRole, meaningIn, slotOf, type Token, unread } from "../token.js";
import { withFactDates } from "./fact-dates.js";
import type { HintedToken } from "./hints.js";

// Once it is known which fact is asked for, the other tokens are read as that kind of fact takes them.

function setAside({ start, end, typed }: Token): Token {
  return { kind: "small", remark: (t) => t.notUsed(typed), start, end, typed };
}

/** What leads up to のに, as in 太陽光はつけていないのに, only gives the caller's reason for asking. */
function withPreambleSetAside(tokens: HintedToken[], text: string): HintedToken[] {
  const start = tokens.find(({ term }) => term)?.start;
  const [preamble] = /^.+(?:のに|けど|ですが)/.exec(text.slice(0, start)) ?? [""];
  const isChatter = (token: Token): boolean =>
    token.start < preamble.length &&
    token.kind === "unread" &&
    /^(?:unknown|changes-meaning)$/.test(token.problem.code);
  return tokens.map((token) => (isChatter(token) ? setAside(token) : token));
}

/** The subsidy and the surcharge are the same whoever sells the electricity, and the subsidy's table has both voltages. */
function withoutNeedless(tokens: HintedToken[], text: string, { plans = [] }: Calendar): HintedToken[] {
  const hasBoth = ["low", "high"].every((supply) => tokens.some((token) => meaningIn(token, "supply") === supply));
  return tokens
    .filter((token) => !hasBoth || meaningIn(token, "supply") !== "high")
    .map((token) =>
      token.kind === "unread" && retailerAt(text, token.start, plans)?.end === token.end ? setAside(token) : token,
    );
}

/** 30Aと40A and 30Aから40Aに both set the second contract against the first. */
function withSecondContractFirst(tokens: Token[]): Token[] {
  const [first, second, third] = tokens.filter((token) => slotOf(token) === "size");
  if (!first || !second || third || tokens.some((token) => token.kind === "versus" || hasRole(token, "than")))
    return tokens;
  const rest = tokens.filter((token) => token !== first && !hasRole(token, "arrow"));
  return [...rest, { kind: "versus", start: first.start, end: first.start, typed: "vs" }, first];
}

function fitted(token: HintedToken, { topic }: FactAsked, hasUse: boolean): Token {
  const { start, end, typed, cue, term } = token;
  const slot = slotOf(token) ?? "";
  const takesUse = topic === "subsidy" || topic === "surcharge";
  if (slot === "outlook" || (!takesUse && /^(?:kwh|total|slipLines)$/.test(slot))) return setAside(token);
  // With a use, 補助が終わったら asks how the bill will change, which this answer does not say.
  const isStray = cue === "end" || cue === "ended" ? !takesUse || hasUse : cue === "start" && topic === "explain";
  if (isStray) return { ...unread({ code: "misplaced", word: typed }, end), start, typed };
  // Words such as 上がった and から must not be read as making two sides.
  const isPlain =
    token.kind === "small" && (cue ?? term ?? /^(?:compare|and|which|instead|to|to-next)$/.test(token.role ?? ""));
  return isPlain ? { kind: "small", start, end, typed: "" } : token;
}

export function tokensOfFact(text: string, heard: HintedToken[], fact: FactAsked, calendar: Calendar): Token[] {
  const { start = 0, typed = "" } = heard.find(({ term }) => term) ?? heard.find(({ cue }) => cue) ?? {};
  const hasUse = heard.some((token) => slotOf(token) === "kwh");
  let tokens = withFactDates(heard, fact, calendar.thisMonth);
  if (fact.topic === "explain") tokens = withPreambleSetAside(tokens, text);
  else if (fact.topic !== "price-list") tokens = withoutNeedless(tokens, text, calendar);
  const rest = tokens
    .map((token) => fitted(token, fact, hasUse))
    // The words that `spelled` writes are no sentence, so the answer need not show how it read them.
    .filter((token, index) => token.typed !== "" || !/^[a-z-]+$/.test(tokens[index]?.typed ?? ""));
  const asked: Token = { kind: "meaning", meaning: ["fact", fact], start, end: start, typed };
  return [
    asked,
    ...(fact.term === "basic-charge" && fact.topic === "price-list" ? withSecondContractFirst(rest) : rest),
  ];
}
