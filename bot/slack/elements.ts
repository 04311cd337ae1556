import type { types } from "@slack/bolt";

// Words go out as plain_text or rich_text only. Slack reads no markup in either, so users' text stays text.

export type SlackBlock = types.KnownBlock;

export const SLACK_LIMITS = {
  header: 150,
  section: 3000,
  label: 75,
  buttonValue: 2000,
  options: 100,
  chartPoints: 20,
  chartLabel: 20,
  chartTitle: 50,
  tableRows: 100,
};

export function clipped(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, "")}…` : text;
}

export function plain(text: string, limit: number = SLACK_LIMITS.section): types.PlainTextElement {
  return { type: "plain_text", text: clipped(text, limit), emoji: false };
}

export function header(text: string): SlackBlock {
  return { type: "header", text: plain(text, SLACK_LIMITS.header) };
}

export function section(text: string): SlackBlock {
  return { type: "section", text: plain(text) };
}

export function context(text: string): SlackBlock {
  return { type: "context", elements: [plain(text)] };
}

export function button(actionId: string, label: string, value: string, style?: "primary"): types.Button {
  return { type: "button", action_id: actionId, text: plain(label, SLACK_LIMITS.label), value, style };
}

export function option(value: string, label: string): types.PlainTextOption {
  return { text: plain(label, SLACK_LIMITS.label), value };
}

/** For a message's top-level text, which Slack does parse. */
export function escaped(text: string): string {
  return text.replace(/[&<>]/g, (mark) => (mark === "&" ? "&amp;" : mark === "<" ? "&lt;" : "&gt;"));
}

export function unescaped(text: string): string {
  return text.replace(/&(amp|lt|gt);/g, (_, name) => (name === "amp" ? "&" : name === "lt" ? "<" : ">"));
}
