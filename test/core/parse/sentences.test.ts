import { describe, expect, it } from "vitest";
import { ask, reply } from "../../support/ask.js";

const wordsOf = (line: string) => {
  const { words, result } = reply(line);
  return words ?? result.error.message;
};

describe("a question with two sides", () => {
  const LAST_MONTH = "30A 410kWh 2026-12 kyushu vs 2026-11 280kWh";
  const TO_30A = "30A 300kWh 2026-12 tokyo vs 2026-12 300kWh 40A before-change";
  const SAVING = "30A 250kWh 2026-12 kyushu vs 2026-12 300kWh before-change";

  it.each([
    ["30A 先月280kWh 今月410kWh なんで高い？", LAST_MONTH],
    ["30A 今月410kWh 先月280", LAST_MONTH],
    ["30A 11月は280kWh 12月は410kWh", LAST_MONTH],
    ["30A 前回は280kWhだったのに今回は410kWhです", LAST_MONTH],
    ["30A 先月は280kWhだったのに410kWhになった", LAST_MONTH],
    ["30A 今月410kWh 先月より130kWh増えた", LAST_MONTH],
    ["30A 先月280kWh 今月は130kWh増えた", LAST_MONTH],
    ["30A 280kWh last month and 410kWh this month", LAST_MONTH],
    ["30A 2026-01 使用量 前回 200kWh 今回 250kWh", "30A 250kWh 2026-01 kyushu vs 2025-12 200kWh"],
    ["30A 2026-01 先月280kWh 今月410kWh", "30A 410kWh 2026-01 kyushu vs 2025-12 280kWh"],
    ["30A 250kWh 2026年1月分が先月より高い", "30A 250kWh 2026-01 kyushu vs 2025-12 250kWh"],
    ["30A 250kWh 使用量同じなのに先月より高い", "30A 250kWh 2026-12 kyushu vs 2026-11 250kWh"],
    ["30A 250kWh 今月と先月", "30A 250kWh 2026-12 kyushu vs 2026-11 250kWh"],
    ["30A 去年は250kWh 今年は300kWh", "30A 300kWh 2026-12 kyushu vs 2025-12 250kWh"],
    ["40Aから30Aに下げたらいくら安くなる？ 東京 300kWh", TO_30A],
    ["東京 300kWh 40A→30A", TO_30A],
    ["東京 300kWh 40→30アンペア", TO_30A],
    ["東京 300kWh 30Aに下げたい。今は40Aです", TO_30A],
    ["東京 300kWh 変更前40A 変更後30A", TO_30A],
    ["switch from 40A to 30A, tokyo, 300 kWh", TO_30A],
    ["30A 300kWh 50kWh節電したら", SAVING],
    ["30A 300kWh what if I use 50 kWh less", SAVING],
    ["30A 200kWh 使用量が25%増えると", "30A 250kWh 2026-12 kyushu vs 2026-12 200kWh before-change"],
    [
      "東京 30A 300kWh 従量電灯BとスタンダードSどっちが安い",
      "30A 300kWh 2026-12 tokyo vs 2026-12 300kWh plan=tepco-standard-s",
    ],
    [
      "40A 300kWh 東京ガスの基本プランにしたら安くなる？",
      "40A 300kWh 2026-12 tokyo plan=tokyogas-basic vs 2026-12 300kWh before-change lighting",
    ],
    ["東京 30A 300kWh もっと安いプランある？", "30A 300kWh 2026-12 tokyo plans"],
  ])("/bill %s", (text, words) => {
    expect(wordsOf(`/bill ${text}`)).toBe(words);
  });

  it.each([
    ["今月と先月", "2026-12 kyushu vs 2026-11"],
    ["来月は上がる？下がる？", "2027-01 kyushu vs 2026-12"],
    ["東京と関西どっちが安い", "2026-12 tokyo vs 2026-12 kansai"],
    ["LNGが10%上がったらどうなる？", "2026-12 kyushu lng=+10%"],
    ["what if coal falls by 20%", "2026-12 kyushu coal=-20%"],
    ["how high is the unit price in January 2026?", "2026-01 kyushu"],
    ["2026-01 離島調整込み", "2026-01 kyushu"],
  ])("/fuel-adj %s", (text, words) => {
    expect(wordsOf(`/fuel-adj ${text}`)).toBe(words);
  });

  it("has a sentence to read out that fits a change, a saving and a choice", () => {
    expect(ask("/bill 40Aから30Aに下げたらいくら安くなる？ 東京 300kWh")).toMatchObject({
      difference: "-392",
      script: "30Aに変更されますと、月に392円お安くなります。",
    });
    expect(ask("/bill 30A 2026年1月 250kWh 50kWh節電したら").script).toMatch(
      /^ご使用量が200kWhになりますと、月に[\d,]+円お安く/,
    );
    // Kyushu's basic charge is 316.24 for each 10 A.
    expect(ask("/bill 30Aと40Aどっち 250kWh 2026年1月").script).toBe(
      "30Aと40Aでは、30Aのほうが月に316円お安くなります。",
    );
  });

  it("keeps the released sides of にしたら in the JSON, and shows the change", () => {
    const { result, view } = reply("/bill 30A 250kWh 2026年1月 40Aにしたら");
    expect([result.total, result.difference, view.figure]).toEqual(["7466", "-316", "+316円"]);
  });
});

describe("a move or a reading on a given day", () => {
  it.each([
    ["東京 30A 12/10入居 12/22検針 85kWh", "30A 85kWh 2026-12 tokyo 2026-12-10..2026-12-21 move-in"],
    ["東京 30A 入居 12月10日、検針日は22日 85kWh", "30A 85kWh 2026-12 tokyo 2026-12-10..2026-12-21 move-in"],
    ["30A 100kWh 12月20日で解約 前回検針12月3日", "30A 100kWh 2027-01 kyushu 2026-12-03..2026-12-19 move-out"],
    ["30A 250kWh 検針日 2026年1月10日 前回検針日 2025年12月28日", "30A 250kWh 2026-01 kyushu 2025-12-28..2026-01-09"],
    ["30A 250kWh 2026年1月分 検針日10日", "30A 250kWh 2026-01 kyushu 2025-12-10..2026-01-09"],
  ])("%s", (text, words) => {
    expect(wordsOf(`/bill ${text}`)).toBe(words);
  });

  it("gives the figures of a part month", () => {
    expect(ask("/bill 東京 30A 12/10入居 12/22検針 85kWh").total).toBe("3209");
    expect(ask("/bill 30A 250kWh 検針日 2026年1月10日 前回検針日 2025年12月28日").total).toBe("7682");
  });
});

describe("a number", () => {
  it.each([
    ["30A 2026-01 請求額 前回 7000 今回 7466", "2回分の請求額"],
    ["30A 2026-01 前回 1200kWh 今回 1350kWh", "指示数にも"],
    ["30A 合計500kWh 2025-12..2026-01", "合計でしょうか"],
    ["30A 年間3000kWh", "合計でしょうか"],
    ["30A 3000kWh FY2025", "may be the sum"],
    ["I used 3000kWh in 2025 on 30A", "may be the sum"],
    ["30A 1日10kWh", "1日あたり"],
    ["30A 250kWh 2026-01 差額 1000円", "差額のため"],
    ["30A 250kWh 2026-01 1000円高い", "差額のため"],
    ["30A 50kWh節電したら", "もとのご使用量"],
    ["東京 300kWh 30Aに下げたらいくら安くなる", "比べる相手"],
    ["30A 前回は250kWh", "比べる相手"],
    ["30A 2025年 1800kWh", "合計でしょうか"],
    ["30A 250kWh 単価30円", "大きすぎます"],
    ["30A 250kWh 2026年1月 普通より多い？", "比べる相手"],
    ["30A 250kWh アンペアを上げるといくら高くなる", "比べる相手"],
    ["30A 使用量の差は50kWh", "もとのご使用量"],
    ["30A あと50kWh使ったら", "もとのご使用量"],
    ["30A 1月250kWh 2月300kWh 合計いくら", "「合計」"],
    ["東京 30A 12/10入居 85kWh", "最初の検針日"],
  ])("whose role is in doubt is asked about: %s", (text, question) => {
    expect(ask(`/bill ${text}`).error).toMatchObject({ code: "bad-input", message: expect.stringContaining(question) });
  });

  it.each([
    ["30A 2026-01 前回 12345 今回 12595", "30A 250kWh 2026-01 kyushu"],
    ["30A 毎月250kWh使った場合 2025年度", "30A 250kWh 2025-04..2026-03 kyushu"],
    ["30A 2026年1月に使った250kWhの料金", "30A 250kWh 2026-02 kyushu"],
    ["30A 2026年1月に250kWh使った", "30A 250kWh 2026-02 kyushu"],
    ["I used 250kWh in January 2026 on 30A", "30A 250kWh 2026-02 kyushu"],
    ["東京電力 40A 7年4月分 200kWh", "40A 200kWh 2025-04 tokyo"],
    ["30A 250kWh 26年1月", "30A 250kWh 2026-01 kyushu"],
    ["30A 250kWh Jan-26", "30A 250kWh 2026-01 kyushu"],
    ["30A 月250kWh 年間の電気代", "30A 250kWh 2026-01..2026-12 kyushu"],
    ["30A 1月250kWh 2月300kWh", "30A 300kWh 2026-02 kyushu vs 2026-01 250kWh"],
    ["30A 今250kWh あと50kWh使ったら", "30A 300kWh 2026-12 kyushu vs 2026-12 250kWh before-change"],
    ["30A 250kWh 高い", "30A 250kWh 2026-12 kyushu vs 2026-11 250kWh"],
    ["担当者より 30A 250kWh", "30A 250kWh 2026-12 kyushu"],
    [
      "30A 250kWh 2026年1月 口座振替なしだと何円高い",
      "30A 250kWh 2026-01 kyushu no-debit vs 2026-01 250kWh before-change debit",
    ],
    ["30A 使用量0", "30A 0kWh 2026-12 kyushu"],
    ["30A 請求9,800円 何kWh使ってる？", "30A 2026-12 kyushu 9800yen"],
  ])("whose role is clear is read: %s", (text, words) => {
    expect(wordsOf(`/bill ${text}`)).toBe(words);
  });

  it("after 燃調 is the line's amount where no unit price is that large", () => {
    expect(ask("/bill 30A 50kWh 2026-01 燃調 53円")).toMatchObject({ kind: "check", total: "2062" });
    expect(wordsOf("/bill 30A 50kWh 2026-01 燃調 2円")).toContain("fuel=2.00");
  });
});

it("leads with the year of a month that may be the coming one, and offers that one", () => {
  const { view } = reply("/bill 東京 40A 350kWh 2月分");
  expect(view.figure).toMatch(/^2026年2月分/);
  expect(view.followUps[0]).toMatchObject({ id: "coming-month", words: "40A 350kWh 2027-02 tokyo" });
  expect(reply("/bill 東京 40A 350kWh 10月分").view.figure).toMatch(/^約?[\d,]+円/);
});
