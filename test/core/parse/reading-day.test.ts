import { describe, expect, it } from "vitest";
import { periodReadOn, readingDayOf } from "../../../core/bill/reading-day.js";
import { ask, reply } from "../../support/ask.js";

const BOTH_DATED = "30A 250kWh 2026-12 tokyo 2026-11-10..2026-12-09 vs 2026-11 250kWh reading-day=10";

describe("the reading day", () => {
  it.each([
    "東京 30A 250kWh 前月比 検針日10日",
    "東京 30A 250kWh 検針日=10 前月比",
    "東京 30A 250kWh 前月比 検針日10",
    "東京 30A 250kWh 毎月10日検針 先月より高い",
    "東京 30A 250kWh 12月10日検針 前月比",
    "東京 30A 250kWh 12月と11月を比較 検針日は10日です",
    "東京 30A 250kWh 11/10〜12/9 前月比 検針日10日",
    "tokyo 30A 250kWh vs reading-day=10",
    "tokyo 30A 250kWh vs last month reading day 10",
    "tokyo 30A 250kWh vs last month, meter read on the 10th",
    BOTH_DATED,
  ])("gives both bills their dates in %s", (line) => {
    expect(reply(`/bill ${line}`).words).toBe(BOTH_DATED);
  });

  it("puts Tokyo's December down to the revision first, and to fuel second", () => {
    // November's bill has 22 days at the old prices and 9 at the new, with 177 and 73 kWh.
    const oldPart = (935.25 * 22) / 31 + 85 * 29.8 + 92 * 36.4;
    const newPart = (1176.18 * 9) / 31 + 35 * 29.85 + 38 * 36.45;
    const november = Math.floor(oldPart + newPart - 250 * 5.33) + 1045;
    const december = Math.floor(1176.18 + 120 * 29.85 + 130 * 36.45 - 250 * 4.65) + 1045;
    expect(december - november).toBe(350);
    const result = ask("/bill 東京 30A 250kWh 前月比 検針日10日");
    expect(result).toMatchObject({ total: String(december), otherTotal: String(november), difference: "350" });
    expect(result.causes.slice(0, 2).map(({ id, amount }) => [id, Math.round(amount)])).toEqual([
      ["tariff", 180],
      ["fuel", 170],
    ]);
  });

  it.each([
    ["東京 30A 250kWh 検針日10日", "30A 250kWh 2026-12 tokyo 2026-11-10..2026-12-09"],
    ["東京 30A 250kWh 1日検針", "30A 250kWh 2026-12 tokyo 2026-11-01..2026-11-30"],
    ["tokyo 30A 250kWh 2026-03 reading-day=31", "30A 250kWh 2026-03 tokyo 2026-02-28..2026-03-30"],
    [
      "tokyo 30A 250kWh 2026-11 vs 40A reading-day=10",
      "30A 250kWh 2026-11 tokyo 2026-10-10..2026-11-09 vs 2026-11 250kWh 40A",
    ],
  ])("reads %s", (line, words) => {
    expect(reply(`/bill ${line}`).words).toBe(words);
  });

  it.each([
    ["東京 30A 250kWh 前月比 検針日32日", "32日"],
    ["tokyo 30A 250kWh reading-day=0", "reading-day=0"],
    ["東京 30A 250kWh 11/10〜12/9 検針日20日", "20日"],
    ["東京 30A 250kWh 2026-10..2026-12 検針日10日", "10日"],
  ])("refuses %s", (line, word) => {
    expect(ask(`/bill ${line}`).error).toMatchObject({ code: "bad-input", words: expect.arrayContaining([word]) });
  });

  it("is found again from the dates that it gave, and from no others", () => {
    for (const month of ["2026-02", "2026-03", "2026-11"])
      for (let day = 1; day <= 31; day++) expect(readingDayOf({ month, period: periodReadOn(day, month) })).toBe(day);
    expect(readingDayOf({ month: "2026-12", period: { first: "2026-11-09", last: "2026-12-09" } })).toBeUndefined();
  });
});
