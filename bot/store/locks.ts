import { renameSync, rmSync } from "node:fs";
import { codeOf } from "../fault.js";

// On Windows a file that Excel, a virus scanner or a sync client has open can be neither replaced nor deleted.

const WAITS_MS = [10, 30, 90, 270];

/** Windows reports a lock with any of these codes, and missing rights with the last two. */
export function mayBeLocked(error: unknown): boolean {
  return ["EBUSY", "EPERM", "EACCES"].includes(codeOf(error) ?? "");
}

/** Waits out the moment for which a scanner holds a file that was just written. */
export function renamePatiently(from: string, to: string): void {
  for (const wait of WAITS_MS) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (!mayBeLocked(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
  renameSync(from, to);
}

export function discardDraft(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {
    // Nothing reads a leftover draft, and an error here would hide whether the write itself succeeded.
  }
}
