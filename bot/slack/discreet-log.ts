import { withoutCustomerNumbers } from "../../core/parse/read/customer-numbers.js";
import { messageOf } from "../fault.js";
import type { Log } from "../log.js";

/** An error may quote a request, and a request may hold a pasted slip. */
export function discreet(log: Log): Log {
  const writer =
    (level: keyof Log) =>
    (...parts: unknown[]): void =>
      log[level](...parts.map((part) => withoutCustomerNumbers(messageOf(part))));
  return { info: writer("info"), warn: writer("warn"), error: writer("error") };
}
