import { LIMITS } from "../domain/limits.js";
import { unlessRefused } from "../domain/refusal.js";
import { ANY_YEAR } from "../parse/read/dates/dates.js";
import { normalize } from "../parse/read/normalize.js";
import type { Calendar } from "../parse/read/read-against.js";
import { readableText } from "../parse/read/read-words.js";
import { slotOf, type Token } from "../parse/read/token.js";
import { tokenize } from "../parse/read/tokenize.js";
import type { NamedPlan, Slot } from "../parse/slots/meanings.js";
import { slotsOf } from "../parse/slots/table.js";
import { isByDebit } from "./payment.js";

/** One thing that a title, a footnote or a remark says about a bill, in the words of a command. */
export interface Said {
  slot: Slot;
  value: unknown;
  typed: string;
  /** The command's word for it. */
  word: string;
  /** It may be something else, as the prefecture in 担当 千葉 may be a name. */
  isDoubtful: boolean;
}

/** A total or a use in a title is a sum, a period is the file's, and the rest are everyday words. */
const NO_CONDITIONS: readonly Slot[] = ["kwh", "bands", "period", "readingDay", "exact", "month", "outlook"];
const CONDITIONS: readonly Slot[] = slotsOf("bill").filter((slot) => !NO_CONDITIONS.includes(slot));

/** What was typed for a plan may leave out the retailer beside it, as 従量電灯B does in ミツウロコ 従量電灯B. */
export function wordFor(slot: Slot, value: unknown, typed: string): string {
  if (slot !== "namedPlans") return typed;
  const plans = value as NamedPlan[];
  const [{ id, retailer } = { id: "" }] = plans;
  if (plans.every((plan) => plan.id === id)) return `plan=${id}`;
  return retailer && plans.every((plan) => plan.retailer === retailer) ? `${retailer} ${typed}` : typed;
}

function tokensOf(text: string, calendar: Calendar): Token[] {
  return unlessRefused(() => tokenize(readableText(text.slice(0, LIMITS.commandLength)), calendar)) ?? [];
}

function saidByToken(token: Token, next: Token | undefined): Said | undefined {
  const { typed } = token;
  if (token.kind === "dates") {
    const { month, day } = token.first;
    return month && !day && !token.last
      ? { slot: "month", value: month, typed, word: month, isDoubtful: false }
      : undefined;
  }
  // A retailer whose plan is not told cannot be applied, but its bills are not the utility's.
  const namesRetailer =
    token.kind === "unread" ? token.problem.code.includes("retailer") : slotOf(token) === "retailer";
  if (namesRetailer) return { slot: "retailer", value: typed, typed, word: typed, isDoubtful: true };
  if (token.kind !== "meaning") return undefined;
  const [slot, value] = token.meaning;
  const isHighVoltage = slot === "supply" && (value === "high" || value === "extra-high");
  if (slot === "supply" ? !isHighVoltage : !CONDITIONS.includes(slot)) return undefined;
  // 従量電灯B・C names two plans, and 東京以外 rules an area out.
  const isQualified = next?.kind === "unread" && (/^[a-z]$/i.test(next.typed) || /^(以外|を?除)/.test(next.typed));
  return {
    slot,
    value,
    typed,
    word: wordFor(slot, value, typed),
    isDoubtful: isQualified || token.remark !== undefined,
  };
}

/** Read by the commands' grammar. Words that it does not know are passed over, since a title is free text. */
export function saidIn(text: string, calendar: Calendar): Said[] {
  const tokens = tokensOf(text, calendar);
  const said = tokens.flatMap((token, index) => saidByToken(token, tokens[index + 1]) ?? []);
  if (said.some(({ slot }) => slot === "debit")) return said;
  const ways = text.split(/[\s:：、,()（）【】※]+/).flatMap((typed): Said[] => {
    // 請求書 and 口座 are ways of paying only in a column for those.
    const value = /カード|クレ[カジ]|コンビニ|振込|払込|引き?落|card/i.test(typed) ? isByDebit(typed) : undefined;
    return value === undefined
      ? []
      : [{ slot: "debit", value, typed, word: value ? "debit" : "no-debit", isDoubtful: false }];
  });
  return [...said, ...ways];
}

const YEAR = new RegExp(`(?<![\\da-z])${ANY_YEAR} ?(?:年度?(?![度の ]*\\d+月)|$)`, "gi");

/** The one year that a text names without a month: `2025年` or `令和7年度`. */
export function yearIn(text: string): string | undefined {
  const [year, other] = new Set(normalize(text).trim().match(YEAR));
  return other === undefined ? year : undefined;
}
