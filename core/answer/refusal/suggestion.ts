import type { Command, Question } from "../../parse/question/question.js";
import type { Blank, Edit } from "../../parse/spell/edits/edit.js";
import type { AnswerContext } from "../answer.js";
import type { Answered } from "../choose-month.js";
import { conditionsOf } from "./conditions.js";

/** The user's own question, mended so that it answers. */
export interface Suggestion {
  command: Command;
  /** Whole words, which need no defaults and hold nothing personal. */
  words: string;
  /** What it asks, in the reader's language. */
  conditions: string;
  /** The word that sets it apart from the other suggestions, if there are any. */
  choice?: string;
  /** For filling in a form. */
  question?: Question;
  /** What the user has yet to give. The words hold stand-ins, so these are to be asked for, not run. */
  blanks: Blank[];
  isFormOnly: boolean;
  hasExample: boolean;
  leftOut: string[];
  /** It is the same question with the word `outlook`. */
  isOutlook?: true;
  /** The sentence that offers it, where it is another question and not the user's own mended. */
  offer?: string;
}

/** A command with the edits that led to it. */
export interface Draft {
  command: Command;
  text: string;
  edits: Edit[];
}

/**
 * In a comparison, a stand-in use must not end up as the other bill's own, where the form would keep it. Nothing where
 * the other use was worked out from it, as for "50 kWh less".
 */
function withOneStandIn(
  words: string,
  { request, other }: Extract<Question, { kind: "compare" }>,
  { text, edits }: Draft,
): string | undefined {
  const standIn = edits.find((edit) => edit.kwh !== undefined)?.kwh;
  if (standIn === undefined) return words;
  const isTyped = text.split(new RegExp(`(?<!\\d)${other.kwh}(?!\\d)`)).length > (other.kwh === standIn ? 2 : 1);
  if (request.kwh !== standIn || (other.kwh !== standIn && !isTyped)) return undefined;
  return isTyped ? words : words.replace(new RegExp(`( vs.*) ${standIn}kWh`), "$1");
}

/** The suggestion that a draft makes, now that it has an answer. Nothing where it is not fit to offer. */
export function suggestionOf(draft: Draft, answer: Answered, context: AnswerContext): Suggestion | undefined {
  const { command, edits } = draft;
  const { question, words: spelled } = answer;
  const words = spelled && question?.kind === "compare" ? withOneStandIn(spelled, question, draft) : spelled;
  const blanks = [...new Set(edits.flatMap(({ blank }) => blank ?? []))];
  const leftOut = edits.flatMap((edit) => edit.leftOut ?? []);
  // Words are left out only of a question that is whole without them.
  if (!words || !question || (leftOut.length > 0 && blanks.length > 0)) return undefined;
  return {
    command,
    words,
    conditions: conditionsOf(context, question, answer.view, blanks),
    choice: edits.flatMap((edit) => edit.choice ?? []).join(" ") || undefined,
    question,
    blanks,
    isFormOnly: edits.some((edit) => edit.isFormOnly),
    hasExample: edits.some((edit) => edit.hasExample),
    leftOut,
  };
}
