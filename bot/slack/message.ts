import { headlineOf, type View } from "../../core/answer/view.js";
import type { Shown } from "./answerer.js";
import { buttonBlocks } from "./buttons.js";
import { context, escaped, type SlackBlock } from "./elements.js";
import { slackText } from "./text.js";
import { trendMessages } from "./trend-blocks.js";
import { viewBlocks } from "./view-blocks.js";

export interface Message {
  response_type: "ephemeral" | "in_channel";
  /** Shown in notifications and read by screen readers. */
  text: string;
  blocks: SlackBlock[];
  replace_original?: boolean;
  thread_ts?: string;
}

/** The part of a message that `chat.postMessage` and `chat.postEphemeral` take. */
export function contentOf({ text, blocks }: { text: string; blocks?: SlackBlock[] }): {
  text: string;
  blocks?: SlackBlock[];
  mrkdwn?: false;
} {
  return blocks ? { text, blocks } : { text, mrkdwn: false };
}

function viewMessage(view: View, isShared = false, blocks: SlackBlock[] = viewBlocks(view)): Message {
  return {
    response_type: isShared ? "in_channel" : "ephemeral",
    text: escaped([headlineOf(view), view.beside, view.subject].filter(Boolean).join("\n")),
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

/** An answer posted to the channel. No typed command appears above it, so it names the user who shared it. */
export function sharedMessage(reply: Shown, userId: string): Message {
  const message = replyMessage(reply, true);
  const elements = [
    { type: "text", text: slackText[reply.view.language].sharedBy } as const,
    { type: "user", user_id: userId } as const,
  ];
  message.blocks.push({ type: "rich_text", elements: [{ type: "rich_text_section", elements }] });
  return message;
}

/** The private answer again, without its Share button. */
export function onceSharedMessage(reply: Shown): Message {
  const { text, blocks } = replyMessage(reply, true);
  return { response_type: "ephemeral", text, blocks: [...blocks, context(slackText[reply.view.language].shared)] };
}
