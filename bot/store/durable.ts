import {
  closeSync,
  fsyncSync,
  linkSync,
  mkdirSync,
  openSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { codeOf, messageOf } from "../fault.js";
import { discardDraft, renamePatiently } from "./locks.js";

const DRAFT_PREFIX = ".draft-";
const ABANDONED_AFTER_MS = 60 * 60 * 1000;

/** The file is in place and will be read, but the disk did not confirm that it would survive a power cut. */
export class NotFlushed extends Error {}

function flush(path: string, flags: string, contents?: string): void {
  const file = openSync(path, flags);
  try {
    if (contents !== undefined) writeFileSync(file, contents);
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

function flushFolder(folder: string): void {
  // Windows cannot open a folder, and journals its entries itself.
  if (process.platform !== "win32") flush(folder, "r");
}

function makeFolder(folder: string): void {
  const firstMade = mkdirSync(folder, { recursive: true });
  if (firstMade === undefined) return;
  for (let made = folder; made.length >= firstMade.length && made !== dirname(made); made = dirname(made))
    flushFolder(dirname(made));
}

function removeAbandonedDrafts(folder: string): void {
  for (const name of readdirSync(folder).filter((entry) => entry.startsWith(DRAFT_PREFIX))) {
    try {
      if (Date.now() - statSync(join(folder, name)).mtimeMs > ABANDONED_AFTER_MS) rmSync(join(folder, name));
    } catch {
      // A draft that is locked or already gone must not stop this write. A later write tries again.
    }
  }
}

/** The contents are on disk before `giveName` lets anyone see them. */
function writeThroughDraft(folder: string, contents: string, giveName: (draft: string) => void): void {
  makeFolder(folder);
  removeAbandonedDrafts(folder);
  const draft = join(folder, DRAFT_PREFIX + crypto.randomUUID());
  try {
    flush(draft, "wx", contents);
    giveName(draft);
  } finally {
    discardDraft(draft);
  }
  try {
    flushFolder(folder);
  } catch (error) {
    throw new NotFlushed(messageOf(error));
  }
}

/**
 * Creates a file whole and on disk, or not at all. False where the name is taken.
 * A hard link fails if its name exists, so two writers need no lock, and a killed one leaves none behind.
 */
export function createDurably(folder: string, name: string, contents: string): boolean {
  try {
    writeThroughDraft(folder, contents, (draft) => linkSync(draft, join(folder, name)));
    return true;
  } catch (error) {
    // Making the folder fails with the same code where a file stands in its place.
    if (codeOf(error) === "EEXIST" && (error as NodeJS.ErrnoException).syscall === "link") return false;
    throw error;
  }
}

/** Afterwards the file holds its old contents or the new ones, whole. */
export function replaceDurably(folder: string, name: string, contents: string): void {
  writeThroughDraft(folder, contents, (draft) => renamePatiently(draft, join(folder, name)));
}
