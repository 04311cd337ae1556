import { describe, expect, it } from "vitest";
import { withRows } from "../../../core/book/book.js";
import { compareArguments } from "../../../core/parse/fields/arguments.js";
import { calendarFor } from "../../../core/parse/read/dates/calendar.js";
import { readMonthField } from "../../../core/parse/fields/fields.js";
import { readWords } from "../../../core/parse/read/read-words.js";
import { ask, book, bookThrough, reply } from "../../support/ask.js";

const calendar = calendarFor(book, "2026-12");

function datesOf(text, given = calendar) {
  const spell = ({ meanings: { month, months, period } }) =>
    [month, ...[months, period].map((range) => range && `${range.first}..${range.last}`)].filter(Boolean).join(" ");
  const words = readWords(text, given);
  return words.other ? `${spell(words)} vs ${spell(words.other)}`.trim() : spell(words);
}

describe("a date without a year", () => {
  it.each([
    ["12月", "2026-12"],
    ["1月", "2027-01"],
    ["2月", "2026-02"],
    ["12月使用分", "2027-01"],
    ["set 12月", "2026-12"],
    ["2月 登録", "2027-02"],
    ["set 9月", "2026-09"],
    ["2024年4月から6月まで", "2024-04..2024-06"],
    ["2024年11月～2月", "2024-11..2025-02"],
    ["11月から2025年2月", "2024-11..2025-02"],
    ["Apr to Jun 2025", "2025-04..2025-06"],
    ["2024年4～6月", "2024-04..2024-06"],
    ["4月～3月", "2025-04..2026-03"],
    ["2025年2月 vs 1月", "2025-02 vs 2025-01"],
    ["2025年1月 vs 12月", "2025-01 vs 2024-12"],
    ["2025年1月 vs 3月", "2025-01 vs 2025-03"],
    ["2月 vs 2025年1月", "2025-02 vs 2025-01"],
    ["1月 vs 2025年12月", "2026-01 vs 2025-12"],
    ["1月 vs 2026年1月", "2027-01 vs 2026-01"],
    ["3月 vs 1月", "2026-03 vs 2026-01"],
    ["1月 vs 3月", "2027-01 vs 2026-03"],
    ["2025/12/10～1/9", "2025-12-10..2026-01-09"],
    ["12/10-2026/1/9", "2025-12-10..2026-01-09"],
    ["2025/12/10-2026/1/9", "2025-12-10..2026-01-09"],
    ["令和元年8月7日~9月5日", "2019-08-07..2019-09-05"],
    ["2026年1月10日～24日", "2026-01-10..2026-01-24"],
    ["12月10日～1月9日", "2026-12-10..2027-01-09"],
    ["12月10日～1月9日 2024年1月分", "2024-01 2023-12-10..2024-01-09"],
    ["1月分 2023/12/10～1/9", "2024-01 2023-12-10..2024-01-09"],
    ["2024年3月分 2/29~3/28", "2024-03 2024-02-29..2024-03-28"],
    ["2025-04。。2026-03", "2025-04..2026-03"],
  ])("%s is %s", (text, dates) => {
    expect(datesOf(text)).toBe(dates);
  });

  it.each(["2025年3月分 2/29~3/28", "13/1~14/1", "2026年1月20日～10日", "2026年1月～2月9日"])("refuses %s", (text) => {
    expect(() => datesOf(text)).toThrow(text.split(" ").at(-1).replace("～", "~"));
  });

  it("is this year's where the book ends before this month", () => {
    const behind = calendarFor(bookThrough("2026-10"), "2026-12");
    expect(["12月", "11月", "1月"].map((text) => datesOf(text, behind))).toEqual(["2026-12", "2026-11", "2026-01"]);
    expect(["12月", "2026-12"].map((text) => readWords(text, behind).monthInferred)).toEqual([true, undefined]);
  });

  it("is echoed, also in a range", () => {
    expect(reply("/fuel-adj 4月から6月まで en").view.qualifier).toContain("for 2026-04 to 2026-06");
    expect(reply("/bill 30A 250kWh 2/10~3/9").view.qualifier).toContain("for 2026-03");
  });

  it("takes the compared bill's year in a cell too", () => {
    const cells = { contract: 30, kwh: 250, month: "2025-02", otherKwh: 250, otherMonth: "1月" };
    expect(compareArguments({ book, area: "kyushu" }, cells).other.month).toBe("2025-01");
  });

  it("does not depend on a month entered far ahead, and nor does the default month", () => {
    const behind = bookThrough("2026-10");
    const stray = withRows(behind, { "fuel-prices": [{ ...behind.tables["fuel-prices"].at(-1), month: "2030-01" }] });
    for (const words of ["3月", "", "crude=+10%", "crude=70000 lng=85000 coal=19000"])
      expect(ask(`/fuel-adj ${words}`, { book: stray }).month).toBe(words === "3月" ? "2026-03" : "2026-10");
    expect(calendarFor(stray, undefined).newest).toBe("2026-10");
  });
});

describe("a timestamp", () => {
  it.each([
    ["2026/1/15 0:00", "2026-01"],
    ["2026/1/31 11:59:59 PM", "2026-01"],
    ["2026-01-15T00:00:00", "2026-01"],
    ["2026-01-31T14:59:59.000Z", "2026-01"],
    ["2026-01-31T15:00:00Z", "2026-02"],
    ["2026-02-01T00:00:00+09:00", "2026-02"],
  ])("%s is in %s in Japan", (text, month) => {
    expect(readMonthField(text, calendar)).toBe(month);
  });
});

describe("a number beside a month", () => {
  it.each([
    ["30A 250kWh 2026年1月 15日", "2026年1月 15日"],
    ["30A 250kWh 2026-01 15日", "2026-01 15日"],
    ["30A Jan 26", "Jan 26"],
    ["30A 15 Jan 2026", "15 Jan 2026"],
  ])("%s asks what %s is", (words, named) => {
    expect(ask(`/bill ${words} en`).error.message).toMatch(new RegExp(`“${named}”.* could be a`));
  });

  it.each([
    ["/bill 30A 125kWh 2026年1月分 15日", "/bill 30A 125kWh 2026-01 days=15"],
    ["/bill 30A 125kWh 2026年1月 15日間", "/bill 30A 125kWh 2026-01 days=15"],
    ["/bill 250 30 Jan 2026", "/bill 30A 250kWh 2026-01"],
    ["/bill 30A Jan 2026 26", "/bill 30A 26kWh 2026-01"],
    ["/fuel-adj 臨時電灯 300VA 2026年1月 10日", "/fuel-adj temp-lighting 300VA 2026-01 10days"],
  ])("%s has one reading", (typed, clean) => {
    expect(ask(`${typed} en`)).toEqual({ ...ask(clean), ok: true });
  });

  it("may be October where a cell holds 2025.1", () => {
    expect(() => readMonthField(2025.1, calendar)).toThrow(
      'may be October, since Excel drops the last zero of 2025.10. Write "2025-10"',
    );
  });
});
