import { DEFAULT_AREA } from "../../domain/areas.js";
import { tokyoMonth } from "../../domain/calendar/month.js";
import { type Problem, Refusal } from "../../domain/refusal.js";
import { namesWhatWeLack, wordsAtFault } from "../../parse/problems.js";
import { isBeyondMending } from "../../parse/problems/lacking.js";
import type { Command } from "../../parse/question/question.js";
import { questionCalendar } from "../../parse/read/facts/fact-tokens.js";
import type { Calendar } from "../../parse/read/read-against.js";
import { areaIn, hasRole, slotOf, type Token } from "../../parse/read/token.js";
import { tokenize } from "../../parse/read/tokenize.js";
import { commandOf } from "../../parse/read/topic.js";
import { editsOfPlans, editsOfUnits, editsOfUnread } from "../../parse/spell/edits/corrections.js";
import type { Edit } from "../../parse/spell/edits/edit.js";
import { editsOfBands, editsOfExample, editsOfHousehold } from "../../parse/spell/edits/stand-ins.js";
import type { Catalogue } from "../../text/catalogue.js";
import type { Answered } from "../choose-month.js";
import type { Context } from "../context.js";
import { type Draft, type Suggestion, suggestionOf } from "./suggestion.js";

export type AnswerAttempt = (command: Command, text: string) => Answered | Refusal;

const MOST_TRIALS = 24;

/** The words belong to the other command, if they name its subject and not this one's. */
function commandMeant(asked: Command, tokens: readonly Token[]): Command {
  const isAbout = (command: Command): boolean => tokens.some((token) => hasRole(token, command));
  const meant = commandOf(tokens);
  if (asked === "bill") return meant === "fuel" && isAbout("fuel") && !isAbout("bill") ? "fuel" : asked;
  // A bill for the user's own use shows the adjustment's amount. A bare number may mean anything.
  const keepsTopic = !isAbout("fuel") || tokens.some((token) => slotOf(token) === "kwh");
  return meant === "bill" && keepsTopic && commandOf(tokens.filter(({ kind }) => kind !== "number")) === "bill"
    ? "bill"
    : asked;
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
  if (isBeyondMending(problem)) return [];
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

/** One mended question, or one for each answer to "which?". `text` is readable, and each is tried before it is offered. */
export function suggestionsFor(
  asked: Command,
  text: string,
  refusal: Refusal,
  context: Context,
  t: Catalogue,
  trial: AnswerAttempt,
): Suggestion[] {
  const calendar = questionCalendar(context.book, tokyoMonth(context.now), asked);
  // A text is tried once, so that two edits cannot undo each other for ever.
  const tried = new Set<string>();

  const settle = (draft: Draft, before?: Problem): Suggestion[] => {
    const line = `${draft.command} ${draft.text}`;
    if (draft.text === "" || tried.has(line) || tried.size >= MOST_TRIALS) return [];
    tried.add(line);
    const outcome = trial(draft.command, draft.text);
    if (!(outcome instanceof Refusal)) return [suggestionOf(draft, outcome, { book: context.book, t }) ?? []].flat();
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
