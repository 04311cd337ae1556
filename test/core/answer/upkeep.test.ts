import { describe, expect, it } from "vitest";
import { ask, bookThrough, reply } from "../../support/ask.js";

const ADMIN = { mayChangeRates: true, changes: [], book: bookThrough("2026-11") };

describe("set", () => {
  it("shows the average, unit price and subsidy before anything is saved", () => {
    // 583 + 19,912.7 + 25,816.8 → 46,300, above the cap
    const { result, proposal } = reply("/fuel-adj set 2026-12 crude=110000 lng=107000 coal=24000", ADMIN);
    expect(result).toMatchObject({
      saved: false,
      warnings: [],
      preview: { averageFuelPrice: "46300", unitPrice: "1.86", subsidy: "0.00" },
    });
    expect(proposal.amendment.rows["fuel-prices"]).toMatchObject([{ month: "2026-12", evidence: "published" }]);
  });

  it.each([
    ["2026-12 crude=11000 lng=107000 coal=24000", /Crude oil is 90% away from 2026-11/],
    ["2026-12 crude=110000 lng=107000 coal=42000", /Coal is 77% away/],
    ["2027-01 crude=110000 lng=107000 coal=24000", /2026-12 is not on record/],
    ["2027-12 crude=110000 lng=107000 coal=24000", /cannot be out yet.*whether this month has a subsidy/],
    ["2026-11 crude=110000 lng=107000 coal=24000", /replaces the prices on record/],
  ])("warns of %s", (words, warning) => {
    expect(ask(`/fuel-adj set ${words}`, ADMIN).warnings.join()).toMatch(warning);
  });

  it.each([
    ["set 2026-12 crude=110000 lng=107000", ADMIN, /needs coal=/],
    ["set crude=110000 lng=107000 coal=24000", ADMIN, /needs the billing month/],
    ["set 2026-12 crude=+1% lng=107000 coal=24000", ADMIN, /whole yen/],
    ["undo", ADMIN, /no change to take back/],
    ["set 2026-12 crude=110000 lng=107000 coal=24000", {}, /NENCHO_ADMINS/],
    ["undo", {}, /NENCHO_ADMINS/],
  ])("refuses %s (%#)", (words, context, message) => {
    expect(ask(`/fuel-adj ${words}`, context).error.message).toMatch(message);
  });
});

describe("status and help", () => {
  it("says how far each table reaches", () => {
    const { reach, estimatedMonths } = ask("/fuel-adj status");
    expect(reach).toMatchObject({
      "fuel-prices": "2027-01",
      subsidies: "2027-03",
      surcharges: "2027-04",
      tariffs: "2026-11-01",
    });
    expect(estimatedMonths).toHaveLength(117);
  });

  it.each(["en", "ja"])("gives examples in %s that all work", (language) => {
    expect(ask(`/bill help ${language}`).examples.filter((example) => !ask(example).ok)).toEqual([]);
  });
});
