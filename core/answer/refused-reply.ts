import type { Area } from "../domain/areas.js";
import { Refusal, unlessRefused } from "../domain/refusal.js";
import type { Command } from "../parse/question/question.js";
import { readableText } from "../parse/read/read-words.js";
import type { Catalogue } from "../text/catalogue.js";
import type { Answer } from "./answer.js";
import type { Context } from "./context.js";
import { type AnswerAttempt, type Suggestion, suggestionsFor } from "./mend.js";
import type { Failure } from "./priced.js";
import { refusedAnswer } from "./refused.js";

export type RefusedReply = Answer<Failure> & { command: Command; share: false; suggestions?: Suggestion[] };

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
  const readable = refusal.code === "bad-input" && unlessRefused(() => readableText(text));
  const suggestions = readable ? suggestionsFor(command, readable, refusal, context, trial) : [];
  return {
    ...refusedAnswer(context.book, t, refusal, { command, area, suggestions }),
    command,
    share: false,
    suggestions: suggestions.length > 0 ? suggestions : undefined,
  };
}
