import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, it } from "vitest";
import { openStore } from "../../bot/store/store.js";
import { publish, readPublished } from "../../core/book/rates-json.js";
import { bill } from "../../core/library.js";
import { tempFolder, terminal } from "../support/cli.js";

const BILL = { contract: "10A", kwh: 250, month: "2026-12" };

describe.each([
  ["0.1.0", "2dfffe2"],
  ["0.2.0", "2751612"],
])("release %s, built from the history", (_, commit) => {
  let folder: string;
  beforeAll(() => {
    folder = tempFolder();
    const archive = execFileSync("git", ["archive", commit], { maxBuffer: 1 << 28 });
    execFileSync("tar", ["-x"], { cwd: folder, input: archive });
    symlinkSync(resolve("node_modules"), join(folder, "node_modules"));
    execFileSync(process.execPath, [".config/run.js", ".config/build.ts"], { cwd: folder });
  });

  it("reads today's /rates.json, with users' plans and new tables in it", async () => {
    const released = await import(pathToFileURL(join(folder, "dist/index.js")).href);
    const { book } = openStore("test/fixtures/store-format-2");
    const read = released.readPublished(JSON.parse(publish({ book, area: "tokyo", language: "ja" })));
    expect(book.tables).toMatchObject(read.book.tables);
    expect([read.area, released.bill(BILL, { book: read.book }).total]).toEqual(["tokyo", bill(BILL, { book }).total]);
  });

  it("writes a store and serves rates that today's code reads", async () => {
    const shell = terminal({}, join(folder, "dist/cli.js"));
    shell.run("fuel-adj set 2026-12 crude=70000 lng=85000 coal=19000 --yes");
    const { total } = shell.json("bill 10A 250kWh 2026-12");
    const server = await shell.serve();
    const served = readPublished(await (await fetch(`${server.url}rates.json`)).json());
    await server.stop();
    expect([served, openStore(shell.data)].map(({ book }) => bill(BILL, { book }).total)).toEqual([total, total]);
  });
});
