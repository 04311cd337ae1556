import { existsSync, renameSync } from "node:fs";
import { createServer } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { readLastCheck, writeLastCheck } from "../../../bot/store/last-check.js";
import { LiveRates } from "../../../bot/store/live-rates.js";
import { DailyUpdate } from "../../../bot/update/daily.js";
import { updateRates } from "../../../bot/update/update.js";
import { builtInBook } from "../../../core/book/built-in.js";
import { fuelPricesFor, importsFor, newestImports } from "../../../core/book/lookup.js";
import { tempFolder, until } from "../../support/cli.js";
import { CUSTOMS_NOW, customsFile, listening, startCustomsSite } from "../../support/customs-site.js";

let site, rates;
beforeEach(async () => {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(CUSTOMS_NOW), shouldAdvanceTime: true });
  site = await startCustomsSite();
  rates = new LiveRates(join(tempFolder(), "data"));
});
afterEach(() => {
  vi.useRealTimers();
  site.close();
});

const update = (options = {}, source = {}) =>
  updateRates(rates, { url: site.url, deadlineMs: 30_000, ...source }, { who: "test", ...options });
const history = () => rates.current().changes.map(({ what }) => what);
const amend = (amendment) => rates.amend("admin", () => ({ amendment, outcome: 0 }));

describe("an update", () => {
  it("adds the missing months as estimates, in one change", async () => {
    await update();
    expect(history()).toEqual(["update 2029-12 2030-01"]);
    // 3,576,671,581 ÷ 34,032,524; 1,710,004,333 ÷ 14,042,324; 592,196,471 ÷ 25,382,271, in thousands of yen
    expect(fuelPricesFor(rates.current().book, "2030-01")).toMatchObject({
      crude: "105096",
      lng: "121775",
      coal: "23331",
      evidence: "estimated",
      tolerance: "200",
    });
  });

  it("replaces no month that is built in or that a user entered", async () => {
    amend({
      what: "set",
      rows: { "fuel-prices": [{ month: "2030-01", crude: "70000", lng: "85000", coal: "19000" }] },
    });
    await update();
    site.file = customsFile("2025-07");
    await update();
    expect(history()).toEqual(["set", "update 2029-12"]);
    expect(importsFor(rates.current().book, "2025-07")).toEqual(importsFor(builtInBook(), "2025-07"));
  });

  it("asks whether the file has changed, and writes no change where it has not", async () => {
    site.file = customsFile("2029-07", 3);
    await update();
    expect(await update()).toMatchObject({ rows: [], newest: "2029-12" });
    expect(site.requests[1]).toMatchObject({
      "if-none-match": expect.any(String),
      "if-modified-since": expect.any(String),
    });
    site.file = customsFile();
    await update();
    expect(history()).toEqual(["update 2029-12", "update 2030-01"]);
  });

  it.each([
    ["honours", undefined],
    ["ignores", (response) => response.end(customsFile())],
  ])("leaves undone months out until someone asks, from a site that %s ETags", async (_, answer) => {
    site.answer = answer;
    await update();
    amend({ what: "undo", undoes: 1 });
    expect((await update({ isUnattended: true })).rows).toEqual([]);
    expect((await update()).rows).toHaveLength(2);
  });

  it("keeps the monthly imports, and replaces those that customs revises", async () => {
    const coal = () => importsFor(rates.current().book, "2029-10")?.coal_thousand_yen;
    await update();
    expect(coal()).toBe("174436304");
    site.file = Buffer.from(site.file.toString("latin1").replace("174436304", "184436304"), "latin1");
    await update({ isUnattended: true });
    await update();
    expect([history(), coal()]).toEqual([["update 2029-12 2030-01", "update imports"], "184436304"]);
    expect(fuelPricesFor(rates.current().book, "2030-01")?.coal).toBe("23331");
    amend({ what: "undo", undoes: 2 });
    await update({ isUnattended: true });
    expect(coal()).toBe("174436304");
  });

  it.each([
    ["takes the imports of a file that release 0.2.0 has read", true, "2029-10"],
    ["leaves them out where that file's months were taken back", false, "2026-10"],
  ])("%s", async (_, hasMonths, newest) => {
    const { rows } = await update();
    amend({ what: "undo", undoes: 1 });
    if (hasMonths) amend({ what: "update", rows: { "fuel-prices": rows } });
    const note = readLastCheck(rates.folder);
    writeLastCheck(rates.folder, { ...note, file: { ...note.file, withImports: undefined } });
    await update({ isUnattended: true });
    await update({ isUnattended: true });
    expect(newestImports(rates.current().book)?.month).toBe(newest);
    expect(site.requests.map((headers) => "if-none-match" in headers)).toEqual([false, false, true]);
  });

  it("writes nothing at all in a dry run", async () => {
    expect((await update({ dryRun: true })).rows).toHaveLength(2);
    expect(existsSync(rates.folder)).toBe(false);
  });

  const file = customsFile();
  const part = file.subarray(0, file.indexOf("174436304") + 6);
  it.each([
    ["silence", () => {}, /within 0.3 seconds/, 300],
    ["a body that never ends", (response) => response.write(part), /within 0.3 seconds/, 300],
    ["a dropped connection", (response) => response.destroy(), /cannot be reached/],
    ["a status of 503", (response) => response.writeHead(503).end(file), /status 503/],
    ["a 304 that nobody asked for", (response) => response.writeHead(304).end(), /status 304/],
    [
      "an error page with 200",
      (response) => response.end("<html>Maintenance</html>"),
      /cannot be used as the customs file/,
    ],
    ["an empty file", (response) => response.end(), /cannot be used as the customs file/],
    ["a file that ends inside a figure", (response) => response.end(part), /cannot be used as the customs file/],
    [
      "less than was declared",
      (response) => response.writeHead(200, { "content-length": file.length }).write(part, () => response.destroy()),
      /cut off/,
    ],
    [
      "a file that unpacks past the limit",
      (response) => response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync(Buffer.alloc(6 << 20, ","))),
      /limit of 5 MB/,
    ],
  ])("changes nothing on %s, and notes why until the next success", async (_, answer, message, deadlineMs = 30_000) => {
    site.answer = answer;
    await expect(update({}, { deadlineMs })).rejects.toThrow(message);
    expect([history(), readLastCheck(rates.folder)?.failure?.en]).toEqual([[], expect.stringMatching(message)]);
    site.answer = undefined;
    await update();
    expect([history().length, readLastCheck(rates.folder)?.failure]).toEqual([1, undefined]);
  });

  it("goes through the proxy", async () => {
    const tunnels: string[] = [];
    const { port, host } = new URL(site.url);
    const proxy = createServer().on("connect", ({ url }, client) => {
      tunnels.push(url);
      const far = connect(Number(port), "127.0.0.1", () => client.write("HTTP/1.1 200 OK\r\n\r\n"));
      for (const [from, to] of [
        [client, far],
        [far, client],
      ])
        from.on("error", () => to.destroy()).pipe(to);
    });
    onTestFinished(() => void proxy.close());
    await update({}, { proxy: { httpProxy: await listening(proxy), noProxy: "" } });
    expect([tunnels, history().length]).toEqual([[host], 1]);
  });

  it.each([undefined, (response) => response.writeHead(503).end()])(
    "does not make anew a folder that was moved away (%#)",
    async (answer) => {
      await update();
      renameSync(rates.folder, `${rates.folder}.moved`);
      site.answer = answer;
      await expect(update()).rejects.toThrow(/no longer holds/);
      expect(existsSync(rates.folder)).toBe(false);
    },
  );
});

describe("the daily update", () => {
  it("tries again soon after a failure, and stops at once", async () => {
    const log = { info: () => {}, warn: () => (site.answer = undefined) };
    site.answer = (response) => response.writeHead(503).end();
    const daily = new DailyUpdate(rates, { url: site.url, deadlineMs: 30_000 }, log, {
      afterSuccess: 600_000,
      afterFailure: 1,
    });
    const running = daily.run();
    await until(() => history().length > 0);
    daily.stop();
    await running;
    expect([site.requests.length, daily.fault]).toEqual([2, undefined]);
  });
});
