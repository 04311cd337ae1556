import { fetch, type Dispatcher } from "undici";
import type { Message } from "./message.js";

export const API_TIMEOUT_MS = 10_000;

/** Resolves once Slack has taken the message. One address takes five messages within 30 minutes. */
export type Post = (
  url: string,
  message: Message & { replace_original?: boolean },
  timeoutMs?: number,
) => Promise<void>;

/** Bolt's own `respond` has no deadline, and drops Slack's reason for a refusal. */
export function postThrough(dispatcher: Dispatcher | undefined): Post {
  return async (url, message, timeoutMs = API_TIMEOUT_MS) => {
    const response = await fetch(url, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(message),
      dispatcher,
      signal: AbortSignal.timeout(timeoutMs),
    });
    const answer = await response.text();
    if (!response.ok || /"ok":\s*false/.test(answer))
      throw new Error(`Slack answered ${response.status} ${answer.slice(0, 300)}`);
  };
}
