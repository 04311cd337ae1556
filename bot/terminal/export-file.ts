import { randomUUID } from "node:crypto";
import { open, realpath, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join, parse } from "node:path";
import { Refusal } from "../../core/domain/refusal.js";
import { badFile } from "../../core/files/grid.js";
import { badInput } from "../../core/text/refusal.js";
import { codeOf } from "../fault.js";
import { discardDraft, mayBeLocked, renamePatiently } from "../store/locks.js";
import { terminalText } from "./text.js";

/** The contents, or a function that writes them to the path that it is given. */
type Contents = string | Uint8Array | ((path: string) => Promise<void>);

function writeTo(path: string, contents: Contents): Promise<void> {
  return typeof contents === "function" ? contents(path) : writeFile(path, contents);
}

/** Opening for writing changes nothing, and fails while Excel has the file open. */
async function checkUnlocked(path: string): Promise<void> {
  try {
    await (await open(path, "r+")).close();
  } catch (error) {
    throw mayBeLocked(error) ? badInput((t) => terminalText[t.language].locked(path, codeOf(error) ?? "")) : error;
  }
}

/** The file can have been opened while a long audit ran. The result is then kept beside it under another name. */
function putInPlace(draft: string, path: string, id: string): void {
  try {
    renamePatiently(draft, path);
  } catch (error) {
    if (!mayBeLocked(error)) throw error;
    const { dir, name, ext } = parse(path);
    const kept = join(dir, `${name}-${id.slice(0, 8)}${ext}`);
    renamePatiently(draft, kept);
    throw badInput((t) => terminalText[t.language].keptBeside(path, kept));
  }
}

async function replaceWhole(path: string, contents: Contents, mode: number | undefined): Promise<void> {
  const id = randomUUID();
  const draft = join(dirname(path), `.${basename(path).slice(0, 40)}.${id}`);
  try {
    const file = await open(draft, "wx", mode);
    try {
      await writeTo(draft, contents);
      await file.sync();
    } finally {
      await file.close();
    }
    putInPlace(draft, path, id);
  } finally {
    discardDraft(draft);
  }
}

/** Whether two paths lead to one file, as through a link. NTFS ids pass 2^53, so they are compared as bigints. */
export async function isSameFile(path: string, otherPath: string): Promise<boolean> {
  const [one, other] = await Promise.all(
    [path, otherPath].map((each) => stat(each, { bigint: true }).catch(() => undefined)),
  );
  return one !== undefined && one.ino === other?.ino && one.dev === other.dev;
}

/** The file appears whole or not at all, and takes the place of another only where `mayReplace` (`--yes`). */
export async function writeWhole(path: string, contents: Contents, mayReplace: boolean): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (existing && !mayReplace) throw badFile((f) => f.fileExists(path));
  try {
    // A pipe or a device is written to, not replaced.
    if (existing && !existing.isFile()) return await writeTo(path, contents);
    if (existing) await checkUnlocked(path);
    await replaceWhole(existing ? await realpath(path) : path, contents, existing?.mode);
  } catch (error) {
    const code = error instanceof Refusal ? undefined : codeOf(error);
    throw code ? badFile((f) => f.cannotWrite(path, code)) : error;
  }
}
