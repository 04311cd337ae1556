import type { RequestListener } from "node:http";
import { setTimeout as pause } from "node:timers/promises";
import { App, HTTPReceiver, LogLevel, SocketModeReceiver, type Logger, type webApi } from "@slack/bolt";
import { EnvHttpProxyAgent, fetch as fetchThrough, type Dispatcher } from "undici";
import { LIMITS } from "../../core/domain/limits.js";
import type { Log } from "../log.js";
import { badSetting } from "../settings.js";
import { Answerer, type Services } from "./answerer.js";
import { listen } from "./listeners.js";
import type { Message } from "./message.js";
import type { SlackSettings } from "./settings.js";

const API_TIMEOUT_MS = 10_000;
const RETRY_MS = { first: 1000, longest: 60_000 };
const TOKEN_ERRORS = [
  "invalid_auth",
  "not_authed",
  "account_inactive",
  "token_revoked",
  "token_expired",
  "not_allowed_token_type",
  "missing_scope",
];

function loggerFor(log: Log): Logger {
  const ignore = (): void => {};
  // Bolt's debug lines hold whole payloads.
  return { ...log, debug: ignore, setLevel: ignore, setName: ignore, getLevel: () => LogLevel.INFO };
}

/** Bolt offers `respond` only for the request at hand, and a form's answer goes to the command that opened it. */
async function post(url: string, message: Message, dispatcher: Dispatcher | undefined): Promise<void> {
  const headers = { "content-type": "application/json" };
  const signal = AbortSignal.timeout(API_TIMEOUT_MS);
  const response = await fetchThrough(url, {
    method: "POST",
    headers,
    body: JSON.stringify(message),
    dispatcher,
    signal,
  });
  const answer = await response.text();
  if (!response.ok) throw new Error(`Slack answered ${response.status} ${answer.slice(0, 100)}`);
}

/** The Bolt app and its connection, over Socket Mode or signed HTTP. */
export class SlackLink {
  state: "connecting" | "connected";
  /** For `/slack/events`; absent in Socket Mode. */
  readonly listener: RequestListener | undefined;
  private readonly app: App;
  private readonly socket: SocketModeReceiver["client"] | undefined;
  private readonly stopping = new AbortController();
  private readonly log: Log;

  constructor(
    private readonly slack: SlackSettings,
    services: Services,
  ) {
    const { botToken, transport, apiUrl, proxy, admins } = slack;
    this.log = services.log;
    const logger = loggerFor(this.log);
    const dispatcher = proxy && new EnvHttpProxyAgent(proxy);
    // A form's trigger lasts three seconds, so a call that waits for a retry is of no use.
    const clientOptions = (): webApi.WebClientOptions => ({
      ...(apiUrl && { slackApiUrl: apiUrl }),
      ...(dispatcher && { fetch: (url, init) => fetchThrough(url, { ...(init as object), dispatcher }) }),
      timeout: API_TIMEOUT_MS,
      retryConfig: { retries: 0 },
      rejectRateLimitedCalls: true,
    });
    const receiver =
      "appToken" in transport
        ? new SocketModeReceiver({
            ...transport,
            dispatcher,
            logger,
            installerOptions: { clientOptions: clientOptions() },
          })
        : new HTTPReceiver({ ...transport, logger, bodyLimit: LIMITS.requestBytes });
    this.socket = receiver instanceof SocketModeReceiver ? receiver.client : undefined;
    this.listener = receiver instanceof HTTPReceiver ? receiver.requestListener : undefined;
    this.state = this.socket ? "connecting" : "connected";
    // With `authorize`, answering a command never waits for Slack's API.
    const authorize = (): Promise<{ botToken: string }> => Promise.resolve({ botToken });
    this.app = new App({
      receiver,
      logger,
      authorize,
      clientOptions: clientOptions(),
      ignoreSelf: false,
      convoStore: false,
    });
    listen(this.app, new Answerer(services, admins), (url, message) => post(url, message, dispatcher));
  }

  /** Waits out an unreachable Slack. Rejects only where Slack refuses a token. */
  async connect(): Promise<void> {
    await this.persist(() => this.app.client.auth.test({ token: this.slack.botToken }), "SLACK_BOT_TOKEN");
    const { socket } = this;
    if (!socket) return this.log.info("Slack is on: signed requests to /slack/events are answered.");
    socket.on("connected", () => this.enter("connected"));
    socket.on("reconnecting", () => this.enter("connecting"));
    socket.on("close", () => this.enter(socket.websocket?.isActive() ? this.state : "connecting"));
    const start = socket.start.bind(socket);
    await this.persist(start, "SLACK_APP_TOKEN");
    // The library reconnects through `start`, and gives up for good if the network is down at that moment.
    socket.start = async () => (await this.persist(start)) ?? { ok: false };
  }

  async disconnect(): Promise<void> {
    this.stopping.abort();
    await Promise.race([this.socket?.disconnect(), pause(RETRY_MS.first, undefined, { ref: false })]);
  }

  private enter(state: SlackLink["state"]): void {
    if (state !== this.state && !this.stopping.signal.aborted) this.log.info(`Slack Socket Mode: ${state}.`);
    this.state = state;
  }

  /** Tries until it works or the server stops. With `tokenVariable`, a refused token ends it. */
  private async persist<T>(call: () => Promise<T>, tokenVariable?: string): Promise<T | undefined> {
    const { signal } = this.stopping;
    for (let wait = RETRY_MS.first; !signal.aborted; wait = Math.min(2 * wait, RETRY_MS.longest)) {
      try {
        return await call();
      } catch (error) {
        const { data, retryAfter = 0 } = (error ?? {}) as { data?: { error?: string }; retryAfter?: number };
        if (tokenVariable && TOKEN_ERRORS.includes(data?.error ?? ""))
          throw badSetting(tokenVariable, `was refused by Slack: ${data?.error}.`);
        if (!signal.aborted) this.log.warn("Slack cannot be reached, and will be tried again:", error);
        await pause(Math.max(wait, retryAfter * 1000), undefined, { signal }).catch(() => undefined);
      }
    }
    return undefined;
  }
}
