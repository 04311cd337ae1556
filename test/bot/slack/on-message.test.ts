import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { until } from "../../support/cli.js";
import { blockKitFaults, buttonsOf } from "../../support/block-kit.js";
import { startWorkspace } from "../../support/fake-slack.js";

const mention = (text, fields = {}) => ({ type: "app_mention", text: `<@UNENCHO> ${text}`, ...fields });
const direct = (text, fields = {}) => ({ type: "message", channel_type: "im", text, ...fields });

describe.each(["http", "socket"] as const)("messages over %s", (transport) => {
  let workspace;
  beforeAll(async () => void (workspace = await startWorkspace(transport)));
  afterAll(() => workspace.stop());

  const postsIn = (channel) =>
    workspace.slack.calls
      .filter(({ body }) => body.channel === channel)
      .map(({ path, body }) => ({ ...body, path, blocks: JSON.parse(body.blocks) }));
  const send = (channel, event, event_id = randomUUID()) =>
    workspace.send("events_api", {
      type: "event_callback",
      team_id: "T1",
      event_id,
      authorizations: [{ team_id: "T1", user_id: "UNENCHO", is_bot: true }],
      event: { user: "USTAFF", channel, ts: "2.5", ...event },
    });

  async function answersTo(event, count = 1) {
    const channel = randomUUID();
    await send(channel, event);
    await until(() => postsIn(channel).length >= count);
    return postsIn(channel);
  }

  it.each([
    [mention("30Aで250kWhの2026年1月分の料金は？"), /^7,466円/, "2.5"],
    [mention("2026-01 <@UBOSS>", { thread_ts: "1.5" }), /^\+1\.06/, "1.5"],
    [mention("/bill 30A <tel:250|250>kWh 2026-01"), /^7,466 yen/, "2.5"],
    [mention(""), /^How to ask/, "2.5"],
    [mention("&lt;!channel&gt; 2026-01"), /&lt;/, "2.5"],
    [direct("2026年1月分の燃料費調整単価"), /^\+1\.06円/, undefined],
    [direct("30A 250kWh 2026-01", { thread_ts: "1.5" }), /^7,466 yen/, "1.5"],
  ])("answers %j", async (event, text, thread) => {
    const [answer] = await answersTo(event);
    expect([answer.path, answer.text, answer.thread_ts]).toEqual([
      "chat.postMessage",
      expect.stringMatching(text),
      thread,
    ]);
    expect([blockKitFaults(answer), buttonsOf(answer).some(({ action_id }) => action_id === "share")]).toEqual([
      [],
      false,
    ]);
  });

  it("follows a trend with its chart and table, in the thread", async () => {
    const answers = await answersTo(mention("2025-04..2026-03"), 3);
    expect(answers.map(({ blocks, thread_ts }) => `${blocks[0].type} ${thread_ts}`)).toEqual([
      "header 2.5",
      "data_visualization 2.5",
      "table 2.5",
    ]);
  });

  it("previews an admin's change in private", async () => {
    const [preview] = await answersTo(mention("set 2030-01 crude=70000 lng=85000 coal=19000", { user: "UADMIN" }));
    expect(preview).toMatchObject({
      path: "chat.postEphemeral",
      user: "UADMIN",
      text: expect.stringMatching(/^Check/),
    });
  });

  it("answers a retried event once, and never itself, a bot, an edit or a channel's talk", async () => {
    await send("CRETRIED", mention("2026-01"), "Ev1");
    await send("CRETRIED", mention("2026-01"), "Ev1");
    const unanswered = [
      direct("2026-01", { user: "UNENCHO" }),
      direct("2026-01", { bot_id: "B1" }),
      direct("2026-01", { user: "USLACKBOT" }),
      direct("2026-01", { subtype: "message_changed" }),
      direct("2026-01", { channel_type: "channel" }),
      mention("2026-01", { bot_id: "B2" }),
    ];
    for (const event of unanswered) await send("CSILENT", event);
    await answersTo(direct("2026-01"));
    expect([postsIn("CRETRIED").length, postsIn("CSILENT")]).toEqual([1, []]);
  });

  it("logs the scope to add where it may not post", async () => {
    workspace.slack.faults.set("chat.postMessage", ["missing_scope"]);
    await answersTo(mention("2026-01"));
    expect(await workspace.server.printed(/Add the bot scope chat:write/)).toBeTruthy();
  });
});
