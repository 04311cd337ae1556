import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { terminal } from "../../support/cli.js";

describe("the nencho command", () => {
  const { run, json } = terminal();

  it("prints the figure first", () => {
    expect(run("fuel-adj 2026-01").stdout).toMatch(/^\+1\.06 yen\/kWh\n/);
    expect(run("bill 30A 250kWh 2026-01").stdout).toMatch(/^7,466 yen\n/);
    expect(run("bill 30A 250kWh").stdout).toMatch(/^(about )?[\d,]+ yen.* for 20\d\d-\d\d/);
  });

  it.each([
    ["bill 30A 250kWh 2026-01", 0],
    ["--help", 0],
    ["bill 35A 250kWh", 2],
    ["bill 30A 250kWh --jsno", 2],
    ["frobnicate", 2],
    ["import", 2],
    ["export nothing", 2],
    ["manifest excel --url http://example.com", 2],
    ["fuel-adj 2099-01", 3],
  ])("%s exits with %i, and shows no stack trace", (words, code) => {
    const { status, stdout, stderr } = run(words);
    expect([status, Boolean(stdout), Boolean(stderr), /\n\s+at /.test(stderr)]).toEqual([
      code,
      code === 0,
      code !== 0,
      false,
    ]);
  });

  it("prints a failure as JSON too", () => {
    expect(json("fuel-adj 2099-01")).toEqual({
      ok: false,
      error: expect.objectContaining({ code: "not-on-record", message: expect.any(String) }),
    });
  });

  it("lines up Japanese columns by their width", () => {
    const lines = run("bill 30A 250kWh 2026年1月").stdout.split("\n");
    const endOf = (figure) =>
      [...lines.find((line) => line.includes(figure))!.split(figure)[0]].reduce(
        (sum, mark) => sum + (mark > "⿿" ? 2 : 1),
        figure.length,
      );
    expect(endOf("948.72")).toBe(endOf("2,204.40"));
  });

  it("reads .env as Notepad saves it, under the process's own variables", () => {
    const shell = terminal({ NENCHO_LANG: "en" });
    writeFileSync(join(shell.home, ".env"), "\ufeffNENCHO_AREA=東京\r\nNENCHO_LANG=ja\r\n");
    expect(shell.run("fuel-adj 2026-01").stdout).toContain("Tokyo");
  });

  it("does not load Bolt to answer a question", () => {
    const { stderr } = terminal({ NODE_DEBUG: "esm,module" }).run("bill 30A 250kWh 2026-01");
    expect([stderr.includes("cli.js"), stderr.includes("@slack")]).toEqual([true, false]);
  });

  it("answers the same in any time zone", () => {
    const lines = [
      "/bill 30A 250kWh 2026-10-15..2026-11-13",
      "/bill 5kW 300kWh 2023-03-01..2023-03-20",
      "/fuel-adj 2024-05",
      "/fuel-adj 先月",
    ];
    const outputs = ["UTC", "Asia/Tokyo", "America/Los_Angeles"].map(
      (TZ) => terminal({ TZ }).run("batch", lines.join("\n")).stdout,
    );
    expect([new Set(outputs).size, outputs[0].includes('"7907"')]).toEqual([1, true]);
  });
});

describe("nencho batch", () => {
  const LINES = "/bill 30A 250kWh 2026-01 九州\r\n\r\n/nope\r\n/fuel-adj 2099-01\r\n/fuel-adj 2026-01";
  const [before, after] = LINES.split("九州").map((part) => Buffer.from(part));

  it.each([
    ["UTF-8 with a BOM", Buffer.from(`\ufeff${LINES}`)],
    ["UTF-16", Buffer.from(`\ufeff${LINES}`, "utf16le")],
    ["Shift_JIS", Buffer.concat([before, Buffer.from("8be38f42", "hex"), after])],
  ])("answers each line of %s, and goes on past a bad one", (_, input) => {
    const results = terminal()
      .run("batch", input)
      .stdout.trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(results).toMatchObject([
      { total: "7466" },
      { error: { code: "bad-input" } },
      { error: { code: "not-on-record" } },
      { unitPrice: "1.06" },
    ]);
  });

  it("answers a line before the next one comes", async () => {
    const { child, printed, exited } = terminal().start("batch");
    child.stdin.write("/bill 30A 250kWh 2026-01\n");
    await printed(/7466/);
    child.stdin.end("x".repeat(5_000_000));
    await printed(/bad-input/);
    expect(await exited).toBe(0);
  });
});

describe("nencho manifest", () => {
  it("writes a Slack app with one scope, for either transport and the deployment's command names", () => {
    const { run } = terminal({ NENCHO_BILL_COMMAND: "/denki" });
    const [socket, http] = ["", " --url https://nencho.example.com/"].map((flags) =>
      JSON.parse(run(`manifest slack${flags}`).stdout),
    );
    expect(socket).toMatchObject({
      oauth_config: { scopes: { bot: ["commands"] } },
      settings: { socket_mode_enabled: true },
    });
    const url = "https://nencho.example.com/slack/events";
    expect(http.features.slash_commands).toMatchObject([
      { command: "/fuel-adj", url },
      { command: "/denki", url },
    ]);
    expect(http.settings).toMatchObject({
      socket_mode_enabled: false,
      interactivity: { request_url: url },
      event_subscriptions: { request_url: url },
    });
  });

  it("writes the manifests that the repository holds", () => {
    const { run } = terminal();
    expect(run("manifest excel --url https://localhost:3000").stdout).toBe(readFileSync("manifest.xml", "utf8"));
    expect(JSON.parse(run("manifest slack").stdout)).toEqual(
      JSON.parse(readFileSync("bot/slack/app-manifest.json", "utf8")),
    );
  });
});
