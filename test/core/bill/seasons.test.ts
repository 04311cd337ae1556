import { describe, expect, it } from "vitest";
import { priceBill } from "../../../core/bill/bill.js";
import { attempt } from "../../../core/domain/refusal.js";
import { bookWith, request } from "../../support/bills.js";
import { book } from "../../support/ask.js";

const AUTUMN = { month: "2026-10", period: { first: "2026-09-15", last: "2026-10-14" } };
const STYLE = request({
  ...AUTUMN,
  area: "chugoku",
  plan: "energia-denka-style",
  contract: { unit: "kW", size: 8 },
  kwh: 650,
  bands: { day: 150, night: 300, holiday: 200 },
});
const SEASONAL = {
  seasons: { summer: [7, 8, 9], other: [1, 2, 3, 4, 5, 6, 10, 11, 12] },
  bands: [{ id: "all", rates: { summer: "30", other: "20" } }],
};
const used = (season, kwh, band?) => ({ band, season, kwh });
const energy = ({ lines }) =>
  lines.filter(({ group }) => group === "energy").map(({ kwh, rate }) => [kwh, rate / 1000]);

describe("a period that spans two seasons", () => {
  it("is an estimate when it is shared out by days, with a range from one season to the other", () => {
    // 80 of the day band's 150 kWh are in summer, which costs 2.06 more.
    expect(priceBill(book, STYLE)).toMatchObject({
      total: 19306,
      doubts: [{ code: "seasons-by-days" }],
      range: { low: 19141, high: 19450 },
    });
  });

  it.each([
    [[used("summer", 110, "day"), used("other", 40, "day")]],
    [[used("summer", 110, "day")]],
    [[used("summer", 110), used("other", 40)]],
  ])("is exact with %j", (seasons) => {
    for (const period of [AUTUMN.period, undefined])
      expect(priceBill(book, { ...STYLE, period, seasons })).toMatchObject({
        total: 19367,
        doubts: [],
        range: undefined,
      });
  });

  it("takes the seasons of the whole use on a plan with one band", () => {
    const bill = priceBill(
      bookWith(SEASONAL),
      request({ ...AUTUMN, kwh: 1355, seasons: [used("summer", 499), used("other", 856)] }),
    );
    expect([energy(bill), bill.doubts]).toEqual([
      [
        [499, 30],
        [856, 20],
      ],
      [],
    ]);
  });

  it("divides a season's kWh by days where prices change inside it", () => {
    const revised = { ...SEASONAL, from: "2026-09-19", bands: [{ id: "all", rates: { summer: "33", other: "22" } }] };
    // 4 of summer's 16 days come before the change.
    const bill = priceBill(
      bookWith(SEASONAL, revised),
      request({ ...AUTUMN, kwh: 250, seasons: [used("summer", 200)] }),
    );
    expect(energy(bill)).toEqual([
      [50, 30],
      [150, 33],
      [50, 22],
    ]);
  });

  it("ranges from each band's cheapest season to its dearest", () => {
    const bands = [
      { id: "night", when: [{ days: "all", hours: "22-8" }], rates: { summer: "10", other: "15" } },
      { id: "day", rates: { summer: "30", other: "20" } },
    ];
    const { range } = priceBill(
      bookWith({ ...SEASONAL, bands }),
      request({ ...AUTUMN, kwh: 200, bands: { night: 100, day: 100 } }),
    );
    expect(range.high - range.low).toBe(100 * 5 + 100 * 10);
  });
});

describe("kWh by season", () => {
  it.each([
    [{ seasons: [used("summer", 151, "day")] }, "seasons-disagree"],
    [{ seasons: [used("summer", 100, "day"), used("other", 40, "day")] }, "seasons-disagree"],
    [{ seasons: [used("summer", 10, "day"), used("summer", 20, "day")] }, "seasons-disagree"],
    [{ seasons: [used("winter", 10, "day")] }, "season-not-for-plan"],
    [{ seasons: [used("summer", 10, "noon")] }, "needs-bands"],
    [{ seasons: [used("summer", 400), used("other", 250)] }, "seasons-need-band"],
    [{ seasons: [used("summer", 10, "day")], month: "2026-01", period: undefined }, "season-not-in-bill"],
  ])("%j is refused as %s", (change, code) => {
    expect(attempt(() => priceBill(book, { ...STYLE, ...change }))).toMatchObject({
      code: "bad-input",
      problem: { code },
    });
  });

  it("leaves out the kWh that a minimum charge pays for", () => {
    const plan = bookWith({ ...SEASONAL, basic: { kind: "block", charge: "500", kwh: 15 } });
    const bill = priceBill(
      plan,
      request({ ...AUTUMN, contract: { unit: "none", size: 0 }, kwh: 150, seasons: [used("summer", 100)] }),
    );
    expect(energy(bill)).toEqual([
      [90, 30],
      [45, 20],
    ]);
  });

  it("changes nothing on a plan without seasons, which says so", () => {
    const bill = priceBill(bookWith({}), request({ ...AUTUMN, seasons: [used("summer", 100), used("other", 150)] }));
    expect([energy(bill), bill.remarks]).toEqual([[[250, 20]], [{ code: "no-seasons" }]]);
  });
});
