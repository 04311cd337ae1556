import { describe, expect, it } from "vitest";
import { ask, reply } from "../../support/ask.js";

describe("several months' bills", () => {
  it("add up", () => {
    const { result, words } = reply("/bill 30A 250kWh 2025-12..2026-01");
    expect(result).toMatchObject({
      kind: "bills",
      total: "14920",
      estimated: false,
      results: [{ total: "7454" }, { total: "7466" }],
    });
    expect(ask(`/bill ${words}`).total).toBe("14920");
  });

  it("have a range where one of them has, and no total where one is missing", () => {
    // 8,110, or 55 more without an unconfirmed discount
    expect(ask("/bill 30A 250kWh 2026-12..2026-12")).toMatchObject({
      total: "8110",
      range: { low: "8110", high: "8165" },
    });
    const { total, results, notes } = ask("/bill 30A 250kWh 2027-01..2027-03");
    expect([total, results.map(({ ok }) => ok), notes.at(-1)]).toEqual([
      null,
      [true, false, false],
      expect.stringContaining("2027-02 to 2027-03"),
    ]);
  });

  it.each(["fuel=1.03", "days=15/30", "vs", "7466yen", "all", "notice"])("refuse %s", (word) => {
    expect(ask(`/bill 30A 250kWh 2025-12..2026-01 ${word}`).error.code).toBe("bad-input");
  });
});

describe("one household in every area", () => {
  it("takes each area's own kind of contract, and has no total", () => {
    const { result, words } = reply("/bill 30A 260kWh 2017-05 all");
    const byArea = Object.fromEntries(result.results.map((bill) => [bill.area, bill]));
    expect(byArea).toMatchObject({
      shikoku: { plan: "lighting-a", total: "6710" },
      kyushu: { plan: "lighting-b" },
      chugoku: { ok: false },
    });
    expect([result.results.length, "total" in result]).toEqual([10, false]);
    expect(ask(`/bill ${words}`).results[7].total).toBe("6710");
  });

  it("refuses an area beside it", () => {
    expect(ask("/bill 30A 250kWh 2026-01 all tokyo").error.message).toContain("tokyo");
  });
});
