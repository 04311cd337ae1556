import { describe, expect, it } from "vitest";
import { completePlan } from "../../../core/book/complete-plan.js";
import { readVersion } from "../../../core/book/plan-file/read-plans.js";

const version = {
  id: "works",
  name: "Works",
  area: "kyushu",
  from: "2026-04",
  basic: { kind: "per", per: "kW", rate: "2000" },
  bands: [{ id: "all", rate: "17" }],
  fuel: "area",
};

describe("a plan's supply and power factor", () => {
  it("are low voltage and none where the file leaves them out", () => {
    expect(completePlan(readVersion(version))).toMatchObject({
      supply: "low",
      powerFactor: "none",
      contracts: { kW: { whole: [1, 49] } },
    });
  });

  it("give high voltage contracts in kW alone", () => {
    const plan = completePlan(
      readVersion({ ...version, basic: { kind: "none" }, supply: "high", power_factor: "per-point" }),
    );
    expect([plan.supply, plan.powerFactor, plan.contracts]).toEqual([
      "high",
      "per-point",
      { kW: { listed: [], whole: [1, 99_999] } },
    ]);
  });

  it.each([{ supply: "extra-high" }, { power_factor: "five-percent" }])("refuse %o on an ampere plan", (keys) => {
    expect(readVersion({ ...version, basic: { kind: "per", per: "10A", rate: "300" }, ...keys })).toEqual([
      { code: "needsKilowatts", path: Object.keys(keys) },
    ]);
  });
});
