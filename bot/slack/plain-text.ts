import { escaped, type SlackBlock } from "./elements.js";
import type { Message } from "./message.js";
import { richTextWords } from "./rich-text.js";

export interface PlainMessage extends Omit<Message, "blocks"> {
  blocks?: undefined;
  mrkdwn: false;
}

function wordsOf(block: SlackBlock): string[] {
  switch (block.type) {
    case "header":
    case "section":
      return [escaped(block.text?.text ?? "")];
    case "context":
      return block.elements.map((element) => ("text" in element ? escaped(element.text) : ""));
    case "rich_text":
      return [richTextWords(block, escaped, (id) => `<@${id}>`)];
    default:
      return [];
  }
}

/** All of a message's words without its blocks and buttons. Undefined for a chart or a table, which has none. */
export function asPlainText({ blocks, ...message }: Message): PlainMessage | undefined {
  const text = blocks.flatMap(wordsOf).join("\n");
  return text ? { ...message, text, mrkdwn: false } : undefined;
}
