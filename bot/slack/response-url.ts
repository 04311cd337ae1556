import { type Dispatcher, fetch, type Response } from "undici";
import type { Log } from "../log.js";
import { deliver, type Delivery } from "./delivery.js";
import type { Message } from "./message.js";

export const API_TIMEOUT_MS = 10_000;
/** What Slack allows one `response_url`. */
export const RESPONSE_URL = { posts: 5, lifetimeMs: 30 * 60_000 };

/** Shaped like the Web API client's errors, so that both are judged alike. */
function refusalOf({ status, headers }: Response, body: string): Error {
  // Slack names its reason in JSON or as a bare word.
  const error = /"error":\s*"(\w+)"/.exec(body)?.[1] ?? /^[a-z]+(?:_[a-z]+)+$/.exec(body.trim())?.[0];
  const retryAfter = status === 429 ? Number(headers.get("retry-after")) || 1 : undefined;
  return Object.assign(new Error(`${status} ${error ?? ""}`), { statusCode: status, data: { error }, retryAfter });
}

/** Posts to a `response_url`. Bolt's own `respond` has no deadline, and drops Slack's reason for a refusal. */
export class Responder {
  constructor(
    private readonly dispatcher: Dispatcher | undefined,
    private readonly log: Log,
  ) {}

  /** Unless Slack has taken the message, the log has the reason. */
  async post(url: string, message: Message): Promise<Delivery["outcome"]> {
    const delivery = await deliver(message, (next) => this.send(url, next));
    const kind = `a ${message.blocks[0]?.type} message`;
    if (delivery.outcome === "refused") this.log.warn(`Slack refused ${kind}:`, delivery.error);
    if (delivery.outcome === "unknown") this.log.warn(`Slack did not confirm ${kind}:`, delivery.error);
    return delivery.outcome;
  }

  private async send(url: string, message: object): Promise<void> {
    const response = await fetch(url, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ replace_original: false, ...message }),
      dispatcher: this.dispatcher,
      signal: AbortSignal.timeout(API_TIMEOUT_MS),
    });
    const body = await response.text();
    if (!response.ok || /"ok":\s*false/.test(body)) throw refusalOf(response, body);
  }
}
