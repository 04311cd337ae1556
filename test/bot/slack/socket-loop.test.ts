import { SocketModeReceiver } from "@slack/bolt";
import { describe, expect, it, onTestFinished } from "vitest";
import { SocketLoop } from "../../../bot/slack/socket-loop.js";
import { until } from "../../support/cli.js";
import { SECRETS, startFakeSlack } from "../../support/fake-slack.js";

const OPEN = "apps.connections.open";

async function loopWith(faults = {}, deadlineMs = 20_000) {
  const slack = await startFakeSlack();
  for (const [key, fault] of Object.entries(faults)) slack.faults.set(key, fault);
  const lines = [];
  const write = (...parts) => void lines.push(parts.join(" "));
  const ignore = () => {};
  const logger = { debug: ignore, info: ignore, warn: ignore, error: ignore, getLevel: ignore, setName: ignore };
  const clientOptions = { slackApiUrl: `${slack.url}/api/`, retryConfig: { retries: 0 } };
  const createSocket = () =>
    new SocketModeReceiver({
      appToken: SECRETS.app,
      logger,
      autoReconnectEnabled: false,
      installerOptions: { clientOptions },
    }).client;
  const stopping = new AbortController();
  const log = { info: write, warn: write, error: write };
  const loop = new SocketLoop(createSocket, log, stopping.signal, {
    firstMs: 5,
    longestMs: 20,
    deadlineMs,
    lingerMs: 50,
  });
  onTestFinished(async () => {
    stopping.abort();
    await loop.close();
    slack.close();
  });
  return { slack, loop, lines };
}

describe("the Socket Mode loop", () => {
  it("goes on after a dropped first handshake and then a 503", async () => {
    const { loop, lines } = await loopWith({ handshake: ["drop"], [OPEN]: [undefined, 503] });
    await loop.start();
    expect(lines).toEqual([/closed before/, /503/, /connected/].map((line) => expect.stringMatching(line)));
  });

  it.each(["stall", "mute"])("gives a handshake that meets a %s only its deadline", async (fault) => {
    const { slack, loop, lines } = await loopWith({ handshake: [fault] }, 500);
    await loop.start();
    await until(() => slack.sockets.clients.size === 1);
    expect([lines[0], loop.state]).toEqual([expect.stringContaining("no greeting within 0.5 s"), "connected"]);
  });

  it.each(["missing_scope", "token_revoked"])("ends the start at %s, also after other failures", async (error) => {
    const { loop } = await loopWith({ [OPEN]: [503, "internal_error", error] });
    await expect(loop.start()).rejects.toThrow(`SLACK_APP_TOKEN was refused by Slack: ${error}.`);
  });

  it("shows a later refusal, and connects again once Slack takes the token", async () => {
    const { slack, loop, lines } = await loopWith();
    await loop.start();
    slack.faults.set(OPEN, ["account_inactive"]);
    for (const socket of slack.sockets.clients) socket.terminate();
    await until(() => lines.length === 5);
    expect(lines.join("\n")).toMatch(/connecting.*SLACK_APP_TOKEN.*account_inactive.*refused.*connected\.$/s);
  });

  it("keeps a socket that Slack will close until the next one is open", async () => {
    const { slack, loop, lines } = await loopWith();
    await loop.start();
    const [old] = slack.sockets.clients;
    slack.faults.set(OPEN, 503);
    old.send(JSON.stringify({ type: "disconnect", reason: "warning" }));
    await until(() => lines.length > 2);
    expect([old.readyState, loop.state]).toEqual([old.OPEN, "connected"]);
    slack.faults.clear();
    await until(() => old.readyState === old.CLOSED);
    expect([slack.sockets.clients.size, lines.join().includes("connecting")]).toEqual([1, false]);
  });
});
