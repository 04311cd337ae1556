import { Decimal } from "decimal.js";
import { describe, expect, it } from "vitest";
import { fuelPricesFor } from "../../core/book/lookup.js";
import { amounts, ask, book, reply } from "../support/ask.js";
import { publishedRows, WORKED_EXAMPLES } from "../support/published.js";

describe("the utilities' worked examples", () => {
  it.each(WORKED_EXAMPLES)("$command $text is exactly $shown", ({ command, text, shown }) => {
    expect(reply(`${command} ${text}`).view).toMatchObject({ figure: shown, tone: "exact" });
  });

  it("has the lines that Kyushu printed for 2021-06", () => {
    expect(amounts(ask("/bill 30A 250kWh 2021-06").lines)).toEqual({
      basic: "891.00",
      tier1: "2095.20",
      tier2: "2997.80",
      fuel: "-300.00",
      island: "-12.50",
      "debit-discount": "-55.00",
      rounding: "-0.50",
      renewable: "840.00",
    });
  });

  it("has both of TEPCO's surcharges in 2014-07", () => {
    expect(amounts(ask("/bill 30A 290kWh 2014-07 tokyo").lines)).toMatchObject({
      fuel: "785.90",
      renewable: "217.00",
      solar: "14.00",
    });
  });

  it.each([
    ["2014-07 tokyo", "56100", "2.71"],
    ["2017-05", "24800", "-1.53"],
    ["2017-04", "23400", "-1.78"],
    ["2017-05 shikoku", "21700", "-0.83"],
    ["2017-05 shikoku high", "21700", "-0.80"],
    ["2017-05 shikoku extra-high", "21700", "-0.77"],
    ["2021-06", "18600", "-1.20"],
    ["2026-01", "35200", "1.06"],
  ])("%s averages %s and gives %s", (words, averageFuelPrice, unitPrice) => {
    expect(ask(`/fuel-adj ${words}`)).toMatchObject({ averageFuelPrice, unitPrice });
  });
});

describe("published figures", () => {
  const [bills, unitPrices, flatRates, averages] = ["bills", "unit-prices", "flat-rate-prices", "averages"].map(
    publishedRows,
  );

  it("are all here", () => {
    expect([bills.length, unitPrices.length, flatRates.length, averages.length]).toEqual([362, 627, 136, 25]);
  });

  it.each(bills)("bill: $area $month $kwh kWh is $total", ({ area, month, contract, kwh, direct_debit, total }) => {
    expect(ask(`/bill ${contract} ${kwh}kWh ${month} ${area} ${direct_debit === "yes" ? "" : "no-debit"}`).total).toBe(
      total,
    );
  });

  it.each(unitPrices)("unit price: $area $month $class is $value", (row) => {
    const { unitPrice, island, subsidy } = ask(
      `/fuel-adj ${row.month} ${row.area} ${row.class} ${row.capped === "yes" ? "" : "uncapped"}`,
    );
    const printed = new Decimal(unitPrice)
      .plus(row.with_island === "yes" ? island : 0)
      .minus(row.with_subsidy === "yes" ? subsidy : 0);
    expect(printed.toNumber()).toBe(Number(row.value));
  });

  it.each(averages)("average fuel price: $area $month is $average", ({ area, month, average, crude }) => {
    expect(ask(`/fuel-adj ${month} ${area}`).averageFuelPrice).toBe(average);
    // The island adjustment's average is the price of crude alone, to the nearest 100 yen.
    expect(String(Math.round(Number(fuelPricesFor(book, month)?.crude) / 100) * 100)).toBe(crude);
  });

  it.each(flatRates)("flat rate: $month $item is $value", ({ area, month, item, value }) => {
    expect(Number(ask(`/fuel-adj ${month} ${area} ${item}`).unitPrice)).toBe(Number(value));
  });
});
