import { Decimal } from "decimal.js";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { AREAS } from "../../../core/domain/areas.js";
import { amounts, ask, book, reply } from "../../support/ask.js";
import { runs } from "../../support/runs.js";

describe("why a unit price moved", () => {
  it("is told by fuel", () => {
    // From 2025-12: crude +1,546 × 0.0053, LNG −1,169 × 0.1861 and coal +494 × 1.0757, each × 0.136 ÷ 1,000
    const result = ask("/fuel-adj 2026-01 vs 2025-12");
    expect(result).toMatchObject({
      kind: "price-compare",
      difference: "0.04",
      netDifference: "0.05",
      estimated: false,
    });
    expect(amounts(result.causes)).toEqual({ coal: "0.07", lng: "-0.03" });
  });

  it("names the cap, and a new formula", () => {
    expect(Number(amounts(ask("/fuel-adj 2023-03 vs 2026-01").causes).cap)).toBeCloseTo(1.86 - 8.11);
    expect(ask("/fuel-adj 2023-07 tokyo vs 2023-03").causes.map(({ id }) => id)).toContain("formula");
    expect(amounts(ask("/fuel-adj 2023-03 uncapped vs capped").causes)).toEqual({ formula: "6.25" });
  });

  it("shows the subsidy that moved the price on the slip", () => {
    const { facts } = reply("/fuel-adj 2026-02 vs 2026-01").view.blocks.at(-1);
    expect(facts.map(({ label, value }) => [label, value])).toEqual([
      ["Government subsidy", "-4.50"],
      ["Net price on the slip", "-4.50"],
    ]);
  });

  it("has causes that add up, and words that ask the same again", () => {
    const month = fc.constantFrom(...book.tables["fuel-prices"].map((row) => row.month));
    const supply = fc.constantFrom("", "", "uncapped", "high", "coal=+10%", "avg=40000", "plan=tepco-standard-s");
    const side = fc.tuple(month, fc.constantFrom("", ...AREAS), supply).map((words) => words.join(" "));
    const property = fc.property(side, side, (one, other) => {
      const { result, words } = reply(`/fuel-adj ${one} vs ${other}`);
      fc.pre(result.ok);
      expect(Decimal.sum(0, ...result.causes.map(({ amount }) => amount)).toFixed(2)).toBe(result.difference);
      expect(reply(`/fuel-adj ${words}`).result).toEqual(result);
    });
    fc.assert(property, { seed: 20261221, numRuns: runs(200) });
  });

  it("sets a what-if against the real month", () => {
    expect(amounts(ask("/fuel-adj 2026-01 coal=+10% vs 2026-01").causes)).toEqual({ coal: "0.26" });
  });

  it("is an estimate with a range where either month is", () => {
    expect(ask("/fuel-adj 2026-01 vs 2022-02")).toMatchObject({
      difference: "0.18",
      range: { low: "0.09", high: "0.26" },
    });
  });

  it("is what the buttons under a unit price ask", () => {
    const answers = reply("/fuel-adj 2026-01")
      .view.followUps.slice(2)
      .map(({ words }) => ask(`/fuel-adj ${words}`));
    expect(answers).toMatchObject([{ otherMonth: "2025-12" }, { otherMonth: "2025-01" }]);
    expect([ask("/fuel-adj 2026-01 vs"), ask("/fuel-adj 2026-01 vs last-year")]).toEqual(answers);
  });

  it.each([
    "2026-01 vs 2025-12 all",
    "2025-04..2026-03 vs 2025-01",
    "2026-01 250kWh vs 2025-12",
    "2026-01 vs lamp-10w",
  ])("refuses %s", (words) => {
    expect(ask(`/fuel-adj ${words}`).error.code).toBe("bad-input");
  });
});
