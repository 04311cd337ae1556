import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { reachOf } from "../../../core/book/book.js";
import { book } from "../../support/ask.js";
import { buttonsOf, textOf } from "../../support/block-kit.js";
import { releasedButton, startWorkspace } from "../../support/fake-slack.js";

let workspace;
beforeAll(async () => void (workspace = await startWorkspace("http")));
afterAll(() => workspace.stop());

const idsOf = (message) => buttonsOf(message).map(({ action_id }) => action_id);
/** Whatever an earlier request still had to post has been posted after one more round trip. */
const settle = async () => workspace.press(await workspace.ask("/fuel-adj", "2026-01"), "previous");

describe("Share", () => {
  const shared = (text) =>
    workspace.slack.calls.filter(({ body }) => body.response_type === "in_channel" && body.text.includes(text));

  it("posts once however often it is pressed, and then leaves the private answer", async () => {
    const answer = await workspace.ask("/bill", "30A 250kWh 2026-01");
    const responses = await workspace.click(answer, "share");
    await workspace.click(answer, "share");
    const [, rewritten] = await responses(2);
    await settle();
    expect(shared("7,466")).toHaveLength(1);
    expect([rewritten.replace_original, idsOf(rewritten).includes("share"), textOf(rewritten)]).toEqual([
      true,
      false,
      expect.stringMatching(/^7,466 yen.*Shared to the channel/s),
    ]);
  });

  it("can be pressed again after Slack has refused the post", async () => {
    const answer = await workspace.ask("/bill", "30A 250kWh 2025-12");
    workspace.slack.faults.set("header", [500]);
    await workspace.press(answer, "share");
    await workspace.server.printed(/refused a header message: 500/);
    expect((await workspace.press(answer, "share")).response_type).toBe("in_channel");
  });
});

describe("a refusal", () => {
  it("has a button that runs the mended command in its place", async () => {
    const refusal = await workspace.ask("/bill", "30A 250kWh 2026-01 kyushuu");
    expect(await workspace.press(refusal, "run-0")).toMatchObject({
      text: expect.stringMatching(/^7,466 yen/),
      replace_original: true,
    });
  });

  it("has a button for each answer to a question of which", async () => {
    const refusal = await workspace.ask("/fuel-adj", "2026-01 静岡");
    const answers = await Promise.all(idsOf(refusal).map((id) => workspace.press(refusal, id)));
    expect([buttonsOf(refusal).map(textOf), answers.map(({ text }) => /東京|中部/.exec(text)?.[0])]).toEqual([
      ["東京", "中部"],
      ["東京", "中部"],
    ]);
  });

  it("leads where only an old month is on record, which is a button", async () => {
    const offer = await workspace.ask("/bill", "5kW 400kWh share");
    expect([offer.response_type, textOf(offer.blocks[0]), idsOf(offer)]).toEqual([
      "ephemeral",
      "Not on record",
      ["old-month", "own-prices"],
    ]);
    expect((await workspace.press(offer, "old-month")).text).toMatch(/^[\d,]+ yen.*2024-03/s);
  });
});

describe("buttons", () => {
  const { first, newest } = reachOf(book);

  it.each([
    ["/fuel-adj", newest, "next"],
    ["/bill", `30A 250kWh ${newest}`, "next"],
    ["/bill", `40A 300kWh ${newest}`, "next"],
    ["/fuel-adj", `${first} tokyo`, "previous"],
  ])("under %s %s all have an answer, and none is %s", async (command, text, absent) => {
    const answer = await workspace.ask(command, text);
    const ids = idsOf(answer);
    const pressed = await Promise.all(ids.map((id) => workspace.press(answer, id)));
    expect([ids.includes(absent), ids.length > 1]).toEqual([false, true]);
    expect(pressed.filter(({ text }) => /^(Not on record|Cannot)/.test(text))).toEqual([]);
  });

  it("compare with last month in one message, also those of release 0.1.0", async () => {
    const messages = [
      await workspace.ask("/fuel-adj", "2026-01"),
      releasedButton("vs-month", "fuel|2025-12..2026-01 kyushu en"),
    ];
    for (const message of messages) {
      const responses = await workspace.click(message, "vs-month");
      await responses();
      await settle();
      expect((await responses()).map(textOf)).toEqual([expect.stringContaining("+1.06")]);
    }
  });

  it("answer in the thread where they were pressed", async () => {
    const answer = await workspace.ask("/fuel-adj", "2026-01");
    expect((await workspace.press(answer, "vs-year", { container: { thread_ts: "1.5" } })).thread_ts).toBe("1.5");
  });
});
