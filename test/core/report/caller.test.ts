import { describe, expect, it } from "vitest";
import { amounts, ask } from "../../support/ask.js";

describe("why a bill changed", () => {
  it("splits Shikoku's +169 as its notice does", () => {
    const result = ask("/bill 260kWh shikoku 2017-05 vs 2017-04");
    expect(result).toMatchObject({ total: "6710", otherTotal: "6541", difference: "169" });
    expect(result.causes.map(({ id, amount }) => [id, Math.round(amount)]).slice(0, 2)).toEqual([
      ["surcharge", 101],
      ["fuel", 68],
    ]);
    expect(result.script).toMatch(/169 yen higher.*surcharge is higher \(about 101 yen\).*about 68 yen/);
    expect(ask("/bill 260kWh 四国 2017-05 vs 2017-04").script).toMatch(/169円高くなっております。.*約101円.*約68円/);
  });

  it.each([
    ["2026-03 vs 2026-01", { subsidy: "-1125.00", fuel: "20.00" }],
    ["2026-01 vs 40A", { contract: "-316.24" }],
    ["2026-01 vs no-debit", { discount: "-55.00" }],
    // 10 × (23.97 + 1.03), and 1,034 − 995
    ["2026-01 vs 260kWh", { use: "-289.00" }],
    // 376.35 − 250 × 0.04
    ["2026-11 vs 2026-10", { tariff: "366.35" }],
  ])("names the causes of %s", (words, causes) => {
    expect(amounts(ask(`/bill 30A 250kWh ${words}`).causes)).toMatchObject(causes);
  });

  it("tells the customer when it is an estimate", () => {
    expect(ask("/bill 30A 250kWh 2026-11 vs 2026-10").script).toMatch(/^By our estimate/);
  });
});

describe("checking a quoted total", () => {
  it("says that it matches", () => {
    expect(ask("/bill 30A 250kWh 2026-01 7,466円")).toMatchObject({ matches: true, explanations: [] });
  });

  it.each([
    ["2026-01 7521yen", "debit", "no-debit"],
    ["2026-01 7454yen", "month", "2025-12"],
    ["2026-01 7782yen", "contract", "40A"],
    // 3 × 25.00, and 1,006 − 995
    ["2026-01 7552yen", "kwh", "253kWh"],
    // 891 + 2,095.20 + 2,997.80 + 250 × (8.11 + 0.08 − 7) − 55, and 862
    ["2023-03 7088yen", "cap", "uncapped"],
    ["2026-11 7907yen", "dates", "2026-10-15..2026-11-1"],
  ])("explains %s by %s, with a command that gives it", (words, id, word) => {
    const { matches, explanations, quoted } = ask(`/bill 30A 250kWh ${words}`);
    expect([matches, explanations.find((found) => found.id === id)?.command]).toEqual([
      false,
      expect.stringContaining(word),
    ]);
    for (const { command } of explanations) expect(ask(command).total).toBe(quoted);
  });

  it("says so when nothing explains it", () => {
    const { explanations, notes, gap } = ask("/bill 30A 250kWh 2026-01 9999yen");
    expect([explanations, gap, notes.join()]).toEqual([[], "2533", expect.stringContaining("No single change")]);
  });
});

describe("the kWh behind a total", () => {
  it("is found, or the two nearest totals are", () => {
    expect(ask("/bill 30A 2026-01 7466yen")).toMatchObject({ kwh: "250", matches: true });
    // One more kWh is 25.00, and 998 − 995
    const nearest = [
      { kwh: "250", total: "7466" },
      { kwh: "251", total: "7494" },
    ];
    expect(ask("/bill 30A 2026-01 7470yen")).toMatchObject({ matches: false, nearest });
  });
});
