import { describe, expect, it } from "vitest";
import { withRows } from "../../../core/book/book.js";
import { rowWarnings } from "../../../core/book/row-warnings.js";
import { wordRowWarning } from "../../../core/text/book-checks.js";
import { catalogues } from "../../../core/text/catalogue.js";
import { bookThrough } from "../../support/ask.js";

const TARIFF = { area: "kyushu", plan: "lighting-b", from: "2024-04-01" };
const SURCHARGE = { kind: "renewable", area: "all", from: "2027-05", to: "2028-04", yen_per_kwh: "4.50" };
const PRICE = { area: "tokyo", plan: "", supply: "high", first_day: "no", month: "2026-10", price: "-4.10" };
const book = withRows(bookThrough("2026-11"), { "unit-prices": [PRICE] });

const warningsOf = (table, row, t = catalogues.en) =>
  rowWarnings(book, { [table]: [row] }).map((warning) => wordRowWarning(t, warning));

describe("a new or changed row", () => {
  it.each([
    ["subsidies", { area: "all", month: "2026-02", low: "45.00" }, /Low voltage.* from 4.50? to 45.00/],
    ["subsidies", { area: "all", month: "2026-02", low: "0" }, /from 4.50? to 0/],
    ["subsidies", { area: "all", month: "2027-08", low: "45.00" }, /45.00, far from/],
    ["tariffs", { ...TARIFF, tiers: "120:81.37;300:23.97;:26.97" }, /“tiers” in Tariffs/],
    ["tariffs", { ...TARIFF, basic_rate: "31.62" }, /316.24 to 31.62/],
    [
      "fuel-prices",
      { month: "2026-12", crude: "11000", lng: "107000", coal: "24000" },
      /Crude oil is 90% away from 2026-11/,
    ],
    ["fuel-prices", { month: "2027-01", crude: "110000", lng: "107000", coal: "24000" }, /2026-12 is not on record/],
    ["surcharges", { ...SURCHARGE, yen_per_kwh: "450" }, /450, far from/],
    ["surcharges", { ...SURCHARGE, from: "2027-04" }, /overlaps .*2026-05.* bills of 2027-04,/],
    ["surcharges", { ...SURCHARGE, from: "2027-06" }, /2027-05 is not on record/],
    ["unit-prices", { ...PRICE, month: "2026-11", price: "4.20" }, /4.20, far from -4.10 in 2026-10/],
  ])("is warned of in %s: %j", (table, row, warning) => {
    expect(warningsOf(table, row)).toEqual([expect.stringMatching(warning)]);
    expect(warningsOf(table, row, catalogues.ja)).toEqual([expect.stringMatching(/^注意/)]);
  });

  it("is worded with our name for the figure, and its thousands marked", () => {
    const rows = { "fuel-prices": [{ month: "2026-12", lng: "107000" }] };
    expect(rowWarnings(bookThrough("2026-12"), rows).map((warning) => wordRowWarning(catalogues.ja, warning))).toEqual([
      expect.stringContaining("「LNG」が116,778から107,000に"),
    ]);
  });

  it.each([
    ["subsidies", { area: "all", month: "2027-08", low: "0" }],
    ["subsidies", { area: "all", month: "2027-08", low: "2.00" }],
    ["tariffs", { ...TARIFF, basic_rate: "330.00" }],
    ["tariffs", { ...TARIFF, to: "2026-11" }],
    ["surcharges", SURCHARGE],
    ["unit-prices", { ...PRICE, month: "2026-11", price: "-3.20" }],
  ])("passes in %s: %j", (table, row) => {
    expect(warningsOf(table, row)).toEqual([]);
  });
});
