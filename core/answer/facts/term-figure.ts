import type { Doubt } from "../../domain/certainty/certainty.js";
import { type Millis, toYenNumber } from "../../domain/money/millis.js";
import type { FactQuestion } from "../../parse/question/fact-question.js";
import type { Catalogue } from "../../text/catalogue.js";
import type { AnswerContext } from "../answer.js";
import { spokenText } from "./spoken-text.js";

/** A term's figure for the month: briefly for the first line, and as a sentence to read out. */
export interface TermFigure {
  brief?: string;
  sentence: string;
  doubts?: Doubt[];
  /** The doubts are on another figure of the sentence, and not on the brief one. */
  isBriefExact?: boolean;
}

/** Throws where the figure is not on record. `where` names the month and the area, as a sentence starts. */
export type FigureOfTerm = (context: AnswerContext, question: FactQuestion, where: string) => TermFigure;

/** An amount as it is said aloud, without its sign. */
export function spokenAmount(t: Catalogue, amount: Millis, unit: string, doubts: readonly Doubt[] = []): string {
  const text = spokenText[t.language];
  const figure =
    unit === "percent" ? `${toYenNumber(Math.abs(amount))}%` : text.per(t.yen(t.sen(Math.abs(amount))), unit);
  return doubts.length > 0 ? text.estimated(figure) : figure;
}
