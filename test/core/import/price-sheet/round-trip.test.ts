import { strFromU8, unzipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { checkedPlans } from "../../../../core/book/plan-file/read-plans.js";
import { priceSheetCsv, templateCsv } from "../../../../core/import/price-sheet/write-sheet.js";
import { priceSheetXlsx } from "../../../../core/workbook/price-sheet.js";
import { book, faultsIn, importSheet } from "./sheets.js";
import { swept } from "../../../support/runs.js";

const BASE = {
  area: "kyushu",
  from: "2026-04-01",
  basic: { kind: "none" },
  bands: [{ id: "all", rate: "20" }],
  fuel: "none",
};

/** What no built-in plan has. */
const ODD_PLANS = checkedPlans([
  {
    ...BASE,
    id: "formula",
    name: "=1+1",
    retailer: "'@x",
    aliases: ["-a", 'b;"c"', "d、e"],
    source: "<b>&amp;",
    to: "2026-12",
  },
  {
    ...BASE,
    id: "example",
    name: "（例）007",
    capped: null,
    minimum: null,
    debit_discount: "55",
    unverified: ["rates", "fuel"],
  },
  {
    ...BASE,
    id: "high",
    name: "高圧",
    supply: "high",
    power_factor: "per-point",
    basic: { kind: "per", per: "kW", rate: "2000.5" },
    fuel: "area",
  },
  {
    ...BASE,
    id: "everything",
    name: "100",
    supply: "low",
    power_factor: "five-percent",
    basic: { kind: "table", unit: "kW", charges: { 0.5: "0", 3: null } },
    seasons: { 夏季: [6, 7], 冬: [1, 2, 3, 4, 5, 8, 9, 10, 11, 12] },
    holidays: { weekdays: [], national: false, extra: ["01-02"] },
    bands: [
      {
        id: "a",
        when: [
          { days: "weekday", hours: "9-12" },
          { days: "holiday", hours: "22-8" },
        ],
        rates: { 夏季: "1", 冬: null },
      },
      {
        id: "b",
        name: "残り",
        tiers: [
          { up_to: 5, rate: "2" },
          { up_to: null, rate: "1.10" },
        ],
      },
    ],
    discounts: [
      { name: "d", kind: "percent", percent: "0.5", cap: null, optional: false },
      { name: "e", kind: "per_kwh", yen: "0.20" },
    ],
    fees: [
      { name: "f", kind: "per_kw", yen: { "2026-05": "79", "2026-06": null } },
      { name: "g", kind: "monthly", yen: "1" },
    ],
    fuel: {
      alpha: "0.0053",
      beta: "0.1861",
      gamma: "1.0757",
      base_price: "27400",
      unit: "0.136",
      unit_block: null,
      cap: "41100",
      island: false,
    },
    capped: true,
  },
]);
const ALL = [...swept(book.plans), ...ODD_PLANS];

describe.each([
  ["csv", "ja", priceSheetCsv],
  ["csv", "en", priceSheetCsv],
  ["xlsx", "ja", priceSheetXlsx],
])("plans written as %s in %s", (_, language, write) => {
  it("come back unchanged, with no warning", async () => {
    const { plans, view } = await importSheet(await write(ALL, language), { onto: { ...book, plans: [] } });
    expect(plans).toEqual(ALL);
    expect([view.cautions, view.notes]).toEqual([[], []]);
  }, 60_000);
});

it("keeps users' text from becoming a formula", async () => {
  expect(priceSheetCsv(ODD_PLANS, "en")).toContain("\r\n'=1+1,");
  const parts = unzipSync(await priceSheetXlsx(ODD_PLANS, "en"));
  expect(strFromU8(parts["xl/worksheets/sheet1.xml"])).not.toContain("<f>");
});

describe.each(["ja", "en"])("the template in %s", (language) => {
  it("imports none of its examples", async () => {
    for (const template of [templateCsv(language), await priceSheetXlsx([], language)])
      expect(await faultsIn(template)).toEqual([expect.stringMatching(/no plan to import.*not imported \(8\)[^“]*$/)]);
  });

  it("has examples that are sound once they are renamed", async () => {
    const { plans, view } = await importSheet(
      templateCsv(language).replace(/^"?(（例）|\(example\) )/gm, (mark) => (mark[0] === '"' ? '"' : "")),
    );
    expect(new Set(plans.map(({ basic }) => basic.kind))).toEqual(new Set(["per", "block", "steps", "table", "none"]));
    expect([plans.length, view.cautions]).toEqual([8, []]);
  });

  it("has drop-downs, and hints that are short enough for Excel", async () => {
    const sheet = strFromU8(unzipSync(await priceSheetXlsx([], language))["xl/worksheets/sheet1.xml"]);
    expect(sheet).toContain('<formula1>"10A,kVA,kW,A"</formula1>');
    expect(Math.max(...[...sheet.matchAll(/prompt="([^"]*)"/g)].map(([, hint]) => hint.length))).toBeLessThan(256);
  });
});
