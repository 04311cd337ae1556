import type { Command } from "../../core/parse/question.js";
import type { SlackReply } from "./answerer.js";
import { button, type SlackBlock } from "./elements.js";
import type { Preview } from "./proposal.js";
import { slackText } from "./text.js";

// A button's value holds its whole question, so it needs no memory on the server.
// Buttons stay in channels for years: their ids and values must keep their meaning.

export interface Pressed {
  command: Command;
  text: string;
  /** On a confirming or cancelling button: the change that the user was shown. */
  seen: Preview;
}

export function readButton(value: string): Pressed {
  const [command, text = "", what = "", version, count] = value.split("|");
  const seen = { what: what.replaceAll("｜", "|"), version, changeCount: count ? Number(count) : undefined };
  return { command: command === "bill" ? "bill" : "fuel", text, seen };
}

/** The grammar reads a full-width bar as a plain one, so a name that holds one survives. */
function valueOf(...parts: (string | number | undefined)[]): string {
  return parts.map((part) => String(part).replaceAll("|", "｜")).join("|");
}

export function buttonBlocks({ command, view, words, preview, result }: SlackReply, isShared: boolean): SlackBlock[] {
  const text = slackText[view.language];
  const asking = (asked: string): string => valueOf(command, `${asked} ${view.language}`);
  if (preview) {
    const value = `${asking(words ?? "")}|${valueOf(preview.what, preview.version, preview.changeCount)}`;
    const kind = result.ok && result.kind;
    const label = kind === "undo" ? text.takeBack : kind === "revert" ? text.revert : text.save;
    return [
      { type: "actions", elements: [button("confirm", label, value, "primary"), button("cancel", text.cancel, value)] },
    ];
  }
  const elements = view.followUps.map((followUp) => button(followUp.id, followUp.label, asking(followUp.words)));
  if (words && !isShared) elements.push(button("share", text.share, asking(words)));
  return elements.length > 0 ? [{ type: "actions", elements }] : [];
}
