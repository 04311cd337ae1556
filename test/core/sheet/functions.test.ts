import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { FUNCTIONS } from "../../../excel-addin/functions/table.js";
import { commandTexts, SEEDED } from "../../support/arbitraries.js";
import { argumentsIn, call, cell, evaluate } from "../../support/sheet.js";
import { runs } from "../../support/runs.js";

const refused = (code, text) => ({ code, message: expect.stringContaining(text) });
const byLabel = (rows) => Object.fromEntries(rows.map(([label, value]) => [label, value]));

describe("a function that gives one figure", () => {
  it.each([
    ['=AVGFUEL("2026-01")', 35_200],
    ["=AVGFUEL(46023)", 35_200],
    ["=AVGFUEL(202601)", 35_200],
    ["=AVGFUEL.CALC(68270, 82880, 18038)", 35_200],
    ['=AVGFUEL.CALC("37,112", 44657, 10821, "shikoku", "2017-05")', 21_700],
    ['=FUELADJ("2017-05", "四国", "特別高圧")', -0.77],
    ['=FUELADJ("2026-01", 0, "night-a")', 106.39],
    ["=FUELADJ.CALC(35150)", 1.06],
    ['=FUELADJ.CALC(21700, "shikoku", "high", "2017-05")', -0.8],
    ["=FUELADJ.CALC(27400)", 0],
    ['=FUELADJ.NET("2026-01")', 1.03],
    ['=FUELADJ.STATUS("2026-01")', "exact"],
    ['=FUELADJ.STATUS("2022-02")', expect.stringMatching(/^estimated \(0.80 to 0.97\): The import prices/)],
    ['=FUELADJ.FLAT("2026-01", "lamp", 150, 3)', 247.92],
    ['=FUELADJ.FLAT("2026-01", "臨時電力", "2kW", 0, 10)', 140],
    ['=ELECBILL("従量電灯B 30A", 250, "2026-01")', 7466],
    ['=ELECBILL(0, 260, "2017-05", "shikoku")', 6710],
    ['=ELECBILL(30, 250, "", "", "2026-10-15..2026-11-13")', 7907],
    ['=ELECBILL.STATUS(30, 250, "2026-11")', expect.stringMatching(/^estimated \(7749 to 8170\)/)],
    ['=ELECBILL.CHECK(30, 250, "2026-01", 7521)', "differs (+55 yen): Without the direct-debit discount"],
    ['=ELECBILL.KWH(30, 7466, "2026-01")', 250],
  ])("%s", (formula, value) => {
    expect(evaluate(formula)).toEqual([[value]]);
  });

  it.each([
    ["=FUELADJ(2025)", "bad-input", "quotes"],
    ["=FUELADJ(0)", "bad-input", "month is empty"],
    ['=FUELADJ("2027-02")', "not-on-record", "2027-01"],
    ['=FUELADJ("2027年2月")', "not-on-record", "未収録"],
    ['=FUELADJ("2022-02", "", "exact")', "not-on-record", "estimate"],
    ['=FUELADJ.NET("2026-01", "", "lamp-10w")', "not-on-record", "flat-rate"],
    ["=AVGFUEL.CALC(68270, 0, 18038)", "bad-input", "lng is empty"],
    ['=ELECBILL(30, null, "2026-01")', "bad-input", "kwh is empty"],
    ['=ELECBILL("従量電灯C 30A", 250, "2026-01")', "bad-input", "従量電灯C"],
    ['=ELECBILL(30, -1, "2026-01")', "bad-input", "-1"],
    ['=ELECBILL(30, true, "2026-01")', "bad-input", "true"],
    ['=ELECBILL(0, 250, "2026-01")', "bad-input", "needs the contract"],
    ['=ELECBILL(30, 250, "2026-11", "", "exact")', "not-on-record", "split"],
    ['=ELECBILL.KWH(30, 7470, "2026-01")', "not-on-record", "251 kWh = 7,494 yen"],
  ])("%s is refused as %s", (formula, code, text) => {
    expect(evaluate(formula)).toEqual([[refused(code, text)]]);
  });
});

describe("ranges", () => {
  it("repeat single values, and let a bad row fail alone", () => {
    expect(
      call(
        "ELECBILL",
        30,
        [[250], ["x"], [{}], [250], [250]],
        [["2021-06"], [46_023], [46_023], ["2030-01"], [46_023]],
      ),
    ).toEqual([
      [6456],
      [refused("bad-input", "x")],
      [refused("bad-input", "kwh holds an error")],
      [refused("not-on-record", "2030-01")],
      [7466],
    ]);
  });

  it("cross a column with a row", () => {
    expect(call("FUELADJ", [["2017-04"], ["2017-05"]], [["kyushu", "shikoku"]])).toEqual([
      [-1.78, -1.09],
      [-1.53, -0.83],
    ]);
  });

  it("are refused where they differ in size or are too large", () => {
    expect(cell("ELECBILL", [[30], [30]], [[1], [2], [3]], "2026-01")).toEqual(refused("bad-input", "differ in size"));
    expect(cell("FUELADJ", Array(2000).fill(["2026-01"]), [Array(2000).fill("kyushu")])).toEqual(
      refused("bad-input", "1,048,576"),
    );
    expect(cell("FUELADJ.DETAIL", [["2026-01"], ["2026-02"]])).toEqual(refused("bad-input", "one value"));
  });
});

describe("a table", () => {
  it("shows a unit price's working", () => {
    const rows = { "Billing month": "2026-01", "Crude oil": 68_270, Status: "exact" };
    expect(byLabel(call("FUELADJ.DETAIL", 46_023))).toMatchObject({
      ...rows,
      "Unit price": 1.06,
      "Net price on the slip": 1.03,
    });
    expect(byLabel(call("FUELPRICES", 46_023))).toMatchObject({ ...rows, LNG: 82_880, Coal: 18_038 });
    expect(byLabel(call("FUELPRICES", "2026-04")).Status).toMatch(/^estimated/);
  });

  it("shows a bill's lines and a comparison's causes", () => {
    expect(byLabel(call("ELECBILL.DETAIL", 30, 250, "2021-06"))).toMatchObject({
      Total: 6456,
      "Basic charge 基本料金": 891,
    });
    expect(byLabel(call("ELECBILL.COMPARE", "", 260, "2017-05", 260, "2017-04", "shikoku"))).toMatchObject({
      Difference: 169,
      Surcharge: 101,
    });
  });
});

describe("every function", () => {
  it.each(FUNCTIONS)("$name has an example that works", ({ name, example }) => {
    expect(
      evaluate(`=${name}(${example})`)
        .flat()
        .filter((value) => typeof value === "object"),
    ).toEqual([]);
  });

  it("gives any cells a full grid of values or named errors", () => {
    const anyCell = fc.oneof(
      fc.constantFrom(null, 0, "", true, {}, 30, 250, 46_023, -0.5, 1e21),
      fc.double(),
      commandTexts,
    );
    const changes = fc.array(fc.tuple(fc.nat(6), anyCell), { maxLength: 3 });
    const property = fc.property(fc.constantFrom(...FUNCTIONS), changes, ({ name, example }, changed) => {
      const given = argumentsIn(example);
      for (const [position, value] of changed) given[position] = value;
      const grid = call(name, ...given);
      const isFit = (value) => Number.isFinite(value) || typeof value === "string" || value.message.length > 0;
      expect(grid.every((row) => row.length === grid[0].length && row.every(isFit))).toBe(true);
    });
    fc.assert(property, { ...SEEDED, numRuns: runs(5000) });
  });
});
