import { expect, it } from "vitest";
import { formulaFor } from "../../../core/sheet/formula.js";
import { reply } from "../../support/ask.js";
import { evaluate } from "../../support/sheet.js";

it.each([
  ["/fuel-adj 2022-02", '=FUELADJ("2022-02", "kyushu", "exact")'],
  ["/fuel-adj 2022-02 notice", '=FUELADJ.NOTICE("2022-02", "kyushu", "exact")'],
  ["/bill 30A 250kWh 2026-11 no-debit", '=ELECBILL("30A", 250, "2026-11", "kyushu", "no-debit exact")'],
  [
    "/bill 30A 250kWh 2026-11 vs 2026-01",
    '=ELECBILL.COMPARE("30A", 250, "2026-11", 250, "2026-01", "kyushu", "exact")',
  ],
])("keeps `exact` in the formula for %s", (line, formula) => {
  expect(formulaFor({ ...reply(line).question, exact: true })).toBe(formula);
  expect(evaluate(formula)).toMatchObject([[{ code: "not-on-record" }]]);
});

it.each(["/fuel-adj 2026-01 vs 2025-01", "/fuel-adj 2026-01 250kWh", "/bill 30A 250kWh 2025年度 plans"])(
  "gives no formula for %s, which no function answers",
  (line) => {
    expect(formulaFor(reply(line).question)).toBeUndefined();
  },
);
