import { execFileSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, it } from "vitest";
import { amendStore, openStore } from "../../bot/store/store.js";
import { withPlans } from "../../core/book/book.js";
import { publish, readPublished } from "../../core/book/rates-json.js";
import { bill } from "../../core/library.js";
import { book as builtIn, NOW } from "../support/ask.js";
import { ACME } from "../support/bills.js";
import { startBundle } from "../support/bundle.js";
import { tempFolder, terminal } from "../support/cli.js";

const BILL = { contract: "10A", kwh: 250, month: "2026-12" };

const WITH_NEWER_PLAN = publish({
  book: withPlans(builtIn, [
    { ...ACME, id: "plain", name: "Plain" },
    ACME,
    { ...ACME, from: "2026-01", basic: { kind: "not-yet-invented", rate: "300" } },
  ]),
  area: "kyushu",
  language: "en",
});

describe.each([
  ["0.1.0", "2dfffe2"],
  ["0.2.0", "2751612"],
])("release %s, built from the history", (release, commit) => {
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

  it("gives its own totals from today's /rates.json, with a plan in it that it cannot understand", async () => {
    const released = await import(pathToFileURL(join(folder, "dist/index.js")).href);
    const options = { ...released.readPublished(JSON.parse(WITH_NEWER_PLAN)), now: NOW };
    const recorded = readFileSync(`test/fixtures/release-${release}/commands.jsonl`, "utf8").trim().split("\n");
    const bills = recorded.map((line) => JSON.parse(line)).filter(([, { kind }]) => kind === "bill");
    expect(bills.map(([command]) => [command, released.ask(command, options).total])).toEqual(
      bills.map(([command, { total }]) => [command, total]),
    );
    expect(released.ask("/bill plan=acme 30A 100kWh 2026-01", options).ok).toBe(false);
  });

  it("has an add-in that takes today's /rates.json, and never prices a plan that it cannot understand", async () => {
    const { functions, rates } = startBundle(join(folder, "dist/web/functions.js"), WITH_NEWER_PLAN);
    expect((await rates).origin).toBe("server");
    const cell = async (options: string) => {
      try {
        return (await functions.ELECBILL([[30]], [[100]], [["2026-01"]], [["kyushu"]], [[options]]))[0][0];
      } catch (error) {
        return error.code;
      }
    };
    // 900 + 2,000 + 398. Release 0.1.0 has no plans.
    expect([await cell("plan=plain"), await cell("plan=acme")]).toEqual([
      release === "0.2.0" ? 3298 : "#VALUE!",
      "#VALUE!",
    ]);
  });

  it.runIf(release === "0.2.0")("opens a store with today's monthly imports in it", () => {
    const shell = terminal({}, join(folder, "dist/cli.js"));
    const prices = { month: "2027-02", crude: "105096", lng: "121775", coal: "23331" };
    const imports = [{ ...builtIn.tables.imports.at(-1), month: "2026-11" }];
    for (const amendment of [
      { what: "update", rows: { "fuel-prices": [prices], imports } },
      { what: "update imports", rows: { imports } },
      { what: "revert", reverts: [{ table: "imports", key: "2026-11" }] },
    ])
      amendStore(shell.data, "admin", () => ({ amendment, outcome: 0 }));
    expect(shell.json("fuel-adj 2027-02 tokyo").unitPrice).toBe("-4.32");
    shell.run("fuel-adj undo --yes");
    expect(openStore(shell.data).book.tables.imports.at(-1)?.month).toBe("2026-11");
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
