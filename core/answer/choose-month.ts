import { reachOf } from "../book/book.js";
import { type Area, DEFAULT_AREA } from "../domain/areas.js";
import { addMonths, type Month, monthsApart, tokyoMonth } from "../domain/calendar/month.js";
import { contractWord } from "../domain/contract.js";
import { attempt, Refusal } from "../domain/refusal.js";
import { lacksPrices } from "../parse/problems.js";
import { monthOfWords } from "../parse/question/bill-setup.js";
import type { Command, Question } from "../parse/question/question.js";
import { requireWithinLimits } from "../parse/question/voltage-words.js";
import { calendarFor } from "../parse/read/dates/calendar.js";
import type { Words } from "../parse/read/words.js";
import { WHAT_IF_SLOTS } from "../parse/slots/prices.js";
import { joined } from "../parse/spell/to-words.js";
import { askingText } from "../text/asking.js";
import type { Catalogue } from "../text/catalogue.js";
import { adminLine } from "../text/for-admins.js";
import { givenPricesText } from "../text/given-prices.js";
import { inWords } from "../text/refusal.js";
import { viewText } from "../text/views.js";
import { type Answer, type AnswerContext, plainView } from "./answer.js";
import type { Context } from "./context.js";

export type Answered = Answer & { question?: Question; household?: string };

/** An older price than this is too easily read out as today's. */
const MONTHS_BACK_UNASKED = 2;

/** Makes a question of the words for one month, and answers it. */
export type AnswerForMonth = (context: AnswerContext, words: Words, area: Area, month: Month) => Answered;

export function monthsRead(t: Catalogue, { meanings: { months }, typed }: Words, month: Month): string {
  const text = askingText[t.language];
  if (months) return text.monthsRead(typed.months ?? "", months.first, months.last);
  return viewText[t.language].monthRead(typed.month ?? typed.period ?? "", month);
}

/** The view leads with what is missing and only offers the old month. The JSON stays that month's. */
function offerOf(
  t: Catalogue,
  command: Command,
  { result, words = "", question }: Answered,
  month: Month,
  gap: Refusal,
): Answered {
  const unpriced = question && "request" in question && lacksPrices(gap.problem) ? question.request : undefined;
  const label = askingText[t.language].oldMonth(month);
  return {
    result,
    view: plainView(t, {
      tone: "refused",
      figure: viewText[t.language].refusals["not-on-record"],
      subject: inWords(gap).phrase(t),
      forAdmins: adminLine(t, gap.problem),
      blocks: [{ type: "commands", commands: [{ label, command: `${t.commands[command]} ${words}` }] }],
      followUps: [{ id: "old-month", label, words }],
      notes: unpriced ? [givenPricesText[t.language].offer] : [],
    }),
    household:
      unpriced &&
      joined([contractWord(unpriced.contract), "kwh" in unpriced && `${String(unpriced.kwh)}kWh`, unpriced.area]),
  };
}

/** In December, 2月分 is read as last February's, though the coming one is nearer. */
function mayMeanComingMonth({ monthInferred, typed, other }: Words, month: Month, thisMonth: Month): boolean {
  return (
    Boolean(monthInferred && !other && typed.month && !/年|year|last|\d\d$/i.test(typed.month)) &&
    monthsApart(month, thisMonth) > 6
  );
}

/** The year then leads the first line, where it cannot be missed. */
function offerComingMonth(t: Catalogue, { view, words }: Answer, month: Month, monthNote: string): void {
  const coming = addMonths(month, 12);
  view.figure = t.headed(t.billOf(month), view.figure);
  view.qualifier = view.qualifier.replace(monthNote, askingText[t.language].notComing);
  if (!words?.includes(` ${month} `) && !words?.startsWith(`${month} `)) return;
  view.followUps.unshift({
    id: "coming-month",
    label: askingText[t.language].comingMonth(coming),
    words: words.replace(month, coming),
  });
}

/** Answers for the month that the words name, or else for this month or the newest one that is on record. */
export function pricedAnswer(
  command: Command,
  answerTo: AnswerForMonth,
  words: Words,
  context: Context,
  t: Catalogue,
): Answered {
  requireWithinLimits(words);
  const { book, area = DEFAULT_AREA } = context;
  const exact = Boolean(words.meanings.exact ?? words.other?.meanings.exact);
  const answerFor = (month: Month, monthNote: string | undefined, isExact: boolean = exact): Answered => {
    const answer = answerTo({ book, t, exact: isExact, monthNote }, words, area, month);
    if (!isExact) return answer;
    for (const asked of [answer, ...answer.view.followUps]) asked.words &&= `${asked.words} exact`;
    answer.question &&= { ...answer.question, exact: true };
    return answer;
  };
  const named = monthOfWords(words) ?? words.meanings.months?.first;
  const thisMonth = tokyoMonth(context.now);
  if (named) {
    // Where the word for the outlook chose the months, the first line already has that word.
    const isOutlookAlone = words.typed.outlook !== undefined && words.typed.months === words.typed.outlook;
    const note = words.monthInferred && !isOutlookAlone ? monthsRead(t, words, named) : undefined;
    const answer = answerFor(named, note);
    if (note && mayMeanComingMonth(words, named, thisMonth)) offerComingMonth(t, answer, named, note);
    return answer;
  }
  const text = askingText[t.language];
  const { newest } = calendarFor(book, thisMonth);
  const { first } = reachOf(book);
  // A what-if is set beside a real month. Anything else may be on record this month without its import prices.
  const isWhatIf = WHAT_IF_SLOTS.some((slot) => slot in words.meanings);
  const start =
    isWhatIf && newest < thisMonth && monthsApart(newest, thisMonth) <= MONTHS_BACK_UNASKED ? newest : thisMonth;
  let gap: Refusal | undefined;
  for (let month = start; month === start || month >= first; month = addMonths(month, -1)) {
    const note = month === thisMonth ? text.monthDefault(month) : text.monthFallback(month, thisMonth);
    // `exact` refuses the chosen month's estimate. It must not send the search further back.
    const outcome = attempt(() => answerFor(month, note, false));
    if (!(outcome instanceof Refusal)) {
      const answer = exact ? answerFor(month, note) : outcome;
      if (gap && lacksPrices(gap.problem)) answer.view.notes.unshift(givenPricesText[t.language].offer);
      return gap && monthsApart(month, thisMonth) > MONTHS_BACK_UNASKED
        ? offerOf(t, command, answer, month, gap)
        : answer;
    }
    if (outcome.code === "bad-input") throw outcome;
    gap ??= outcome;
  }
  throw gap as Refusal;
}
