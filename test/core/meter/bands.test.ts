import { describe, expect, it } from "vitest";
import { hasUnknownHolidays, useByBand } from "../../../core/meter/bands.js";
import { readMeter } from "../../../core/meter/read-meter.js";
import { bytesOf, daysFrom, hourly, wide } from "../../support/meter-files.js";

const PLAN = {
  holidays: { weekdays: ["sat", "sun"], national: true, extra: ["01-02"] },
  bands: [
    { id: "night", when: [{ days: "all", hours: "22-8" }] },
    { id: "holiday", when: [{ days: "holiday", hours: "0-24" }] },
    { id: "weekday" },
  ],
};

async function banded(text: string, plan = PLAN) {
  const readings = await readMeter(bytesOf(text));
  const sums = [...useByBand(readings, readings.period, () => plan)];
  return Object.fromEntries(sums.map(([id, bySeason]) => [id, bySeason.get("") / 1e6]));
}

describe("use by band", () => {
  // January 2026 has nine days of weekend, the holidays of the 1st and 12th, and the plan's own 2nd.
  it.each([
    ["half hours", wide(daysFrom("2026-01-01", 31), () => 0.5)],
    ["hours", hourly(daysFrom("2026-01-01", 31), () => 1)],
  ])("follows the plan's hours and holidays, from %s", async (_, text) => {
    expect(await banded(text)).toEqual({ night: 31 * 10, holiday: 12 * 14, weekday: 19 * 14 });
  });

  it("takes in 22:00 and leaves out 8:00", async () => {
    const kwh = { 15: 1, 16: 2, 43: 4, 44: 8 };
    expect(await banded(wide(["2026-01-05"], (_, slot) => kwh[slot] ?? 0))).toEqual({
      night: 9,
      holiday: 0,
      weekday: 6,
    });
  });

  it("counts a substitute holiday only on a plan that keeps national holidays", async () => {
    const day = wide(["2026-05-06"], () => 0.5);
    const withoutNational = { ...PLAN, holidays: { weekdays: ["sun"] } };
    expect([(await banded(day)).holiday, (await banded(day, withoutNational)).holiday]).toEqual([14, 0]);
  });

  it("sums to an exact half, where floats would fall short of it", async () => {
    const tenths = wide(["2026-01-05"], (_, slot) => (slot >= 16 && slot < 26 ? 0.15 : 0));
    expect(
      Array(10)
        .fill(0.15)
        .reduce((sum, kwh) => sum + kwh),
    ).toBeLessThan(1.5);
    expect((await banded(tenths)).weekday).toBe(1.5);
  });

  it("knows where a plan's own holidays matter and are not on record", () => {
    const unknown = { ...PLAN, holidays: { ...PLAN.holidays, extra: null } };
    const sameEveryDay = { ...unknown, bands: [PLAN.bands[0], { id: "day" }] };
    expect([PLAN, unknown, sameEveryDay].map(hasUnknownHolidays)).toEqual([false, true, false]);
  });
});
