import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { priceBill } from "../../../core/bill/bill.js";
import { revisionsWithin } from "../../../core/bill/schedule.js";
import { plansIn } from "../../../core/book/plans.js";
import { AREAS } from "../../../core/domain/areas.js";
import { addMonths, eachMonth } from "../../../core/domain/calendar/month.js";
import { everySize } from "../../../core/domain/contract.js";
import { unlessRefused } from "../../../core/domain/refusal.js";
import { PricedSetup, useOf } from "../../../core/report/check/priced-setup.js";
import { kwhs, SEEDED } from "../../support/arbitraries.js";
import { book } from "../../support/ask.js";
import { bookWith, request } from "../../support/bills.js";
import { runs } from "../../support/runs.js";

const DAY = 86_400_000;
const dayAt = (time: number) => new Date(time).toISOString().slice(0, 10);

/** Worked out apart from the code: a reading in each of the two months, within 5 days of the first month's length. */
function periodsOf(month: string) {
  const [start, middle, end] = [-1, 0, 1].map((step) => Date.parse(`${addMonths(month, step)}-01`));
  const periods = [];
  for (let first = start; first < middle; first += DAY) {
    for (let reading = middle; reading < end; reading += DAY)
      if (Math.abs(reading - first - (middle - start)) <= 5 * DAY)
        periods.push({ first: dayAt(first), last: dayAt(reading - DAY) });
  }
  return periods;
}

/** Gives the number of periods whose total differs from the undated one. */
function expectHeld(rates, asked) {
  const undated = unlessRefused(() => priceBill(rates, asked));
  fc.pre(undated !== undefined);
  const { low, high } = undated.range ?? { low: undated.total, high: undated.total };
  const dated = periodsOf(asked.month).flatMap(
    (period) => unlessRefused(() => ({ period, total: priceBill(rates, { ...asked, period }).total })) ?? [],
  );
  expect(dated.filter(({ total }) => total < low || total > high)).toEqual([]);
  expect(new PricedSetup(rates, asked).rangeOf(useOf(asked), undated.total)).toEqual(undated.range);
  const others = dated.filter(({ total }) => total !== undated.total).length;
  expect(others === 0 || undated.doubts.length > 0).toBe(true);
  return others;
}

function useFor(bands, kwh: number[]) {
  if (bands.length === 1) return { kwh: kwh[0] };
  const byBand = bands.map(({ id }, index) => [id, kwh[index % kwh.length]]);
  return { kwh: byBand.reduce((sum, [, used]) => sum + used, 0), bands: Object.fromEntries(byBand) };
}

const yen = (min: number, max: number) =>
  fc.integer({ min: min * 100, max: max * 100 }).map((sen) => (sen / 100).toFixed(2));
const rate = fc.oneof(yen(20, 21), yen(5, 45));
const prices = fc.oneof(
  fc.record({ rate }),
  fc.record({ rates: fc.record({ winter: rate, other: rate }) }),
  fc.tuple(fc.integer({ min: 20, max: 150 }), rate, rate).map(([limit, one, two]) => ({
    tiers: [
      { up_to: limit, rate: one },
      { up_to: null, rate: two },
    ],
  })),
);
const NIGHT = { id: "night", when: [{ days: "all", hours: "22-8" }] };
const version = fc.record({
  basic: fc.oneof(
    yen(200, 400).map((each) => ({ kind: "per", per: "10A", rate: each })),
    fc.constant({ kind: "none" }),
  ),
  prices: fc.tuple(prices, prices),
  minimum: yen(0, 900),
  debit_discount: fc.constantFrom("0", "55"),
  discounts: fc.constantFrom(undefined, [{ name: "割引", kind: "percent", percent: "5", cap: "300" }]),
  fuel: fc.constantFrom("area", "none"),
});
const dayIn = (month: string) =>
  fc.integer({ min: 1, max: 31 }).map((day) => `${month}-${String(day).padStart(2, "0")}`);
const revisedPlan = fc
  .tuple(
    fc.array(version, { minLength: 3, maxLength: 3 }),
    fc.option(dayIn("2025-12")),
    fc.oneof(dayIn("2026-01"), fc.constantFrom("2026-01", null)),
    fc.boolean(),
  )
  .map(([versions, december, january, hasNight]) =>
    ["2025-04", december, january].flatMap((from, index) => {
      const {
        prices: [day, night],
        ...rest
      } = versions[index];
      const bands = [...(hasNight ? [{ ...NIGHT, ...night }] : []), { id: "day", ...day }];
      const seasons = { winter: [1, 2], other: [3, 4, 5, 6, 7, 8, 9, 10, 11, 12] };
      return from
        ? JSON.parse(
            JSON.stringify({ ...rest, from, bands, seasons: bands.some(({ rates }) => rates) ? seasons : undefined }),
          )
        : [];
    }),
  );

describe("the range of a bill without dates", () => {
  it("reaches the prices between two revisions", () => {
    const at = (from: string, each: string) => ({ from, bands: [{ id: "all", rate: each }] });
    const revised = bookWith(at("2025-04", "20"), at("2025-12-10", "40"), at("2026-01-10", "22"));
    // 900 + 250 × the rate, and 995 of surcharge
    expect(priceBill(revised, request())).toMatchObject({ total: 7395, range: { low: 6895, high: 11895 } });
  });

  it("holds the bill of every ordinary period, on random plans with revisions", () => {
    let moved = 0;
    const property = fc.property(revisedPlan, fc.tuple(kwhs, kwhs), fc.boolean(), (versions, kwh, debit) => {
      moved += Math.sign(expectHeld(bookWith(...versions), request({ ...useFor(versions[0].bands, kwh), debit })));
    });
    fc.assert(property, { ...SEEDED, numRuns: runs(40) });
    expect(moved).toBeGreaterThanOrEqual(runs(26));
  }, 60_000);

  it("holds the bill of every ordinary period, on the built-in plans", () => {
    const setups = AREAS.flatMap((area) =>
      plansIn(book, area).flatMap((plan) => eachMonth("2014-06", "2027-01").map((month) => ({ area, month, plan }))),
    );
    const revised = setups.filter((setup) => revisionsWithin(book, { ...setup, plan: setup.plan.id }).length > 0);
    const oneOf = (choices) => fc.nat(choices.length - 1).map((index) => choices[index]);
    let moved = 0;
    const property = fc.property(
      fc.oneof({ weight: 3, arbitrary: oneOf(revised) }, { weight: 1, arbitrary: oneOf(setups) }),
      fc.tuple(kwhs, kwhs),
      fc.nat(6),
      ({ plan, ...where }, kwh, step) => {
        const [unit, sizes] = Object.entries(plan.contracts)[0];
        const contract = { unit, size: everySize(sizes)[step] ?? everySize(sizes)[0] };
        moved += Math.sign(
          expectHeld(book, request({ ...where, plan: plan.id, contract, ...useFor(plan.bands, kwh) })),
        );
      },
    );
    fc.assert(property, { ...SEEDED, numRuns: runs(40) });
    expect(moved).toBeGreaterThan(runs(15));
  }, 60_000);
});
