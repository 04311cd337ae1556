import { setTimeout } from "node:timers/promises";
import type { Log } from "../log.js";
import { badSetting } from "../settings.js";
import { askedWaitMs, isTokenRefusal, reasonOf } from "./slack-error.js";

export interface Waits {
  firstMs: number;
  longestMs: number;
}

export const RECONNECT_WAITS: Waits = { firstMs: 1000, longestMs: 60_000 };

/** Waits, and returns early without an error when the server stops. */
export function pause(ms: number, signal: AbortSignal): Promise<void> {
  return setTimeout(Math.max(ms, 0), undefined, { signal }).catch(() => undefined);
}

/** Tries until it works, the server stops or `onFailure` throws. The wait doubles each time. */
export async function persist<T>(
  call: () => Promise<T>,
  onFailure: (error: unknown) => void,
  signal: AbortSignal,
  { firstMs, longestMs }: Waits = RECONNECT_WAITS,
): Promise<T | undefined> {
  for (let wait = firstMs; !signal.aborted; wait = Math.min(2 * wait, longestMs)) {
    try {
      return await call();
    } catch (error) {
      if (!signal.aborted) onFailure(error);
      await pause(Math.max(wait, askedWaitMs(error)), signal);
    }
  }
  return undefined;
}

export function refusedToken(variable: string, error: unknown): Error {
  return badSetting(variable, `was refused by Slack: ${reasonOf(error)}.`);
}

/** The failure handler for `persist` at start. It logs that Slack cannot be reached, and throws if a token is refused. */
export function stopOnRefusal(variable: string, log: Log): (error: unknown) => void {
  return (error) => {
    if (isTokenRefusal(error)) throw refusedToken(variable, error);
    log.warn("Slack cannot be reached, and will be tried again:", reasonOf(error));
  };
}
