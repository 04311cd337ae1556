import { isEstimated } from "../../domain/certainty/certainty.js";
import { attempt, Refusal } from "../../domain/refusal.js";
import type { FactQuestion } from "../../parse/question/fact-question.js";
import { planOfSetup } from "../../parse/question/use-words.js";
import type { SlipTerm } from "../../parse/slots/facts.js";
import { joined } from "../../parse/spell/to-words.js";
import type { Catalogue } from "../../text/catalogue.js";
import { aboutIf } from "../../text/estimates.js";
import { planWithRetailer } from "../../text/plan-name.js";
import { type Answer, type AnswerContext, joinedByDots, priced } from "../answer.js";
import { pricedView } from "../priced-view.js";
import type { Lists } from "../view.js";
import { meaningText } from "./meanings.js";
import type { ExplainResult } from "./results.js";
import { spokenText } from "./spoken-text.js";
import type { TermFigure } from "./term-figure.js";
import { TERM_FIGURES } from "./term-figures.js";
import { termNames } from "./term-names.js";
import { factText } from "./text.js";

export function explainAnswer(context: AnswerContext, question: FactQuestion, term: SlipTerm): Answer<ExplainResult> {
  const { t } = context;
  const { query } = question;
  const { area, month, supply, uncapped } = query;
  const plan = query.plan && planOfSetup(context.book, { area, month, plan: query.plan });
  const place = [
    t.names.areas[area],
    plan ? planWithRetailer(t, plan) : supply !== "low" && t.names.supplies[supply],
    uncapped && t.names.noCap,
  ];
  const where = spokenText[t.language].where(month, joined(place));
  const found = attempt(() => TERM_FIGURES[term]?.(context, question, where));
  if (found instanceof Refusal && found.code === "bad-input") throw found;
  // What a term means does not wait for the month's figure.
  const figure: TermFigure | undefined =
    found instanceof Refusal ? { sentence: spokenText[t.language].unknown(where) } : found;
  const certainty = { doubts: figure?.doubts ?? [], remarks: [] };
  const script = t.sentences([meaningText[t.language][term], figure?.sentence ?? ""]);
  const name = termNames[t.language][term];
  const asked = figure ? context : { ...context, monthNote: undefined };
  const view = pricedView(asked, query, certainty, {
    figure: figure?.brief
      ? t.headed(name, aboutIf(t, figure.brief, isEstimated(certainty) && !figure.isBriefExact))
      : name,
    subject: figure ? joinedByDots([t.names.areas[area], t.billOf(month)]) : "",
    blocks: [{ type: "script", title: t.answers.readOut, text: script }],
  });
  return { result: { ...priced(asked, "explain", query, certainty, String), term, script }, view };
}

/** For the refusal of a term that has no explanation. */
export function termsOnOffer(t: Catalogue): Lists {
  const text = factText[t.language].terms;
  return {
    type: "lists",
    title: text.title,
    lists: [{ label: text.label(t.commands.fuel), names: t.list(Object.values(termNames[t.language])) }],
  };
}
