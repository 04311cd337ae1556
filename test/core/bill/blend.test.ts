import fc from "fast-check";
import { expect, it } from "vitest";
import { blendOf } from "../../../core/bill/blend.js";
import { prepareBill } from "../../../core/bill/prepared.js";
import { rangeOverPeriods } from "../../../core/bill/split-periods.js";
import { totalFor } from "../../../core/bill/total.js";
import { AREAS, hasMinimumChargePlan } from "../../../core/domain/areas.js";
import { planFor } from "../../../core/domain/contract.js";
import { book } from "../../support/ask.js";
import { runs } from "../../support/runs.js";
import { bookWith, request } from "../../support/bills.js";

/** Passing periods over must give the range that pricing every one of them gives. */
function expectWholeRange(rates, setup, kwh) {
  const periods = prepareBill(rates, setup).splitPeriods();
  const { size } = setup.contract;
  const totals = periods.map((period) => totalFor(period, size, kwh));
  expect(blendOf(periods)).toBeDefined();
  expect(rangeOverPeriods(periods, size, { kwh })).toEqual({ low: Math.min(...totals), high: Math.max(...totals) });
}

const kwhs = fc.oneof(fc.nat(60), fc.nat(500), fc.nat(5000));

it("finds the range of every regulated plan that was revised in November 2026", () => {
  const areas = fc.constantFrom(...AREAS.filter((area) => area !== "hokuriku"));
  const property = fc.property(areas, fc.constantFrom(10, 30, 60), kwhs, fc.boolean(), (area, size, kwh, debit) => {
    const contract = hasMinimumChargePlan(area) ? { unit: "none", size: 0 } : { unit: "A", size };
    expectWholeRange(book, { area, month: "2026-11", plan: planFor(area, contract.unit), contract, debit }, kwh);
  });
  fc.assert(property, { seed: 20261224, numRuns: runs(Number(process.env.RUNS ?? 2000)) });
});

const yen = (least, most) => fc.integer({ min: least * 100, max: most * 100 }).map((sen) => (sen / 100).toFixed(2));
const tiers = fc
  .tuple(
    fc.uniqueArray(fc.integer({ min: 20, max: 400 }), { maxLength: 3 }),
    fc.array(yen(5, 45), { minLength: 4, maxLength: 4 }),
  )
  .map(([limits, rates]) => [...limits.sort((a, b) => a - b), null].map((up_to, at) => ({ up_to, rate: rates[at] })));
const version = fc.record({
  charge: yen(0, 900),
  blockKwh: fc.integer({ min: 1, max: 15 }),
  tiers,
  minimum: yen(0, 3000),
  fuel: fc.constantFrom("area", "none"),
});

it("finds the range of any plan with tiers, a minimum charge or a monthly minimum", () => {
  const property = fc.property(
    fc.tuple(version, version),
    fc.boolean(),
    fc.integer({ min: 10, max: 28 }),
    fc.array(kwhs, { minLength: 20, maxLength: 20 }),
    (versions, hasBlock, day, uses) => {
      const plans = versions.map(({ charge, blockKwh, tiers, minimum, fuel }, index) => ({
        from: index === 0 ? "2025-04" : `2026-01-${day}`,
        basic: hasBlock ? { kind: "block", charge, kwh: blockKwh } : { kind: "per", per: "10A", rate: charge },
        bands: [{ id: "all", tiers }],
        minimum,
        fuel: hasBlock ? "none" : fuel,
      }));
      const rates = bookWith(...plans);
      const contract = hasBlock ? { unit: "none", size: 0 } : { unit: "A", size: 30 };
      for (const kwh of uses) expectWholeRange(rates, request({ contract, kwh }), kwh);
    },
  );
  fc.assert(property, { seed: 20261224, numRuns: runs(Number(process.env.RUNS ?? 2000) / 20) });
});
