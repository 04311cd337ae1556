import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { withPlans, withRows } from "../../../core/book/book.js";
import { publish, readPublished } from "../../../core/book/rates-json.js";
import { columnsOf } from "../../../core/book/tables.js";
import { ask, book } from "../../support/ask.js";
import { ACME as PLAIN } from "../../support/bills.js";
import { callIn } from "../../support/sheet.js";

const ACME = { ...PLAIN, name: "試験プラン" };
const served = (some = book) => JSON.parse(publish({ book: some, area: "kyushu", language: "en" }));
const refusal = (name: string) => ({
  ok: false,
  error: { code: "not-on-record", message: expect.stringMatching(new RegExp(`${name}.*cannot read`)) },
});

const NEWER = [
  { basic: { kind: "demand", rate: "500" } },
  { fees: [{ name: "新料金", kind: "per_day", yen: "10" }] },
  { fees: [{ name: "新料金", kind: "monthly", yen: { every: "10" } }] },
  { fees: [{ name: "新料金", kind: "monthly", yen: "10", months: [1] }] },
  { bands: [{ id: "all", rate: "20", floor: "5" }] },
  { bands: [{ id: "all", rate: "-1" }] },
  { fuel: "spot" },
  { loyalty: "5" },
];

describe("what the server sends", () => {
  it("has every built-in plan where release 0.2.0 reads it", () => {
    expect(served()).toMatchObject({ plans: book.plans, morePlans: [] });
  });

  it.each([...NEWER, { supply: "high" }, { power_factor: "per-point" }])(
    "keeps all versions of a plan from release 0.2.0 if one has %j",
    (newer) => {
      const versions = [ACME, { ...ACME, from: "2026-01", ...newer }];
      expect(served(withPlans(book, versions))).toMatchObject({ plans: book.plans, morePlans: versions });
    },
  );

  // Release 0.2.0 passes over a column that it does not know, and would misprice the row. Add a table instead.
  it("has no new column in a table of release 0.2.0", () => {
    const { tables, moreTables } = JSON.parse(readFileSync("test/fixtures/release-0.2.0/rates.json", "utf8"));
    const released = {
      ...Object.fromEntries(
        Object.entries({ ...tables, ...moreTables }).map(([name, [row = {}]]) => [name, Object.keys(row)]),
      ),
      "unit-prices": ["area", "plan", "supply", "first_day", "month", "price", "net", "source"],
      doubts: ["table", "area", "plan", "month", "figures", "source"],
    };
    for (const [table, columns] of Object.entries(released))
      expect(columnsOf(table).map(([name]) => name)).toEqual(columns);
  });
});

describe("a plan that the reader cannot understand", () => {
  const reading = (key: string, ...versions: object[]) => {
    const json = served();
    return { book: readPublished({ ...json, [key]: [...json[key], ...versions] }).book };
  };

  describe.each(["plans", "morePlans"])("under %s", (key) => {
    it.each(NEWER)("is refused by name in the months of the version with %j, and only in those", (newer) => {
      const context = reading(key, ACME, { ...ACME, from: "2026-01", ...newer }, { ...ACME, from: "2026-06" });
      const priced = (month: string) => ask(`/bill 試験プラン 30A 100kWh ${month} en`, context);
      expect([priced("2026-01"), priced("2026-05")]).toMatchObject(Array(2).fill(refusal("試験プラン")));
      // 900 + 2,000, with the surcharge of 398 and then of 418
      expect([priced("2025-12").total, priced("2026-06").total]).toEqual(["3298", "3318"]);
      expect(ask("/bill 30A 250kWh 2026-01", context).total).toBe("7466");
    });
  });

  it("is refused in a cell, and named among the plans that a ranking skips", () => {
    const json = { ...served(), morePlans: [{ ...ACME, ...NEWER[0] }], importedPlans: ["acme kyushu"] };
    const context = { book: readPublished(json).book };
    expect(JSON.stringify(callIn(context, "ELECBILL", 30, 100, "2026-01", "kyushu", "plan=acme"))).toMatch(
      /試験プラン.*cannot read/,
    );
    expect(ask("/bill 30A 250kWh 2026-01 plans", context).skipped).toContainEqual(
      expect.objectContaining({ plan: "acme", why: expect.stringContaining("cannot read") }),
    );
  });

  it("is refused when asked with its own bands and discounts, and in Japanese", () => {
    const bands = [
      { id: "dark", name: "暗夜", curve: [] },
      { id: "light", rate: "30" },
    ];
    const context = reading("morePlans", { ...ACME, bands, discounts: [{ name: "早起割", kind: "new" }] });
    expect(ask("/bill 試験プラン 6kW 暗夜100kWh light=50 早起割 2026年1月分", context).error.message).toContain(
      "プラン「試験プラン」は、このバージョンでは読み取れない",
    );
  });

  it("is refused in a bill that it shares with another version", () => {
    const context = reading(
      "plans",
      ACME,
      { ...ACME, from: "2025-12-20", ...NEWER[0] },
      { ...ACME, from: "2026-03-20" },
    );
    for (const dates of ["2025-12-10..2026-01-09", "2026-03-10..2026-04-09"])
      expect(ask(`/bill plan=acme 30A 100kWh ${dates}`, context)).toMatchObject(refusal("試験プラン"));
  });

  it("is refused in every month if its start cannot be read", () => {
    const context = reading("plans", ACME, { ...ACME, from: "2026-Q1" });
    expect(ask("/bill plan=acme 30A 100kWh 2025-06", context)).toMatchObject(refusal("試験プラン"));
  });
});

describe("a row that the reader cannot understand", () => {
  const price = {
    area: "kyushu",
    plan: "",
    supply: "low",
    first_day: "no",
    month: "2026-02",
    price: "2",
    source: "test",
  };
  const KYUSHU = { area: "kyushu" };

  describe.each([{ source: 5 }, { rounding: "bankers" }])("for having %j", (newer) => {
    it.each([
      ["fuel-prices", { month: "2026-02" }],
      ["schemes", KYUSHU],
      ["island", KYUSHU],
      ["subsidies", { area: "all", month: "2026-02" }],
      ["surcharges", { kind: "renewable", from: "2025-05" }],
      ["tariffs", { ...KYUSHU, plan: "lighting-b" }],
      ["unit-prices", KYUSHU],
    ])("in %s is named by a bill that needs it, and by no other", (table, cells) => {
      const json = served(table === "unit-prices" ? withRows(book, { [table]: [price] }) : book);
      const row = (json.tables[table] ?? json.moreTables[table]).findLast(
        (each) => Object.entries(cells).every(([name, value]) => each[name] === value) && !(each.from > "2026-02"),
      );
      Object.assign(row, newer);
      const context = { book: readPublished(json).book };
      expect(ask("/bill 30A 250kWh 2026-02", context)).toMatchObject(refusal("The row"));
      expect(ask("/bill 30A 290kWh 2014-07 tokyo", context).total).toBe("8541");
    });
  });

  it("does not stop the nearest months from being named", () => {
    const json = served();
    json.tables["fuel-prices"].at(-1).crude = "x";
    expect(ask("/fuel-adj 2027-06", { book: readPublished(json).book }).error.message).toContain("2026-12");
  });

  it("may have an empty column or stand in a table that the reader does not know", () => {
    const json = served();
    json.tables.schemes.forEach((row) => (row.rounding = ""));
    json.moreTables.weather = [{ month: "2026-01" }];
    expect(readPublished(json).book).toEqual(book);
  });
});
