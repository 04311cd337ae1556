import { DEFAULT_AREA } from "../../domain/areas.js";
import { tokyoMonth } from "../../domain/calendar/month.js";
import { type Problem, Refusal } from "../../domain/refusal.js";
import { namesWhatWeLack, wordsAtFault } from "../../parse/problems.js";
import { hasNoAnswer } from "../../parse/problems/lacking.js";
import type { Command, Question } from "../../parse/question/question.js";
import { calendarFor } from "../../parse/read/dates/calendar.js";
import type { Calendar } from "../../parse/read/dates/dates.js";
import { areaIn, hasRole, slotOf, type Token } from "../../parse/read/token.js";
import { tokenize } from "../../parse/read/tokenize.js";
import { commandOf } from "../../parse/read/topic.js";
import { editsOfPlans, editsOfUnits, editsOfUnread } from "../../parse/spell/edits/corrections.js";
import type { Blank, Edit } from "../../parse/spell/edits/edit.js";
import { editsOfBands, editsOfExample, editsOfHousehold } from "../../parse/spell/edits/stand-ins.js";
import type { Catalogue } from "../../text/catalogue.js";
import type { AnswerContext } from "../answer.js";
import type { Answered } from "../choose-month.js";
import type { Context } from "../context.js";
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
}

export type AnswerAttempt = (command: Command, text: string) => Answered | Refusal;

/** A command with the edits that led to it. */
interface Draft {
  command: Command;
  text: string;
  edits: Edit[];
}

const MOST_TRIALS = 24;

/** The words belong to the other command, if they name its subject and not this one's. */
function commandMeant(asked: Command, tokens: readonly Token[]): Command {
  const isAbout = (command: Command): boolean => tokens.some((token) => hasRole(token, command));
  if (asked === "fuel") return commandOf(tokens) ?? asked;
  const namesFuel =
    isAbout("fuel") || tokens.some((token) => slotOf(token) === "view" && commandOf([token]) === "fuel");
  return namesFuel && !isAbout("bill") && commandOf(tokens) === "fuel" ? "fuel" : asked;
}

function editsOf(
  { command, text }: Draft,
  tokens: Token[],
  { example, problem }: Refusal,
  context: Context,
  calendar: Calendar,
): Edit[] {
  const unread = tokens.find((token) => token.kind === "unread");
  if (unread) return editsOfUnread(text, tokens, unread);
  if (hasNoAnswer(problem)) return [];
  const area = areaIn(tokens) ?? context.area ?? DEFAULT_AREA;
  return [
    ...editsOfPlans(text, tokens),
    ...editsOfUnits(text, tokens, wordsAtFault(problem)),
    ...(example ? editsOfExample(text, tokens, tokenize(example, calendar)) : []),
    ...(command === "bill"
      ? [...editsOfBands(text, tokens, context.book.plans), ...editsOfHousehold(text, tokens, area)]
      : []),
  ];
}

function suggestionOf({ command, edits }: Draft, answer: Answered, context: AnswerContext): Suggestion[] {
  const { question, words = answer.result.ok && !question ? answer.result.kind : undefined } = answer;
  const blanks = [...new Set(edits.flatMap(({ blank }) => blank ?? []))];
  const leftOut = edits.flatMap((edit) => edit.leftOut ?? []);
  // Words are left out only of a question that is whole without them.
  if (!words || answer.view.tone === "refused" || (leftOut.length > 0 && blanks.length > 0)) return [];
  const [isFormOnly, hasExample] = [edits.some((edit) => edit.isFormOnly), edits.some((edit) => edit.hasExample)];
  const choice = edits.flatMap((edit) => edit.choice ?? []).join(" ") || undefined;
  return [
    {
      command,
      words,
      conditions: conditionsOf(context, answer, blanks),
      choice,
      question,
      blanks,
      isFormOnly,
      hasExample,
      leftOut,
    },
  ];
}

/** One mended question, or one for each answer to "which?". `text` is readable, and each is tried before it is offered. */
export function suggestionsFor(
  asked: Command,
  text: string,
  refusal: Refusal,
  context: Context,
  t: Catalogue,
  trial: AnswerAttempt,
): Suggestion[] {
  const calendar = calendarFor(context.book, tokyoMonth(context.now));
  // A text is tried once, so that two edits cannot undo each other for ever.
  const tried = new Set<string>();

  const settle = (draft: Draft, before?: Problem): Suggestion[] => {
    const line = `${draft.command} ${draft.text}`;
    if (draft.text === "" || tried.has(line) || tried.size >= MOST_TRIALS) return [];
    tried.add(line);
    const outcome = trial(draft.command, draft.text);
    if (!(outcome instanceof Refusal)) return suggestionOf(draft, outcome, { book: context.book, t });
    // An edit that leaves the refusal as it was has mended nothing.
    return mayBeMended(outcome) && JSON.stringify(outcome.problem) !== JSON.stringify(before)
      ? mend(draft, outcome)
      : [];
  };

  const mend = (draft: Draft, why: Refusal): Suggestion[] => {
    const tokens = tokenize(draft.text, calendar);
    // A change to the rates is never guessed at.
    if (tokens.some((token) => slotOf(token) === "upkeep" || slotOf(token) === "revertKey")) return [];
    const isRead = tokens.every(({ kind }) => kind !== "unread");
    const command = isRead && draft.command === asked ? commandMeant(asked, tokens) : draft.command;
    if (command !== draft.command) return settle({ ...draft, command });

    const found: Suggestion[] = [];
    for (const edit of editsOf(draft, tokens, why, context, calendar)) {
      if (found.length > 0 && !edit.choice) break;
      const mended = settle(
        { command, text: edit.text, edits: [...draft.edits, edit] },
        isRead ? why.problem : undefined,
      );
      if (!edit.choice && mended.length > 0) return mended;
      found.push(...mended);
    }
    return found;
  };

  const found = mayBeMended(refusal) ? mend({ command: asked, text, edits: [] }, refusal) : [];
  return found.filter(({ words }, index) => found.findIndex((other) => other.words === words) === index);
}

function mayBeMended({ code, problem }: Refusal): boolean {
  return code === "bad-input" || namesWhatWeLack(problem);
}
