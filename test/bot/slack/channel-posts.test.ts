import { describe, expect, it } from "vitest";
import { ChannelPosts } from "../../../bot/slack/channel-posts.js";
import { book, bookThrough } from "../../support/ask.js";
import { blockKitFaults, textOf } from "../../support/block-kit.js";
import { tempFolder } from "../../support/cli.js";
import { startWorkspace } from "../../support/fake-slack.js";

const COMMANDS = { fuel: "/fuel-adj", bill: "/bill" };

/** What a server started on `dataFolder` posts at `time` in Japan. */
async function postsAt(time: string, rateBook, { dataFolder = tempFolder(), language = "en", fault } = {}) {
  const sent = [];
  const services = {
    settings: { area: "kyushu", language, commands: COMMANDS, dataFolder },
    rates: { current: () => ({ book: rateBook }), fault },
    log: { info() {} },
  };
  const posts = new ChannelPosts(services, "C1", async (_, message) => sent.push(message));
  for (let step = 0; step < 5; step++) await posts.postNext(new Date(`${time}+09:00`));
  return sent;
}

describe("the channel", () => {
  it("hears of a new month with its price, change and model bill, and of no earlier one", async () => {
    const posts = await postsAt("2025-12-21T09:00", bookThrough("2026-01"));
    expect(posts.map(textOf)).toEqual([
      expect.stringMatching(/^\+1\.06.*is exact.*new month.*Change on 2025-12.*\(30A 250kWh\): 7,466 yen$/ms),
    ]);
    expect(blockKitFaults(posts[0])).toEqual([]);
  });

  it("hears that a month is an estimate, in its own language", async () => {
    const [post] = await postsAt("2022-01-21T09:00", bookThrough("2022-02"), { language: "ja" });
    expect(textOf(post)).toMatch(/約\+0\.88.*2022年2月分の単価が登録されました.*モデル料金.*概算/s);
  });

  it("hears once that next month is overdue, from the 5th, and then of the month when it comes", async () => {
    const dataFolder = tempFolder();
    const headlines = async (time, newest) =>
      (await postsAt(time, bookThrough(newest), { dataFolder })).map(({ blocks }) => textOf(blocks[0]));
    await headlines("2025-11-30T09:00", "2025-12");
    expect([
      await headlines("2025-12-04T23:59", "2025-12"),
      await headlines("2025-12-05T00:00", "2025-12"),
      await headlines("2025-12-06T00:00", "2025-12"),
      await headlines("2025-12-07T00:00", "2026-01"),
    ]).toEqual([[], [expect.stringMatching(/^Overdue.*2026/)], [], [expect.stringMatching(/^\+1\.06/)]]);
  });

  it("hears nothing while the store cannot be read", async () => {
    expect(await postsAt("2026-12-21T09:00", book, { fault: new Error("moved") })).toEqual([]);
  });
});

describe("a server with NENCHO_CHANNEL", () => {
  const settings = { NENCHO_CHANNEL: "C012AB3CD" };
  const set = (month) => `fuel-adj set ${month} crude=70000 lng=85000 coal=19000 subsidy=0 --yes`;
  const postsOf = ({ slack }, month) =>
    slack.calls.filter(({ path, body }) => path === "chat.postMessage" && body.text.includes(month));

  it("posts a month that is added while it runs, and not again after a restart", async () => {
    const first = await startWorkspace("http", settings);
    first.shell.run(set("2040-01"));
    await first.server.printed(/Posted to C012AB3CD: 2040-01-new/);
    await first.stop();
    const second = await startWorkspace("http", { ...settings, NENCHO_DATA: first.shell.data });
    second.shell.run(set("2040-02"));
    await second.server.printed(/2040-02-new/);
    await second.stop();
    expect(postsOf(first, "2040-01").map(({ body }) => body.channel)).toEqual(["C012AB3CD"]);
    expect([postsOf(second, "2040-01").length, postsOf(second, "2040-02").length]).toEqual([0, 1]);
  });

  it("works without chat:write, says what to add, and posts once it may", async () => {
    const { slack, server, ask, stop } = await startWorkspace("http", settings, {
      "chat.postMessage": "missing_scope",
    });
    await server.printed(/NENCHO_CHANNEL.*missing_scope.*Add the bot scope chat:write/);
    expect([(await ask("/fuel-adj", "2026-01")).text, (await fetch(`${server.url}health`)).status]).toEqual([
      expect.stringMatching(/^\+1\.06/),
      200,
    ]);
    slack.faults.clear();
    await server.printed(/Posted to/);
    await stop();
  });
});
