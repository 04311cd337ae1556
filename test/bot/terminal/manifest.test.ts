import { readFileSync } from "node:fs";
import { join } from "node:path";
import { XMLParser } from "fast-xml-parser";
import { describe, expect, it } from "vitest";
import { manifestOptions } from "../../../bot/terminal/manifest-flags.js";
import { terminal } from "../../support/cli.js";

describe("nencho manifest excel", () => {
  const { run } = terminal();
  const manifest = (flags = "") => run(`manifest excel --url https://nencho.example.com ${flags}`.trim()).stdout;
  const element = (xml, name) => new RegExp(`<${name}>(.*)</${name}>`).exec(xml)![1];

  it("keeps the released id, and raises the version with each revision", () => {
    const [plain, revised] = [manifest(), manifest("--revision 12 --namespace acme_power")];
    expect([plain, revised].map((xml) => element(xml, "Id"))).toEqual(
      Array(2).fill("b84e97a6-52d1-4c08-a3f7-1d6c9e0b4a25"),
    );
    const [before, after] = [plain, revised].map((xml) => element(xml, "Version").split(".").map(Number));
    expect(after).toEqual([...before.slice(0, 3), before[3] + 12]);
    expect(revised).toContain('DefaultValue="ACME_POWER"');
  });

  it("takes another id", () => {
    expect(element(manifest("--id 0A1B2C3D-0000-4000-8000-123456789ABC"), "Id")).toBe(
      "0a1b2c3d-0000-4000-8000-123456789abc",
    );
  });

  it.each([
    ["namespace", "R1C1"],
    ["revision", "1000"],
    ["revision", "1.5"],
    ["revision", ""],
    ["id", "nencho"],
  ])("refuses --%s %j by name", (flag, value) => {
    expect(() => manifestOptions({ [flag]: value })).toThrow(`--${flag} must`);
  });
});

describe("nencho manifest", () => {
  const { run } = terminal();

  it("adds Slack's optional scopes when asked", () => {
    expect(JSON.parse(run("manifest slack --posts").stdout).oauth_config.scopes.bot).toEqual([
      "commands",
      "chat:write",
    ]);
  });

  it.each(["slack --revision 1", "excel --url https://nencho.example.com --chat"])("refuses %s", (words) => {
    expect(run(`manifest ${words}`)).toMatchObject({ status: 2, stdout: "" });
  });
});

describe("a manifest on Windows", () => {
  const { run, home } = terminal({ NENCHO_LANG: "ja" });

  it.each([
    ["slack", (text) => JSON.parse(text)],
    ["excel", (text) => new XMLParser({ ignoreAttributes: false, htmlEntities: true }).parse(text)],
  ])("for %s is ASCII that holds the Japanese, and --out writes the same", (kind, parse) => {
    const command = `manifest ${kind} --url https://nencho.example.com/電気`;
    const { stdout } = run(command);
    expect([stdout, JSON.stringify(parse(stdout))]).toEqual([
      expect.stringMatching(/^[\n -~]+$/),
      expect.stringContaining("燃料費調整単価と電気料金を1円単位で計算します"),
    ]);
    run(`${command} --out ${kind}`);
    expect(readFileSync(join(home, kind), "utf8")).toBe(stdout);
  });
});
