import type { Reply } from "../../core/answer/ask.js";
import type { Command } from "../../core/parse/question.js";
import { button, type SlackBlock } from "./elements.js";
import { slackText } from "./text.js";

// A button's value holds its whole question, so it needs no memory on the server.
// Buttons stay in channels for years: their ids and values must keep their meaning.

export interface Pressed {
  command: Command;
  text: string;
  /** On a confirming button: the change that the user was shown. */
  seen: string;
}

export function readButton(value: string): Pressed {
  const [command, text = "", seen = ""] = value.split("|");
  return { command: command === "bill" ? "bill" : "fuel", text, seen };
}

export function buttonBlocks({ command, view, words, proposal, result }: Reply, isShared: boolean): SlackBlock[] {
  const text = slackText[view.language];
  const valueOf = (asked: string): string => `${command}|${asked} ${view.language}`;
  if (proposal) {
    const value = `${valueOf(words ?? "")}|${proposal.amendment.what}`;
    const label = result.ok && result.kind === "undo" ? text.takeBack : text.save;
    return [
      {
        type: "actions",
        elements: [button("confirm", label, value, "primary"), button("cancel", text.cancel, valueOf(""))],
      },
    ];
  }
  const elements = view.followUps.map((followUp) => button(followUp.id, followUp.label, valueOf(followUp.words)));
  if (words && !isShared) elements.push(button("share", text.share, valueOf(words)));
  return elements.length > 0 ? [{ type: "actions", elements }] : [];
}
