import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { furtherMessages, replyMessage } from "../../../bot/slack/message.js";
import { commandTexts, SEEDED } from "../../support/arbitraries.js";
import { reply } from "../../support/ask.js";
import { blockKitFaults, textOf } from "../../support/block-kit.js";

function messagesFor(line: string) {
  const answer = reply(line, { mayChangeRates: true });
  return [replyMessage(answer, false), ...furtherMessages(answer.view, false)];
}

describe("a header", () => {
  it.each([
    ["/bill 30A 250kWh 2026-01", "7,466 yen", /^Kyushu/],
    ["/fuel-adj 2022-02", "≈+0.88 yen/kWh", /^⚠ estimate, \+0\.80 to/],
    ["/fuel-adj 2022-02 ja", "≈+0.88円/kWh", /^⚠ 概算/],
    ["/fuel-adj 2026-01 avg=27400", "0.00 yen/kWh", /^⚠ what-if/],
  ])("holds the figure alone for %s, with what qualifies it next", (line, figure, next) => {
    const [{ blocks }] = messagesFor(line);
    expect(blocks.slice(0, 2).map(textOf)).toEqual([figure, expect.stringMatching(next)]);
  });
});

describe("every reply is within Block Kit's limits", () => {
  const LARGEST = [
    "/fuel-adj 1980-01..2029-12",
    "/fuel-adj 2026-11 notice",
    "/fuel-adj 2022-02 all",
    "/fuel-adj status",
    "/bill help",
  ];

  it.each(LARGEST.flatMap((line) => [line, `${line} ja`]))("for %s", (line) => {
    expect(messagesFor(line).flatMap(blockKitFaults)).toEqual([]);
  });

  it("for any text", () => {
    const property = fc.property(fc.constantFrom("/bill", "/fuel-adj"), commandTexts, (command, text) => {
      expect(messagesFor(`${command} ${text}`).flatMap(blockKitFaults)).toEqual([]);
    });
    fc.assert(property, { ...SEEDED, numRuns: 3000 });
  });

  it("by summing up a long trend, and saying so", () => {
    const [answer, chart, table] = messagesFor("/fuel-adj 2014-05..2026-11").map(textOf);
    expect([answer, chart, table]).toEqual(
      [/By year/, /One month in 8/, /last 99 months/].map((pattern) => expect.stringMatching(pattern)),
    );
  });
});
