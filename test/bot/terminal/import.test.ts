import { existsSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { terminal } from "../../support/cli.js";
import { xlsxOf } from "../../support/xlsx.js";

const CSV = "month,crude,lng,coal\n2030-01,70000,85000,19000\n";

const withSheet = (xml: string) => xlsxOf([], { parts: { "xl/sheet.xml": xml } });

function withFile(contents: string | Uint8Array, settings = {}) {
  const shell = terminal(settings);
  writeFileSync(join(shell.home, "rates"), contents);
  return shell;
}

describe("nencho import", () => {
  it("shows a dry run and saves nothing, then saves once, and can be undone", () => {
    const { run, json, data } = withFile(CSV);
    expect(run("import rates --dry-run").stdout).toMatch(/Would add 1.*2030-01 +new +crude 70000/s);
    expect(existsSync(data)).toBe(false);
    expect([json("import rates").saved, json("import rates").saved]).toEqual([true, false]);
    expect(json("fuel-adj 2030-01").unitPrice).toBe("1.25");
    run("fuel-adj undo --yes");
    expect(json("fuel-adj 2030-01").ok).toBe(false);
  });

  it("takes plans and rates from several files as one change, or none of them", () => {
    const { run, json, home, data } = withFile(CSV);
    const plan =
      "- {id: acme, name: A, area: tokyo, from: 2026-04, basic: {kind: none}, bands: [{id: all, rate: 30}], fuel: none}";
    writeFileSync(join(home, "own.txt"), plan);
    writeFileSync(join(home, "other"), CSV.replace("19000", "19001"));
    expect(json("import own.txt rates other").error.message).toMatch(/“other”.*Row 2, column “coal”.*twice/);
    expect(existsSync(data)).toBe(false);
    expect(json("import own.txt rates")).toMatchObject({
      saved: true,
      changes: [{}],
      plans: [{ plan: { id: "acme" } }],
    });
    expect(run("export plans").stdout).toContain("- id: acme\n");
    run("fuel-adj undo --yes");
    expect(run("import own.txt rates --dry-run").stdout).toContain("Would add 2");
  });

  it("saves none of a file with one bad row", () => {
    const { run, data } = withFile(`${CSV}2030-02,x,1,1`);
    expect(run("import rates")).toMatchObject({ status: 2, stderr: expect.stringContaining("Row 3, column “crude”") });
    expect(existsSync(data)).toBe(false);
  });

  it("reads each sheet of a workbook, with its date and number cells", async () => {
    const date = { value: new Date("2030-01-01"), format: "mmm-yy" };
    const sheets = [
      { sheet: "メモ", data: [["社内用"]] },
      { sheet: "価格", data: [["燃料価格"], [], ["請求月", "原油", "LNG", "石炭"], [date, 70_000, "85,000", 19_000]] },
      {
        sheet: "補助",
        data: [
          ["month", "low", "high"],
          [date, 0.1 + 0.2, 0],
        ],
      },
    ];
    const { json } = withFile(await writeExcelFile(sheets).toBuffer(), { TZ: "America/Los_Angeles" });
    expect(json("import rates").notes).toEqual([expect.stringContaining("メモ")]);
    expect(json("fuel-adj 2030-01")).toMatchObject({ unitPrice: "1.25", subsidy: "0.30" });
  });

  it.each([
    ["a broken workbook", Buffer.from("PK\x03\x04 nothing"), "damaged"],
    [
      "a stray value in the far corner",
      withSheet('<worksheet><sheetData><row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData></worksheet>'),
      "XFD1048576",
    ],
    ["an xls file", Buffer.from("d0cf11e0a1b11ae1", "hex"), "older .xls format"],
    ["a workbook that unpacks past the limit", withSheet(" ".repeat(31 * 1024 * 1024)), "30 MB"],
  ])("refuses %s", (_, contents, message) => {
    expect(withFile(contents).json("import rates").error.message).toContain(message);
  });

  it("refuses a file that is absent or past the size limit", () => {
    const { json, home } = withFile("");
    truncateSync(join(home, "rates"), 3 * 1024 ** 3);
    expect([json("import rates"), json("import absent")].map(({ error }) => error.message)).toEqual([
      expect.stringContaining("5 MB"),
      expect.stringContaining("ENOENT"),
    ]);
  });
});

describe("nencho export", () => {
  it("writes users' rows too, and replaces no file unasked", () => {
    const { run, json, home } = withFile(CSV);
    run("import rates");
    expect([run("export fuel-prices out.csv").status, run("export tariffs out.csv").status]).toEqual([0, 2]);
    expect(readFileSync(join(home, "out.csv"), "utf8")).toMatch(/^\ufeffmonth,crude.*\r\n2030-01,70000/s);
    expect(json("import out.csv").changes).toEqual([]);
  });
});

it("stores a script's import under a title that it cannot account for, with a warning", () => {
  const user = terminal();
  writeFileSync(join(user.home, "own.csv"), "社員向け特別単価\n月分,単価\n2026-01,1.06\n");
  expect(user.json("import own.csv")).toMatchObject({
    saved: true,
    warnings: [expect.stringContaining("“社員向け特別単価”")],
  });
});
