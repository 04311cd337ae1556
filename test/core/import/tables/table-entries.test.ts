import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { attempt, Refusal } from "../../../../core/domain/refusal.js";
import { readGrids } from "../../../../core/files/read-grids.js";
import { importChanges } from "../../../../core/import/import-changes.js";
import { IMPORT_LIMITS } from "../../../../core/import/limits.js";
import { readColumns } from "../../../../core/import/options.js";
import { ask } from "../../../support/ask.js";
import { book, fixture, imported } from "../imported.js";
import { runs } from "../../../support/runs.js";

const KYUSHU_B = "area,plan,from,FIGURE\nkyushu,lighting-b,2024-04-01,";

describe("a unit", () => {
  it("of sen is converted, and leaves the bill as it was", () => {
    expect(ask("/bill 30A 250kWh 2026-01", { book: imported(fixture("unit-sen.csv")).book }).total).toBe("7466");
  });

  it.each([
    ["month,crude(円/L)\n2026-04,67.5", { crude: "67500" }],
    ["month,coal 千円/t\n2026-04,19.2", { coal: "19200" }],
    ["month,low_sen_per_kwh\n2027-04,150", { low: "1.5" }],
    ["month,low\n2027-04,1円50銭", { low: "1.50" }],
    ["month,low\n2027-04,1500円/MWh", { low: "1.5" }],
    [`（単位：円、税込）\n${KYUSHU_B.replace("FIGURE", "基本料金（円/10A・月）")}320`, { basic_rate: "320" }],
  ])("is understood in %j", (file, cells) => {
    expect(imported(file).changes).toMatchObject([{ cells }]);
  });

  it.each([
    [fixture("tax-excluded.csv"), "税抜"],
    ["month,crude($/bbl)\n2026-04,7000", "$/bbl"],
    ["month,crude\n2026-04,11000円/bbl", "円/bbl"],
    ["month,lng(円/kl)\n2026-04,86000", "円/kl"],
    ["month,crude(前月)\n2026-04,67000", "前月"],
    ["month(輸入月),crude\n2026-04,67000", "輸入月"],
    ["month,low(銭)\n2027-04,1.5円", "円"],
    [`${KYUSHU_B.replace("FIGURE", "basic_rate(yen/kW)")}320`, "yen/kw"],
    [`${KYUSHU_B.replace("FIGURE", "tiers(銭)")}120:18;:23`, "銭"],
    [`料金表（税抜）\n${KYUSHU_B.replace("FIGURE", "basic_rate")}320`, "税抜"],
    ["税抜\narea,from,unit_high,market_base\nkyushu,2025-04,0.1,8", "税抜"],
    ["単位：銭/kWh\nmonth,low\n2027-04,150", "銭/kwh"],
  ])("is refused by name (%#)", (file, word) => {
    expect(() => imported(file)).toThrow(`“${word}”`);
  });

  it("changes the result or gives a refusal, when it is changed in a header or a title", () => {
    const files = [
      "month,crude@\n2026-04,67000",
      "month,lng@\n2026-04,86000",
      "month,low@\n2027-04,200",
      "month@,low\n2027-04,2",
      "area,from,unit_low@\nkyushu,2019-11,20",
      "area,from,alpha@,unit_low\nkyushu,2019-11,20,1",
      "area,from,market_base@\nkyushu,2025-04,900",
      "kind,from,to,単価@\nrenewable,2027-05,2028-04,400",
      `${KYUSHU_B.replace("FIGURE", "基本料金@")}300`,
      `${KYUSHU_B.replace("FIGURE", "tiers@")}120:18;:23`,
    ];
    // No two of these mean the same in any one column.
    const units = ["円", "銭", "万円", "円/MWh", "円/kg", "$", "円/bbl", "円/日", "%", "前年", "税抜 銭"];
    const places = [
      (file, unit) => file.replace("@", `(${unit})`),
      (file, unit) => file.replace("@", `【${unit}】`),
      (file, unit) => file.replace("@", ` ${unit}`),
      (file, unit) => `単位：${unit}\n${file.replace("@", "")}`,
    ];
    const two = fc.shuffledSubarray(units, { minLength: 2, maxLength: 2 });
    fc.assert(
      fc.property(fc.constantFrom(...files), fc.constantFrom(...places), two, (file, place, pair) => {
        const results = pair.map((unit) => attempt(() => imported(place(file, unit)).rows));
        const [one, other] = results.map((result) => (result instanceof Refusal ? Symbol("refused") : result));
        expect(one).not.toEqual(other);
      }),
      { seed: 9, numRuns: runs(250) },
    );
  });
});

describe("a table's row", () => {
  it("is refused with an error cell, which is named", async () => {
    const grids = await readGrids(fixture("error-cell-to.xlsx"), () => true, IMPORT_LIMITS);
    expect(() => importChanges(book, [{ name: "", grids }])).toThrow("cell D2 holds the error “#N/A”");
    expect(() => imported("month,low,source\n2027-04,1,#REF!")).toThrow("cell C2");
  });

  it("keeps a recorded start day", () => {
    expect(imported(fixture("month-drops-split.csv")).changes).toMatchObject([{ row: { from: "2026-11-01" } }]);
  });

  it("is stored as its key and the cells given", () => {
    expect(imported(fixture("upgrade-one-cell.csv")).rows).toEqual({
      tariffs: [{ area: "kyushu", plan: "lighting-b", from: "2024-04-01", min_monthly: "340.00" }],
    });
  });

  it("draws a warning for an overlap, a day read as a month, and a far value", () => {
    expect(imported(fixture("surcharge-days.csv")).warnings).toEqual([
      expect.stringContaining("2028-03-31 is read as the 2028-03 bill"),
      expect.stringMatching(/overlap.*2027-04/),
    ]);
    expect(imported("month,low\n2026-03,45").warnings).toEqual([expect.stringMatching(/4\.50 to 45/)]);
  });

  it("is left out where it is an estimate of a month that is built in as published", () => {
    const { changes, warnings } = imported("month,crude,lng,coal,tolerance\n2026-01,68000,82000,18000,500");
    expect([changes, warnings]).toEqual([[], [expect.stringContaining("Left out: “2026-01”")]]);
  });
});

describe("a file's own headers", () => {
  const FILE = "ym,oil(円/L),担当\n2026-04,67.5,佐藤";

  it("are listed in the refusal", () => {
    expect(() => imported(`一覧\n${FILE}`)).toThrow("The headers seen are “ym”, “oil(円/L)”, “担当”");
  });

  it("take no --area, which would be dropped", () => {
    expect(() => imported("month,crude\n2026-04,67000", { given: { area: "tokyo" } })).toThrow("--area applies only");
  });

  it("are named with --columns, and the rest are left out and named", () => {
    expect(imported(FILE, { own: readColumns("month=ym,原油=oil") })).toMatchObject({
      changes: [{ cells: { month: "2026-04", crude: "67500" } }],
      notes: ["Left out: “担当”."],
    });
    expect(() => imported(FILE, { own: readColumns("month=ym,crude=oil,lng=gas") })).toThrow(
      "“gas”, which the file lacks",
    );
  });
});
