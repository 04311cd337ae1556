import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { EnvHttpProxyAgent } from "undici";
import { describe, expect, it } from "vitest";
import { parseDotEnv } from "../../bot/dot-env.js";
import { proxyOf } from "../../bot/settings.js";
import { terminal } from "../support/cli.js";

describe(".env", () => {
  it.each([
    ["A=1\n   \n\t\n\u3000\n", "1"],
    ["A= \n", ""],
    ["A=\r\n", ""],
    ['A="C:\\nencho\\"\n', "C:\\nencho\\"],
    ["A=C:\\nencho\\my data\r", "C:\\nencho\\my data"],
    ["A=#general\n", "#general"],
    ["A = #general # the channel\n", "#general"],
    ["A= #optional\n", ""],
    ["A=# none\n", ""],
    ["A=pass#word=1\n", "pass#word=1"],
    ["  export A = 'x # y' # it's a comment\n", "x # y"],
    ["A=O'Brien\n# B=\"\n", "O'Brien"],
    ['A="two\nlines"\n', "two\nlines"],
  ])("reads %j, and the setting after it", (lines, A) => {
    expect(parseDotEnv(`${lines}B="2"`)).toEqual({ values: { A, B: "2" }, unreadable: [] });
  });

  it.each(["A", "A: 1", "set A=1", 'A="open', 'A="x" y', "=1", "Ａ＝1"])("names the line %j and goes on", (text) => {
    expect(parseDotEnv(`# first\n\n${text}\nB="2"\n`)).toEqual({
      values: { B: "2" },
      unreadable: [{ number: 3, text }],
    });
  });

  it("stops at a line of ours and warns of any other, without showing either", () => {
    const { run, home } = terminal();
    const runWith = (line) => (writeFileSync(join(home, ".env"), `\n${line}\n`), run("fuel-adj 2026-01"));
    const [ours, other] = [runWith("SLACK_SIGNING_SECRET hunter2"), runWith("hunter2")];
    expect([ours.status, ours.stderr]).toEqual([1, expect.stringContaining("line 2 (SLACK_SIGNING_SECRET)")]);
    expect([other.status, other.stderr]).toEqual([0, expect.stringContaining("line 2, is skipped")]);
    expect(ours.stderr + other.stderr).not.toContain("hunter2");
  });
});

describe("a proxy's password", () => {
  it.each(["100%", "a%zz", "%E7", "a#b", "12#b", "a/b", "a?b"])("%s is refused by the setting's name", (password) => {
    const read = () => proxyOf({ HTTPS_PROXY: `http://me:${password}@127.0.0.1:8080` });
    expect(read).toThrow(/^HTTPS_PROXY must look like .* write % as %25/);
  });

  it.each(["100%25", "a@b", "a:b"])("%s is taken, also by the HTTP client", async (password) => {
    const address = `http://me:${password}@127.0.0.1:8080`;
    const proxy = proxyOf({ http_proxy: address });
    await new EnvHttpProxyAgent(proxy).close();
    expect(proxy.httpProxy).toBe(address);
  });
});
