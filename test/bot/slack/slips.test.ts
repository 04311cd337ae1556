import { describe, expect, it, vi } from "vitest";
import { Answerer } from "../../../bot/slack/answerer.js";
import { onButton } from "../../../bot/slack/on-button.js";
import { onCommand } from "../../../bot/slack/on-command.js";
import { onSlipForm } from "../../../bot/slack/on-form.js";
import { onMessage } from "../../../bot/slack/on-message.js";
import { slipForm } from "../../../bot/slack/slip-form.js";
import { readSettings } from "../../../bot/settings.js";
import { LiveRates } from "../../../bot/store/live-rates.js";
import { askCommand, askText } from "../../../core/answer/ask.js";
import { blockKitFaults } from "../../support/block-kit.js";
import { tempFolder } from "../../support/cli.js";

vi.mock("../../../core/answer/ask.js", { spy: true });

const HEAD = "電気ご使用量のお知らせ\n架空 花子 様\n\n2026年1月分\nご契約\t30A\nご使用量\t250kWh\n";
const SLIP = `${HEAD}${"いつもご利用いただき、ありがとうございます。\n".repeat(200)}`.slice(0, 3999) + "。";
const rich = { type: "rich_text", elements: [{ type: "rich_text_section", elements: [{ type: "text", text: SLIP }] }] };

/** The real listeners and core, with all that leaves them collected in `sent`. */
function server() {
  const sent = [];
  const collect = async (...parts) => (sent.push(parts.at(-1)), "taken");
  const settings = readSettings({ NENCHO_DATA: tempFolder() });
  const log = { info: collect, warn: collect, error: collect };
  const answerer = new Answerer({ settings, rates: new LiveRates(settings.dataFolder), log }, new Set());
  const args = { ack: collect, client: { chat: { postMessage: collect }, views: { push: collect } } };
  return { sent, answerer, responder: { post: collect }, args };
}

const command = ({ answerer, responder, args }, text) =>
  onCommand(answerer, responder, { ...args, command: { command: "/bill", text, user_id: "U1" } });
const say = ({ answerer, args }, event) =>
  onMessage(answerer, { ...args, body: {}, event: { user: "U1", ts: String(Math.random()), ...event } });

const WAYS_IN = {
  "a slash command": [askCommand, (app) => command(app, SLIP)],
  "a mention": [askText, (app) => say(app, { type: "app_mention", channel: "C1", text: `<@UNENCHO>\n${SLIP}` })],
  "a direct message": [askText, (app) => say(app, { type: "message", channel: "D1", blocks: [rich] })],
  "the form": [
    askCommand,
    ({ answerer, responder, args }) => {
      const view = {
        ...slipForm({ language: "ja" }),
        state: { values: { slip: { slip: { rich_text_value: rich } } } },
      };
      const body = { type: "view_submission", user: { id: "U1" }, response_urls: [{ response_url: "copy" }] };
      return onSlipForm(answerer, responder, { ...args, view, body });
    },
  ],
};

describe("a slip of 4,000 characters", () => {
  it.each(Object.entries(WAYS_IN))(
    "reaches the core whole from %s, and does not come back",
    async (_, [core, send]) => {
      const app = server();
      core.mockClear();
      await send(app);
      expect(core.mock.calls[0]).toContain(SLIP);
      expect(JSON.stringify(app.sent)).toContain("7,466");
      expect(JSON.stringify(app.sent)).not.toMatch(/架空|花子|いつも/);
    },
  );

  it("is not in the log where an error quotes it", async () => {
    const app = server();
    askCommand.mockImplementationOnce(() => {
      throw new TypeError(`cannot read ${SLIP}\n    at 架空 花子`);
    });
    await command(app, SLIP);
    expect(app.sent[0]).toMatch(/^TypeError\n +at /);
    expect(JSON.stringify(app.sent)).not.toMatch(/架空|花子/);
  });
});

it("a shared paste is posted without the command, which Slack would show above an ack", async () => {
  const app = server();
  await command(app, "30A\n250kWh\n2026-01 share");
  expect(app.sent).toEqual([expect.objectContaining({ response_type: "in_channel" }), undefined]);
});

it("the bill form's button opens the form for a slip, for the same conversation", async () => {
  const { answerer, responder, args, sent } = server();
  const private_metadata = JSON.stringify({ language: "ja", responseUrl: "here" });
  const body = { user: { id: "U1" }, view: { private_metadata } };
  await onButton(answerer, responder, { ...args, body, action: { action_id: "paste-slip", value: "bill" } });
  const { view } = sent.at(-1);
  expect([view.callback_id, view.private_metadata, blockKitFaults(view)]).toEqual(["slip-form", private_metadata, []]);
});
