import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { priceBill } from "../../../core/bill/bill.js";
import { withPlans } from "../../../core/book/book.js";
import { readPlanFile } from "../../../core/import/plans/plan-file.js";
import { inWords } from "../../../core/text/refusal.js";
import { bookThrough } from "../../support/ask.js";

const BILLS = Papa.parse(readFileSync("test/published/monthly-fee-bills.csv", "utf8"), {
  header: true,
  skipEmptyLines: true,
}).data;

function planWith(fee: string) {
  return readPlanFile(`- { id: fees, name: Fees, area: tokyo, from: 2025-08, basic: { kind: none }, fuel: published,
    bands: [{ id: all, tiers: [{ up_to: 400, rate: 27 }, { up_to: null, rate: 26 }] }], fees: [{ name: 容量拠出金, ${fee} }] }`);
}

function billWith(fee: string, month: string, kwh: number, fuel = 0) {
  const request = { area: "tokyo", plan: "fees", contract: { unit: "A", size: 30 }, month, kwh, debit: false };
  return priceBill(withPlans(bookThrough("2026-11"), planWith(fee)), {
    ...request,
    slipPrice: Math.round(fuel * 1000),
  });
}

describe("a fee that changes by month", () => {
  const published = `kind: monthly, yen: { ${BILLS.map(({ month, fee }) => `${month}: ${fee}`).join(", ")} }`;

  it.each(BILLS)("gives the printed bill of $month from one version", ({ month, kwh, fuel, total }) => {
    expect(billWith(published, month, Number(kwh), Number(fuel)).total).toBe(Number(total));
  });

  // 100 kWh are 2,700 yen, and the surcharge is 398.
  it.each([
    ["kind: per_kw, yen: { 2026年1月: 79円/kW, 2026-02: 1 }", 2700 + 237 + 398],
    ["kind: per_kwh, yen: { 2026-01: 1.5, 2026-02: 1 }", 2700 + 150 + 398],
    ["kind: monthly, yen: { 2026-02: 1 }, optional: true", 2700 + 398],
  ])("prices %s", (fee, total) => {
    expect(billWith(fee, "2026-01", 100).total).toBe(total);
  });

  it.each([published, "kind: per_kwh, yen: { 2026-03: null }"])("refuses a month that it lacks, by name", (fee) => {
    let message;
    try {
      billWith(fee, "2026-03", 0);
    } catch (refusal) {
      message = inWords(refusal).messageIn("en");
    }
    expect(message).toMatch(/容量拠出金.*not on record for 2026-03/);
  });

  it.each([
    ["{ 2026-13: 1 }", /2026-13.*a month/],
    ["{ 2026-01: abc }", /yen\.2026-01.*abc/],
    ["{}", /missing/],
  ])("refuses the amounts %s", (yen, fault) => {
    expect(() => planWith(`kind: monthly, yen: ${yen}`)).toThrow(fault);
  });
});
