import { describe, expect, it } from "vitest";
import { formulaFor } from "../../../core/sheet/formula.js";
import { reply } from "../../support/ask.js";
import { call, cell, evaluate } from "../../support/sheet.js";

const refused = (text) => ({ code: "bad-input", message: expect.stringContaining(text) });
const byLabel = (rows) => Object.fromEntries(rows.map(([label, value]) => [label, value]));

// Published: a real bill on なっトクでんき, and a retailer's sheet for ファミリータイム〔プランⅡ〕.
const NATTOKU = "なっトクでんき fuel=-0.03 fuel-block=-0.52";
const FAMILY = "plan=energia-family-time-2 day=23 family=152 night=376 電化住宅割引 fuel=-10.12";

// 1,888.80 + 300 × 14.59 + 60 × 22.01 + 120 × 27.63 + 480 × 1.03 = 11,396.40, and 480 × 3.98 = 1,910.40.
const NIGHT = {
  plan: "kyuden-night-select-22",
  names: [["night", "holiday", "weekday"]],
  kwh: [300, 60, 120],
  total: 13_306,
};

describe("a plan among the options", () => {
  it.each([
    ["one band", "", 540, "2026-08", NATTOKU, 15_760],
    ["bands", "6kVA", null, "2026-01", FAMILY, 15_876],
    ["bands and their sum", "6kVA", 551, "2026-01", FAMILY, 15_876],
  ])("with %s is priced by every bill function", (_, contract, kwh, month, options, total) => {
    expect(call("ELECBILL", contract, [[kwh], [kwh]], [[month], [month]], null, options)).toEqual([[total], [total]]);
    expect(cell("ELECBILL.STATUS", contract, kwh, month, null, options)).toMatch(/^(exact|estimated)/);
    expect(cell("ELECBILL.CHECK", contract, kwh, month, total, null, options)).toMatch(/^matches/);
    expect(call("ELECBILL.DETAIL", contract, kwh, month, null, options)[1][1]).toBe(total);
  });

  it("may stand in the contract cell, row by row", () => {
    // 948.72 + 120 × 18.37 + 130 × 23.97 + 250 × 1.03 = 6,526.72, and 250 × 3.98 = 995.
    const contracts = [["スマートファミリー 30A"], ["従量電灯B 30A"], [30]];
    expect(call("ELECBILL", contracts, [[250], [250], [250]], "2026-01")).toEqual([[7521], [7466], [7466]]);
  });

  it("gives the kWh behind a total, unless the use is by band", () => {
    expect(cell("ELECBILL.KWH", "", 15_760, "2026-08", null, NATTOKU)).toBe(540);
    expect(cell("ELECBILL.KWH", "6kVA", 15_876, "2026-01", null, FAMILY)).toEqual(refused("day=23"));
  });

  it("can change after vs", () => {
    const rows = call("ELECBILL.COMPARE", 30, 250, "2026-01", 250, "2026-01", null, "vs plan=kyuden-smart-family");
    expect(byLabel(rows).Difference).toBe(7466 - 7521);
  });

  it("refuses a kWh that its bands do not add up to, and a time-of-use plan without bands", () => {
    expect(cell("ELECBILL", "6kVA", 500, "2026-01", null, FAMILY)).toEqual(refused("551"));
    expect(call("ELECBILL", "6kW", [[480], [480]], "2026-01", null, `plan=${NIGHT.plan}`)[1]).toEqual([
      refused("night"),
    ]);
  });
});

describe("ELECBILL.BANDS", () => {
  const bands = (names, kwh, plan = NIGHT.plan) => call("ELECBILL.BANDS", plan, "6kW", names, kwh, "2026-01");

  it("prices a row for each bill, and keeps blank rows and errors", () => {
    const rows = [
      NIGHT.kwh,
      [0, 0, 0],
      [null, "", null],
      [300, { code: "#N/A" }, 120],
      [300, null, 120],
      NIGHT.kwh,
      [0, 0, 0],
    ];
    // Half of 1,888.80 without use.
    expect(bands(NIGHT.names, rows).flat()).toEqual([
      NIGHT.total,
      944,
      "",
      { code: "#N/A" },
      refused("holiday"),
      NIGHT.total,
      "",
    ]);
  });

  it("takes the slip's names in any order, down a column too", () => {
    expect(bands([["平日昼間"], ["夜間"], ["休日昼間"]], [[120], ["300kWh"], [60]], "ナイトセレクト２２")).toEqual([
      [NIGHT.total],
    ]);
  });

  it("lets one table serve plans with different bands", () => {
    const names = [["night", "holiday", "weekday", "day", "family"]];
    const kwh = [
      [...NIGHT.kwh, 0, null],
      [376, null, 0, 23, 152],
    ];
    const [plans, contracts, options] = [
      [[NIGHT.plan], ["energia-family-time-2"]],
      [["6kW"], ["6kVA"]],
      [[""], ["電化住宅割引 fuel=-10.12"]],
    ];
    expect(call("ELECBILL.BANDS", plans, contracts, names, kwh, "2026-01", options)).toEqual([[NIGHT.total], [15_876]]);
  });

  it.each([
    ["total", [["night", "holiday", "weekday", "total"]], [[300, 60, 120, 480]]],
    ["a column for each name", NIGHT.names, [[300, 60]]],
    ["bandNames is empty", [["night", "", "weekday"]], [NIGHT.kwh]],
    ["bandKwh is empty", NIGHT.names, [[null, null, null]]],
    ["not a plan", NIGHT.names, [NIGHT.kwh], 30],
  ])("refuses, naming %j", (cause, ...given) => {
    expect(bands(...given)).toEqual([[refused(cause)]]);
  });
});

describe("ELECBILL.PLANS", () => {
  it("ranks the plans that fit, with the saving, and says why it skips the others", () => {
    const [, first, second, ...rest] = call("ELECBILL.PLANS", 30, 250, "2026-01");
    expect([first, second].map((row) => [row[1], row[2], row[5]])).toEqual([
      [7466, 0, "lighting-b"],
      [7521, -55, "kyuden-smart-family"],
    ]);
    expect([first[3], second[3]]).toEqual(["exact · current plan", expect.stringMatching(/^estimated/)]);
    expect(rest.find((row) => row[5] === NIGHT.plan)[3]).toMatch(/^skipped: .*kW/);
  });

  it("calls no plan cheapest where two tie", () => {
    expect(byLabel(call("ELECBILL.PLANS", 30, 250, "2026-01", null, "no-debit")).Cheapest).toMatch(/^None/);
  });

  it("is #N/A where no plan can be priced", () => {
    expect(cell("ELECBILL.PLANS", 30, 250, "2099-01").code).toBe("not-on-record");
  });
});

it.each([
  ["/bill 30A 250kWh 2026-01 plans", "=ELECBILL.PLANS(", 7521],
  ["/bill 30A 250kWh 2026-01..2026-03", '=ELECBILL("30A", 250, {"2026-01","2026-02","2026-03"}', 6361],
  [`/bill 540kWh 2026-08 ${NATTOKU}`, "=ELECBILL(", 15_760],
  [
    `/bill 6kVA 2026-01 ${FAMILY}`,
    '=ELECBILL.BANDS("energia-family-time-2", "6kVA", {"day","family","night"}, {23,152,376}',
    15_876,
  ],
  [`/bill 6kVA 2026-01 ${FAMILY} vs day=23 family=100 night=376`, "=ELECBILL.COMPARE(", 15_876],
])("the pane's formula for %s gives the same figure", (line, start, total) => {
  const formula = formulaFor(reply(line).question);
  expect([formula.slice(0, start.length), evaluate(formula).flat().includes(total)]).toEqual([start, true]);
});
