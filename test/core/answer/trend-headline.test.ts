import { expect, it } from "vitest";
import { reply } from "../../support/ask.js";

it("says first which months a trend's headline rests on, where an end is not on record", () => {
  const { view } = reply("/fuel-adj tokyo 2026-12..2027-03");
  expect(view.figure).toBe("-4.65 → about -4.32 yen/kWh");
  expect(view.qualifier).toMatch(/^on record only for 2026-12.+2027-01/);
});

it("shows no change where one month alone is on record", () => {
  const { view } = reply("/fuel-adj 東京 2027年");
  expect([view.figure, view.qualifier]).toEqual(["約▲4.32円/kWh", expect.stringMatching(/^収録は2027年1月分?のみ/)]);
});

it("adds nothing where both ends are on record", () => {
  expect(reply("/fuel-adj tokyo 2026-11..2026-12").view.qualifier).not.toContain("on record");
});
