import { randomUUID } from "node:crypto";
import { webApi } from "@slack/bolt";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { ChannelPosts } from "../../../bot/slack/channel-posts.js";
import { deliver } from "../../../bot/slack/delivery.js";
import { contentOf } from "../../../bot/slack/message.js";
import { bookThrough } from "../../support/ask.js";
import { textOf } from "../../support/block-kit.js";
import { tempFolder, until } from "../../support/cli.js";
import { SECRETS, startFakeSlack, startWorkspace } from "../../support/fake-slack.js";

async function slackWith(faults) {
  const slack = await startFakeSlack();
  onTestFinished(slack.close);
  slack.faults.set("chat.postMessage", faults);
  const options = { slackApiUrl: `${slack.url}/api/`, retryConfig: { retries: 0 }, rejectRateLimitedCalls: true };
  const client = new webApi.WebClient(SECRETS.bot, { ...options, logLevel: "error" });
  return { slack, send: (message) => client.chat.postMessage({ channel: "C1", ...contentOf(message) }) };
}

describe("the monthly post", () => {
  it.each([
    ["drop", 1],
    [503, 1],
    ["internal_error", 1],
    ["not_in_channel", 2],
    [429, 2],
  ])("that meets %s is sent %i times in all", async (fault, count) => {
    const { slack, send } = await slackWith([fault]);
    const services = {
      settings: { area: "kyushu", language: "en", commands: { fuel: "/f", bill: "/b" }, dataFolder: tempFolder() },
      rates: { current: () => ({ book: bookThrough("2026-01") }) },
      log: { info() {}, warn() {} },
    };
    const posts = new ChannelPosts(services, "C1", (_, message) => send(message));
    for (let step = 0; step < 3; step++) await posts.postNext(new Date("2025-12-21")).catch(() => {});
    expect(slack.calls).toHaveLength(count);
  });

  it("counts as refused where no connection could be made", async () => {
    const { slack, send } = await slackWith([]);
    slack.close();
    expect((await deliver({ text: "a", blocks: [] }, send)).outcome).toBe("refused");
  });
});

describe("an answer", () => {
  let workspace;
  beforeAll(async () => void (workspace = await startWorkspace("socket")));
  afterAll(() => workspace.stop());

  const say = (event) =>
    workspace.send("events_api", {
      type: "event_callback",
      team_id: "T1",
      event_id: randomUUID(),
      event: { type: "app_mention", user: "USTAFF", ts: "1.1", ...event },
    });
  async function postsIn(channel, count) {
    const posts = () => workspace.slack.calls.map(({ body }) => body).filter((body) => body.channel === channel);
    await until(() => posts().length >= count);
    return posts();
  }
  function held() {
    let release;
    workspace.slack.faults.set("header", [new Promise((resolve) => (release = resolve))]);
    return release;
  }

  it("comes once for a channel, time and text, and again after an edit changes the words", async () => {
    const text = "<@UNENCHO> 2026-01";
    await say({ channel: "D1", text });
    await say({ channel: "D1", text, type: "message", channel_type: "im" });
    await say({ channel: "D1", text: `${text} :pray:`, edited: { ts: "1.2" } });
    await postsIn("D1", 1);
    await say({ channel: "D1", text: `${text} tokyo`, edited: { ts: "1.3" } });
    expect((await postsIn("D1", 2)).map((post) => [/Kyushu|Tokyo/.exec(post.text)[0], post.thread_ts])).toEqual([
      ["Kyushu", undefined],
      ["Tokyo", undefined],
    ]);
  });

  it("is sent again after a rate limit, to a mention and under a button", async () => {
    workspace.slack.faults.set("chat.postMessage", [429]).set("header", [429]);
    await say({ channel: "CBUSY", text: "2026-01" });
    const responses = await workspace.click(await workspace.ask("/fuel-adj", "2026-01"), "previous");
    for (const [first, second] of [await postsIn("CBUSY", 2), await responses(2)]) expect(second).toEqual(first);
  });

  it("is sent as plain text where Slack finds its blocks too long", async () => {
    workspace.slack.faults.set("chat.postMessage", ["msg_blocks_too_long"]).set("header", ["msg_blocks_too_long"]);
    await say({ channel: "CLONG", text: "30A 250kWh 2026-01" });
    const responses = await workspace.click(await workspace.ask("/bill", "30A 250kWh 2026-01"), "share");
    const [[, mentioned], [, shared]] = [await postsIn("CLONG", 2), await responses(2)];
    expect([mentioned.blocks, shared.blocks, shared.response_type]).toEqual([undefined, undefined, "in_channel"]);
    expect(mentioned.text).toMatch(/^7,466 yen\n.*Renewable surcharge/s);
    expect(shared.text).toMatch(/Renewable surcharge.*Shared by <@USTAFF>$/s);
  });

  it("reaches the channel once where Slack is slow to take it", async () => {
    const release = held();
    const { ack, responses } = await workspace.command("/fuel-adj", "2025-04..2026-03 share");
    release();
    const kinds = (await responses(3)).map(({ blocks }) => blocks[0].type);
    expect([ack.blocks, kinds]).toEqual([undefined, ["header", "data_visualization", "table"]]);
  });

  it("is repeated only in private where Slack's reply is lost", async () => {
    workspace.slack.faults.set("header", ["drop"]);
    expect((await workspace.ask("/fuel-adj", "2025-04..2026-03 share")).response_type).toBe("ephemeral");
    const answer = await workspace.ask("/fuel-adj", "2025-11");
    workspace.slack.faults.set("header", ["drop"]);
    const [, told] = await (await workspace.click(answer, "share"))(2);
    expect([told.response_type, textOf(told)]).toEqual(["ephemeral", expect.stringContaining("did not confirm")]);
  });

  it("is acknowledged on a socket that Slack has since replaced", async () => {
    const { sockets } = workspace.slack;
    const [old] = sockets.clients;
    const release = held();
    const asking = workspace.ask("/fuel-adj", "2025-04..2026-03");
    await until(() => workspace.slack.faults.get("header").length === 0);
    old.send(JSON.stringify({ type: "disconnect", reason: "refresh_requested" }));
    await until(() => [...sockets.clients].at(-1) !== old);
    expect(await asking).toEqual({});
    release();
  });
});
