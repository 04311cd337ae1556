import { describe, expect, it } from "vitest";
import { formulaFor } from "../../../core/sheet/formula.js";
import { reply } from "../../support/ask.js";
import { call, cell, evaluate } from "../../support/sheet.js";

describe("the subsidy, the surcharge and a price list in a cell", () => {
  it("gives a rate for each month of a range", () => {
    expect(call("SURCHARGE", [["2026-04"], [202605]])).toEqual([[3.98], [4.18]]);
    expect(call("FUELADJ.SUBSIDY", [["2026-12"], ["2027-01"]], "tokyo", [["low", "high"]])).toEqual([
      [0, 0],
      [1, 0.5],
    ]);
    expect(cell("FUELADJ.SUBSIDY", "2027-02", "kansai", "block")).toBe(67.5);
  });

  it("refuses a month that is not known", () => {
    expect([cell("SURCHARGE", "2027-05").code, cell("FUELADJ.SUBSIDY", "2027-04").code]).toEqual([
      "not-on-record",
      "not-on-record",
    ]);
  });

  it("spills a price list", () => {
    const rows = call("ELECBILL.PRICES", 30, "2026-12");
    expect(rows.slice(1, 8).map(([, price, , status]) => [price, status])).toEqual([
      [1325.07, "exact"],
      [441.69, "exact"],
      [18.33, "exact"],
      [23.93, "exact"],
      [26.93, "exact"],
      ["not on record", ""],
      [-55, "estimated"],
    ]);
    expect(call("ELECBILL.PRICES", "", "2026-12", "kansai")[1][1]).toBe(763.81);
  });

  it("has a formula for the question", () => {
    const formula = (line) => evaluate(formulaFor(reply(line).question));
    expect([
      formula("再エネ賦課金いくら")[0][0],
      formula("1月の高圧の補助")[0][0],
      formula("従量電灯Cの料金表")[1][1],
    ]).toEqual([4.18, 0.5, 441.69]);
  });
});
