import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const CLI = resolve("dist/cli.js");

const folders: string[] = [];
const children = new Set<ReturnType<typeof spawn>>();

export function tempFolder() {
  folders.push(mkdtempSync(join(tmpdir(), "nencho-")));
  return folders.at(-1)!;
}

export function cleanUp() {
  for (const child of children) child.kill("SIGKILL");
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

/** A user with a home of their own, and none of this machine's settings. */
export function terminal(settings: Record<string, string> = {}, cli = CLI) {
  const home = tempFolder();
  const data = settings.NENCHO_DATA ?? join(home, "data");
  // No address, so that a test which forgets to name its own is refused and never reaches the real site.
  const env = { PATH: process.env.PATH, HOME: home, NENCHO_DATA: data, NENCHO_CUSTOMS_URL: "none", ...settings };
  const options = { cwd: home, env };
  const argsOf = (words: string | string[]) => [cli, ...(typeof words === "string" ? words.split(" ") : words)];
  const run = (words: string | string[], input?: string | Buffer) =>
    spawnSync(process.execPath, argsOf(words), {
      ...options,
      input,
      encoding: "utf8",
      timeout: 30_000,
      maxBuffer: 1 << 28,
    });

  function start(words: string | string[]) {
    const child = spawn(process.execPath, argsOf(words), options);
    children.add(child);
    let output = "";
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding("utf8").on("data", (text) => (output += text));
    const exited = once(child, "close").then(([code]) => (children.delete(child), code));
    const printed = (pattern: RegExp) =>
      until(
        () => pattern.exec(output),
        () => `${pattern} is not in: ${output}`,
      );
    return { child, exited, printed, output: () => output };
  }

  async function serve(flags = "") {
    options.env = { PORT: "0", ...options.env };
    const server = start(`serve ${flags}`.trim());
    const [url] = await server.printed(/https?:\/\/127\S+\//);
    return { ...server, url, stop: () => (server.child.kill("SIGTERM"), server.exited) };
  }

  return { home, data, options, run, start, serve, json: (words: string) => JSON.parse(run(`${words} --json`).stdout) };
}

export async function until<T>(find: () => T | Promise<T>, describe = () => `${find} never held`) {
  for (const deadline = Date.now() + 30_000; Date.now() < deadline;) {
    const found = await find();
    if (found) return found;
    await new Promise((wake) => setTimeout(wake, 15));
  }
  throw new Error(describe());
}
