import { describe, expect, it } from "vitest";
import { amounts, ask, reply } from "../../support/ask.js";

const RATES = "/bill tokyo 8kW 600kWh 2026-12 basic-rate=1200 rate=26 fuel=-4.65";
const AMOUNTS = "/bill tokyo 300kWh 2026-01 basic-charge=1000 energy-charge=9000 fuel=-7.72";

// The surcharge is 3.98 yen/kWh up to the bill of 2026-04, and 4.18 after it.
describe("a bill on given prices", () => {
  it.each([
    [RATES, 9600 + 15600 - 2790 + 2508],
    [AMOUNTS, 1000 + 9000 - 2316 + 1194],
    ["/bill 東京 8kW 600kWh 2026年12月 基本料金単価=1,200円 電力量単価=26 燃調=▲4.65", 24918],
    ["/bill 東京 300kWh 2026年1月 基本料金額=1000 電力量料金額=9000 燃調=-7.72", 8878],
    ["/bill tokyo 15A 100kWh 2026-01 basic-rate=311.75 rate=30 fuel=0", 3467 + 398],
    ["/bill kansai 30A 100kWh 2026-01 basic-rate=300 energy-charge=2000.99 fuel=1", 3000 + 398],
    ["/bill kansai 3kVA 100kWh 2026-01 basic-charge=500 rate=20 fuel=1", 2600 + 398],
    ["/bill tokyo 100kWh 2026-01 basic-rate=0 rate=20 fuel=1 fee=110", 2100 + 398 + 110],
    ["/bill tokyo 30A 0kWh 2026-01 basic-charge=467.63 energy-charge=0 fuel=1", 467],
    ["/bill tokyo 8kW 600kWh 2026-08 basic-rate=1200 rate=26 summer-rate=28 fuel=0", 9600 + 16800 + 2508],
    ["/bill tokyo 8kW summer=100 other=500 2026-10 basic-rate=1200 rate=26 summer-rate=28 fuel=0", 25400 + 2508],
    ["/bill kansai 100kWh 2026-01 minimum-charge=500 rate=20 fuel=1 fuel-block=14", 500 + 1700 + 99 + 398],
    ["/bill tokyo 100kWh 2026-01-05..2026-01-19 move-in basic-charge=450 energy-charge=3000 fuel=1", 3550 + 398],
  ])("%s is exactly %i, and its own words ask it again", (line, total) => {
    expect(ask(line)).toMatchObject({ total: String(total), estimated: false });
    expect(ask(`/bill ${reply(line).words}`).lines).toEqual(ask(line).lines);
  });

  it("marks the lines that were given, and takes no debit discount", () => {
    const { lines, notes } = ask(AMOUNTS.replace("tokyo", "kyushu"));
    expect(lines.map(({ id, given }) => [id, given])).toEqual([
      ["basic", true],
      ["energy", true],
      ["fuel", true],
      ["renewable", undefined],
    ]);
    expect(notes.join()).toContain("We worked out the surcharge and the sum");
  });

  it("does not mix up two questions' prices", () => {
    const totals = [20, 30].map((rate) => ask(`/bill tokyo 30A 100kWh 2026-01 basic-rate=0 rate=${rate}`).total);
    expect(totals[1] - totals[0]).toBe(1000);
  });

  it("assumes the area's uncapped adjustment, as an estimate", () => {
    const bill = ask("/bill kansai 100kWh 2026-01 basic-charge=0 rate=20");
    expect(Number(amounts(bill.lines).fuel)).toBeCloseTo(100 * ask("/fuel-adj kansai 2026-01 uncapped").unitPrice);
    expect(bill.reasons).toContainEqual({ code: "assumed-area-fuel", uncapped: true });
    expect(ask("/bill kansai 100kWh 2026-01 basic-charge=0 rate=20 exact").error.code).toBe("not-on-record");
  });

  it("keeps an amount whole where a new formula splits the month", () => {
    const { lines } = ask("/bill tokyo 300kWh 2023-05-15..2023-06-14 basic-charge=1000.01 energy-charge=9000.07");
    const sen = (id) => lines.filter((line) => line.id === id).map(({ amount }) => Math.round(amount * 100));
    expect(sen("basic")).toHaveLength(2);
    expect(["basic", "energy"].map((id) => sen(id)[0] + sen(id)[1])).toEqual([100001, 900007]);
  });

  it.each([
    [`${RATES} pf=90`, 24918 - 480],
    [RATES.replace("600kWh", "0kWh"), 4800],
  ])("%s rests on a usual rule, so it is an estimate", (line, total) => {
    expect(ask(line)).toMatchObject({ total: String(total), estimated: true });
  });
});

describe("other questions on given prices", () => {
  it.each([
    [`${RATES} vs rate=25`, 600],
    [`${RATES} vs 10kW`, -2400],
    [`${RATES} vs 500kWh`, 2600 - 465 + 418],
    [`${AMOUNTS} vs 200kWh energy-charge=6000`, 3000 - 772 + 398],
    [`${AMOUNTS} vs rate=29`, 300],
  ])("%s differs by %i", (line, difference) => {
    expect(ask(line).difference).toBe(String(difference));
    expect(ask(`/bill ${reply(line).words}`).difference).toBe(String(difference));
  });

  it("compares with a plan on record, either way round", () => {
    const [bill, given] = ["/bill tokyo 30A 250kWh 2026-01", "basic-rate=300 rate=30"];
    const [total, otherTotal] = [ask(`${bill} ${given}`).total, ask(`${bill} スタンダードS`).total];
    expect(ask(`${bill} ${given} vs スタンダードS`)).toMatchObject({ total, otherTotal });
    expect(ask(`${bill} スタンダードS vs ${given}`)).toMatchObject({ total: otherTotal, otherTotal: total });
  });

  it("checks a total, finds the kWh, and prices a series", () => {
    expect(ask(`${AMOUNTS} 8878yen`)).toMatchObject({ kind: "check", matches: true });
    expect(ask(`${RATES.replace("600kWh ", "")} 24918yen`)).toMatchObject({ kind: "kwh", kwh: "600" });
    const { results } = ask("/bill tokyo 8kW 600kWh 2026-10..2026-12 basic-rate=1200 rate=26");
    expect(results.map(({ lines }) => amounts(lines).tier1)).toEqual(Array(3).fill("15600.00"));
  });
});

it.each([
  [`${RATES} スタンダードS`, "スタンダードS"],
  [`${RATES} 低圧電力`, "低圧電力"],
  [`${RATES} basic-charge=1`, "basic-charge=1"],
  [`${RATES} day=300 night=300`, "day"],
  [`${AMOUNTS} summer-rate=1`, "summer-rate=1"],
  [`${AMOUNTS} 8kW pf=90`, "pf=90"],
  [`${AMOUNTS} days=15/30`, "days=15/30"],
  [`${AMOUNTS} vs 250kWh`, "energy-charge=9000"],
  [`${AMOUNTS} 30A vs 40A`, "basic-charge=1000"],
  ["/bill tokyo 30A 250kWh rate=26", "rate=26"],
  ["/bill tokyo 30A 250kWh basic-rate=300", "basic-rate=300"],
  ["/bill tokyo 250kWh basic-rate=300 rate=26", "basic-rate=300"],
  ["/bill tokyo 250kWh minimum-charge=300 rate=26", "minimum-charge=300"],
  ["/bill tokyo 30A 250kWh basic-rate=300 rate=-26", "rate=-26"],
  ["/bill tokyo 2026-01 basic-charge=1 energy-charge=1 8000yen", "energy-charge="],
])("%s is refused, naming %s", (line, word) => {
  const { error } = ask(line);
  expect(error.code).toBe("bad-input");
  expect(error.message).toContain(word);
});

it("ranks given prices against the plans on record", () => {
  const { current, results } = ask("/bill tokyo 30A 250kWh 2026-01 basic-rate=300 rate=30 plans");
  const totalOn = (id) => results.find(({ plan }) => plan === id).total;
  expect(totalOn(current)).toBe(ask("/bill tokyo 30A 250kWh 2026-01 basic-rate=300 rate=30").total);
  expect(totalOn("lighting-b")).toBe(ask("/bill tokyo 30A 250kWh 2026-01").total);
});

describe("a refusal for prices that we lack", () => {
  it.each([
    ["東京電力 おトクeプラン 6kVA 393kWh 2026年1月分", "6kVA 393kWh 2026-01 tokyo"],
    ["tokyo 8kW 600kWh 2014-06", "8kW 600kWh 2014-06 tokyo"],
    ["plan=kyuden-night-select-22 6kW 0kWh 2023-01", "6kW 0kWh 2023-01 kyushu"],
  ])("offers the caller's own for %s", (words, household) => {
    const refusal = reply(`/bill ${words} en`);
    expect([refusal.household, refusal.view.notes[0]]).toEqual([household, expect.stringContaining("basic-rate=")]);
  });

  it("does not where prices would not help", () => {
    expect(reply("/bill 30A 250kWh 2031-01").household).toBeUndefined();
  });
});

it("compares two slips line by line, since their amounts do not tell use from price", () => {
  const { causes } = ask(`${AMOUNTS} vs 200kWh energy-charge=6000`);
  expect(amounts(causes)).toEqual({ charges: "3000.00", fuel: "-772.00", surcharge: "398.00" });
});

it("offers given prices where an older month stood in for a missing tariff", () => {
  expect(reply("/bill tokyo 8kW 600kWh").view.notes[0]).toContain("basic-rate=");
});
