import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { describe, expect, it } from "vitest";
import { terminal, until } from "../../support/cli.js";
import { SECRETS, signedHeaders, slackSettings, startFakeSlack, startWorkspace } from "../../support/fake-slack.js";

const holdsSecret = (log: string) => Object.values(SECRETS).some((secret) => log.includes(secret));

describe("signed HTTP", () => {
  it("refuses wrong, stale, unsigned, oversized and malformed requests, and goes on", async () => {
    const { server, ask, stop } = await startWorkspace("http");
    const status = async (body, headers) =>
      (await fetch(`${server.url}slack/events`, { method: "POST", body, headers })).status;
    const body = "command=%2Fbill&text=30A+250kWh&user_id=U1";
    const huge = `${body}${"x".repeat(1024 * 1024)}`;
    expect([
      await status(body, signedHeaders(body)),
      await status(body, signedHeaders(body, "another secret")),
      await status(body, signedHeaders(body, SECRETS.signing, Math.floor(Date.now() / 1000) - 600)),
      await status(body, {}),
      await status("{broken", signedHeaders("{broken")),
      await status("payload=null", signedHeaders("payload=null")).catch(() => "closed"),
      await status(huge, signedHeaders(huge)),
    ]).toEqual([200, 401, 401, 401, 400, "closed", 413]);
    expect((await ask("/fuel-adj", "2026-01")).text).toMatch(/^\+1\.06/);
    expect([await stop(), holdsSecret(server.output())]).toEqual([0, false]);
  });
});

describe("Socket Mode", () => {
  it("reconnects after a dropped socket, though Slack cannot be reached at first", async () => {
    const { slack, server, ask, callsTo, stop } = await startWorkspace("socket");
    const health = async () => (await (await fetch(`${server.url}health`)).json()).slack;
    slack.faults.set("apps.connections.open", "drop");
    for (const socket of slack.sockets.clients) socket.terminate();
    await callsTo("apps.connections.open", 2);
    expect(await health()).toBe("connecting");
    slack.faults.clear();
    await until(async () => (await health()) === "connected");
    expect((await ask("/fuel-adj", "2026-01")).text).toMatch(/^\+1\.06/);
    expect([await stop(), holdsSecret(server.output())]).toEqual([0, false]);
  });

  it("names a token that is revoked later in the log and the health check, and goes on serving the page", async () => {
    const { slack, server, stop } = await startWorkspace("socket");
    slack.faults.set("apps.connections.open", "token_revoked");
    for (const socket of slack.sockets.clients) socket.terminate();
    await server.printed(/error SLACK_APP_TOKEN was refused by Slack: token_revoked/);
    const health = await fetch(`${server.url}health`);
    expect([health.status, (await health.json()).slack, (await fetch(server.url)).status]).toEqual([
      503,
      "refused",
      200,
    ]);
    expect(await stop()).toBe(0);
  });

  it("goes through a proxy", async () => {
    const tunnels = [];
    const proxy = createServer().on("connect", (request, client) => {
      tunnels.push(request.url);
      const upstream = connect(Number(request.url.split(":")[1]), "127.0.0.1", () =>
        client.write("HTTP/1.1 200 OK\r\n\r\n"),
      );
      client
        .on("error", () => {})
        .pipe(upstream.on("error", () => {}))
        .pipe(client);
    });
    await once(proxy.listen(0, "127.0.0.1"), "listening");
    const { slack, command, stop } = await startWorkspace("socket", {
      HTTP_PROXY: `http://127.0.0.1:${proxy.address().port}`,
    });
    expect(await (await command("/fuel-adj", "2025-11..2026-01")).responses(3)).toHaveLength(3);
    // One for the API and one for the socket, at least.
    expect(tunnels.filter((target) => slack.url.endsWith(target)).length).toBeGreaterThan(1);
    await stop();
    proxy.close();
  });
});

describe("at start", () => {
  it.each([
    ["auth.test", "invalid_auth", "SLACK_BOT_TOKEN"],
    ["apps.connections.open", "missing_scope", "SLACK_APP_TOKEN"],
  ])("a token that %s refuses with %s stops the server, naming %s", async (method, error, variable) => {
    const slack = await startFakeSlack();
    slack.faults.set(method, error);
    const { exited, output } = await terminal(slackSettings(slack.url, "socket")).serve();
    expect([await exited, output().includes(`${variable} was refused`), holdsSecret(output())]).toEqual([
      1,
      true,
      false,
    ]);
    slack.close();
  });

  it("a rate limit is waited out, with the page served meanwhile", async () => {
    const slack = await startFakeSlack();
    slack.faults.set("auth.test", 429);
    const { url, printed, stop } = await terminal(slackSettings(slack.url, "socket")).serve();
    await printed(/tried again/);
    expect((await fetch(url)).status).toBe(200);
    slack.faults.clear();
    await printed(/Socket Mode: connected/);
    await stop();
    slack.close();
  });
});
