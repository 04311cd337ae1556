import { describe, expect, it } from "vitest";
import { withPlans, withRows } from "../../../core/book/book.js";
import { ask, bookThrough, reply } from "../../support/ask.js";

const book = bookThrough("2027-01");

function published(rows, base = book) {
  const defaults = { area: "kyushu", plan: "", supply: "low", first_day: "no", price: "", net: "", source: "a notice" };
  return { book: withRows(base, { "unit-prices": rows.map((row) => ({ ...defaults, ...row })) }) };
}

describe("a published price", () => {
  it("is exact in a month with no import prices, and prices its bills", () => {
    const context = published([{ month: "2027-02", price: "1.86", net: "-2.56" }]);
    expect(ask("/fuel-adj 2027-02", context)).toMatchObject({
      unitPrice: "1.86",
      island: "0.08",
      subsidy: "4.50",
      net: "-2.56",
      averageFuelPrice: null,
      cap: "41100",
      published: true,
      estimated: false,
    });
    // 1,325.07 + 2,199.60 + 3,110.90 − 640 − 55 → 5,940; 250 × 4.18
    expect(ask("/bill 30A 250kWh 2027-02", context).total).toBe("6985");
  });

  it("wins over the derivation, which the working still shows", () => {
    const { result, view } = reply("/fuel-adj 2026-01", published([{ month: "2026-01", price: "1.50" }]));
    expect(result).toMatchObject({ unitPrice: "1.50", net: "1.47", averageFuelPrice: "35200", estimated: false });
    expect(view.blocks.at(-1).facts.at(-1)).toMatchObject({
      label: "Unit price (by the formula)",
      value: "+1.06 yen/kWh",
    });
    expect(view.notes.join()).toMatch(/formula on record gives \+1\.06/);
  });

  it("makes an estimated month exact, but not its what-ifs", () => {
    const context = published([{ area: "tokyo", month: "2027-01", price: "-4.10" }]);
    expect(ask("/fuel-adj 2027-01 tokyo exact", context).unitPrice).toBe("-4.10");
    expect(ask("/fuel-adj 2027-01 tokyo avg=86100", context)).toMatchObject({
      unitPrice: "0.00",
      real: { unitPrice: "-4.10" },
    });
  });

  it("gives no net price where the island adjustment is not on record", () => {
    const context = published([{ month: "2027-02", price: "1.86" }]);
    expect(ask("/fuel-adj 2027-02", context)).toMatchObject({ unitPrice: "1.86", island: null, net: null });
    expect(ask("/bill 30A 250kWh 2027-02", context).error.message).toMatch(/island adjustment.*net=/);
  });

  it("holds for menus without the cap only while it is below the cap", () => {
    const priceOf = (price) => ask("/fuel-adj 2027-02 uncapped", published([{ month: "2027-02", price }]));
    expect(priceOf("1.70").unitPrice).toBe("1.70");
    expect(priceOf("1.86").error.code).toBe("not-on-record");
    // The import prices, where there are any, say which side of the cap the month is on.
    const context = published([
      { month: "2026-01", price: "2.50" },
      { month: "2023-03", price: "1.50" },
    ]);
    expect(["2026-01", "2023-03"].map((month) => ask(`/fuel-adj ${month} uncapped`, context).unitPrice)).toEqual([
      "2.50",
      "8.11",
    ]);
  });

  it("keeps high voltage where there is no formula, and takes no market term as zero", () => {
    const context = published([
      { area: "tokyo", supply: "high", month: "2026-08", price: "-1.00" },
      { area: "tokyo", supply: "high", month: "2026-09", price: "-1.00", net: "-2.80" },
    ]);
    expect(ask("/fuel-adj 2026-08 tokyo high", context)).toMatchObject({ unitPrice: "-1.00", market: null, net: null });
    expect(ask("/fuel-adj 2026-08 tokyo high market=0.30", context).net).toBe("-2.50");
    expect(ask("/fuel-adj 2026-09 tokyo high", context)).toMatchObject({
      market: "0.50",
      net: "-2.80",
      estimated: false,
    });
    expect(ask("/fuel-adj 2026-09 tokyo high first-day", context).ok).toBe(false);
  });

  it("is a plan's own where the plan names it", () => {
    const plan = {
      id: "acme",
      name: "ACME",
      area: "kyushu",
      from: "2026-01",
      basic: { kind: "none" },
      fuel: "published",
    };
    const base = withPlans(book, [{ ...plan, bands: [{ id: "all", rate: "30" }] }]);
    const context = published(
      [
        { plan: "acme", month: "2026-02", price: "3.00" },
        { month: "2026-03", price: "1.14" },
      ],
      base,
    );
    expect(ask("/fuel-adj 2026-02 plan=acme", context)).toMatchObject({
      plan: "acme",
      unitPrice: "3.00",
      net: "-1.50",
    });
    expect(ask("/fuel-adj 2026-02", context).unitPrice).toBe("1.06");
    expect(ask("/fuel-adj 2026-03 plan=acme", context).error.message).toMatch(/plan=acme price=/);
  });
});

describe("a published net price alone", () => {
  it("settles the fuel term where the other terms are known", () => {
    const context = published([{ area: "tokyo", month: "2027-02", net: "-8.00" }]);
    expect(ask("/fuel-adj 2027-02 tokyo", context)).toMatchObject({
      unitPrice: "-3.50",
      net: "-8.00",
      estimated: false,
    });
  });

  it("leads the answer and the trend where they are not, and still prices bills", () => {
    const context = published([
      { month: "2027-02", net: "-2.56" },
      { month: "2027-03", net: "-2.55" },
    ]);
    const { result, view } = reply("/fuel-adj 2027-02", context);
    expect(result).toMatchObject({ unitPrice: null, island: null, net: "-2.56", estimated: false });
    expect([view.figure, view.subject]).toEqual(["-2.56 yen/kWh", expect.stringMatching(/^Net price/)]);
    const { words } = reply("/fuel-adj 2027-03", context).view.followUps.find(({ id }) => id === "vs-month");
    expect(reply(`/fuel-adj ${words}`, context).view.figure).toBe("-2.56 → -2.55 yen/kWh");
    expect(ask("/bill 30A 250kWh 2027-02", context).total).toBe("6985");
  });

  it("is not forced into a term that could not hold it", () => {
    const context = published([{ month: "2027-02", price: "1.86", net: "1.94" }]);
    expect(ask("/fuel-adj 2027-02", context)).toMatchObject({ unitPrice: "1.86", island: null, net: "1.94" });
  });
});

describe("a block beside a published price", () => {
  const low = { area: "kansai", month: "2027-02", price: "2.24" };

  it("is estimated from it, unless it is published too", () => {
    const block = { code: "block-by-kwh", kwh: 15 };
    expect(ask("/fuel-adj 2027-02 kansai block", published([low]))).toMatchObject({
      unitPrice: "33.60",
      reasons: [block],
    });
    expect(ask("/bill 260kWh 2027-02 kansai", published([low])).reasons).toContainEqual(block);
    const both = published([low, { ...low, supply: "block", price: "33.66" }]);
    expect(ask("/fuel-adj 2027-02 kansai block", both)).toMatchObject({ net: "-33.84", estimated: false });
  });

  it("keeps its own formula where that gives the published price", () => {
    const blockWith = (price) =>
      ask("/fuel-adj 2026-01 kansai block", published([{ ...low, month: "2026-01", price }]));
    expect(blockWith("2.24")).toMatchObject({ unitPrice: "33.66", estimated: false });
    expect(blockWith("2.00")).toMatchObject({ unitPrice: "30.00", estimated: true });
  });
});
