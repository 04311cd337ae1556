import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { fuelAdjustment, readPublished } from "../../../core/index.js";
import { terminal } from "../../support/cli.js";

const ADDRESS = "https://example.com/nencho";
const EXPORT = `export site public --url ${ADDRESS}/`;

describe("nencho export site", () => {
  it("writes every file that its manifest and help links name, and renews its rates in place", () => {
    const { run, home } = terminal({ NENCHO_AREA: "tokyo" });
    const read = (name) => readFileSync(join(home, "public", name), "utf8");
    expect(run(EXPORT)).toMatchObject({ status: 0, stdout: expect.stringContaining(`${ADDRESS}/`) });
    const linked = [
      ...`${read("manifest.xml")}${read("functions.ja.json")}`.matchAll(/example\.com\/nencho\/([\w.-]+)/g),
    ];
    expect(linked.length).toBeGreaterThan(20);
    expect(readdirSync(join(home, "public"))).toEqual(
      expect.arrayContaining([...new Set(linked.map(([, name]) => name))]),
    );

    run("fuel-adj set 2030-01 crude=70000 lng=85000 coal=19000 --yes");
    expect(run(`${EXPORT} --namespace ACME`).status).toBe(0);
    const { book, area } = readPublished(JSON.parse(read("rates.json")));
    expect([area, fuelAdjustment({ month: "2030-01" }, { book }).unitPrice]).toEqual(["tokyo", "1.25"]);
    expect(read("manifest.xml")).toContain("?namespace=ACME");
  });

  it("replaces another site's files only with --yes, and writes nothing before that", () => {
    const { run, home } = terminal();
    mkdirSync(join(home, "public"));
    writeFileSync(join(home, "public", "index.html"), "ours");
    expect(run(EXPORT)).toMatchObject({ status: 2, stderr: expect.stringMatching(/index\.html.*--yes/) });
    expect(readdirSync(join(home, "public"))).toEqual(["index.html"]);
    expect(run(`${EXPORT} --yes`).status).toBe(0);
  });

  it.each([
    ["export site public", "--url"],
    [`export site file --url ${ADDRESS}`, "file cannot be written"],
  ])("refuses %s", (words, cause) => {
    const { run, home } = terminal();
    writeFileSync(join(home, "file"), "");
    expect(run(words)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
    expect(readdirSync(home)).toEqual(["file"]);
  });
});
