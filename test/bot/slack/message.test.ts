import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { furtherMessages, replyMessage } from "../../../bot/slack/message.js";
import { commandTexts, SEEDED } from "../../support/arbitraries.js";
import { reply } from "../../support/ask.js";
import { blockKitFaults, textOf } from "../../support/block-kit.js";
import { bookWithPlans } from "./retailer.js";

function messagesFor(line: string, context = {}) {
  const answer = reply(line, { mayChangeRates: true, ...context });
  return [replyMessage(answer, false), ...furtherMessages(answer.view, false)];
}

describe("a header", () => {
  it.each([
    ["/bill 30A 250kWh 2026-01", "7,466 yen", /^Kyushu/],
    ["/fuel-adj 2022-02", "about +0.88 yen/kWh (±0.09)", /^On the slip/],
    ["/fuel-adj 2022-02 ja", "約+0.88円/kWh（±0.09円）", /^検針票の単価/],
    ["/fuel-adj 2026-12 東北", "約▲5.87円/kWh（±0.04円）", /^検針票の単価/],
    ["/fuel-adj 2026-01 avg=27400", "0.00 yen/kWh", /^⚠ what-if/],
  ])("holds the figure alone for %s, with what qualifies it next", (line, figure, next) => {
    const [{ blocks }] = messagesFor(line);
    expect(blocks.slice(0, 2).map(textOf)).toEqual([figure, expect.stringMatching(next)]);
  });
});

describe("a plain bill", () => {
  it("has the figure, what it is for, its lines in one piece, a note and the buttons", () => {
    const [{ blocks }] = messagesFor("/bill 30A 250kWh 2026-01 ja");
    expect(blocks.map(({ type }) => type)).toEqual(["header", "section", "rich_text", "context", "actions"]);
    expect(blocks[2]).toMatchObject({
      elements: [
        { elements: [{ text: expect.stringMatching(/^基本料金: 948\.72\n.*\nうち消費税等相当額: 678円$/s) }] },
      ],
    });
  });

  it("gives an estimate's reasons once, below its lines", () => {
    const [{ blocks }] = messagesFor("/bill 30A 260kWh 2026-12 東北");
    const texts = blocks.map(textOf);
    expect(texts[0]).toMatch(/^約9,807円（±1\d円）$/);
    expect(texts.map((text) => text.includes("推定値"))).toEqual([false, false, false, true, false]);
  });

  it("heads each part of a split month", () => {
    const [{ blocks }] = messagesFor("/bill 30A 250kWh 2026-10-15..2026-11-13");
    expect(textOf(blocks[2])).toMatch(
      /^2026-10-15 to 2026-10-31\nBasic.*\n2026-11-01 to 2026-11-13\nBasic.*\nWhole period\n/s,
    );
  });
});

describe("every reply is within Block Kit's limits", () => {
  const LARGEST = [
    "/fuel-adj 1980-01..2029-12",
    "/fuel-adj 2026-11 notice",
    "/fuel-adj 2022-02 all",
    "/fuel-adj status",
    "/bill help",
    "/fuel-adj plans",
    "/fuel-adj 2026-01 vs 2025-01",
    "/fuel-adj 2026-09 high",
    "/bill 30A 250kWh 2026-01 plans",
    "/bill 30A 250kWh 2026-01 all",
    "/bill 30A 250kWh 2022-01..2024-12",
    "/bill 346kWh 2019-09 tokyo 10540yen",
  ];

  it.each(LARGEST.flatMap((line) => [line, `${line} ja`]))("for %s", (line) => {
    expect(messagesFor(line).flatMap(blockKitFaults)).toEqual([]);
  });

  it.each(["/fuel-adj plans kyushu", "/bill 30A 250kWh 2026-01 plans", "/bill 30A 250kWh 2026-01 plans ja"])(
    "for %s among 400 plans, saying what is left off",
    (line) => {
      const [message] = messagesFor(line, { book: bookWithPlans(400) });
      expect([blockKitFaults(message), textOf(message)]).toEqual([
        [],
        expect.stringMatching(/\d+ more lines|ほか\d+行/),
      ]);
    },
  );

  it("for hundreds of skipped plans", () => {
    const [message] = messagesFor("/bill 8kW 250kWh 2022-12 plans", { book: bookWithPlans(400) });
    expect([blockKitFaults(message), textOf(message)]).toEqual([[], expect.stringMatching(/: 40\d · .*…/)]);
  });

  it("for a plan whose name looks like markup, which stays text", () => {
    const [message] = messagesFor("/bill 30A 250kWh 2026-01 plan=acme-000", { book: bookWithPlans(1) });
    expect([blockKitFaults(message), textOf(message)]).toEqual([[], expect.stringContaining("<!channel> *特割* |")]);
  });

  it("for any text", () => {
    const property = fc.property(fc.constantFrom("/bill", "/fuel-adj"), commandTexts, (command, text) => {
      expect(messagesFor(`${command} ${text}`).flatMap(blockKitFaults)).toEqual([]);
    });
    fc.assert(property, { ...SEEDED, numRuns: 1000 });
  });

  it("by summing up a long trend, and saying so", () => {
    const [answer, chart, table] = messagesFor("/fuel-adj 2014-05..2026-11").map(textOf);
    expect([answer, chart, table]).toEqual(
      [/By year/, /One month in 8/, /last 99 months/].map((pattern) => expect.stringMatching(pattern)),
    );
  });
});
