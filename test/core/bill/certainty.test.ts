import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { withRows } from "../../../core/book/book.js";
import { billLine, bills, SEEDED } from "../../support/arbitraries.js";
import { ask, book } from "../../support/ask.js";
import { runs } from "../../support/runs.js";

function withTariff(cells: object) {
  const row = book.tables.tariffs.find(
    ({ area, plan, from }) => `${area} ${plan} ${from}` === "kyushu lighting-b 2024-04-01",
  );
  return {
    book: withRows(book, { tariffs: [{ ...row, from: "2026-01", min_monthly: "335", unverified: "", ...cells }] }),
  };
}

describe("a mark on a tariff", () => {
  it.each([
    [{ tiers: "120:18.37;:23.97", unverified: "tier3" }, "500kWh", "tier3"],
    [{ tiers: "120:18.37;:23.97", unverified: "tier3" }, "120kWh", undefined],
    [{ tiers: "50:18;120:18.37;300:23.97;:26.97", unverified: "tier3" }, "301kWh", "tier3"],
    [{ debit_discount: "0", unverified: "debit_discount" }, "250kWh", "debit_discount"],
    [{ debit_discount: "0", unverified: "debit_discount" }, "250kWh no-debit", undefined],
    [{ unverified: "from" }, "250kWh", "from"],
    [{ unverified: "basic_per" }, "250kWh", "basic_per"],
    [{ unverified: "summer_rate" }, "250kWh", undefined],
  ])("%j at %s makes an estimate for %s", (cells, words, field) => {
    expect(ask(`/bill 30A 2026-01 ${words}`, withTariff(cells))).toMatchObject({
      estimated: Boolean(field),
      reasons: field ? [{ code: "unverified", field }] : [],
    });
  });
});

describe("a small bill", () => {
  it("takes the last known monthly minimum, with a range", () => {
    // 334.26 held until 2024-03. Without any, half of 316.24; at most 316.24 + 3 × 18.37.
    expect(ask("/bill 10A 0kWh 2026-01 no-debit")).toMatchObject({
      total: "334",
      range: { low: "158", high: "371" },
      reasons: [{ code: "unverified", field: "min_monthly" }],
    });
  });

  it("is exact above what the tariff's own prices allow as a minimum", () => {
    // 321.14 + 3 × 21.20 is 384.74, and 5 kWh come to more.
    expect(ask("/bill chubu 10A 5kWh 2026-06 no-debit 650yen")).toMatchObject({
      total: "453",
      estimated: false,
      withinRange: false,
    });
  });

  it("is an estimate below a last known minimum that is higher than that", () => {
    const high = withTariff({ from: "2025-01", min_monthly: "1000" });
    expect(ask("/bill 10A 5kWh 2026-12", high).reasons).toContainEqual({ code: "unverified", field: "min_monthly" });
  });

  it("is an estimate where the order of the minimum and the discount matters", () => {
    // 235.84 − 55, or else 235.84
    expect(ask("/bill tokyo 10A 0kWh 2022-08")).toMatchObject({
      total: "180",
      range: { low: "180", high: "235" },
      reasons: [{ code: "minimum-then-discount" }],
    });
    expect(ask("/bill tokyo 10A 0kWh 2022-08 no-debit")).toMatchObject({ total: "235", estimated: false });
  });

  it("takes the power factor as 85% with no use, as an estimate", () => {
    // Half of 8 × 1,122.00, − 55; or with 5% off first
    expect(ask("/bill tokyo 8kW 0kWh 2022-12 pf=90")).toMatchObject({
      total: "4433",
      range: { low: "4208", high: "4433" },
      reasons: [{ code: "power-factor-unused" }],
    });
    expect(ask("/bill tokyo 8kW 0kWh 2022-12")).toMatchObject({ total: "4433", estimated: false });
  });
});

describe("a bill past the rate book", () => {
  it("is the same estimate when a later month is on record", () => {
    const later = withRows(book, { "fuel-prices": [{ ...book.tables["fuel-prices"].at(-1), month: "2030-01" }] });
    const line = "/bill 30A 250kWh 2028-06 crude=70000 lng=85000 coal=19000";
    expect(ask(line, { book: later })).toEqual(ask(line));
    expect(ask(line).reasons).toContainEqual({ code: "assumed-surcharge" });
  });
});

describe("the range of a bill", () => {
  // An area's weights add up to less than 1.6, so this moves no average by more than its tolerance.
  const drift = fc.integer({ min: -100, max: 100 }).map((percent) => percent / 160);

  it("holds the true total, wherever in their tolerance the import prices lie", () => {
    let moved = 0;
    const property = fc.property(bills, fc.tuple(drift, drift, drift), (bill, drifts) => {
      const row = book.tables["fuel-prices"].find(({ month }) => month === bill.month);
      fc.pre(row.evidence === "estimated");
      const unconfirmed = { ...row, confirmed_areas: "" };
      const [crude, lng, coal] = [row.crude, row.lng, row.coal].map((price, index) =>
        String(Number(price) + Math.trunc(drifts[index] * row.tolerance)),
      );
      const truth = { ...unconfirmed, crude, lng, coal, evidence: "published", tolerance: "0" };
      const [estimate, actual] = [unconfirmed, truth].map((prices) =>
        ask(billLine(bill), { book: { ...book, tables: { ...book.tables, "fuel-prices": [prices] } } }),
      );
      fc.pre(estimate.ok);
      const { low, high } = estimate.range ?? { low: estimate.total, high: estimate.total };
      expect(Number(actual.total)).toBeGreaterThanOrEqual(Number(low));
      expect(Number(actual.total)).toBeLessThanOrEqual(Number(high));
      expect(estimate.estimated || actual.total === estimate.total).toBe(true);
      if (actual.total !== estimate.total) moved++;
    });
    fc.assert(property, { ...SEEDED, numRuns: runs(400) });
    expect(moved).toBeGreaterThanOrEqual(runs(40));
  });
});
