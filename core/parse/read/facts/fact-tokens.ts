import type { RateBook } from "../../../book/book.js";
import type { Month } from "../../../domain/calendar/month.js";
import { merged } from "../../../domain/merged.js";
import { type SentenceProblem, sentenceProblemText } from "../../problems/sentences.js";
import type { FactAsked } from "../../slots/facts.js";
import { slotsOf } from "../../slots/table.js";
import type { Calendar, SentenceReader } from "../read-against.js";
import { sentenceCalendar } from "../sentence/sentences.js";
import { endOf, hasRole, longer, type Read, slotOf, type Token } from "../token.js";
import { tokenize } from "../tokenize.js";
import { factAsked, type Heard } from "./fact-asked.js";
import { tokensOfFact } from "./fit-tokens.js";
import { hintAt, type HintedToken, mayAskAFact } from "./hints.js";

// A question is first read with the words of facts. Unless that finds one, it is read as if they did not exist.

/** In 補助 1月, the 1 is no amount of the subsidy. */
const A_DATE = / ?[はが]? ?(?:\d+(?:年|月|キロ|[-/.]\d+月)|20\d\d(?:[-/.]?\d\d?)?(?![\d円]))/y;

function heardTokens(text: string, calendar: Calendar, usual: SentenceReader): HintedToken[] {
  const wordAt = (within: string, start: number): Read | undefined => {
    const [hint, word] = [hintAt(within, start), usual.wordAt(within, start)];
    // 燃料費調整額 -1,200円 is one word, and may still be the term that is asked about.
    if (hint?.term && slotOf(word) === "slipLines") return Object.assign({ term: hint.term }, word);
    if (hint?.term && endOf(A_DATE, within, hint.end)) return hint;
    // Without a use, 補助あり asks whether there is one, and not for a bill that has it.
    if (hint && word && hasRole(word, "line") && !/kwh|キロ/i.test(within)) return hint;
    return longer(hint, word);
  };
  return tokenize(text, { ...calendar, sentences: { ...usual, wordAt } });
}

/** A user's plan, discount or band may be called 補助 or 料金表, and keeps that meaning. */
function isUsersName(hinted: readonly HintedToken[], usual: readonly Token[]): boolean {
  const names = usual.filter((token) => /^(?:namedPlans|discounts|bands|retailer)$/.test(slotOf(token) ?? ""));
  const isName = ({ start, end }: Token): boolean => names.some((name) => name.start < end && start < name.end);
  const asksMeaning = hinted.some((token) => token.cue === "meaning" && !isName(token));
  return (
    !asksMeaning &&
    usual.every(({ kind }) => kind !== "unread") &&
    hinted.some((token) => (token.term ?? token.cue) && isName(token))
  );
}

/** A word that the fact would refuse shows that the usual reading was meant, as 電灯 does in 電灯 150Wの単価. */
function isTakenBy({ topic, term }: FactAsked, token: Token): boolean {
  const slot = token.kind === "dates" && token.last ? "months" : slotOf(token);
  if (token.kind === "versus" || hasRole(token, "than")) return term === "basic-charge";
  if (hasRole(token, "trend")) return slotsOf(topic).includes("months");
  return slot === undefined || slotsOf(topic).includes(slot);
}

function factTokens(text: string, calendar: Calendar, command: Heard["command"]): Token[] | undefined {
  if (!calendar.sentences || !mayAskAFact(text)) return undefined;
  const tokens = heardTokens(text, calendar, calendar.sentences);
  let usual: Token[] | undefined;
  const usualTokens = (): Token[] => (usual ??= tokenize(text, calendar));
  const isOtherwiseUnread = (): boolean =>
    usualTokens().some((token) => token.kind === "unread" || slotOf(token) === "billLine");
  const fact = factAsked({ tokens, command, isOtherwiseUnread });
  if (!fact) return undefined;
  if (isUsersName(tokens, usualTokens())) return undefined;
  if (typeof fact === "object") {
    const fitted = tokensOfFact(text, tokens, fact, calendar);
    return isOtherwiseUnread() || fitted.every((token) => isTakenBy(fact, token)) ? fitted : undefined;
  }
  const [one = "", other = ""] = new Map(tokens.flatMap(({ term, typed }) => (term ? [[term, typed]] : []))).values();
  const word = tokens.find(({ kind }) => kind === "unread")?.typed ?? "";
  const problem: SentenceProblem =
    fact === "several" ? { code: "two-terms", words: [one, other] } : { code: "unknown-term", word };
  return [{ kind: "unread", problem, texts: sentenceProblemText, start: 0, end: text.length, typed: text }];
}

/** For a whole question, which may ask for a fact. `command` is absent where a message names neither. */
export function questionCalendar(book: RateBook, thisMonth: Month, command?: Heard["command"]): Calendar {
  const calendar = sentenceCalendar(book, thisMonth);
  return merged(calendar, { factTokens: (text: string) => factTokens(text, calendar, command) });
}
