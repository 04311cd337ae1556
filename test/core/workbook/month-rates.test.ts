import { expect, it } from "vitest";
import { monthRates } from "../../../core/workbook/month-rates.js";
import { book } from "../../support/ask.js";

const ratesOf = (area: "kyushu" | "tohoku" | "tokyo", month: string) =>
  monthRates(book, { area, month, plan: "lighting-b", contract: { unit: "A", size: 10 }, debit: true });

it("reads a month's rates off the core's bill", () => {
  expect(ratesOf("kyushu", "2021-06")).toMatchObject({
    basicRate: 29_700,
    tiers: [{ start: 0, rate: 17_460 }, { start: 120, rate: 23_060 }, { start: 300 }],
    net: { perKwh: -1250, block: 0 },
    debitDiscount: 55_000,
    renewable: 3360,
    doubts: { prices: [], always: [], use: [] },
  });
});

it("sorts the doubts by what brings each into a bill", () => {
  const { net, ends, doubts } = ratesOf("tokyo", "2016-03");
  expect([ends[0].perKwh < net.perKwh, ends[1].perKwh > net.perKwh]).toEqual([true, true]);
  expect(doubts).toMatchObject({
    prices: [{ code: "estimated-prices" }],
    minimum: [{ code: "minimum-then-discount" }],
  });
  expect(ratesOf("tohoku", "2024-02").doubts).toMatchObject({
    fromKwh: 301,
    use: [{ field: "tier3" }],
    small: [{ field: "min_monthly" }],
  });
  expect(ratesOf("kyushu", "2026-11").doubts).toMatchObject({
    always: [{ code: "split-without-dates" }],
    debit: [{ field: "debit_discount" }],
  });
});
