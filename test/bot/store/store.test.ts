import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { eachMonth } from "../../../core/domain/calendar/month.js";
import { CLI, terminal } from "../../support/cli.js";

const setting = (month: string) => `fuel-adj set ${month} crude=70000 lng=85000 coal=19000`;
const contentsOf = (folder: string) =>
  readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]);

function withFirstFormat() {
  const shell = terminal();
  cpSync("test/fixtures/store-format-1", shell.data, { recursive: true });
  return shell;
}

/** Runs the command with one function of node:fs replaced. */
function runWith(shell, name: string, replacement: string, words: string) {
  const patch = `import fs from "node:fs"; import { syncBuiltinESMExports } from "node:module";
    const real = fs.${name}; fs.${name} = (...given) => { ${replacement} }; syncBuiltinESMExports();`;
  const args = ["--import", `data:text/javascript,${encodeURIComponent(patch)}`, CLI, ...words.split(" ")];
  return spawnSync(process.execPath, args, { ...shell.options, encoding: "utf8" });
}

describe("the store", () => {
  it("saves only with --yes, and keeps who, when and what", () => {
    const { run, json } = terminal();
    expect(run(setting("2030-01")).stdout).toMatch(/36,600.*\+1\.25.*--yes/s);
    expect(json("fuel-adj 2030-01").ok).toBe(false);
    expect(json(`${setting("2030-01")} --yes`).saved).toBe(true);
    expect(json("fuel-adj 2030-01")).toMatchObject({ unitPrice: "1.25", estimated: false });
    expect(json("fuel-adj status").changes).toMatchObject([
      { who: expect.stringContaining("terminal"), what: expect.stringContaining("set 2030-01") },
    ]);
  });

  it("takes changes back one at a time, and only ever appends", () => {
    const { json, data } = withFirstFormat();
    const before = contentsOf(data);
    expect([1, 2, 3].map(() => json("fuel-adj undo --yes").what)).toEqual(["undo #2", "undo #1", undefined]);
    expect(contentsOf(data).slice(0, 4)).toEqual(before);
    // 106,431 × 0.0053 + 116,778 × 0.1861 + 23,590 × 1.0757 = 47,672, from the built-in row
    expect(json("fuel-adj 2026-12").averageFuelPrice).toBe("47700");
  });

  it("opens format 1 whole", () => {
    const { json } = withFirstFormat();
    expect(json("fuel-adj status").changes.map(({ number, undone }) => [number, undone])).toEqual([
      [4, false],
      [3, true],
      [2, false],
      [1, false],
    ]);
    expect(json("fuel-adj 2026-12").averageFuelPrice).toBe("46300");
    expect(json("bill 10A 0kWh 2026-01").total).toBe("280");
    expect(json("fuel-adj status").version).toMatch(/^2027-01\./);
  });

  it.each([
    ["an altered figure", (text) => text.replace('"110000"', '"110001"'), /damaged.*change-000001.json.*checksum/],
    ["a cut file", (text) => text.slice(0, 99), /damaged.*change-000001.json/],
    ["a missing file", () => undefined, /damaged.*change-000001.json is missing/],
    ["a newer format", (text) => text.replace('"format": 1', '"format": 3'), /newer format.*Upgrade/],
  ])("reports %s, and writes nothing", (_, spoil, message) => {
    const { run, data } = withFirstFormat();
    const path = join(data, "change-000001.json");
    const spoilt = spoil(readFileSync(path, "utf8"));
    if (spoilt) writeFileSync(path, spoilt);
    else rmSync(path);
    const before = contentsOf(data);
    for (const words of ["fuel-adj 2026-01", `${setting("2030-01")} --yes`, "serve"]) {
      expect(run(words)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
    }
    expect(contentsOf(data)).toEqual(before);
  });

  it("keeps every change of writers that run at once", async () => {
    const { start, json } = terminal();
    const months = eachMonth("2030-01", "2030-12");
    expect(await Promise.all(months.map((month) => start(`${setting(month)} --yes`).exited))).toEqual(
      months.map(() => 0),
    );
    expect(
      json("fuel-adj status")
        .changes.map(({ what }) => what.slice(4, 11))
        .sort(),
    ).toEqual(months);
  });

  it("writes again where another writer takes its number at the last moment", () => {
    const shell = terminal();
    const rival = JSON.stringify([CLI, ...`${setting("2030-02")} --yes`.split(" ")]);
    const overtaken = `globalThis.rival ??= process.getBuiltinModule("child_process").spawnSync(process.execPath, ${rival}); real(...given);`;
    expect(runWith(shell, "linkSync", overtaken, `${setting("2030-01")} --yes`).status).toBe(0);
    expect(shell.json("fuel-adj status").changes.map(({ what }) => what.slice(4, 11))).toEqual(["2030-01", "2030-02"]);
  });

  it.each([
    ["halfway through its file", "writeFileSync", "real(given[0], given[1].slice(0, 99));", 4],
    ["before the flush", "fsyncSync", "", 4],
    ["before naming its file", "linkSync", "", 4],
    ["after naming its file", "linkSync", "real(...given);", 5],
  ])("opens and takes changes after a writer is killed %s", (_, name, first, changes) => {
    const shell = withFirstFormat();
    const killed = runWith(
      shell,
      name,
      `${first} process.kill(process.pid, "SIGKILL");`,
      `${setting("2030-01")} --yes`,
    );
    expect(killed).toMatchObject({ signal: "SIGKILL", stdout: "" });
    expect(shell.json("fuel-adj status").changes).toHaveLength(changes);
    expect(shell.json(`${setting("2030-02")} --yes`).saved).toBe(true);
  });

  it("acknowledges nothing, and leaves nothing, where the disk takes no more", () => {
    const shell = withFirstFormat();
    const before = contentsOf(shell.data);
    const words = `${setting("2030-01")} --yes`;
    const overQuota = spawnSync("sh", ["-c", `ulimit -f 0; exec "$0" "$1" ${words}`, process.execPath, CLI], {
      ...shell.options,
      encoding: "utf8",
    });
    const full = runWith(shell, "fsyncSync", 'throw Object.assign(new Error("ENOSPC"), { code: "ENOSPC" });', words);
    for (const outcome of [overQuota, full])
      expect(outcome).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("not saved") });
    expect(contentsOf(shell.data)).toEqual(before);
  });
});
