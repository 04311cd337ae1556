import { randomUUID } from "node:crypto";
import { open, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { Refusal } from "../../core/domain/refusal.js";
import { badFile } from "../../core/files/grid.js";
import { codeOf } from "../fault.js";

/** The contents, or a function that writes them to the path that it is given. */
type Contents = string | Uint8Array | ((path: string) => Promise<void>);

function writeTo(path: string, contents: Contents): Promise<void> {
  return typeof contents === "function" ? contents(path) : writeFile(path, contents);
}

async function replaceWhole(path: string, contents: Contents, mode: number | undefined): Promise<void> {
  const draft = join(dirname(path), `.${basename(path).slice(0, 40)}.${randomUUID()}`);
  try {
    const file = await open(draft, "wx", mode);
    try {
      await writeTo(draft, contents);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}

/** The file appears whole or not at all, and takes the place of another only where `mayReplace` (`--yes`). */
export async function writeWhole(path: string, contents: Contents, mayReplace: boolean): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (existing && !mayReplace) throw badFile((f) => f.fileExists(path));
  try {
    // A pipe or a device is written to, not replaced.
    if (existing && !existing.isFile()) await writeTo(path, contents);
    else await replaceWhole(existing ? await realpath(path) : path, contents, existing?.mode);
  } catch (error) {
    const code = error instanceof Refusal ? undefined : codeOf(error);
    throw code ? badFile((f) => f.cannotWrite(path, code)) : error;
  }
}
