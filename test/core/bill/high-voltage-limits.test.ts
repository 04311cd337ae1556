import fc from "fast-check";
import { expect, it } from "vitest";
import { priceBill } from "../../../core/bill/bill.js";
import { LARGEST_CHARGE } from "../../../core/bill/total.js";
import { HIGH_VOLTAGE_LIMITS } from "../../../core/domain/limits.js";
import { SEEDED } from "../../support/arbitraries.js";
import { ask } from "../../support/ask.js";
import { bookWithPlans, WORKS } from "../../support/high-voltage.js";
import { runs } from "../../support/runs.js";

// The dearest that a plan file or a command can say, in sen. A percentage is in hundredths.
const MOST = { basic: 9_999_999, rate: 99_999, percent: 10_000, fuel: 10_000, fees: 20 };
const { kw: MOST_KW, kwh: MOST_KWH } = HIGH_VOLTAGE_LIMITS;
const text = (sen: number) => (sen / 100).toFixed(2);
const nearTop = (most: number) => fc.oneof(fc.constant(most), fc.integer({ min: Math.floor(most * 0.9), max: most }));

it("keeps the largest product and the largest charge within the safe integers", () => {
  const [kw, kwh, basic, rate] = [MOST_KW, MOST_KWH, MOST.basic * 10, MOST.rate * 10].map(BigInt);
  // Rounding doubles its dividend. A power factor of 1% is 184% of the basic charge.
  expect(2n * basic * kw * 184n + 1000n).toBeLessThan(BigInt(Number.MAX_SAFE_INTEGER));
  // A long period has two months' basic charge at most, and no kind of fee is dearer than 100% of the charges.
  const charges = (2n * basic * kw * 184n) / 100n + rate * kwh;
  expect(charges * BigInt(1 + MOST.fees) + BigInt(MOST.fuel * 10) * kwh).toBeLessThan(BigInt(LARGEST_CHARGE));
  expect(LARGEST_CHARGE).toBeLessThan(Number.MAX_SAFE_INTEGER);
});

it("gives the total that BigInt does, at the limits of size, use and price", () => {
  const bills = fc.record({
    kw: nearTop(MOST_KW),
    kwh: nearTop(MOST_KWH),
    summer: fc.integer({ min: 0, max: 80_000_000 }),
    basic: nearTop(MOST.basic),
    rate: nearTop(MOST.rate),
    percent: nearTop(MOST.percent),
    fuel: fc.integer({ min: -2000, max: MOST.fuel }),
    pf: fc.integer({ min: 1, max: 100 }),
    feeKind: fc.constantFrom("per_kwh", "per_kw", "percent"),
  });
  fc.assert(
    fc.property(bills, ({ kw, kwh, summer, basic, rate, percent, fuel, pf, feeKind }) => {
      // A percentage is taken of a basic charge in thousandths of a yen, so beside one the factor leaves no less.
      const powerFactor = feeKind === "percent" ? 5 : pf;
      const price = { per_kwh: { yen: text(rate) }, per_kw: { yen: text(basic) }, percent: { percent: text(percent) } }[
        feeKind
      ];
      const book = bookWithPlans([
        {
          ...WORKS,
          basic: { kind: "per", per: "kW", rate: text(basic) },
          bands: [{ id: "all", rates: { summer: text(rate), other: text(rate - 1) } }],
          fees: Array.from({ length: MOST.fees }, (_, index) => ({ name: `fee ${index}`, kind: feeKind, ...price })),
        },
      ]);
      const { total } = priceBill(book, {
        area: "kyushu",
        month: "2026-10",
        plan: "works",
        supply: "high",
        contract: { unit: "kW", size: kw },
        debit: true,
        kwh,
        seasons: [{ season: "summer", kwh: summer }],
        powerFactor,
        slipPrice: fuel * 10,
      });

      // In hundred-millionths of a yen.
      const SEN = 1_000_000n;
      const [size, use] = [BigInt(kw), BigInt(kwh)];
      const charges =
        (BigInt(basic) * size * BigInt(185 - powerFactor) * SEN) / 100n +
        (BigInt(rate - 1) * use + BigInt(summer)) * SEN;
      const fee = {
        per_kwh: BigInt(rate) * use * SEN,
        per_kw: BigInt(basic) * size * SEN,
        percent: (charges * BigInt(percent)) / 10_000n,
      }[feeKind];
      const charge = charges + BigInt(MOST.fees) * fee + BigInt(fuel) * use * SEN;
      expect(BigInt(total)).toBe(charge / (100n * SEN) + (418n * use) / 100n);
    }),
    { ...SEEDED, numRuns: runs(300) },
  );
});

it("refuses a what-if that would take a charge past them", () => {
  const fuel = { alpha: "9", beta: "9", gamma: "9", base_price: "1000", unit: "9" };
  const book = bookWithPlans([{ ...WORKS, bands: [{ id: "all", rate: "17" }], fuel }]);
  const line = `/bill plan=works 120kW ${MOST_KWH}kWh 2026-09 pf=100 crude=1000000 lng=1000000 coal=1000000`;
  expect(ask(line, { book }).error.message).toContain("more than the limit");
});
