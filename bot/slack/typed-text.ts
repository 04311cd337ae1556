import { unescaped } from "./elements.js";
import { richTextWords, type RichText } from "./rich-text.js";

// What Slack's editor adds to a question is markup, not words. Line breaks stay, since a slip is read line by line.

const QUOTE_OR_LIST_NUMBER = /^[ \t]*(?:>+[ \t]*)*(?:\d{1,2}\. )?/gm;
const BULLET_OR_FENCE = /[•◦▪]\ufe0e?|```/g;
// A letter or a digit after the closing colon shows that these are a label's colons, as in `area:tokyo:30A`.
const EMOJI = /:(?:[a-z][a-z\d_+-]*|[+-]1):(?![a-zA-Z\d])/g;

function withoutMarkup(text: string): string {
  return text.replace(EMOJI, " ").replace(QUOTE_OR_LIST_NUMBER, "").replace(BULLET_OR_FENCE, " ").trim();
}

/** With `should_escape` off in the manifest, Slack leaves a command's mentions and links as they were typed. */
export function commandText(text: string): string {
  return withoutMarkup(unescaped(text));
}

/** A message's blocks say exactly what is markup. One that a program posted has only its text. */
export function messageText({ text = "", blocks = [] }: { text?: string; blocks?: RichText[] }): string {
  const typed = blocks.filter(({ type }) => type === "rich_text");
  if (typed.length > 0) return withoutMarkup(typed.map((block) => richTextWords(block)).join("\n"));
  // Slack makes links of some words and numbers, as in `<tel:250|250>`, and their labels are what was typed.
  return commandText(text.replace(/<(?!!date)[@!#][^<>]*>/g, " ").replace(/<(?:[^<>|]*\|)?([^<>]*)>/g, "$1"));
}
