import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { AREAS } from "../../../core/domain/areas.js";
import { eachMonth } from "../../../core/domain/calendar/month.js";
import { hasMinimumChargePlan } from "../../../core/domain/areas.js";
import { formulaFor } from "../../../core/sheet/formula.js";
import { ask, reply } from "../../support/ask.js";
import { outlookBook as book } from "../../support/outlook.js";
import { callIn } from "../../support/sheet.js";

const call = (name, ...given) => callIn({ book }, name, ...given);
const cell = (name, ...given) => call(name, ...given)[0][0];

describe("the outlook in cells", () => {
  it("prices a year's budget for 20 sites as the command does", () => {
    const months = eachMonth("2027-04", "2028-03");
    const sites = [...AREAS, ...AREAS].map((area, index) => [
      hasMinimumChargePlan(area) ? "" : 40,
      500 + 37 * index,
      area,
    ]);
    const [contracts, uses, areas] = [0, 1, 2].map((field) => sites.map((site) => [site[field]]));
    const totals = call("ELECBILL", contracts, uses, [months], areas, "outlook");
    expect(totals.flat().filter((total) => typeof total === "number")).toHaveLength(240);
    const { results } = ask("/bill 40A 574kWh tokyo 2027-04..2028-03 outlook", { book });
    expect(totals[2]).toEqual(results.map(({ total }) => Number(total)));
  });

  it("runs the manual's budget", () => {
    const page = readFileSync("docs/excel.md", "utf8");
    const sites = [...page.matchAll(/^\| (\d) \|(.*)\|$/gm)].map(([, , row]) =>
      row.split("|").map((text) => text.trim()),
    );
    const column = (letter) =>
      sites.slice(1).map((row) => [Number(row["ABCD".indexOf(letter)]) || row["ABCD".indexOf(letter)]]);
    // Excel's own DATE gives the first day of each month as a serial number.
    const [year, count, first] = /E1 +=DATE\((\d+), SEQUENCE\(1, (\d+), (\d+)\), 1\)/.exec(page).slice(1).map(Number);
    const months = Array.from({ length: count }, (_, index) => Date.UTC(year, first + index - 1) / 86_400_000 + 25_569);
    const [totals, statuses] = [...page.matchAll(/^E\d+ +=(ELECBILL[.A-Z]*)\((.*)\)$/gm)].map(([, name, list]) =>
      call(
        name,
        ...list
          .split(", ")
          .map((given) =>
            given === "E1#" ? [months] : /^(\w)2:\1[4]$/.test(given) ? column(given[0]) : JSON.parse(given),
          ),
      ),
    );
    expect(totals.flat().filter((total) => typeof total === "number")).toHaveLength(36);
    // Tokyo's 30 A at 250 kWh: 9,496.68 − 250 × 4.12, without its sen, and a surcharge of 1,045.
    expect(totals[0]).toEqual(Array(12).fill(9511));
    expect(statuses[0].slice(0, 2)).toEqual([
      expect.stringMatching(/^estimated \(9161 to 9861\)/),
      expect.stringMatching(/^estimated: .*scenario/),
    ]);
  });

  it("gives unit prices, averages and their ranges", () => {
    expect(call("FUELADJ", [["2027-02", "3月"]], "tokyo", "見通し")).toEqual([[-4.19, -4.12]]);
    expect(cell("FUELADJ.NET", "2027-06", "tokyo", "outlook subsidy=2")).toBe(-6.12);
    expect(cell("FUELADJ.STATUS", "2027-02", "tokyo", "outlook")).toMatch(/^estimated \(-4.44 to -3.94\).*outlook/);
    // (−4.19 ÷ 0.183) × 1,000 + 86,100, to the nearest 100.
    expect(cell("AVGFUEL", "2027-02", "tokyo", "outlook")).toBe(63200);
    expect(cell("AVGFUEL.STATUS", "2027-02", "tokyo", "outlook")).toMatch(/^estimated \(61800 to 64600\)/);
    expect(cell("ELECBILL.STATUS", "30A", 250, "2027-09", "tokyo", "outlook")).toMatch(/^estimated: .*scenario/);
  });

  it("spills tables", () => {
    const trend = call("FUELADJ.TREND", "2月", "1月", "tokyo", "outlook").slice(1);
    expect([trend.length, trend[0][0], trend[0][2], trend[11][0]]).toEqual([12, "2027年2月", -4.19, "2028年1月"]);
    expect(call("FUELADJ.DETAIL", "2027-02", "tokyo", "outlook")).toContainEqual(expect.arrayContaining([-4.19]));
    expect(call("ELECBILL.DETAIL", "30A", 250, "2027-02", "tokyo", "outlook")[1][1]).toBe(8369);
    expect(call("ELECBILL.COMPARE", "30A", 250, "2026-12", 250, "2027-02", "tokyo", "outlook")[1][1]).toBe(8369);
    expect(call("ELECBILL.PLANS", "30A", 250, "2027-02", "tokyo", "outlook")[1][1]).toBe(8369);
  });

  it("names the word in the error of a month that it would price, and in no other", () => {
    expect(cell("ELECBILL", "30A", 250, "2027-02")).toMatchObject({ message: expect.stringContaining("“outlook”") });
    expect(cell("FUELADJ", "2027年2月").message).toContain("見通し");
    for (const month of ["2013-01", "2029-02"]) expect(cell("FUELADJ", month).message).not.toContain("outlook");
  });

  it("is refused beside exact, and in a check of a real bill", () => {
    expect(cell("ELECBILL", "30A", 250, "2027-02", "tokyo", "outlook exact").code).toBe("not-on-record");
    expect(cell("AVGFUEL", "2027-02", "kyushu", "outlook exact").code).toBe("not-on-record");
    expect(cell("ELECBILL.CHECK", "30A", 250, "2027-02", 8369, "tokyo", "outlook").code).toBe("bad-input");
    expect(cell("ELECBILL.KWH", "30A", 8369, "2027-02", "tokyo", "outlook").code).toBe("bad-input");
  });

  it("is spelled into the formula for an answer", () => {
    const { question } = reply("/fuel-adj 東京 2月の見込み", { book });
    expect(formulaFor(question)).toBe('=FUELADJ("2027-02", "tokyo", "outlook")');
  });
});
