import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { commandTexts, SEEDED } from "../../support/arbitraries.js";
import { ask, reply } from "../../support/ask.js";
import { cell } from "../../support/sheet.js";
import { runs } from "../../support/runs.js";

describe("what people type, in a command and in a cell", () => {
  it.each([
    ..."2026-01 2026/1 2026.01 202601 2026年1月 2026年1月分 令和8年1月 R8.1 2026-01-15 2025年12月使用分 ２０２６ー０１"
      .split(" ")
      .map((word) => [word, "2026-01"]),
    ["Jan 2026", "2026-01"],
    ["平成29年５月分", "2017-05"],
    ["H29/5", "2017-05"],
    ["令和元年12月", "2019-12"],
    ["先月", "2026-11"],
    ["1月", "2027-01"],
  ])("the month %s is %s", (word, month) => {
    expect(ask(`/fuel-adj ${word}`).month).toBe(month);
    expect(cell("AVGFUEL", word)).toBe(Number(ask(`/fuel-adj ${month}`).averageFuelPrice));
  });

  it("reads 今月 and 来月 in Tokyo, and echoes a month that it worked out", () => {
    const now = new Date("2026-01-10");
    expect(["今月", "来月"].map((word) => ask(`/fuel-adj ${word}`, { now }).month)).toEqual(["2026-01", "2026-02"]);
    expect(reply("/fuel-adj 3月").view.figure).toMatch(/^2026年3月分：/);
  });

  it.each([
    ["30 a", "250 KWH", "Kyuden"],
    ["３０Ａ", "２５０ｋＷｈ", "九州電力"],
    ["30アンペア", "250キロワットアワー", "九電"],
    ["30", "250", "離島"],
    ["*30A*", "`250kWh`", "九州"],
  ])("%s %s %s", (contract, kwh, area) => {
    for (const gap of [" ", "　", "、", ", "])
      expect(ask(`/bill ${[contract, kwh, area, "2026-01"].join(gap)}`).total).toBe("7466");
    expect(cell("ELECBILL", contract, kwh, "2026-01", area)).toBe(7466);
  });

  it.each([
    ["30A250kWh 2026-01", "30A 250kWh 2026-01"],
    ["2026年1月分30A250kWh東電", "30A 250kWh 2026-01 tokyo"],
    ["1,250kWh TEPCO 60A 2026/1", "60A 1250kWh 2026-01 tokyo"],
    ["従量電灯Ｂ 30A 250kWh 2026-01", "30A 250kWh 2026-01"],
    ["260 四電 H29/5", "260kWh shikoku 2017-05"],
    ["260kWh 関電 2026-01 口座振替なし", "260kWh kansai 2026-01 no-debit"],
    ["30A 250kWh 2026-01 ¥7466", "30A 250kWh 2026-01 7466yen"],
    ...["▲1.20", "△1.20", "−1.20", "▲1円20銭"].map((price) => [
      `30A 250kWh 2026-01 fuel=${price}`,
      "30A 250kWh 2026-01 fuel=-1.20",
    ]),
  ])("%s is %s", (typed, clean) => {
    expect(ask(`/bill ${clean}`).ok).toBe(true);
    expect(ask(`/bill ${typed} en`)).toEqual(ask(`/bill ${clean}`));
  });

  it("answers in Japanese where the command is, or asks for it", () => {
    const languages = ["2026-01", "2026年1月", "2026-01 ja", "2026年1月 en"].map(
      (words) => reply(`/fuel-adj ${words}`).view.language,
    );
    expect(languages).toEqual(["en", "ja", "ja", "en"]);
  });
});

describe("bad input", () => {
  it.each([
    ["/bill 30A 250kWh tokio", "tokio"],
    ["/bill 30A 40A 250kWh", "40A"],
    ["/bill 35A 250kWh", "35A"],
    ["/bill 30A -5kWh", "-5kWh"],
    ["/bill 30A 1000000kWh", "1000000kWh"],
    ["/bill 従量電灯C 30A 250kWh", "従量電灯C"],
    ["/bill 30 40", "30 40"],
    ["/bill 30A 250kWh 2026-10-15..2026-12-13", "2026-10-15..2026-12-13"],
    ["/fuel-adj 01/02", "01/02"],
    ["/fuel-adj 2026-13", "2026-13"],
    ["/fuel-adj 2026-01 中電", "中電"],
    ["/fuel-adj 2026-03..2026-01", "2026-03..2026-01"],
    ["/fuel-adj 1950-01..2026-01", "600"],
    ["/fuel-adj crude=10%", "crude=10%"],
    ["/fuel-adj crude=$80", "crude=$80"],
    [`/bill ${"x".repeat(501)}`, "500"],
  ])("%s names %s and shows a command that works", (line, word) => {
    const { result, view } = reply(line);
    expect(result).toMatchObject({ error: { code: "bad-input", message: expect.stringContaining(word) } });
    expect(ask(view.blocks[0].commands[0].command).ok).toBe(true);
  });

  it("gives any text an answer or a named error, and words that ask the same again", () => {
    const property = fc.property(fc.constantFrom("/bill", "/fuel-adj"), commandTexts, (command, text) => {
      const { result, view, words } = reply(`${command} ${text}`, { mayChangeRates: true });
      expect(JSON.stringify([result, view])).not.toMatch(/undefined|NaN|Infinity|\[object/);
      if (!result.ok) expect(["bad-input", "not-on-record"]).toContain(result.error.code);
      if (words)
        expect(reply(`${command} ${words} ${view.language}`, { mayChangeRates: true }).view.figure).toBe(view.figure);
    });
    fc.assert(property, { ...SEEDED, numRuns: runs(2500) });
  });
});
