import type { SocketModeReceiver } from "@slack/bolt";
import type { Log } from "../log.js";
import { pause, persist, RECONNECT_WAITS, refusedToken, stopOnRefusal } from "./retry.js";
import { isTokenRefusal } from "./slack-error.js";

/** A client made with `autoReconnectEnabled: false`. Each attempt to connect uses a new one. */
export type Socket = SocketModeReceiver["client"];
export type LinkState = "connecting" | "connected" | "refused";

interface Connection {
  socket: Socket;
  openedAt: number;
  /** Settles when it closes, or when Slack says that it soon will. */
  ending: Promise<void>;
}

const TOKEN = "SLACK_APP_TOKEN";
const TIMING = { ...RECONNECT_WAITS, deadlineMs: 15_000, lingerMs: 3000 };

function isRefreshNotice(data: unknown): boolean {
  return (
    typeof data === "string" && /"reason":\s*"(warning|refresh_requested)"/.test(data) && !data.includes("envelope_id")
  );
}

/**
 * With its own reconnection off, the library hangs up as soon as Slack announces a refresh, and commands are lost
 * until the next socket is open. No documented event tells of that notice, so this takes it out of the internal
 * `ws_message` event. That is why package.json pins @slack/socket-mode and @slack/bolt to exact versions.
 */
function endingOf(socket: Socket): Promise<void> {
  const readers = socket.listeners("ws_message");
  return new Promise((resolve) => {
    socket.once("disconnected", resolve);
    socket.removeAllListeners("ws_message").on("ws_message", (data: unknown, ...rest: unknown[]) => {
      if (isRefreshNotice(data)) resolve();
      else for (const read of readers) read(data, ...rest);
    });
  });
}

/** Keeps a Socket Mode connection open. The library's own reconnection can give up, stall or hide a bad token. */
export class SocketLoop {
  state: LinkState = "connecting";
  private current: Socket | undefined;
  private readonly open = new Set<Socket>();

  constructor(
    private readonly createSocket: () => Socket,
    private readonly log: Log,
    private readonly signal: AbortSignal,
    private readonly timing: typeof TIMING = TIMING,
  ) {}

  /** Resolves at the first connection, and goes on until `signal`. Rejects if Slack refuses the token before that. */
  async start(): Promise<void> {
    void this.keep(await this.connect(stopOnRefusal(TOKEN, this.log)));
  }

  async close(): Promise<void> {
    await Promise.all([...this.open].map((socket) => socket.disconnect()));
  }

  private async keep(first: Connection | undefined): Promise<void> {
    let connection = first;
    while (connection) {
      const { socket, openedAt, ending } = connection;
      await ending;
      // A socket that closes as soon as it opens must not make a busy loop.
      await pause(openedAt + this.timing.firstMs - performance.now(), this.signal);
      connection = await this.connect((error) => this.report(error));
      // A request is acknowledged on the socket that brought it, and Slack allows three seconds for that.
      void pause(this.timing.lingerMs, this.signal).then(() => socket.disconnect());
    }
  }

  /** A token that is refused after the start does not stop the server, since Excel and the page rely on it too. */
  private report(error: unknown): void {
    if (!isTokenRefusal(error)) return stopOnRefusal(TOKEN, this.log)(error);
    this.log.error(refusedToken(TOKEN, error), "Renew it and restart the server.");
    this.enter("refused");
  }

  private connect(onFailure: (error: unknown) => void): Promise<Connection | undefined> {
    return persist(() => this.tryOnce(), onFailure, this.signal, this.timing);
  }

  private async tryOnce(): Promise<Connection> {
    const socket = this.createSocket();
    const ending = endingOf(socket);
    this.open.add(socket);
    socket.once("disconnected", () => {
      this.open.delete(socket);
      if (socket === this.current && this.state === "connected") this.enter("connecting");
    });
    const { deadlineMs } = this.timing;
    let timer: NodeJS.Timeout | undefined;
    const deadline = new Promise((_, reject) => {
      timer = setTimeout(() => reject(new Error(`no greeting within ${deadlineMs / 1000} s`)), deadlineMs).unref();
    });
    try {
      await Promise.race([socket.start(), deadline]);
    } catch (error) {
      void socket.disconnect();
      throw error instanceof Error ? error : new Error("the socket closed before Slack's greeting");
    } finally {
      clearTimeout(timer);
    }
    this.current = socket;
    this.enter("connected");
    return { socket, ending, openedAt: performance.now() };
  }

  private enter(state: LinkState): void {
    if (state !== this.state && !this.signal.aborted) this.log.info(`Slack Socket Mode: ${state}.`);
    this.state = state;
  }
}
