import type { types } from "@slack/bolt";
import type { Suggestion } from "../../core/answer/refusal/suggestion.js";
import { LIMITS } from "../../core/domain/limits.js";
import type { Command } from "../../core/parse/question/question.js";
import type { Language } from "../../core/text/language.js";
import { priceFieldsText } from "../../core/parse/fields/price-labels.js";
import type { SlackReply } from "./answerer.js";
import { button, SLACK_LIMITS, type SlackBlock } from "./elements.js";
import { PRICES_ACTION } from "./price-blocks.js";
import type { Preview } from "./proposal.js";
import { slackText } from "./text.js";

// A button's value holds its whole question, so it needs no memory on the server.
// Buttons stay in channels for years: their ids and values must keep their meaning.

const MOST_SUGGESTIONS = 10;

export interface Pressed {
  command: Command;
  text: string;
  /** On a confirming or cancelling button: the change that the user was shown. */
  seen: Preview;
  /** On a button that fills the form in: the fields to leave empty. */
  blanks: string[];
}

export function readButton(value: string): Pressed {
  const [command, text = "", what = "", version, count] = value.split("|");
  const seen = { what: what.replaceAll("｜", "|"), version, changeCount: count ? Number(count) : undefined };
  return { command: command === "bill" ? "bill" : "fuel", text, seen, blanks: what.split(",") };
}

/** A bar separates the parts of a value, so one in a name is written full-width. The grammar reads the two alike. */
function barless(text: string): string {
  return text.includes("|") ? text.replaceAll("|", "｜") : text;
}

function asking(command: Command, words: string, language: Language): string {
  return `${command}|${barless(words)} ${language}`;
}

function confirmingButtons({ command, view, words = "", result }: SlackReply, preview: Preview): types.Button[] {
  const text = slackText[view.language];
  const value = [
    asking(command, words, view.language),
    barless(preview.what),
    preview.version,
    preview.changeCount,
  ].join("|");
  const kind = result.ok && result.kind;
  const label = kind === "undo" ? text.takeBack : kind === "revert" ? text.revert : text.save;
  return [button("confirm", label, value, "primary"), button("cancel", text.cancel, value)];
}

/** A mended command is run, unless it holds a contract or a use that the user never gave. */
function suggestionButtons(suggestions: readonly Suggestion[], language: Language): types.Button[] {
  const text = slackText[language];
  return suggestions.slice(0, MOST_SUGGESTIONS).flatMap(({ command, words, choice, question, blanks }, index) => {
    const value = asking(command, words, language);
    const style = suggestions.length === 1 ? "primary" : undefined;
    if (blanks.length === 0) return button(`run-${index}`, choice ?? text.run, value, style);
    if (!question || !("request" in question)) return [];
    return button(`fill-${index}`, choice ? `${choice}…` : text.fillIn, `${value}|${blanks.join()}`, style);
  });
}

function buttonsOf(reply: SlackReply, isShared: boolean): types.Button[] {
  const { command, view, words, preview, suggestions, household } = reply;
  if (preview) return confirmingButtons(reply, preview);
  const buttons = suggestions
    ? suggestionButtons(suggestions, view.language)
    : view.followUps.map((next) => button(next.id, next.label, asking(command, next.words, view.language)));
  if (household !== undefined)
    buttons.push(
      button(PRICES_ACTION, priceFieldsText[view.language].title, asking(command, household, view.language)),
    );
  if (words && !isShared)
    buttons.push(button("share", slackText[view.language].share, asking(command, words, view.language)));
  return buttons;
}

export function buttonBlocks(reply: SlackReply, isShared: boolean): SlackBlock[] {
  // Spelled out in full, a question can be too long for a command or for a button. One such button would spoil the message.
  const elements = buttonsOf(reply, isShared).filter(
    ({ value = "" }) =>
      value.length <= SLACK_LIMITS.buttonValue &&
      (value.length <= LIMITS.commandLength || readButton(value).text.length <= LIMITS.commandLength),
  );
  return elements.length > 0 ? [{ type: "actions", elements }] : [];
}
