import { fetch, type Dispatcher } from "undici";
import type { Log } from "../log.js";
import type { Message } from "./message.js";

export const API_TIMEOUT_MS = 10_000;
/** What Slack allows one `response_url`. */
export const RESPONSE_URL = { posts: 5, lifetimeMs: 30 * 60_000 };

/** Posts to a `response_url`. Bolt's own `respond` has no deadline, and drops Slack's reason for a refusal. */
export class Responder {
  constructor(
    private readonly dispatcher: Dispatcher | undefined,
    private readonly log: Log,
  ) {}

  /** True once Slack has taken the message; otherwise the log has the reason. */
  async post(url: string, message: Message, timeoutMs: number = API_TIMEOUT_MS): Promise<boolean> {
    try {
      const response = await fetch(url, {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify({ replace_original: false, ...message }),
        dispatcher: this.dispatcher,
        signal: AbortSignal.timeout(timeoutMs),
      });
      const answer = await response.text();
      if (response.ok && !/"ok":\s*false/.test(answer)) return true;
      this.log.warn(`Slack refused a ${message.blocks[0]?.type} message: ${response.status}`, answer.slice(0, 300));
    } catch (error) {
      this.log.warn("A message did not reach Slack:", error);
    }
    return false;
  }
}
