import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { versionOf, withPlans, withRows } from "../../../core/book/book.js";
import { builtInRows } from "../../../core/book/built-in.js";
import { highVoltageFor, marketPricesFor, publishedPriceFor } from "../../../core/book/lookup.js";
import { readRows } from "../../../core/book/read-rows.js";
import { applyChanges } from "../../../core/book/apply-changes.js";
import { publish, readPublished } from "../../../core/book/rates-json.js";

import { rowFault } from "../../../core/book/validate.js";
import { ask, book } from "../../support/ask.js";

const january = book.tables["fuel-prices"].find(({ month }) => month === "2026-01")!;
const tariff = book.tables.tariffs.find(({ area, plan }) => area === "kyushu" && plan === "lighting-b")!;
const spot = highVoltageFor(book, "kyushu", { month: "2026-09" })!;
const PRICE = {
  area: "tokyo",
  plan: "",
  supply: "high",
  first_day: "no",
  month: "2026-10",
  price: "-4.10",
  net: "",
  source: "x",
};

describe("the rate book", () => {
  it("has 153 months, 117 of them estimated, each with a source", () => {
    const rows = book.tables["fuel-prices"];
    expect([rows.length, rows.filter(({ evidence }) => evidence === "estimated").length]).toEqual([153, 117]);
    expect(
      Object.values(book.tables)
        .flat()
        .filter(({ source }) => !source),
    ).toEqual([]);
  });

  it("is valid, with its columns in their order", () => {
    expect(JSON.stringify(readRows(builtInRows()))).toBe(JSON.stringify(builtInRows()));
  });

  it.each([
    ["fuel-prices", { ...january, coal: "" }, "coal"],
    ["fuel-prices", { ...january, crude: "0" }, "crude"],
    ["fuel-prices", { ...january, evidence: "estimated" }, "tolerance"],
    ["tariffs", { ...tariff, tiers: "300:1;120:2;:3" }, "tiers"],
    ["tariffs", { ...tariff, from: "2026-02-30" }, "from"],
    ["tariffs", { ...tariff, to: "2013-01" }, "to"],
    ["tariffs", { ...tariff, area: "kansai" }, "plan"],
    ["high-voltage", { ...spot, market_base: "" }, "market_base"],
    ["high-voltage", { ...spot, market: "none" }, "window"],
    ["high-voltage", { ...spot, window: "M-2/21..M-3/20" }, "window"],
    ["high-voltage", { ...spot, daytime_weight: "0.6" }, "daytime_weight"],
    ["market-prices", { ...book.tables["market-prices"][0], last: "2001-01-01" }, "last"],
    ["unit-prices", { ...PRICE, price: "" }, "price"],
    ["unit-prices", { ...PRICE, plan: "lighting-b" }, "plan"],
    ["unit-prices", { ...PRICE, supply: "low", first_day: "yes" }, "first_day"],
  ])("finds a bad %s row's fault (%#)", (table, row, column) => {
    expect(rowFault(table, row)?.column).toBe(column);
  });

  it("never carries a tariff over a gap", () => {
    expect(ask("/bill 30A 250kWh 2019-06").error).toMatchObject({
      code: "not-on-record",
      message: expect.stringMatching(/2019-03 and 2019-11/),
    });
  });

  it("lets users' rows win, and gives the built-in ones back on undo", () => {
    const change = { number: 1, at: "", who: "", what: "", rows: { "fuel-prices": [{ ...january, coal: "19000" }] } };
    const undo = { number: 2, at: "", who: "", what: "", undoes: 1 };
    // 361.831 + 15,423.968 + 20,438.3 → 36,200
    expect(ask("/fuel-adj 2026-01", { book: applyChanges(book, [change]) }).averageFuelPrice).toBe("36200");
    expect(versionOf(applyChanges(book, [change]))).not.toBe(versionOf(book));
    expect(versionOf(applyChanges(book, [change, undo]))).toBe(versionOf(book));
  });

  it("finds prices by all of their key", () => {
    const lastDays = [false, true].map((firstDay) => marketPricesFor(book, "tohoku", "2026-09", firstDay)?.last);
    expect(lastDays).toEqual(["2026-07-20", "2026-08-20"]);
    const amended = withRows(book, { "unit-prices": [PRICE, { ...PRICE, plan: "acme", price: "1.00" }] });
    const wanted = { area: "tokyo", supply: "high", month: "2026-10" };
    const found = [{}, { plan: "acme" }, { firstDay: true }, { month: "2026-11" }].map(
      (other) => publishedPriceFor(amended, { ...wanted, ...other })?.price,
    );
    expect(found).toEqual(["-4.10", "1.00", undefined, undefined]);
  });

  it("takes what release 0.1.0's /rates.json lacks from the built-in data", () => {
    const old = JSON.parse(readFileSync("test/fixtures/release-0.1.0/rates.json", "utf8"));
    expect(readPublished(old).book).toEqual({ ...book, tables: { ...book.tables, ...old.tables } });
  });

  it("publishes no table under `tables` that release 0.1.0 lacks, and no column", () => {
    const layoutOf = (json) => Object.entries(JSON.parse(json).tables).map(([name, [row]]) => [name, Object.keys(row)]);
    expect(layoutOf(publish({ book, area: "tokyo", language: "ja" }))).toEqual(
      layoutOf(readFileSync("test/fixtures/release-0.1.0/rates.json", "utf8")),
    );
  });

  it("reads back as published, with the same version", () => {
    const rows = { "fuel-prices": [{ ...january, month: "2026-12" }], "unit-prices": [PRICE] };
    const amended = withPlans(withRows(book, rows), [{ ...book.plans[0], id: "acme" }]);
    const read = readPublished(JSON.parse(publish({ book: amended, area: "tokyo", language: "ja" })));
    expect([versionOf(read.book), read.area, read.language]).toEqual([versionOf(amended), "tokyo", "ja"]);
  });

  it.each([
    { format: 2 },
    { area: "mars" },
    { language: "fr" },
    { subsidiesThrough: 1 },
    { plans: [{ id: "acme" }] },
    { moreTables: { "unit-prices": [{}] } },
  ])("refuses a published book with %j", (spoilt) => {
    const json = JSON.parse(publish({ book, area: "tokyo", language: "ja" }));
    expect(readPublished(json).book).toEqual(book);
    expect(() => readPublished({ ...json, ...spoilt })).toThrow();
  });
});
