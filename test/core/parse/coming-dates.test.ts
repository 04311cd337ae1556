import { describe, expect, it } from "vitest";
import { reply as replyOf } from "../../support/ask.js";
import { outlookBook as book } from "../../support/outlook.js";

// These are asked in December 2026, with prices on record to January 2027.
const reply = (line) => replyOf(line, { book });

describe("a question in the future tense", () => {
  it.each([
    ["/fuel-adj 3月は上がる？", "2027-03 kyushu outlook vs 2027-02"],
    ["/fuel-adj 8月は下がるでしょうか", "2027-08 kyushu outlook vs 2027-07"],
    ["/fuel-adj 3月から上がりますか", "2027-03 kyushu outlook vs 2027-02"],
    ["/fuel-adj 3月は値上げ？", "2027-03 kyushu outlook vs 2027-02"],
    ["/fuel-adj 3月の燃調はいくらになりますか", "2027-03 kyushu outlook"],
    ["/fuel-adj 2月の単価はもう出ていますか", "2027-02 kyushu outlook"],
    ["/fuel-adj 2月から4月はどうなりますか", "2027-02..2027-04 kyushu outlook"],
    ["/fuel-adj 春ごろの燃調はどうなりますか", "2027-03..2027-05 kyushu outlook"],
    ["/fuel-adj 4月以降は上がりますか", "2027-04..2028-03 kyushu outlook"],
    ["/fuel-adj will it go up in March?", "2027-03 kyushu outlook vs 2027-02"],
    ["/fuel-adj 3月は上がるかな", "2027-03 kyushu outlook vs 2027-02"],
    ["/fuel-adj 2月って高くなっちゃいます？", "2027-02 kyushu outlook vs 2027-01"],
    ["/fuel-adj does it go up in March", "2027-03 kyushu outlook vs 2027-02"],
    ["/bill 30Aで300kWhだと2月はいくらになりますか", "30A 300kWh 2027-02 kyushu outlook"],
    ["/fuel-adj next March", "2027-03 kyushu outlook"],
    ["/bill 30A 250kWh 次の3月", "30A 250kWh 2027-03 kyushu outlook"],
    ["/bill how much will 30A 250kWh cost in March", "30A 250kWh 2027-03 kyushu outlook"],
    ["/bill 30A 250kWh 3月は2月より高くなりますか", "30A 250kWh 2027-03 kyushu outlook vs 2027-02 250kWh"],
  ])("%s is refused for the coming month, and offers its outlook", (line, words) => {
    const { result, suggestions } = reply(line);
    expect(result).toMatchObject({ ok: false, error: { code: "not-on-record" } });
    expect(suggestions?.at(-1)?.words).toBe(words);
  });

  it.each([
    ["/fuel-adj 燃調は上がりますか", "2027-01 kyushu vs 2026-12"],
    ["/fuel-adj 年明けは上がりますか", "2027-01 kyushu vs 2026-12"],
    ["/fuel-adj これから電気代は上がりますか", "2027-02 kyushu outlook vs 2027-01"],
    ["/bill 30A 250kWh 3月はいくらかかりそう", "30A 250kWh 2027-03 kyushu outlook"],
    ["/bill 関西 300kWh 来年の夏の見込み", "300kWh 2027-06..2027-08 kansai outlook"],
    ["/fuel-adj 冬の見通し", "2026-12..2027-02 kyushu outlook"],
    ["/fuel-adj 春の燃調はどうなりそう", "2027-03..2027-05 kyushu outlook"],
  ])("%s is answered as %s", (line, words) => {
    expect(reply(line).words).toBe(words);
  });
});

it.each([
  ["/fuel-adj 3月", "2026-03"],
  ["/fuel-adj 3月は上がった？", "2026-03"],
  ["/fuel-adj 11月は上がるの", "2026-11"],
  ["/fuel-adj 先月より上がりますか", "2026-12"],
  ["/fuel-adj 7月の燃調はいくらになりますか", "2026-07"],
  ["/fuel-adj 去年の3月はいくらになりますか", "2025-03"],
  ["/bill 30A 250kWh 8月 40Aにしたらいくら上がる", "2026-08"],
  ["/fuel-adj 3月 LNGが10%上がったらいくらになる", "2026-03"],
  ["/fuel-adj 燃調は毎月変わるの？", "2026-12"],
  ["/bill 30A 250kWh 3月 6361円になりますか", "2026-03"],
  ["/bill 30A 250kWh 検針日は15日です 先月と比較してください", "2026-12"],
  ["/bill 30A 250kWh 2026年1月と比較", "2026-01"],
])("%s is about %s", (line, month) => {
  expect(reply(line).words?.match(/20\d\d-\d\d/)?.[0]).toBe(month);
});

it("does not guess a season's year where the sentence does not look ahead", () => {
  expect(reply("/fuel-adj 春の燃調").result).toMatchObject({ error: { code: "bad-input" } });
});
