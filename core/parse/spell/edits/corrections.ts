import { isJapanese } from "../../read/normalize.js";
import { areaIn, slotOf, type Token } from "../../read/token.js";
import { isTooLargeAContract, kilowattsOf } from "../../read/use.js";
import type { Slot } from "../../slots/meanings.js";
import { type Edit, replaced, without } from "./edit.js";

// Edits that keep all that the user asked for. Only words that say nothing about the question may go.

type Unread = Extract<Token, { kind: "unread" }>;

const NOT_THIS_BUT = /^(?:ではなく|でなく|じゃなく|not|instead of)/i;

/** `30Aではなく40A` loses nothing with its first half, since the user both rules it out and replaces it. */
function withoutRuledOut(text: string, tokens: readonly Token[], token: Unread): Edit[] {
  const index = tokens.indexOf(token);
  const ruledOut = token.negates && NOT_THIS_BUT.test(token.typed) ? tokens[index + token.negates] : undefined;
  const slot = slotOf(ruledOut);
  if (!ruledOut || !slot || !tokens.some((other) => other !== ruledOut && slotOf(other) === slot)) return [];
  const [first, last] = ruledOut.start < token.start ? [ruledOut, token] : [token, ruledOut];
  return [{ text: without(text, [first, last]), leftOut: text.slice(first.start, last.end) }];
}

/** For a word that could not be read: each thing that it may have meant. */
export function editsOfUnread(text: string, tokens: readonly Token[], token: Unread): Edit[] {
  if (token.isFiller) return [{ text: without(text, [token]), leftOut: token.typed }];
  const choices = (token.choices ?? []).map((choice) => ({ text: replaced(text, token, choice), choice }));
  return [...choices, ...withoutRuledOut(text, tokens, token)];
}

const MOST_PLANS = 5;

/** For a name that several plans fit. */
export function editsOfPlans(text: string, tokens: readonly Token[]): Edit[] {
  const area = areaIn(tokens);
  return tokens.flatMap((token) => {
    if (token.kind !== "meaning" || token.meaning[0] !== "namedPlans") return [];
    const sold = token.meaning[1].filter((plan) => !area || plan.area === area);
    const plans = [...new Map(sold.map(({ id, name }) => [id, name.normalize("NFKC")]))].slice(0, MOST_PLANS);
    const namesDiffer = new Set(plans.map(([, name]) => name)).size === plans.length;
    const choices = plans.length < 2 ? [] : plans.map(([id, name]) => (namesDiffer ? name : id));
    return choices.map((choice) => ({ text: replaced(text, token, choice), choice }));
  });
}

/** For a number at fault that lacks its unit, or the h of kWh. */
export function editsOfUnits(text: string, tokens: readonly Token[], atFault: readonly string[]): Edit[] {
  const lacks = (slot: Slot): boolean => !tokens.some((token) => slotOf(token) === slot);
  return tokens.flatMap((token): Edit | Edit[] => {
    if (!atFault.some((words) => ` ${words} `.includes(` ${token.typed} `))) return [];
    if (isTooLargeAContract(token) && lacks("kwh") && lacks("bands"))
      return { text: replaced(text, token, `${kilowattsOf(token)}kWh`) };
    const mayBeATotal =
      token.kind === "number" && /^\d\d?,?\d{3}$/.test(token.typed) && !/^20[1-3]\d$/.test(token.typed);
    if (!mayBeATotal || !lacks("total")) return [];
    const asTotal = token.typed + (isJapanese(text) ? "円" : "yen");
    if (!lacks("kwh") || !lacks("bands")) return { text: replaced(text, token, asTotal) };
    return [asTotal, `${token.typed}kWh`].map((choice) => ({ text: replaced(text, token, choice), choice }));
  });
}
