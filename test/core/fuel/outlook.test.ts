import { describe, expect, it } from "vitest";
import { withRows } from "../../../core/book/book.js";
import { outlookOf } from "../../../core/domain/certainty/outlook.js";
import { adjustmentFor, requireNet, termOf } from "../../../core/fuel/adjustment.js";
import { unitPrice } from "../../../core/fuel/unit-price.js";
import { outlookBook as book } from "../../support/outlook.js";

const price = (area, month, more = {}, rates = book) =>
  unitPrice(rates, { area, month, supply: "low", outlook: true, ...more });

describe("the outlook", () => {
  it.each([
    ["2027-02", -4190, 250],
    ["2027-03", -4120, 710],
    ["2027-04", -4120, 1400],
  ])("gives Tokyo's %s with its usual range", (month, fuel, error) => {
    const found = price("tokyo", month);
    expect([found.fuel, found.range, outlookOf(found)]).toEqual([
      fuel,
      { low: fuel - error, high: fuel + error },
      "outlook",
    ]);
  });

  it("takes October's own prices once the whole window is unknown", () => {
    // 1,274,954,769 thousand yen for 11,273,271 kl, and so on.
    const { prices } = price("tokyo", "2027-04").derivation.average.working;
    expect([prices.crude.yen, prices.lng.yen, prices.coal.yen]).toEqual([113095, 124331, 23432]);
  });

  it("is a scenario with no range from the fourth month to the 24th, and is refused after that", () => {
    for (const month of ["2027-05", "2029-01"]) {
      const found = price("tokyo", month);
      expect([found.fuel, found.range, outlookOf(found)]).toEqual([-4120, undefined, "scenario"]);
    }
    expect(() => price("tokyo", "2029-02")).toThrow("past-outlook");
  });

  it("is never used unasked, and changes no month on record", () => {
    expect(() => price("tokyo", "2027-02", { outlook: undefined })).toThrow("no-fuel-prices");
    expect(() => price("tokyo", "2014-04")).toThrow();
    expect(price("tokyo", "2026-12")).toMatchObject({ fuel: -4650, doubts: [] });
  });

  it("has no range above the cap, and is still not exact", () => {
    const capped = price("kyushu", "2027-02");
    expect([capped.fuel, capped.range, outlookOf(capped.fuelTerm)]).toEqual([1860, undefined, "outlook"]);
    const { range, fuel } = price("kyushu", "2027-02", { uncapped: true });
    expect(range.high - fuel).toBe(fuel - range.low);
  });

  it("gives the island adjustment and a minimum charge's block ranges of their own", () => {
    // Crude of 113,095 is 113,100, and (113,100 − 79,300) × 0.026 ÷ 1,000 = 0.8788.
    const island = termOf(price("okinawa", "2027-04"), "island");
    expect(island.amount).toBe(880);
    // The cap of 119,000 allows 1.03.
    expect(island.range.high).toBe(1030);
    const [perKwh, block] = [price("shikoku", "2027-02"), price("shikoku", "2027-02", { supply: "block" })];
    expect((block.range.high - block.fuel) / (perKwh.range.high - perKwh.fuel)).toBeCloseTo(11, 0);
  });

  it("holds the newest prices where the book runs past the imports, with the wider range of that method", () => {
    const row = {
      month: "2027-02",
      crude: "100000",
      lng: "120000",
      coal: "23000",
      evidence: "published",
      tolerance: "0",
    };
    const later = withRows(book, { "fuel-prices": [row] });
    const found = price("tokyo", "2027-03", {}, later);
    expect(found.fuel).toBe(price("tokyo", "2027-02", {}, later).fuel);
    expect(found.doubts).toEqual([{ code: "outlook", holds: "prices", of: "2027-02" }]);
    expect(found.range.high - found.fuel).toBeGreaterThan(600);
  });

  it("gives way to a published price, and supplies only what that leaves open", () => {
    const published = ["tokyo", "kyushu"].map((area) => ({ area, month: "2027-02", supply: "low", price: "1.00" }));
    const later = withRows(book, { "unit-prices": published });
    expect(price("tokyo", "2027-02", {}, later)).toMatchObject({ fuel: 1000, doubts: [] });
    const kyushu = price("kyushu", "2027-02", {}, later);
    expect([kyushu.fuelTerm.doubts, outlookOf(requireNet(kyushu))]).toEqual([[], "outlook"]);
  });

  it("does not forecast a market term", () => {
    const query = { area: "kyushu", month: "2027-02", supply: "high", outlook: true } as const;
    expect(() => requireNet(adjustmentFor(book, query))).toThrow("market-not-forecast");
    expect(termOf(adjustmentFor(book, { ...query, market: 890 }), "market").amount).toBe(890);
  });
});
