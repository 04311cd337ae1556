import type { RateBook } from "../../../book/book.js";
import type { Month } from "../../../domain/calendar/month.js";
import { calendarFor } from "../dates/calendar.js";
import { readEvents, requireDaysOfPartMonth } from "../dates/events.js";
import { keywordReader } from "../keywords.js";
import { misspelledAt } from "../misspellings.js";
import { namedValues } from "../named-values.js";
import type { Calendar, SentenceReader } from "../read-against.js";
import { sidesOf } from "../sides/sides.js";
import { longer, meaningIn, reread, type Token } from "../token.js";
import { readBillLines } from "./bill-lines.js";
import { readComingSeason, readNextMonths, readTurningPoints, withMonthOfTense } from "./coming-dates.js";
import { percentMovedAt } from "./movements.js";
import { readNumberRoles } from "./number-roles.js";
import { outlookAt, readOpenEnds, readOutlookWords } from "./outlook-words.js";
import { refuseParticleRuns } from "./particle-runs.js";
import { phraseAt } from "./phrases.js";
import { sentenceWords } from "./sentence-words.js";

const sentenceKeywordAt = keywordReader(() => ({ values: namedValues(percentMovedAt), smallWords: sentenceWords() }));

/** オール電化 alone may be any of several plans. Beside a time-of-use plan's name it only describes the home. */
function readAllElectric(tokens: Token[], { plans = [] }: Calendar): void {
  const named = tokens.flatMap((token) => meaningIn(token, "namedPlans") ?? []);
  if (!named.some(({ id }) => plans.some((plan) => plan.id === id && plan.bands.length > 1))) return;
  for (const token of tokens.filter(({ kind, typed }) => kind === "unread" && /^オール電化(?:住宅)?$/.test(typed)))
    reread(tokens, token, { kind: "small" });
}

const SENTENCES: SentenceReader = {
  wordAt: (text, start) =>
    [outlookAt(text, start), sentenceKeywordAt(text, start), phraseAt(text, start)].reduce(longer),
  misspelledAt,
  readInContext: (text, tokens, calendar) => {
    refuseParticleRuns(text, tokens);
    readBillLines(tokens);
    readEvents(text, tokens);
    requireDaysOfPartMonth(tokens);
    readNumberRoles(text, tokens);
    readAllElectric(tokens, calendar);
    readOutlookWords(text, tokens);
    readNextMonths(text, tokens, calendar);
    readTurningPoints(text, tokens, calendar);
    readComingSeason(text, tokens, calendar);
    readOpenEnds(tokens, calendar);
  },
  sidesOf: (tokens, calendar) => withMonthOfTense(sidesOf(tokens, calendar), tokens, calendar),
};

/** For a command or a message, which may be a whole sentence. */
export function sentenceCalendar(book: RateBook, thisMonth: Month | undefined): Calendar {
  return Object.assign(calendarFor(book, thisMonth), { sentences: SENTENCES });
}
