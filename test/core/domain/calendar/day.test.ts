import { describe, expect, it } from "vitest";
import { billingMonthOf, daysIn, windowOf } from "../../../../core/domain/calendar/day.js";
import { tokyoMonth } from "../../../../core/domain/calendar/month.js";
import { ask } from "../../../support/ask.js";

describe.each(["UTC", "Asia/Tokyo", "America/Los_Angeles"])("the calendar under TZ=%s", (zone) => {
  const inZone = (test) => () => {
    process.env.TZ = zone;
    test();
  };

  it(
    "takes a window from five to three months before",
    inZone(() => {
      expect(windowOf("2026-01")).toEqual({ first: "2025-08-01", last: "2025-10-31" });
      expect(windowOf("2024-05")).toEqual({ first: "2023-12-01", last: "2024-02-29" });
    }),
  );

  it(
    "counts days across a change of clocks",
    inZone(() => {
      expect(daysIn({ first: "2026-10-15", last: "2026-11-13" })).toBe(30);
      expect(daysIn({ first: "2026-02-20", last: "2026-03-19" })).toBe(28);
    }),
  );

  it(
    "bills a period in the month of the day after it",
    inZone(() => {
      expect(billingMonthOf({ first: "2025-12-01", last: "2025-12-31" })).toBe("2026-01");
    }),
  );

  it(
    "turns the month at midnight in Tokyo",
    inZone(() => {
      const [before, after] = [new Date("2026-01-31T14:59:59.999Z"), new Date("2026-01-31T15:00:00Z")];
      expect([before, after].map(tokyoMonth)).toEqual(["2026-01", "2026-02"]);
      expect([before, after].map((now) => ask("/bill 30A 250kWh", { now }).month)).toEqual(["2026-01", "2026-02"]);
    }),
  );
});
