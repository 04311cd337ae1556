import { describe, expect, it } from "vitest";
import { withRows } from "../../../core/book/book.js";
import { adjustmentFor } from "../../../core/fuel/adjustment.js";
import { marginScale } from "../../../core/fuel/margin.js";
import { weightsOf } from "../../../core/fuel/weights.js";
import { book } from "../../support/ask.js";
import { bookWith } from "../../support/bills.js";

function marginOf(alpha: string, beta: string, gamma: string, whatIf?: object) {
  const plan = bookWith({ fuel: { alpha, beta, gamma, base_price: "80000", unit: "0.2" } });
  const month = {
    month: "2026-01",
    crude: "68294",
    lng: "82772",
    coal: "18119",
    evidence: "estimated",
    tolerance: "200",
  };
  const query = { area: "kyushu", month: "2026-01", supply: "low", plan: "acme", whatIf };
  return adjustmentFor(withRows(plan, { "fuel-prices": [month] }), query).derivation.average.tolerance;
}

describe("the margin of an average from estimated prices", () => {
  it("grows with a weight that is heavier than any area's", () => {
    // 200 ÷ 0.4792 for LNG and 200 ÷ 0.4699 for crude, in whole steps of 100; then twice Tokyo's weights
    expect([marginOf("0", "1", "0"), marginOf("1", "0", "0"), marginOf("0.0096", "0.7654", "1.3168")]).toEqual([
      500, 500, 400,
    ]);
  });

  it("grows alike in a what-if", () => {
    expect(marginOf("0", "1", "0", { lng: { unit: "percent", value: "30" } })).toBe(600);
  });

  it("stays as recorded for the areas' own formulas, and for lighter ones", () => {
    const formulas = [...book.tables.schemes, ...book.tables["high-voltage"]];
    expect(new Set(formulas.map((row) => marginScale(weightsOf(row))))).toEqual(new Set([1]));
    expect(marginOf("0", "0.2", "0.5")).toBe(200);
  });
});
