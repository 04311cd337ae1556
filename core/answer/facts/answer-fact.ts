import { DEFAULT_AREA } from "../../domain/areas.js";
import { tokyoMonth } from "../../domain/calendar/month.js";
import { type FactQuestion, factQuestion } from "../../parse/question/fact-question.js";
import { requireWithinLimits } from "../../parse/question/voltage-words.js";
import type { Words } from "../../parse/read/words.js";
import type { FactAsked } from "../../parse/slots/facts.js";
import { factWords } from "../../parse/spell/fact-words.js";
import { joined } from "../../parse/spell/to-words.js";
import type { Catalogue } from "../../text/catalogue.js";
import type { Answer, AnswerContext } from "../answer.js";
import { type Answered, monthsRead } from "../choose-month.js";
import type { Context } from "../context.js";
import { basicChargesAnswer } from "./basic-charges.js";
import { explainAnswer } from "./explain.js";
import { priceListAnswer } from "./price-list.js";
import { olderProgrammeNamed, subsidyAnswer } from "./subsidy.js";
import { surchargeAnswer } from "./surcharge.js";

function answerTo(context: AnswerContext, question: FactQuestion): Answer {
  const { fact } = question;
  switch (fact.topic) {
    case "subsidy":
      return subsidyAnswer(context, question);
    case "surcharge":
      return surchargeAnswer(context, question);
    case "price-list":
      return question.otherContract
        ? basicChargesAnswer(context, question, question.otherContract)
        : priceListAnswer(context, question, fact.term);
    case "explain":
      return explainAnswer(context, question, fact.term);
  }
}

/** A fact is about the month that is named or else this one. It never falls back to an older month, as a price does. */
export function answerFact(words: Words, fact: FactAsked, context: Context, t: Catalogue): Answered {
  const { book, area = DEFAULT_AREA } = context;
  const { month, months, exact = words.other?.meanings.exact } = words.meanings;
  requireWithinLimits(words);
  const question = factQuestion(book, words, fact, area, month ?? months?.first ?? tokyoMonth(context.now));
  const monthNote = words.monthInferred ? monthsRead(t, words, question.query.month) : undefined;
  const answer = answerTo({ book, t, exact, monthNote }, question);
  if (fact.topic === "subsidy")
    answer.view.cautions.push(...olderProgrammeNamed(book, t, words.typed.fact ?? "", question.query.month));
  return { ...answer, words: joined([factWords(question), exact && "exact"]), question: { ...question, exact } };
}
