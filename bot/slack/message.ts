import { headlineOf, type View } from "../../core/answer/view.js";
import type { Shown } from "./answerer.js";
import { buttonBlocks } from "./buttons.js";
import { escaped, type SlackBlock } from "./elements.js";
import { slackText } from "./text.js";
import { trendMessages } from "./trend-blocks.js";
import { viewBlocks } from "./view-blocks.js";

export interface Message {
  response_type: "ephemeral" | "in_channel";
  /** What a notification or a screen reader gives. */
  text: string;
  blocks: SlackBlock[];
  replace_original?: boolean;
}

function viewMessage(view: View, isShared = false, blocks: SlackBlock[] = viewBlocks(view)): Message {
  return {
    response_type: isShared ? "in_channel" : "ephemeral",
    text: escaped(`${headlineOf(view)}\n${view.subject}`.trim()),
    blocks,
  };
}

export function replyMessage(reply: Shown, isShared = false): Message {
  const message = viewMessage(reply.view, isShared);
  if ("result" in reply) message.blocks.push(...buttonBlocks(reply, isShared));
  return message;
}

export function furtherMessages(view: View, isShared: boolean): Message[] {
  return trendMessages(view).map((blocks) => viewMessage(view, isShared, blocks));
}

/** A message posted by a button shows no typed command, so it says whose it is. */
export function sharedByBlock({ language }: View, userId: string): SlackBlock {
  const elements = [
    { type: "text", text: slackText[language].sharedBy } as const,
    { type: "user", user_id: userId } as const,
  ];
  return { type: "rich_text", elements: [{ type: "rich_text_section", elements }] };
}
