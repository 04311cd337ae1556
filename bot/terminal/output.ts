import { userInfo } from "node:os";
import type { Failure } from "../../core/answer/priced.js";
import type {} from "../../core/answer/result.js";
import type { View } from "../../core/answer/view.js";
import { renderView } from "./render.js";

export const EXIT_CODES = {
  ok: 0,
  setting: 1,
  store: 1,
  update: 1,
  "bad-input": 2,
  "not-on-record": 3,
  differs: 4,
} as const;

/** Prints an answer and gives its exit code. JSON always goes to standard output, so that a program finds it there. */
export function print({ result, view }: { result: { ok: true } | Failure; view: View }, asJson: boolean): number {
  if (asJson) process.stdout.write(`${JSON.stringify(result)}\n`);
  else (result.ok ? process.stdout : process.stderr).write(renderView(view));
  return EXIT_CODES[result.ok ? "ok" : result.error.code];
}

/** Who made a change, for the record. */
export function terminalUser(): string {
  try {
    return `${userInfo().username} (terminal)`;
  } catch {
    // A container's user may have no name.
    return "terminal";
  }
}
