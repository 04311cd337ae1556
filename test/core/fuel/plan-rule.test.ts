import { describe, expect, it } from "vitest";
import { withPlans } from "../../../core/book/book.js";
import { schemeFor } from "../../../core/book/lookup.js";
import { checkedPlans } from "../../../core/book/plan-file/read-plans.js";
import { adjustmentFor, termsAt } from "../../../core/fuel/adjustment.js";
import { unitPrice } from "../../../core/fuel/unit-price.js";
import { book } from "../../support/ask.js";
import { publishedRows } from "../../support/published.js";

const OWN = { alpha: "0.1", beta: "0.2", gamma: "0.5", base_price: "30000", unit: "0.2" };
const ACME = {
  id: "acme",
  name: "ACME",
  area: "kyushu",
  from: "2020-01",
  basic: { kind: "none" },
  bands: [{ id: "all", rate: "30" }],
};

function priceOf(plan, month, query = {}) {
  const version = { ...ACME, ...plan };
  const withPlan = withPlans(book, checkedPlans([version]));
  return unitPrice(withPlan, { area: version.area, month, supply: "low", plan: "acme", ...query });
}

function amountsOf(price) {
  return Object.fromEntries(termsAt(price, 0).map(({ id, amount }) => [id, amount]));
}

describe("a plan's price", () => {
  it.each([
    [
      { fuel: "area", capped: true },
      { fuel: 1060, island: -30, subsidy: -4500 },
    ],
    // 6,881.1 + 16,529.4 + 9,041 → 32,500
    [{ fuel: OWN }, { fuel: 500, island: -30, subsidy: -4500 }],
    [{ fuel: { ...OWN, cap: "31000", island: false } }, { fuel: 200, subsidy: -4500 }],
    [{ fuel: "none" }, { fuel: 0, subsidy: -4500 }],
  ])("with %j has the terms %j", (plan, terms) => {
    const price = priceOf(plan, "2026-02");
    expect(amountsOf(price)).toEqual(terms);
    expect(price.doubts).toEqual([]);
  });

  it("stops at the area's cap as the plan says, or as the user does", () => {
    const fuel = (capped, uncapped) => priceOf({ fuel: "area", capped }, "2023-03", { uncapped }).fuel;
    expect([fuel(true), fuel(false), fuel(true, true), fuel(false, false)]).toEqual([1860, 8110, 8110, 1860]);
  });

  it.each([{ capped: false, unverified: ["capped"] }, { capped: null }, {}])(
    "with %j is an estimate only above the cap, and its range has both readings",
    (plan) => {
      expect(priceOf({ fuel: "area", ...plan }, "2026-01").doubts).toEqual([]);
      const price = priceOf({ fuel: "area", ...plan }, "2023-03");
      expect(price).toMatchObject({ fuel: 8110, range: { low: 1860, high: 8110 } });
      expect(price.net.marginDoubts).toEqual([{ code: "unverified", field: "capped" }]);
      expect(price.net.range.high - price.net.range.low).toBe(6250);
    },
  );

  it.each(["area", "none", OWN])("is an estimate where its fuel, %j, is unverified", (fuel) => {
    const { doubts } = priceOf({ fuel, capped: false, unverified: ["rates", "fuel"] }, "2026-01");
    expect(doubts).toEqual([{ code: "unverified", field: "fuel" }]);
  });

  it("is not confirmed by the area's published figures where it has its own formula", () => {
    expect(priceOf({ fuel: "area", capped: false }, "2025-11").doubts).toEqual([]);
    expect(priceOf({ fuel: OWN }, "2025-11").doubts).toMatchObject([{ code: "estimated-prices" }]);
  });

  it("has the area's amount for a block of the area's size, and an estimate for another", () => {
    const blockOf = (kwh) =>
      priceOf({ area: "kansai", basic: { kind: "block", charge: "400", kwh }, fuel: "area", capped: true }, "2026-02", {
        supply: "block",
      });
    // (40,700 − 27,100) × 2.475; and 2.24 a kWh
    expect([amountsOf(blockOf(15)), blockOf(15).doubts]).toEqual([{ fuel: 33660, subsidy: -67500 }, []]);
    expect(amountsOf(blockOf(100))).toEqual({ fuel: 224000, subsidy: -450000 });
    expect(blockOf(100).doubts).toEqual([{ code: "block-by-kwh", kwh: 100 }]);
  });

  it("is refused past the plan's end, and for a supply that it lacks", () => {
    expect(() => priceOf({ fuel: "area", to: "2025-12" }, "2026-01")).toThrow("no-plan-version");
    expect(() => priceOf({ fuel: "area" }, "2026-01", { supply: "high" })).toThrow("plan-lacks-supply");
  });

  it("is worked out once for each book, and apart from the area's", () => {
    const query = { area: "kansai", month: "2026-08", supply: "low" };
    const own = adjustmentFor(book, { ...query, plan: "kepco-nattoku" });
    expect(adjustmentFor(book, { ...query, plan: "kepco-nattoku" })).toBe(own);
    expect(own.net.amount).toBeGreaterThan(adjustmentFor(book, query).net.amount);
  });
});

describe("a retailer that kept the formulas of 2019-11 without a cap", () => {
  // Kyushu's prices hold an island adjustment that has since been revised.
  const rows = publishedRows("old-formula-prices").filter(({ area }) => area !== "kyushu");
  const plans = [...new Set(rows.map(({ area }) => area))].map((area) => {
    const { alpha, beta, gamma, base_price, unit_low } = schemeFor(book, area, { month: "2019-11" });
    return { ...ACME, area, fuel: { alpha, beta, gamma, base_price, unit: unit_low, island: false } };
  });
  const withPlan = withPlans(book, checkedPlans(plans));

  it("has 432 prices outside Kyushu", () => {
    expect(rows).toHaveLength(432);
  });

  it.each(rows)("charged $value in $area in $month", ({ area, month, value }) => {
    expect(unitPrice(withPlan, { area, month, supply: "low", plan: "acme" }).fuel / 1000).toBe(Number(value));
  });
});
