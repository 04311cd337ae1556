import { readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, it, vi } from "vitest";
import { replaceDurably } from "../../../bot/store/durable.js";
import { amendStore, openStore } from "../../../bot/store/store.js";
import { isSameFile, writeWhole } from "../../../bot/terminal/export-file.js";
import { tempFolder } from "../../support/cli.js";

// These stand in for Windows. Each may throw, or answer in the real function's place.
const { faults, withFaults } = vi.hoisted(() => {
  const faults = {};
  const withFaults = (real, names) => ({
    ...real,
    ...Object.fromEntries(names.map((name) => [name, (...args) => faults[name]?.(...args) ?? real[name](...args)])),
  });
  return { faults, withFaults };
});
vi.mock("node:fs", async (real) => withFaults(await real(), ["rmSync", "renameSync", "openSync"]));
vi.mock("node:fs/promises", async (real) => withFaults(await real(), ["open", "stat"]));
afterEach(() => Object.keys(faults).forEach((name) => delete faults[name]));

function fail(code) {
  throw Object.assign(new Error(code), { code });
}

describe("the store", () => {
  const rows = { "fuel-prices": [{ month: "2040-01", crude: "70000", lng: "85000", coal: "19000" }] };
  const save = (folder) => amendStore(folder, "me", () => ({ amendment: { what: "set", rows }, outcome: "saved" }));

  it("saves, and says so, where no draft can be deleted", () => {
    const folder = tempFolder();
    writeFileSync(join(folder, ".draft-old"), "");
    utimesSync(join(folder, ".draft-old"), 0, 0);
    faults.rmSync = () => fail("EBUSY");
    expect([save(folder), openStore(folder).changes.length]).toEqual(["saved", 1]);
  });

  it("says that a change is in use where only the folder could not be flushed", () => {
    const folder = tempFolder();
    faults.openSync = (path) => (path === folder ? fail("EIO") : undefined);
    expect(() => save(folder)).toThrow(/and in use, but a power cut/);
    expect(openStore(folder).changes).toHaveLength(1);
  });

  it("replaces a file that a scanner holds for a moment", () => {
    const folder = tempFolder();
    let tries = 0;
    faults.renameSync = () => (++tries < 3 ? fail("EPERM") : undefined);
    replaceDurably(folder, "a.json", "new");
    expect(readFileSync(join(folder, "a.json"), "utf8")).toBe("new");
  });
});

describe("an output file", () => {
  function oldFile() {
    const folder = tempFolder();
    writeFileSync(join(folder, "out.csv"), "old");
    return { folder, path: join(folder, "out.csv") };
  }

  it("that is open in Excel is refused before any work is done", async () => {
    const { path } = oldFile();
    const work = vi.fn();
    faults.open = (opened) => (opened.endsWith("out.csv") ? fail("EBUSY") : undefined);
    await expect(writeWhole(path, work, true)).rejects.toThrow(/EBUSY.*Close it if it is open in Excel/);
    expect(work).not.toHaveBeenCalled();
  });

  it("that was opened meanwhile stays, with the result beside it", async () => {
    const { folder, path } = oldFile();
    faults.renameSync = (_, to) => (to.endsWith("out.csv") ? fail("EPERM") : undefined);
    await expect(writeWhole(path, "new", true)).rejects.toThrow(/The result is in .*out-\w{8}\.csv/);
    expect(readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8"))).toEqual(["new", "old"]);
  });

  it("is told from the input by an id above 2^53", async () => {
    faults.stat = async (path, options) => {
      const ino = 2n ** 53n + (path === "a" ? 0n : 1n);
      return options?.bigint ? { ino, dev: 1n } : { ino: Number(ino), dev: 1 };
    };
    expect([await isSameFile("a", "b"), await isSameFile("a", "a")]).toEqual([false, true]);
  });
});
