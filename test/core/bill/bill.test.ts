import { describe, expect, it } from "vitest";
import { amounts, ask, bookThrough, reply } from "../../support/ask.js";

describe("a bill", () => {
  it.each([
    ["30A 250kWh 2026-01 no-debit", "7521", "7,466 + 55"],
    ["8kVA 600kWh 2026-01", "20090", "2,529.92 + 2,204.40 + 4,314.60 + 8,091 + 618 − 55, and 2,388"],
    ["30A 0kWh 2023-06", "419", "half of 948.72, − 55"],
    ["10A 0kWh 2023-06 no-debit", "334", "the monthly minimum of 334.26"],
    ["5kWh 2017-05 shikoku", "369", "403.92 − 9.09 − 54, and 11 × 2.64"],
    ["0kWh 2017-05 shikoku", "369", "a minimum charge is not halved"],
    ["30A 249.5kWh 2026-01", "7466", "kWh is rounded half up"],
    ["30A 250kWh 2026-01 fuel=-1.20", "6909", "6,269.22 − 300 − 55, and 995"],
    ["5kW 400kWh 2023-03", "10533", "5,060 + 6,172 + 400 × (1.86 + 0.08 − 7) − 55, and 1,380"],
    ["5kW 400kWh 2023-03 pf=90", "10280", "5% of 5,060 off"],
    ["5kW 400kWh 2023-03 pf=80", "10786", "5% of 5,060 on"],
  ])("%s is exactly %s: %s", (words, total) => {
    expect(ask(`/bill ${words}`)).toMatchObject({ total, estimated: false });
  });

  it("gives the tax in its total, at the month's rate", () => {
    // A real bill of 12,093 yen prints 1,099; and 6,110 × 8 ÷ 108
    expect(["400kWh 2025-12", "250kWh 2017-05"].map((words) => ask(`/bill 30A ${words}`).tax)).toEqual(["1099", "452"]);
  });

  it("rounds the basic charge half up to the sen", () => {
    expect(amounts(ask("/bill 15A 100kWh 2026-01 tokyo").lines).basic).toBe("467.63");
  });

  it("prices a month without fuel prices from the slip", () => {
    // 1,325.07 + 2,199.60 + 3,110.90 + 257.50, and 1,045
    expect(ask("/bill 30A 250kWh 2026-12 fuel=1.03 no-debit")).toMatchObject({ total: "7938", estimated: false });
  });

  it("says in its first line which month it priced", () => {
    expect(reply("/bill 30A 250kWh").view).toMatchObject({
      figure: "about 8,110 yen (8,110 to 8,165)",
      qualifier: expect.stringContaining("for 2026-12, this month"),
    });
    expect(reply("/bill 30A 250kWh", { book: bookThrough("2026-11") }).view.qualifier).toMatch(
      /for 2026-11, the newest on record \(2026-12 is not\)/,
    );
  });

  it("counts an unconfirmed field only where it enters", () => {
    const estimated = (words) => ask(`/bill ${words}`).estimated;
    expect(["10A 2kWh 2026-01", "10A 50kWh 2026-01"].map(estimated)).toEqual([true, false]);
    expect(["301kWh 2023-07 shikoku", "300kWh 2023-07 shikoku"].map(estimated)).toEqual([true, false]);
  });
});

describe("a price off the slip", () => {
  // In 2026-03 the formula gives 1.14, the island adjustment is −0.03 and the subsidy 4.50.
  it.each([
    ["2026-03 燃料費調整単価=1.14", "6361", false, /離島調整と補助を別に/],
    ["2026-03 燃料費調整単価=-3.39", "6361", false, /^$/],
    ["2026-03 fuel=1.14", "7494", false, /before the island adjustment/],
    ["2026-03 price=1.20", "7509", true, /not the one on record/],
    ["2026-03 fuel=1.20", "7509", false, /^$/],
  ])("%s is %s", (words, total, estimated, caution) => {
    const { result, view, words: again } = reply(`/bill 30A 250kWh ${words}`);
    expect([result, view.cautions.join()]).toMatchObject([{ total, estimated }, expect.stringMatching(caution)]);
    expect(ask(`/bill ${again}`)).toMatchObject({ total, estimated });
  });
});

describe("a bill by days", () => {
  it("scales a part month's basic charge and tiers", () => {
    const bill = ask("/bill 30A 125kWh 2026-01 days=15/30");
    expect(amounts(bill.lines)).toMatchObject({ basic: "474.36", tier1: "1102.20", tier2: "1558.05" });
    expect(bill).toMatchObject({ total: "3705", estimated: true });
  });

  it.each([
    ["30A 400kWh 2025-11-04..2025-12-09", "2025-12", "11969", ["long-period"]],
    ["30A 400kWh 2025-12 days=36/30", "2025-12", "11969", ["long-period"]],
    ["30A 400kWh 2025-11-05..2025-12-09", "2025-12", "12093", []],
    ["30A 250kWh 2023-12-08..2024-01-05 move-in", "2024-01", "6115", ["part-month"]],
    ["30A 250kWh 2023-12-08..2024-01-05", "2024-01", "6131", []],
    ["hokkaido 30A 150kWh 2023-01-10..2023-01-24 move-out", "2023-02", "4740", ["part-month"]],
    ["hokkaido 30A 150kWh 2023-01-10..2023-01-24 2023-02", "2023-02", "4740", ["part-month"]],
  ])("%s is the %s bill of %s", (words, month, total, codes) => {
    const { result, words: again } = reply(`/bill ${words}`);
    expect([result.month, result.total, result.reasons.map(({ code }) => code)]).toEqual([month, total, codes]);
    expect(ask(`/bill ${again}`)).toEqual(result);
  });

  it("says that a short period may be a move-out, at the next month's prices", () => {
    const { month, reasons, range } = ask("/bill hokkaido 30A 150kWh 2023-01-10..2023-01-24");
    expect([month, reasons[1], range.low]).toEqual([
      "2023-01",
      { code: "may-be-next-month", month: "2023-02" },
      "4740",
    ]);
  });

  it.each([
    ["2026-01 move-out", /first and last day/],
    ["2026-01 days=46", /45 days/],
    ["2026-03 2026-01-10..2026-01-24 move-out", /belongs to the 2026-02 bill/],
    ["2026-02 2025-12-10..2026-01-08", /belongs to the 2026-01 bill/],
  ])("refuses %s", (words, message) => {
    expect(ask(`/bill 30A 150kWh ${words}`).error.message).toMatch(message);
  });

  it("splits a month at a revision, and floors once", () => {
    const bill = ask("/bill 30A 250kWh 2026-10-15..2026-11-13");
    // 17 days and 142 kWh at the old prices, 13 days and 108 kWh at the new
    const charges = bill.lines.filter(({ id }) => /basic|tier/.test(id)).map(({ amount }) => amount);
    expect(charges).toEqual(["537.61", "1249.16", "1773.78", "574.20", "953.16", "1340.08"]);
    expect(bill).toMatchObject({ month: "2026-11", total: "7907", estimated: true });
  });

  it("prices a split month without dates at the new prices, with a range from the old", () => {
    // New: 6,635.57 + 490 − 55. Old: 6,269.22 + 490 − 55. The new tariff's discount is unconfirmed. Each with 1,045.
    expect(ask("/bill 30A 250kWh 2026-11")).toMatchObject({ total: "8115", range: { low: "7749", high: "8170" } });
  });

  it("shares a power plan's use between the seasons", () => {
    // 10 days at 15.58 and 20 at 17.27
    expect(amounts(ask("/bill 5kW 300kWh 2023-06-21..2023-07-20").lines)).toMatchObject({
      "other-season": "1558.00",
      summer: "3454.00",
    });
    expect(ask("/bill 5kW 300kWh 2023-07").estimated).toBe(true);
    expect(amounts(ask("/bill 5kW 300kWh 2023-08").lines).summer).toBe("5181.00");
  });
});
