import type { Area } from "../../domain/areas.js";
import { tokyoMonth } from "../../domain/calendar/month.js";
import { Refusal, unlessRefused } from "../../domain/refusal.js";
import { lacksPrices, wordsAtFault } from "../../parse/problems.js";
import type { Command } from "../../parse/question/question.js";
import { questionCalendar } from "../../parse/read/facts/fact-tokens.js";
import { readableText } from "../../parse/read/read-words.js";
import { areaIn, meaningIn } from "../../parse/read/token.js";
import { tokenize } from "../../parse/read/tokenize.js";
import type { Catalogue } from "../../text/catalogue.js";
import type { Answer } from "../answer.js";
import type { Context } from "../context.js";
import { outlookSuggestions } from "../outlook/offer.js";
import type { Failure } from "../priced.js";
import { type AnswerAttempt, suggestionsFor } from "./mend.js";
import { householdWords, withOwnPricesOffered } from "./own-prices.js";
import { priceListSuggestions } from "./price-list-offer.js";
import { refusedAnswer } from "./refused.js";
import type { Suggestion } from "./suggestion.js";

export type RefusedReply = Answer<Failure> & {
  command: Command;
  share: false;
  suggestions?: Suggestion[];
  household?: string;
};

/** The question that was refused. */
export interface Asked {
  command: Command;
  /** As the user wrote it. */
  text: string;
  area: Area;
}

/** A refusal, with the questions that the user may have meant. `trial` answers one, so that none is offered untried. */
export function refusedReply(
  refusal: Refusal,
  { command, text, area }: Asked,
  context: Context,
  t: Catalogue,
  trial: AnswerAttempt,
): RefusedReply {
  const readable = unlessRefused(() => readableText(text)) ?? "";
  const calendar = questionCalendar(context.book, tokyoMonth(context.now), command);
  const tokens = tokenize(readable, calendar);
  const unread = tokens.flatMap((token) => (token.kind === "unread" ? wordsAtFault(token.problem) : []));
  const suggestions = readable
    ? [
        ...suggestionsFor(command, readable, refusal, context, t, trial),
        ...priceListSuggestions({ command, text: readable }, tokens, refusal, { book: context.book, t }, trial),
        ...outlookSuggestions({ command, text: readable }, refusal, { book: context.book, t }, trial),
      ]
    : [];
  const [retailer] = tokens.flatMap((token) => meaningIn(token, "retailer") ?? []);
  const sold = context.book.plans.filter((plan) => retailer && plan.retailer === retailer).map((plan) => plan.area);
  const meant = areaIn(tokens) ?? (sold.includes(area) ? area : (sold[0] ?? area));
  const answer = refusedAnswer(context.book, t, refusal, { command, area: meant, retailer, suggestions, unread });
  const takesOwnPrices = command === "bill" && lacksPrices(refusal.problem);
  return {
    ...(takesOwnPrices ? withOwnPricesOffered(t, answer) : answer),
    household: takesOwnPrices ? householdWords(tokens, meant, calendar) : undefined,
    command,
    share: false,
    suggestions: suggestions.length > 0 ? suggestions : undefined,
  };
}
