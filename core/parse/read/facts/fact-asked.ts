import { GIVEN_PRICES } from "../../../domain/given-prices.js";
import type { CommandNames } from "../../../text/wording.js";
import { type FactAsked, isPriceTerm, type PriceTerm, type SlipTerm } from "../../slots/facts.js";
import type { Slot } from "../../slots/meanings.js";
import { PLAN_SLOTS } from "../../slots/subject.js";
import { hasRole, isSaid, meaningIn, slotOf, type Token } from "../token.js";
import type { Cue, HintedToken } from "./hints.js";

// Decides whether a question is about a fact. One that a bill or a unit price has always answered stays theirs.

/** A question's tokens, read with the words of facts. */
export interface Heard {
  tokens: HintedToken[];
  /** Absent where the message names neither. */
  command?: keyof CommandNames;
  /** Whether the question has an unknown word when it is read without those. */
  isOtherwiseUnread: () => boolean;
}

export function hasCue(tokens: readonly HintedToken[], ...cues: Cue[]): boolean {
  return tokens.some(({ cue }) => cue && cues.includes(cue));
}

function fills(tokens: readonly Token[], ...slots: Slot[]): boolean {
  return tokens.some((token) => slots.includes(slotOf(token) as Slot));
}

/** Seasons and bands are parts of the energy charge, and 割引 beside 補助 is that subsidy. */
function termsIn({ tokens, command }: Heard, isExplained: boolean): SlipTerm[] {
  const terms = new Set(tokens.flatMap(({ term }) => term ?? []));
  // A plan's own discounts do not come and go with the months, and /fuel-adj is not about them.
  const isOfMonths =
    hasCue(tokens, "start", "end", "ended") ||
    (!isExplained && (command === "fuel" || tokens.some(({ kind }) => kind === "dates")));
  const isBare = tokens.some(({ term, typed }) => term && typed.startsWith("値引")) && !fills(tokens, "namedPlans");
  if (isOfMonths && isBare && !terms.has("debit-discount")) terms.add("subsidy");
  if (terms.has("subsidy") || terms.has("debit-discount")) terms.delete("discounts-and-fees");
  if (terms.has("fuel-cap") || terms.has("average-fuel-price") || terms.has("base-fuel-price"))
    terms.delete("fuel-adjustment");
  if (terms.size > 1) terms.delete("consumption-tax");
  for (const part of isExplained ? [] : (["seasons", "time-bands"] as const))
    if (terms.delete(part)) terms.add("energy-charge");
  return [...terms];
}

function whenAsked(tokens: readonly HintedToken[]): "start" | "end" | undefined {
  const [start, end] = [hasCue(tokens, "start"), hasCue(tokens, "end")];
  if (start !== end) return start ? "start" : "end";
  return undefined;
}

/** On /fuel-adj, 単価 and `prices` have always meant the adjustment, and 最低料金 its price for a minimum charge. */
function asksForPlansPrices({ tokens, command }: Heard, term: SlipTerm | undefined): boolean {
  if (command === "bill" || fills(tokens, "size") || hasCue(tokens, "price-list")) return true;
  if (term === "minimum-charge")
    return (
      !hasCue(tokens, "rate") &&
      tokens.some(
        ({ cue, typed }) => cue === "amount" || /^(?:は|\?|what|教え)/i.test(typed) || (!command && typed === "の"),
      )
    );
  if (term) return true;
  return (
    command !== "fuel" &&
    (fills(tokens, ...PLAN_SLOTS, "retailer") ||
      tokens.some((token) => hasRole(token, "bill") || /^(?:電気|electricity)$/i.test(token.typed)))
  );
}

function priceList(heard: Heard, terms: PriceTerm[]): FactAsked | undefined {
  const { tokens } = heard;
  const isPerKwh = tokens.some(({ cue, typed }) => cue === "rate" && /単価|kwh|キロ|unit/i.test(typed));
  const [term = isPerKwh ? "energy-charge" : undefined, another] = terms;
  const use = tokens.flatMap((token) => meaningIn(token, "kwh") ?? [])[0];
  // With a use, any other line is that of the bill. So is a basic charge that is halved or shared out by days.
  const isPlainBasic =
    term === "basic-charge" &&
    !another &&
    use !== 0 &&
    !tokens.some(({ kind, typed }) => kind === "dates" && /\.\.|~|日/.test(typed));
  const isOfABill =
    use === undefined
      ? fills(tokens, "bands") || tokens.some(({ kind }) => kind === "number")
      : !isPlainBasic || fills(tokens, "days", "move", "powerFactor") || asksForWholeBill(tokens);
  if (isOfABill || !asksForPlansPrices(heard, terms[0])) return undefined;
  return {
    topic: "price-list",
    term: another ? undefined : term,
    when: hasCue(tokens, "start", "when") ? "start" : undefined,
  };
}

/** With a use, these ask for the whole bill: 補助を引いた電気代, 再エネ賦課金も含めて. */
function asksForWholeBill(tokens: readonly HintedToken[]): boolean {
  return (
    fills(tokens, "kwh", "bands") &&
    tokens.some(
      (token) => hasRole(token, "bill") || /^(?:あり$|含[めむん]|込|合計|内訳|includ|breakdown)/i.test(token.typed),
    )
  );
}

/** It asks what something means, and names none of our terms. A plan is explained by its prices. */
function aboutAnotherWord(tokens: readonly HintedToken[]): FactAsked | "unknown-term" | undefined {
  const asksAboutAWord = tokens.some(
    ({ cue, typed }) =>
      cue === "meaning" && /^(?:とは|って.|という|意味|用語|ご?説明$|explain|defin|mean|what)/i.test(typed),
  );
  if (!asksAboutAWord || tokens.some((token) => hasRole(token, "bill"))) return undefined;
  if (tokens.some(({ kind }) => kind === "unread")) return "unknown-term";
  if (fills(tokens, ...PLAN_SLOTS)) return { topic: "price-list" };
  return tokens.some((token) => isSaid(token) && slotOf(token) !== "language") ? undefined : "unknown-term";
}

/** `unknown-term` asks what some other word means, and `several` about more terms than one answer covers. */
export function factAsked(heard: Heard): FactAsked | "unknown-term" | "several" | undefined {
  const { tokens } = heard;
  if (fills(tokens, "upkeep", "revertKey", "help")) return undefined;
  const view = tokens.flatMap((token) => meaningIn(token, "view") ?? [])[0];
  if (view && (view !== "all" || !heard.isOtherwiseUnread())) return undefined;
  const isExplained = hasCue(tokens, "meaning") && !hasCue(tokens, "ended") && !fills(tokens, "outlook");
  const terms = termsIn(heard, isExplained);
  const [term, another] = terms;
  const isCompared = tokens.some(
    (token) => token.kind === "versus" || hasRole(token, "than") || slotOf(token) === "monthsBack",
  );
  if (isExplained && term && !another) {
    const asksWhyItMoved =
      isCompared ||
      tokens.some((token) => hasRole(token, "compare") && !/^(?:なぜ|なんで|どうして|why)$/i.test(token.typed));
    if (!asksWhyItMoved) return { topic: "explain", term };
  }
  if (fills(tokens, "total", "slipLines", "slipPrice", "price", "net", ...GIVEN_PRICES)) return undefined;
  const hasUse = fills(tokens, "kwh", "bands");
  if (!term && isExplained && !hasUse) return aboutAnotherWord(tokens);
  if (!term) return hasCue(tokens, "rate", "price-list") ? priceList(heard, []) : undefined;
  if (another && tokens.some(({ typed }) => /^(?:違い|difference)/i.test(typed)) && !hasUse) return "several";
  if (terms.every(isPriceTerm)) return priceList(heard, terms);
  if (another) return !hasUse && heard.isOtherwiseUnread() ? "several" : undefined;
  if (term === "subsidy" || term === "surcharge") {
    if (asksForWholeBill(tokens)) return undefined;
    const when = whenAsked(tokens);
    return { topic: term, when: when ?? (term === "surcharge" && hasCue(tokens, "when") ? "end" : undefined) };
  }
  // The other terms have no answer but their explanation, which gives this month's figure.
  const isPriced = term === "fuel-adjustment" || term === "net-adjustment" || hasUse;
  return !isPriced && heard.isOtherwiseUnread() ? { topic: "explain", term } : undefined;
}
