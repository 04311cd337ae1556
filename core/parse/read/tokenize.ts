import type { Calendar } from "./dates/dates.js";
import { readDaysBesideDates } from "./dates/day-or-number.js";
import { readEvents, requireDaysOfPartMonth } from "./dates/events.js";
import { withLegalForm } from "./legal-names.js";
import { misspelledAt } from "./misspellings.js";
import { ownPartReader, readPlansNamedLikeSmallWords } from "./own-names.js";
import { readRetailers } from "./retailers.js";
import { readNumberRoles } from "./sentence/number-roles.js";
import { refuseParticleRuns } from "./sentence/particle-runs.js";
import { readWordsForAll } from "./sentence/words-for-all.js";
import { readAmountsOfExtras } from "./slip-lines.js";
import { hasRole, longer, meaningIn, type Read, reread, SEPARATORS, slotOf, type Token } from "./token.js";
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
      misspelledAt(text, at, (respelled) => wordAt(respelled, at, calendar)),
    ),
  );
}

/** オール電化 alone may be any of several plans. Beside a time-of-use plan's name it only describes the home. */
function readAllElectric(tokens: Token[], { plans = [] }: Calendar): void {
  const named = tokens.flatMap((token) => meaningIn(token, "namedPlans") ?? []);
  if (!named.some(({ id }) => plans.some((plan) => plan.id === id && plan.bands.length > 1))) return;
  for (const token of tokens.filter(({ kind, typed }) => kind === "unread" && /^オール電化(?:住宅)?$/.test(typed)))
    reread(tokens, token, { kind: "small" });
}

/** With no plan's name beside it, プラン is the end of a name that is not on record. */
function requirePlanNames(text: string, tokens: Token[], { plans }: Calendar): void {
  const index = tokens.findIndex((token) => hasRole(token, "plan"));
  const namesOne = (token: Token): boolean =>
    token.kind === "unread" || /^(?:plan|namedPlans|view|allRetailers)$/.test(slotOf(token) ?? "");
  const [word] = index < 0 || tokens.some(namesOne) ? [] : tokens.slice(index);
  if (word)
    tokens[index] = {
      ...word,
      ...unknownPlan(text.slice(tokens[index - 1]?.start ?? word.start, word.end), word.end, plans),
    };
}

/** Cuts a normalised text into words, which need no spaces between them. What cannot be read is a token too. */
export function tokenize(text: string, calendar: Calendar): Token[] {
  const usual = cut(text, calendar, (start) => usualWordAt(text, start, calendar));
  // Only now is it known which plan is meant, so the text is cut again if that plan has names of its own.
  const readOwnPart = ownPartReader(text, usual, calendar);
  const tokens = readOwnPart
    ? cut(text, calendar, (start, before) => readOwnPart(start, before) ?? usualWordAt(text, start, calendar))
    : usual;
  refuseParticleRuns(text, tokens);
  readEvents(text, tokens);
  requireDaysOfPartMonth(tokens);
  readDaysBesideDates(text, tokens);
  readAmountsOfExtras(text, tokens);
  readNumberRoles(text, tokens);
  readKilowatts(tokens);
  pairMeterReadings(tokens);
  readWordsForAll(tokens);
  readAllElectric(tokens, calendar);
  readRetailers(tokens, calendar);
  requirePlanNames(text, tokens, calendar);
  return tokens;
}
