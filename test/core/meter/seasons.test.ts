import { describe, expect, it } from "vitest";
import { daysFrom, meterResult, wide } from "../../support/meter-files.js";

const DAYS = daysFrom("2026-06-11", 30);

describe("a meter file over two seasons", () => {
  // From 10:00 to 17:00 on weekdays: 14 days of 3.5 kWh in June, and 8 days of 14 kWh in July.
  const isDaytime = (day, slot) => new Date(day).getUTCDay() % 6 > 0 && slot >= 20 && slot < 34;
  const use = (day, slot) => (isDaytime(day, slot) ? (day < "2026-07" ? 0.25 : 1) : 0.2);

  it("gives each season its own kWh, and not a share by days", async () => {
    const bill = await meterResult(wide(DAYS, use), "はぴeタイムR 6kW 2026-06-11..2026-07-10");
    expect([bill.total, bill.seasons.map(({ season, kwh }) => [season, Number(kwh)]).sort()]).toEqual([
      "14173",
      [
        ["other", 49],
        ["summer", 112],
      ],
    ]);
    expect(bill.reasons).not.toContainEqual({ code: "seasons-by-days" });
  });

  it("does so on a plan with one band", async () => {
    // 20 days of 4.8 kWh, then 10 of 24.
    const bill = await meterResult(
      wide(DAYS, (day) => (day < "2026-07" ? 0.1 : 0.5)),
      "tokyo 5kW",
    );
    expect(bill.seasons.map(({ season, kwh }) => `${season} ${kwh}`).sort()).toEqual(["other 96", "summer 240"]);
  });
});
