import { type Area, DEFAULT_AREA } from "../domain/areas.js";
import { tokyoMonth } from "../domain/calendar/month.js";
import { type Problem, Refusal } from "../domain/refusal.js";
import { wordsAtFault } from "../parse/problems.js";
import type { Command, Question } from "../parse/question/question.js";
import { calendarFor } from "../parse/read/dates/calendar.js";
import { slotOf, type Token } from "../parse/read/token.js";
import { tokenize } from "../parse/read/tokenize.js";
import { commandOf } from "../parse/read/topic.js";
import {
  type Edit,
  editsOfBands,
  editsOfContract,
  editsOfExample,
  editsOfPlans,
  editsOfQuoted,
  editsOfUnread,
  withoutLeftOut,
} from "../parse/spell/edits.js";
import type { Answered } from "./choose-month.js";
import type { Context } from "./context.js";

/** The user's own command, mended so that it answers. */
export interface Suggestion {
  command: Command;
  /** As the user wrote it, but for the mending. */
  typed: string;
  /** Whole words, for a button. */
  words: string;
  /** The word that sets it apart from the other suggestions, if there are any. */
  choice?: string;
  /** For filling in a form. */
  question?: Question;
  /** What the user has yet to give. The words hold the model household's, so these are to be asked for, not run. */
  blanks: NonNullable<Edit["blank"]>[];
}

export type AnswerAttempt = (command: Command, text: string) => Answered | Refusal;

const MOST_TRIALS = 24;
/** With more, what is left is hardly the user's question. */
const MOST_UNREAD = 6;

function areaIn(tokens: readonly Token[]): Area | undefined {
  for (const token of tokens) if (token.kind === "meaning" && token.meaning[0] === "area") return token.meaning[1];
  return undefined;
}

/** One mended command, or one for each answer to "which?". `text` is readable, and each is tried before it is offered. */
export function suggestionsFor(
  asked: Command,
  text: string,
  refusal: Refusal,
  context: Context,
  trial: AnswerAttempt,
): Suggestion[] {
  const calendar = calendarFor(context.book, tokyoMonth(context.now));
  // A refused text is mended once, so that two edits cannot undo each other for ever.
  const refused = new Set<string>();
  let trials = 0;

  const editsOf = (command: Command, typed: string, tokens: Token[], { example, problem }: Refusal): Edit[] => {
    const unread = editsOfUnread(typed, tokens);
    if (unread.length > 0) return unread;
    const quoted = editsOfQuoted(typed, tokens, wordsAtFault(problem));
    const area = areaIn(tokens) ?? context.area ?? DEFAULT_AREA;
    const mayLackAFigure = command === "bill" && quoted.length === 0;
    return [
      ...editsOfPlans(typed, tokens),
      ...(example ? editsOfExample(typed, tokens, tokenize(example, calendar)) : []),
      ...quoted,
      ...(mayLackAFigure
        ? [...editsOfBands(typed, tokens, context.book.plans), ...editsOfContract(typed, tokens, area)]
        : []),
    ];
  };

  const settle = (command: Command, edit: Edit, blanks: Suggestion["blanks"], before?: Problem): Suggestion[] => {
    const line = `${command} ${edit.text}`;
    if (edit.text === "" || refused.has(line) || trials++ >= MOST_TRIALS) return [];
    const outcome = trial(command, edit.text);
    const open = edit.blank ? [...new Set([...blanks, edit.blank])] : blanks;
    if (outcome instanceof Refusal) {
      refused.add(line);
      // An edit that leaves the refusal as it was has mended nothing.
      const helped = outcome.code === "bad-input" && JSON.stringify(outcome.problem) !== JSON.stringify(before);
      return helped ? mend(command, edit.text, outcome, open) : [];
    }
    return [{ command, typed: edit.text, words: outcome.words ?? edit.text, question: outcome.question, blanks: open }];
  };

  const mend = (command: Command, typed: string, why: Refusal, blanks: Suggestion["blanks"]): Suggestion[] => {
    const tokens = tokenize(typed, calendar);
    // A change to the rates is never guessed at.
    if (tokens.some((token) => slotOf(token) === "upkeep" || slotOf(token) === "revertKey")) return [];
    const unread = tokens.filter(({ kind }) => kind === "unread").length;
    if (unread > MOST_UNREAD) return [];
    const isRead = unread === 0;
    const meant = commandOf(tokens) ?? command;
    if (isRead && command === asked && meant !== asked) {
      const switched = settle(meant, { text: typed }, blanks);
      if (switched.length > 0) return switched;
    }

    const found: Suggestion[] = [];
    for (const edit of editsOf(command, typed, tokens, why)) {
      if (found.length > 0 && !edit.choice) break;
      const mended = settle(command, edit, blanks, isRead ? why.problem : undefined);
      if (!edit.choice && mended.length > 0) return mended;
      const kept = mended.find((suggestion) => suggestion.typed.includes(edit.choice ?? ""));
      if (kept) found.push({ ...kept, choice: edit.choice });
    }
    return found;
  };

  return mend(asked, withoutLeftOut(text), refusal, []);
}
