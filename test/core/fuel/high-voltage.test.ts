import { Decimal } from "decimal.js";
import { describe, expect, it } from "vitest";
import { withRows } from "../../../core/book/book.js";
import { highVoltageFor } from "../../../core/book/lookup.js";
import { marketWindow } from "../../../core/fuel/market.js";
import { ask, book, reply } from "../../support/ask.js";
import { publishedRows } from "../../support/published.js";

const codesOf = (words) => ask(`/fuel-adj ${words}`).reasons.map(({ code }) => code);

describe("published high-voltage prices", () => {
  const rows = publishedRows("high-voltage");

  it("are all here", () => {
    expect(rows).toHaveLength(143);
  });

  it.each(rows)("$area $month $class $part is $value", (row) => {
    const price = ask(`/fuel-adj ${row.month} ${row.area} ${row.class} ${row.first_day === "yes" ? "first-day" : ""}`);
    const total = () => new Decimal(price.net).plus(row.with_subsidy === "yes" ? 0 : price.subsidy);
    const figure = row.part === "total" ? total() : row.part === "fuel" ? price.unitPrice : price.market;
    expect(figure).not.toBeNull();
    expect(Number(figure)).toBe(Number(row.value));
  });
});

describe("high voltage", () => {
  it("shows each term and its working, and what a model proposed", () => {
    const { result, view } = reply("/fuel-adj 2026-09 high");
    expect(result).toMatchObject({ unitPrice: "-0.46", market: "0.89", subsidy: "2.30", net: "-1.77", cap: null });
    expect(JSON.stringify(view.blocks)).toMatch(/2026-06-21 to 2026-07-20.*6:00 to 18:00.*− 8\.22\) × 0\.284/);
    expect(view.notes.join()).toMatch(/Older high-voltage contracts.*proposed by an AI model.*whole market term/);
  });

  it("is exact with published import prices, and never by the low-voltage figures that confirm a month", () => {
    expect(codesOf("2026-06 high")).toEqual([]);
    expect([codesOf("2026-09"), codesOf("2026-09 high")]).toEqual([[], ["estimated-prices"]]);
  });

  it.each([
    ["2025-05 chugoku high", "unconfirmed-formula"],
    ["2026-01 kyushu high", "unconfirmed-market"],
    ["2025-02 tohoku high", "off-formula"],
    ["2025-03 tohoku extra-high", "off-formula"],
  ])("is an estimate for %s: %s", (words, code) => {
    expect(codesOf(words)).toContain(code);
  });

  it.each([
    ["2026-06 kansai high", "-0.99", /How Kansai sets its market price/],
    ["2026-11 kyushu high", expect.any(String), /spot prices for 2026-11 are not on record/],
  ])("gives %s the fuel term and no net price", (words, unitPrice, note) => {
    const result = ask(`/fuel-adj ${words}`);
    expect(result).toMatchObject({ unitPrice, market: null, net: null });
    expect(result.notes.join()).toMatch(note);
  });

  it("takes the user's market term, for that month alone", () => {
    const { result, view, words } = reply("/fuel-adj 2026-06 kansai high market=-0.50");
    expect(result).toMatchObject({ market: "-0.50", net: "-1.49", estimated: false });
    expect(ask(`/fuel-adj ${words}`)).toEqual(result);
    expect(view.followUps[0].words).toBe("2026-05 kansai high");
  });

  it("keeps the market term in a what-if", () => {
    // (50,000 − 46,100) × 0.098
    expect(ask("/fuel-adj 2026-06 high avg=50000")).toMatchObject({ unitPrice: "0.38", market: "0.25" });
  });

  it("takes no spot prices that were averaged over another window", () => {
    const revised = { ...highVoltageFor(book, "kyushu", { month: "2026-06" }), window: "M-5/01..M-3/last" };
    expect(ask("/fuel-adj 2026-06 high", { book: withRows(book, { "high-voltage": [revised] }) }).market).toBeNull();
    expect(marketWindow(revised, "2028-05")).toEqual({ first: "2027-12-01", last: "2028-02-29" });
  });

  it.each([
    ["2026-06 first-day", "bad-input", /is for high voltage/],
    ["2026-06 market=1", "bad-input", /is for high voltage/],
    ["2026-06 shikoku high market=1", "bad-input", /no market price adjustment in Shikoku/],
    ["2026-05..2026-06 high market=1", "bad-input", /market=1/],
    ["2026-06 tokyo high", "not-on-record", /2023-03.*set 2026-06 tokyo high price=/],
  ])("refuses %s", (words, code, message) => {
    expect(ask(`/fuel-adj ${words}`).error).toMatchObject({ code, message: expect.stringMatching(message) });
  });

  it("has a column for the market term in all areas and in a trend", () => {
    const { rows, columns } = reply("/fuel-adj 2026-06 all high").view.blocks[0];
    expect(columns).toContain("Market adjustment");
    const prices = (row) => row.filter((_, index) => columns[index] !== "Change").slice(0, 4);
    expect(prices(rows[5])).toEqual(["Kansai", "-0.99", "–", "–"]);
    expect(prices(rows[8])).toEqual(["Kyushu", "-0.91", "+0.25", "-0.70"]);
    expect(ask("/fuel-adj 2026-09..2026-11 high").results.map(({ market }) => market)).toEqual([
      "0.89",
      expect.any(String),
      null,
    ]);
  });
});
