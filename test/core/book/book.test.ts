import { describe, expect, it } from "vitest";
import { versionOf, withRows } from "../../../core/book/book.js";
import { builtInRows } from "../../../core/book/built-in.js";
import { readRows } from "../../../core/book/read-rows.js";
import { applyChanges } from "../../../core/book/apply-changes.js";
import { publish, readPublished } from "../../../core/book/rates-json.js";
import { findRowFault } from "../../../core/book/validate.js";
import { ask, book } from "../../support/ask.js";

const january = book.tables["fuel-prices"].find(({ month }) => month === "2026-01")!;
const tariff = book.tables.tariffs.find(({ area, plan }) => area === "kyushu" && plan === "lighting-b")!;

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
  ])("finds a bad %s row's fault (%#)", (table, row, column) => {
    expect(findRowFault(table, row)?.column).toBe(column);
  });

  it("never carries a tariff over a gap", () => {
    expect(ask("/bill 30A 250kWh 2019-06").error).toEqual({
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

  it("reads back as published, with the same version", () => {
    const amended = withRows(book, { "fuel-prices": [{ ...january, month: "2026-12" }] });
    const read = readPublished(JSON.parse(publish({ book: amended, area: "tokyo", language: "ja" })));
    expect([versionOf(read.book), read.area, read.language]).toEqual([versionOf(amended), "tokyo", "ja"]);
  });

  it("refuses a published book with a bad row", () => {
    const text = publish({ book, area: "tokyo", language: "ja" }).replace('"68270"', '"x"');
    expect(() => readPublished(JSON.parse(text))).toThrow(/fuel-prices, row \d+, crude/);
  });
});
