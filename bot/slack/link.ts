import type { RequestListener } from "node:http";
import { setTimeout } from "node:timers/promises";
import { App, HTTPReceiver, type Logger, LogLevel, SocketModeReceiver, webApi } from "@slack/bolt";
import { type Dispatcher, EnvHttpProxyAgent, fetch as fetchThrough } from "undici";
import { LIMITS } from "../../core/domain/limits.js";
import type { Log } from "../log.js";
import { Answerer, type Services } from "./answerer.js";
import { ChannelPosts } from "./channel-posts.js";
import { discreet } from "./discreet-log.js";
import { listen } from "./listeners.js";
import { Membership } from "./membership.js";
import { contentOf } from "./message.js";
import { API_TIMEOUT_MS, Responder } from "./response-url.js";
import { persist, stopOnRefusal } from "./retry.js";
import type { SlackSettings } from "./settings.js";
import { type LinkState, type Socket, SocketLoop } from "./socket-loop.js";
import { FileHost } from "./upload/file-host.js";
import { Uploads } from "./upload/uploads.js";

const CLOSING_MS = 1000;

function loggerFor(log: Log): Logger {
  const ignore = (): void => {};
  // Debug lines are dropped, since Bolt puts whole requests in them.
  return { ...log, debug: ignore, setLevel: ignore, setName: ignore, getLevel: () => LogLevel.INFO };
}

/** The client's own retries are off: they could post a message twice, and a form's trigger lasts only three seconds. */
function clientOptionsFor(apiUrl: string | undefined, dispatcher: Dispatcher | undefined): webApi.WebClientOptions {
  return {
    ...(apiUrl && { slackApiUrl: apiUrl }),
    ...(dispatcher && { fetch: (url, init) => fetchThrough(url, { ...(init as object), dispatcher }) }),
    timeout: API_TIMEOUT_MS,
    retryConfig: { retries: 0 },
    rejectRateLimitedCalls: true,
  };
}

/** The Bolt app and its connection, over Socket Mode or signed HTTP. */
export class SlackLink {
  /** For `/slack/events`; absent in Socket Mode. */
  readonly listener: RequestListener | undefined;
  private readonly app: App;
  private readonly client: webApi.WebClient;
  private readonly membership: Membership;
  private readonly sockets: SocketLoop | undefined;
  private readonly posts: ChannelPosts | undefined;
  private readonly stopping = new AbortController();
  private readonly log: Log;

  constructor(slack: SlackSettings, { settings, rates, log }: Services) {
    const { botToken, transport, apiUrl, proxy, admins, otherCompanies, channel } = slack;
    this.log = discreet(log);
    const services = { settings, rates, log: this.log };
    const logger = loggerFor(this.log);
    const dispatcher = proxy && new EnvHttpProxyAgent(proxy);
    const createReceiver = (): SocketModeReceiver | HTTPReceiver =>
      "appToken" in transport
        ? new SocketModeReceiver({
            ...transport,
            dispatcher,
            logger,
            autoReconnectEnabled: false,
            installerOptions: { clientOptions: clientOptionsFor(apiUrl, dispatcher) },
          })
        : new HTTPReceiver({ ...transport, logger, bodyLimit: LIMITS.requestBytes });
    // Each attempt to connect gets its own receiver, so that late events of one socket cannot disturb the next.
    const createSocket = (): Socket => {
      const next = createReceiver() as SocketModeReceiver;
      next.init(this.app);
      return next.client;
    };
    const receiver = createReceiver();
    if (receiver instanceof HTTPReceiver) this.listener = receiver.requestListener;
    else this.sockets = new SocketLoop(createSocket, this.log, this.stopping.signal);
    this.app = new App({
      receiver,
      logger,
      // With `authorize`, answering a command never waits for Slack's API.
      authorize: () => Promise.resolve({ botToken }),
      clientOptions: clientOptionsFor(apiUrl, dispatcher),
      ignoreSelf: false,
      convoStore: false,
    });
    this.client = new webApi.WebClient(botToken, { ...clientOptionsFor(apiUrl, dispatcher), logger });
    this.membership = new Membership(otherCompanies, this.log);
    const answerer = new Answerer(services, admins);
    const uploads = new Uploads(answerer, new FileHost(slack, dispatcher));
    listen(this.app, this.membership, answerer, new Responder(dispatcher, this.log), uploads);
    if (channel) {
      this.posts = new ChannelPosts(services, channel, (to, message) =>
        this.client.chat.postMessage({ channel: to, ...contentOf(message) }),
      );
    }
  }

  get state(): LinkState {
    return this.sockets?.state ?? "connected";
  }

  /** Keeps trying while Slack cannot be reached, and rejects only if Slack refuses a token. */
  async connect(): Promise<void> {
    const testToken = async (): Promise<void> => this.membership.installedIn(await this.client.auth.test());
    await persist(testToken, stopOnRefusal("SLACK_BOT_TOKEN", this.log), this.stopping.signal);
    void this.posts?.run(this.stopping.signal);
    if (this.sockets) await this.sockets.start();
    else this.log.info("Slack is on: signed requests to /slack/events are answered.");
  }

  async disconnect(): Promise<void> {
    this.stopping.abort();
    await Promise.race([this.sockets?.close(), setTimeout(CLOSING_MS, undefined, { ref: false })]);
  }
}
