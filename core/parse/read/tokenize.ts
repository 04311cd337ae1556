import { readDaysBesideDates } from "./dates/day-or-number.js";
import { withLegalForm } from "./legal-names.js";
import { ownPartReader, readPlansNamedLikeSmallWords } from "./own-names.js";
import type { Calendar } from "./read-against.js";
import { readRetailers } from "./retailers.js";
import { readWordsForAll } from "./sentence/words-for-all.js";
import { readAmountsOfExtras } from "./slip-lines.js";
import { hasRole, longer, type Read, SEPARATORS, slotOf, type Token } from "./token.js";
import { unknownAt, unknownPlan } from "./unknown-word.js";
import { pairMeterReadings, readKilowatts } from "./use.js";
import { wordAt } from "./word-at.js";

type WordReader = (start: number, before: readonly Token[]) => Read | undefined;

function cut(text: string, calendar: Calendar, readAt: WordReader): Token[] {
  const tokens: Token[] = [];
  for (let start = 0; start < text.length;) {
    if (SEPARATORS.includes(text.charAt(start))) {
      start++;
      continue;
    }
    const read = readAt(start, tokens);
    const token = read
      ? Object.assign(read, { start, typed: text.slice(start, read.end) })
      : unknownAt(text, start, tokens, calendar.plans, (at) => readAt(at, tokens));
    while ((tokens.at(-1)?.start ?? -1) >= token.start) tokens.pop();
    tokens.push(token);
    start = token.end;
  }
  return readPlansNamedLikeSmallWords(text, tokens, calendar);
}

/** A word as it is typed wins over a misspelling of the same length. */
function usualWordAt(text: string, start: number, calendar: Calendar): Read | undefined {
  return withLegalForm(text, start, (at) =>
    longer(
      wordAt(text, at, calendar),
      calendar.sentences?.misspelledAt(text, at, (respelled) => wordAt(respelled, at, calendar)),
    ),
  );
}

/** With no plan's name beside it, プラン is the end of a name that is not on record. */
function requirePlanNames(text: string, tokens: Token[], { plans }: Calendar): void {
  const index = tokens.findIndex((token) => hasRole(token, "plan"));
  const namesOne = (token: Token): boolean =>
    token.kind === "unread" || /^(?:plan|namedPlans|view|allRetailers)$/.test(slotOf(token) ?? "");
  const [word] = index < 0 || tokens.some(namesOne) ? [] : tokens.slice(index);
  if (word)
    tokens[index] = {
      start: word.start,
      typed: word.typed,
      ...unknownPlan(text.slice(tokens[index - 1]?.start ?? word.start, word.end), word.end, plans),
    };
}

/** Cuts a normalised text into words, which need no spaces between them. What cannot be read is a token too. */
export function tokenize(text: string, calendar: Calendar): Token[] {
  const ofAFact = calendar.factTokens?.(text);
  if (ofAFact) return ofAFact;
  const usual = cut(text, calendar, (start) => usualWordAt(text, start, calendar));
  // Only now is it known which plan is meant, so the text is cut again if that plan has names of its own.
  const readOwnPart = ownPartReader(text, usual, calendar);
  const tokens = readOwnPart
    ? cut(text, calendar, (start, before) => readOwnPart(start, before) ?? usualWordAt(text, start, calendar))
    : usual;
  calendar.sentences?.readInContext(text, tokens, calendar);
  readDaysBesideDates(text, tokens);
  readAmountsOfExtras(text, tokens);

  readKilowatts(tokens);
  pairMeterReadings(tokens);
  readWordsForAll(tokens);

  readRetailers(tokens, calendar);
  requirePlanNames(text, tokens, calendar);
  return tokens;
}
