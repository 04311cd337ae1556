import { createHmac, randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text as readText } from "node:stream/consumers";
import { WebSocketServer } from "ws";
import { terminal, until } from "./cli.js";

export const SECRETS = { bot: "xoxb-1-test-bot", app: "xapp-1-test-app", signing: "test-signing-secret" };

export function signedHeaders(body: string, secret = SECRETS.signing, seconds = Math.floor(Date.now() / 1000)) {
  return {
    "content-type": body.startsWith("{") ? "application/json" : "application/x-www-form-urlencoded",
    "x-slack-request-timestamp": String(seconds),
    "x-slack-signature": `v0=${createHmac("sha256", secret).update(`v0:${seconds}:${body}`).digest("hex")}`,
  };
}

/** Slack's Web API, reply addresses and Socket Mode, on loopback. */
export async function startFakeSlack() {
  const calls = [];
  /**
   * Answers in Slack's place for a path: an HTTP status, an error's name, or "drop" for a broken connection, or a promise of one of those to wait for. A list is
   * used up one call at a time. For "handshake": "drop", "stall", or "mute" for a socket without a greeting.
   */
  const faults = new Map();
  const faultFor = (key) => (Array.isArray(faults.get(key)) ? faults.get(key).shift() : faults.get(key));
  const acks = new Map();
  /** What users uploaded, by path. A function answers in the file's place. */
  const files = new Map();
  const server = createServer(async (request, response) => {
    const raw = await readText(request);
    const body = raw.startsWith("{") ? JSON.parse(raw) : Object.fromEntries(new URLSearchParams(raw));
    const path = request.url!.replace("/api/", "");
    calls.push({ path, body, authorization: request.headers.authorization });
    const file = files.get(path);
    if (file) return typeof file === "function" ? file(response) : response.end(file);
    const fault = await (faultFor(path) ?? faultFor(body.blocks?.[0]?.type));
    if (fault === "drop") return response.destroy();
    if (typeof fault === "number") return response.writeHead(fault, { "retry-after": "1" }).end("invalid_blocks");
    if (path.startsWith("/respond/") && calls.filter((call) => call.path === path).length > 5)
      return response.writeHead(404).end("used_url");
    response.setHeader("content-type", "application/json");
    response.end(
      JSON.stringify(
        fault
          ? { ok: false, error: fault }
          : { ok: true, team_id: "T1", enterprise_id: "E1", url: `${url.replace("http", "ws")}/link?ticket=t1` },
      ),
    );
  });
  const sockets = new WebSocketServer({ noServer: true });
  const stalled = [];
  server.on("upgrade", (request, stream, head) => {
    const fault = faultFor("handshake");
    if (fault === "drop") return stream.destroy();
    if (fault === "stall") return stalled.push(stream.on("error", () => {}));
    sockets.handleUpgrade(request, stream, head, (socket) => {
      socket.on("message", (data) => {
        const ack = JSON.parse(String(data));
        acks.set(ack.envelope_id, ack);
      });
      if (fault !== "mute") socket.send(JSON.stringify({ type: "hello" }));
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  async function overSocket(type: string, payload: object) {
    const envelope_id = randomUUID();
    const socket = await until(() => [...sockets.clients].at(-1));
    socket.send(JSON.stringify({ envelope_id, type, accepts_response_payload: true, payload }));
    return (await until(() => acks.get(envelope_id))).payload;
  }

  function close() {
    for (const socket of sockets.clients) socket.terminate();
    for (const stream of stalled) stream.destroy();
    server.close().closeAllConnections();
  }

  return { url, calls, faults, files, sockets, overSocket, close };
}

export function slackSettings(apiUrl: string, transport: string) {
  const credential =
    transport === "socket" ? { SLACK_APP_TOKEN: SECRETS.app } : { SLACK_SIGNING_SECRET: SECRETS.signing };
  return { SLACK_BOT_TOKEN: SECRETS.bot, SLACK_API_URL: `${apiUrl}/api/`, NENCHO_ADMINS: "UADMIN", ...credential };
}

/** A private message with one button, as an earlier release left it in a channel. */
export function releasedButton(action_id: string, value: string) {
  return {
    response_type: "ephemeral",
    blocks: [{ type: "actions", elements: [{ type: "button", action_id, value }] }],
  };
}

/** The built server with the real Bolt, and a user of it in the fake Slack. */
export async function startWorkspace(transport: "http" | "socket", settings = {}, faults = {}) {
  const slack = await startFakeSlack();
  for (const [key, fault] of Object.entries(faults)) slack.faults.set(key, fault);
  const shell = terminal({ ...slackSettings(slack.url, transport), ...settings });
  const server = await shell.serve();
  await server.printed(transport === "socket" ? /Socket Mode: connected/ : /Slack is on/);

  async function send(type: string, payload) {
    if (transport === "socket") return slack.overSocket(type, payload);
    const fields = type === "interactive" ? { payload: JSON.stringify(payload) } : payload;
    const body = type === "events_api" ? JSON.stringify(payload) : new URLSearchParams(fields).toString();
    const answer = await (
      await fetch(`${server.url}slack/events`, { method: "POST", headers: signedHeaders(body), body })
    ).text();
    return answer ? JSON.parse(answer) : undefined;
  }

  /** Waits for `count` calls to a path, and gives their bodies. */
  async function callsTo(path: string, count = 1) {
    const bodies = () => slack.calls.filter((call) => call.path === path).map(({ body }) => body);
    await until(() => bodies().length >= count);
    return bodies();
  }

  async function command(name: string, text: string, user = "USTAFF") {
    const path = `/respond/${randomUUID()}`;
    const payload = {
      command: name,
      text,
      user_id: user,
      team_id: "T1",
      channel_id: "C1",
      trigger_id: "trigger",
      response_url: slack.url + path,
    };
    return { ack: await send("slash_commands", payload), responses: (count = 1) => callsTo(path, count) };
  }

  const timestamps = new Map();

  async function press(message, actionId: string, options = {}) {
    const responses = await click(message, actionId, options);
    return (await responses())[0];
  }

  /** Presses a button, and gives a way to wait for what is posted in answer. */
  async function click(message, actionId: string, { user = "USTAFF", container = {} } = {}) {
    const path = `/respond/${randomUUID()}`;
    if (!timestamps.has(message)) timestamps.set(message, String(timestamps.size));
    const action = message.blocks
      .flatMap((block) => block.elements ?? [])
      .find((element) => element.action_id === actionId);
    await send("interactive", {
      type: "block_actions",
      team: { id: "T1" },
      user: { id: user, username: user.toLowerCase() },
      container: {
        type: "message",
        is_ephemeral: message.response_type === "ephemeral",
        message_ts: timestamps.get(message),
        ...container,
      },
      trigger_id: "trigger",
      response_url: slack.url + path,
      actions: [action],
    });
    return (count = 1) => callsTo(path, count);
  }

  const stop = async () => {
    const code = await server.stop();
    slack.close();
    return code;
  };
  return {
    slack,
    shell,
    server,
    send,
    callsTo,
    command,
    press,
    click,
    stop,
    ask: async (...given: Parameters<typeof command>) => (await command(...given)).ack,
  };
}
