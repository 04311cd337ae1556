import { priceBill } from "../../bill/bill.js";
import type { BillRequest } from "../../bill/request.js";
import type { RateBook } from "../../book/book.js";
import { fuelPricesFor } from "../../book/lookup.js";
import type { Month } from "../../domain/calendar/month.js";
import { assumesFuture, outlookOf } from "../../domain/certainty/outlook.js";
import { Refusal, unlessRefused } from "../../domain/refusal.js";
import { isNotYetKnown } from "../../fuel/outlook/not-yet-known.js";
import type { UnitPriceQuery } from "../../fuel/query.js";
import { unitPrice } from "../../fuel/unit-price.js";
import type { Question } from "../../parse/question/question.js";
import type { Words } from "../../parse/read/words.js";
import { billWords } from "../../parse/spell/bill-words.js";
import { unitPriceWords } from "../../parse/spell/price-words.js";
import type { AnswerContext } from "../answer.js";
import type { Answered } from "../choose-month.js";
import type { AnswerAttempt } from "../refusal/mend.js";
import { type Draft, type Suggestion, suggestionOf } from "../refusal/suggestion.js";
import { comingMonths } from "./coming-months.js";
import { outlookOfferText } from "./text.js";

/** A trend that reaches the present, or bills that run past the rate book, as an outlook. */
function outlookWords(book: RateBook, question: Question, thisMonth: Month): string | undefined {
  if (question.kind === "months") {
    const requests = question.requests.map((request): BillRequest => ({ ...request, outlook: true }));
    const lastBill = requests.at(-1) as BillRequest;
    if (question.request.outlook || fuelPricesFor(book, lastBill.month)) return undefined;
    const bill = unlessRefused(() => priceBill(book, lastBill));
    return bill && assumesFuture(bill)
      ? billWords(lastBill, `${question.request.month}..${lastBill.month}`)
      : undefined;
  }
  if (question.kind !== "trend" || question.query.outlook || question.last < thisMonth) return undefined;
  const coming = comingMonths(book, thisMonth).last;
  const last = question.last > coming ? question.last : coming;
  const query: UnitPriceQuery = { ...question.query, outlook: true };
  const price = unlessRefused(() => unitPrice(book, { ...query, month: last }));
  return price && outlookOf(price) ? unitPriceWords(query, `${query.month}..${last}`) : undefined;
}

/** `answerTo` prices other words. It is needed where the book is so far behind that an old month was only offered. */
export function offerOutlook(
  { question, view }: Answered,
  asked: Words,
  { book, t }: AnswerContext,
  thisMonth: Month,
  answerTo: (words: Words) => Answered,
): void {
  if (asked.meanings.exact) return;
  const meanings = { ...asked.meanings, month: thisMonth, outlook: true } as const;
  const words = view.followUps.some(({ id }) => id === "old-month")
    ? unlessRefused(() => answerTo({ ...asked, meanings, typed: { ...asked.typed, outlook: "outlook" } }))?.words
    : question && outlookWords(book, question, thisMonth);
  if (words) view.followUps.push({ id: "outlook", label: outlookOfferText[t.language].button, words });
}

/** A form is filled from a suggestion's question, and must not ask for the outlook before the user has. */
function asAsked(question: Question): Question {
  if ("request" in question) return { ...question, request: { ...question.request, outlook: undefined } } as Question;
  return "query" in question ? { ...question, query: { ...question.query, outlook: undefined } } : question;
}

/** The refused question with the word `outlook`, where that would answer it. */
export function outlookSuggestions(
  { command, text }: Pick<Draft, "command" | "text">,
  { problem }: Refusal,
  context: AnswerContext,
  trial: AnswerAttempt,
): Suggestion[] {
  if (!isNotYetKnown(context.book, problem)) return [];
  const draft = { command, text: `${text} outlook`, edits: [] };
  const answer = trial(command, draft.text);
  const suggestion = !(answer instanceof Refusal) && "outlook" in answer.result && suggestionOf(draft, answer, context);
  if (!suggestion) return [];
  const { button: choice, suggestion: offer } = outlookOfferText[context.t.language];
  return [
    { ...suggestion, choice, offer, question: suggestion.question && asAsked(suggestion.question), isOutlook: true },
  ];
}
