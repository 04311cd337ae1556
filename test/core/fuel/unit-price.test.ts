import { describe, expect, it } from "vitest";
import { ask, reply } from "../../support/ask.js";

describe("a unit price", () => {
  it("comes with its island adjustment, subsidy and net price", () => {
    expect(ask("/fuel-adj 2026-02")).toMatchObject({
      unitPrice: "1.06",
      island: "-0.03",
      subsidy: "4.50",
      net: "-3.47",
      estimated: false,
    });
  });

  it("stops at the cap on regulated plans only", () => {
    // 477.6042 + 26,365.1592 + 60,181.1122 → 87,000; (41,100 or 87,000 − 27,400) × 0.136; × 0.130 for high voltage
    const prices = ["", "uncapped", "high"].map((supply) => ask(`/fuel-adj 2023-03 ${supply}`).unitPrice);
    expect(prices).toEqual(["1.86", "8.11", "7.75"]);
  });

  it("gives a block its own price and the subsidy for its kWh", () => {
    // (39,000 − 26,000) × 2.154, and 11 kWh × 7.00
    expect(ask("/fuel-adj 2023-03 shikoku block")).toMatchObject({
      unitPrice: "28.00",
      subsidy: "77.00",
      net: "-49.00",
    });
  });

  it("adds an area's subsidy to the national one, and gives none at extra-high voltage", () => {
    const subsidies = ["2023-07 okinawa", "2023-03 high", "2023-03 extra-high"].map(
      (words) => ask(`/fuel-adj ${words}`).subsidy,
    );
    expect(subsidies).toEqual(["10.00", "3.50", "0.00"]);
  });

  it("is an estimate with a range where the import prices are", () => {
    // 289.1 + 13,385.2 + 20,212.4 → 33,900 ± 600
    expect(ask("/fuel-adj 2022-02")).toMatchObject({
      unitPrice: "0.88",
      estimated: true,
      range: { low: "0.80", high: "0.97" },
    });
    expect(reply("/fuel-adj 2022-02").view.figure).toBe("about +0.88 yen/kWh (±0.09)");
    expect(ask("/fuel-adj 2022-02 exact").error.code).toBe("not-on-record");
  });

  it("is exact in a confirmed area, with its import prices still shown as approximate", () => {
    const { result, view } = reply("/fuel-adj 2025-11");
    expect(result).toMatchObject({ estimated: false });
    expect(JSON.stringify(view)).toContain("about 65,372 yen/kl");
  });

  it("is exact where both ends of the tolerance are above the cap", () => {
    expect(ask("/fuel-adj 2022-12 okinawa").estimated).toBe(false);
    expect(ask("/fuel-adj 2022-12 okinawa uncapped").estimated).toBe(true);
  });

  it.each([
    ["2027-02", /nearest on record is 2027-01.*For admins: .*set 2027-02 crude=/],
    ["2014-04", /nearest on record is 2014-05/],
    ["2026-01 chubu high", /High voltage.*2023-03/],
    ["2026-01 tokyo lamp-10w", /is not on record\. For admins/],
  ])("is refused for %s", (words, message) => {
    expect(ask(`/fuel-adj ${words}`).error).toMatchObject({
      code: "not-on-record",
      message: expect.stringMatching(message),
    });
  });
});

describe("the adjustment for a use", () => {
  it("is the net price × kWh", () => {
    const { result, view, words } = reply("/fuel-adj 2026-02 250kWh");
    expect(result).toMatchObject({ unitPrice: "1.06", net: "-3.47", amount: "-867.50" });
    expect([view.figure, words]).toEqual(["-867.50 yen", "2026-02 kyushu 250kWh"]);
  });

  it("has a range where the price has, and is null without a net price", () => {
    const { netRange, amountRange } = ask("/fuel-adj 2022-02 100kWh");
    expect(Number(amountRange.high)).toBeCloseTo(Number(netRange.high) * 100);
    expect(ask("/fuel-adj 2026-06 kansai high 100kWh").amount).toBeNull();
  });

  it("says that a minimum charge has its own, and is refused for a price that is not per kWh", () => {
    expect(ask("/fuel-adj 2026-01 kansai 250kWh").notes.join()).toMatch(/minimum-charge plan/);
    expect(ask("/fuel-adj 2026-01 kansai block 250kWh").error.code).toBe("bad-input");
  });
});

describe("a plan's unit price", () => {
  it("implies the plan's area, and is asked again by its id", () => {
    const { result, view, words } = reply("/fuel-adj 2026-01 スタンダードS");
    expect(result).toMatchObject({ area: "tokyo", plan: "tepco-standard-s", unitPrice: "-7.72", cap: null });
    expect([view.subject, words]).toEqual([
      expect.stringContaining("スタンダードS"),
      "2026-01 tokyo plan=tepco-standard-s",
    ]);
  });

  it("is found from the list of an area's plans", () => {
    const { result } = reply("/fuel-adj plans tokyo");
    expect(JSON.stringify(result)).toContain("tepco-standard-s");
    expect(JSON.stringify(result)).not.toContain("kepco");
    expect(ask("/fuel-adj plans high").error.code).toBe("bad-input");
  });

  it("is the area's for a regulated plan", () => {
    expect(ask("/fuel-adj 2026-01 低圧電力").unitPrice).toBe("1.06");
  });

  it.each([
    "2026-01 kansai plan=tepco-standard-s",
    "2026-01 high plan=tepco-standard-s",
    "2026-01 all スタンダードS",
    "2026-01 電化でナイト・セレクト",
  ])("is refused for %s", (words) => {
    expect(ask(`/fuel-adj ${words}`).error.code).toBe("bad-input");
  });
});

describe("a what-if", () => {
  it.each([
    // 371 + 15,818.5 + 20,438.3
    ["crude=70000 lng=85000 coal=19000", "36600", "1.25"],
    ["avg=45000", "45000", "1.86"],
    ["avg=44950 uncapped", "45000", "2.39"],
    // 361.831 + 15,423.968 + 19,842 × 1.0757
    ["coal=+10%", "37100", "1.32"],
    // 361.831 + 15,423.968 + 18,000 × 1.0757
    ["coal=$120 fx=150", "35100", "1.05"],
  ])("%s averages %s and gives %s, beside the real month", (words, averageFuelPrice, unitPrice) => {
    expect(ask(`/fuel-adj 2026-01 ${words}`)).toMatchObject({
      averageFuelPrice,
      unitPrice,
      whatIf: true,
      real: { unitPrice: "1.06" },
    });
  });

  it("converts crude from barrels, is labelled, and says how far the cap is", () => {
    const { view } = reply("/fuel-adj 2026-01 crude=$80 fx=150");
    expect(view.qualifier).toBe("what-if");
    // 80 × 150 ÷ 0.158987
    expect(JSON.stringify(view)).toMatch(/5,900 yen\/kl below the cap of 41,100.*75,478 yen\/kl/);
  });

  it("prices a future month from full prices, marked as assumed", () => {
    const bill = ask("/bill 30A 250kWh 2027-08 crude=70000 lng=85000 coal=19000");
    // 1,325.07 + 2,199.60 + 3,110.90 + 250 × (1.25 − 0.03) − 55 → 6,885; 250 × 4.18
    expect(bill).toMatchObject({ total: "7930", estimated: true, real: null });
    expect(bill.notes.join()).toMatch(/tariff are assumed.*none is assumed/);
    expect(ask("/fuel-adj 2027-08 crude=70000").error.code).toBe("not-on-record");
  });
});

describe("several months or areas", () => {
  it("keeps the other areas where one is not on record", () => {
    const { results } = ask("/fuel-adj 2014-07 all");
    expect(results).toHaveLength(10);
    expect(results[0]).toMatchObject({ ok: false, area: "hokkaido" });
    expect(results[2]).toMatchObject({ area: "tokyo", unitPrice: "2.71" });
    expect(ask("/fuel-adj 2026-01 all").results[8].modelBill).toEqual({ total: "7466", estimated: false });
  });

  it("leaves estimates out with exact, also when asked again by a button", () => {
    const { result, words } = reply("/fuel-adj 2026-11 all exact");
    expect(result.results.filter(({ ok }) => ok).map(({ area }) => area)).toEqual([
      "tokyo",
      "chubu",
      "kansai",
      "chugoku",
      "shikoku",
      "kyushu",
      "okinawa",
    ]);
    expect(ask(`/fuel-adj ${words}`)).toEqual(result);
  });

  it("leaves a cap far above the prices out of the chart", () => {
    const [{ points }] = reply("/fuel-adj 2025-12..2026-03 tokyo").view.blocks;
    expect(points.map(({ cap }) => cap)).toEqual([undefined, undefined, undefined, undefined]);
  });

  it("marks the cap, estimates and gaps in a trend", () => {
    const [{ points }] = reply("/fuel-adj 2022-02..2027-02").view.blocks;
    expect(points[0]).toMatchObject({ value: 0.88, cap: 1.86, estimated: true });
    expect(points.at(-1)).toEqual({ month: "2027-02", estimated: false, text: "not on record" });
  });
});
