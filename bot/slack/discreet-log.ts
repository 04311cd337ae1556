import { withoutPersonalDetails } from "../../core/parse/read/personal-details.js";
import { messageOf } from "../fault.js";
import type { Log } from "../log.js";

/** A log that removes customers' numbers, since a library's error may quote a request. */
export function discreet(log: Log): Log {
  const writer =
    (level: keyof Log) =>
    (...parts: unknown[]): void =>
      log[level](...parts.map((part) => withoutPersonalDetails(messageOf(part))));
  return { info: writer("info"), warn: writer("warn"), error: writer("error") };
}

/** An error's kind and where it was thrown. Its message is left out, since it can quote any part of a slip. */
export function stackWithoutMessage(error: unknown): string {
  if (!(error instanceof Error)) return "something that is not an Error was thrown";
  const frames = (error.stack ?? "").replace(error.message, "").match(/^ +at .*/gm) ?? [];
  return [error.name, ...frames].join("\n");
}
