import { describe, expect, it } from "vitest";
import { ask, reply } from "../../support/ask.js";
import { call } from "../../support/sheet.js";

const NAMES_A_CAUSE = /主な理由|上回った|mainly/;

describe("a comparison with a split month and no dates", () => {
  // December is 9,379. November is 9,209 at the new prices, and at the old ones
  // 935.25 + 120 × 29.80 + 130 × 36.40 − 250 × 5.33 + 1,045 = 8,955.
  it.each([
    ["東京 30A 250kWh 前月比", /170～424円高く.*2026年11月1日の料金改定.*検針日/],
    ["tokyo 30A 250kWh vs last month", /170 to 424 yen higher.*1 November 2026.*reading day/],
    ["tokyo 30A 250kWh 2026-11 vs 2026-12", /170 to 424 yen lower.*reading day/],
  ])("gives the range and no main cause for %s", (line, sentence) => {
    const { script } = ask(`/bill ${line}`);
    expect(script).toMatch(sentence);
    expect(script).not.toMatch(NAMES_A_CAUSE);
  });

  it("leads with the range, and lists the difference by reading day", () => {
    const { view, result } = reply("/bill 東京 30A 250kWh 前月比");
    expect([view.figure, result.difference, result.range]).toEqual([
      "+170～+424円",
      "170",
      { low: "170", high: "424" },
    ]);
    expect(view.blocks[1].facts).toContainEqual({
      label: "検針日10日",
      value: "約+350円",
      detail: "料金改定 +180、燃料費調整 +170",
    });
  });

  it("names a cause that is the largest on every reading day", () => {
    // October's subsidy of 3.50 ends, and 250 × 3.50 is more than the whole revision.
    expect(ask("/bill 東京 30A 250kWh 2026-11 前月比").script).toContain("補助による値引きの減少（約875円）");
  });

  it("gives no direction where the bill may be higher or lower", () => {
    const { script } = ask("/bill tokyo 30A 245kWh vs 2026-11 253kWh");
    expect(script).toMatch(/between \d+ yen lower and \d+ yen higher/);
    expect(script).not.toMatch(NAMES_A_CAUSE);
  });

  it("does the same for a month of two seasons", () => {
    // Fuel adds 600 × 0.11, and summer adds up to 600 × (27.14 − 25.57).
    const { script } = ask("/bill tokyo 8kW 600kWh 2026-07 vs 2026-06");
    expect(script).toMatch(/66 to 1,008 yen higher.*season.*reading day/);
    expect(script).not.toMatch(NAMES_A_CAUSE);
  });

  it("gives two bills of one month the same days", () => {
    // 10 A cost 311.75 before the revision and 392.06 after it.
    const { script, range } = ask("/bill 東京 30A 250kWh 2026-11 40Aにしたら");
    expect(script).toMatch(/月に31[12]～39[23]円高く.*検針日/);
    expect(range.high - range.low).toBeLessThan(83);
    expect(ask("/bill 東京 8kW 600kWh 2026-07 vs 9kW").script).not.toContain("検針日");
  });

  it.each([
    "tokyo 30A 250kWh 2026-11 vs 2025-11",
    "tohoku 40A 300kWh 2026-12 vs 2026-11 290kWh",
    "kansai 260kWh 2026-12 vs 2026-11",
    "tokyo 30A 250kWh 2026-11 vs tohoku",
    "tokyo 8kW 600kWh 2026-10 vs 2026-09",
  ])("holds every reading day's difference within the range of %s", (line) => {
    const { range, script } = ask(`/bill ${line}`);
    expect(script).toContain("reading day");
    for (const day of [1, 8, 17, 28]) {
      const dated = ask(`/bill ${line} reading-day=${day}`);
      expect(dated.script).not.toContain("reading day");
      expect(Number(dated.difference)).toBeGreaterThanOrEqual(Number(range.low));
      expect(Number(dated.difference)).toBeLessThanOrEqual(Number(range.high));
    }
  });

  it.each(["2026-12 検針日10日", "2026-11-10..2026-12-10"])("passes the reading day of %s to its buttons", (dates) => {
    const { followUps } = reply(`/bill 東京 30A 250kWh ${dates}`).view;
    expect(ask(`/bill ${followUps.find(({ id }) => id === "vs-month").words}`).difference).toBe("350");
  });

  it("says the same in a cell", () => {
    const rows = (options?: string) =>
      call("ELECBILL.COMPARE", "30A", 250, "2026-12", 250, "2026-11", "tokyo", options);
    expect(rows().flat()).toContainEqual(expect.stringContaining("170 to 424 yen higher"));
    expect(rows("reading-day=10")[2][1]).toBe(350);
  });
});

describe("two bills on one estimated fuel price", () => {
  it("leaves its margin out of their difference, but for the kWh that differ", () => {
    // Tokyo's January price is within 0.04 either way, which is 4 yen on 100 kWh. Dropped sen add a yen.
    const widthOf = (other: string) => {
      const { range } = ask(`/bill tokyo 30A 250kWh 2027-01 vs ${other}`);
      return range.high - range.low;
    };
    expect(widthOf("40A")).toBe(2);
    expect(widthOf("150kWh")).toBe(10);
    expect(widthOf("2026-12")).toBe(20);
  });
});
