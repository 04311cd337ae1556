import { describe, expect, it } from "vitest";
import { builtInPlans } from "../../../../core/book/built-in.js";
import { checkedPlans, readPlans } from "../../../../core/book/plan-file/read-plans.js";
import { wordPlanFault } from "../../../../core/text/book-checks.js";
import { catalogues } from "../../../../core/text/catalogue.js";

const NIGHT = { id: "night", name: "夜間", when: [{ days: "all", hours: "22-8" }], rate: "15.00" };
const DAY = { id: "day", rates: { summer: "28.00", other: "25.00" } };
const PLAN = {
  id: "acme-night",
  name: "ナイトプラン",
  area: "kyushu",
  from: "2026-04-01",
  basic: { kind: "steps", unit: "kW", steps: [{ up_to: 10, charge: "1800.00" }], over_rate: "500.00" },
  seasons: { summer: [7, 8, 9], other: [1, 2, 3, 4, 5, 6, 10, 11, 12] },
  bands: [NIGHT, DAY],
  fuel: "area",
};
const FORMULA = { alpha: "0.1", beta: "0.2", gamma: "0.7", base_price: "27400", unit: "0.136" };
const BLOCK = { kind: "block", charge: "400", kwh: 15 };

const tiered = (...limits) => ({ bands: [{ id: "all", tiers: limits.map((up_to) => ({ up_to, rate: "20" })) }] });
const night = (changes) => ({ bands: [{ ...NIGHT, ...changes }, DAY] });
const during = (hours, days = "all") => ({ when: [{ days, hours }] });

describe("a plan file", () => {
  it("is built in for 99 plans, each valid as written and with its source", () => {
    expect(JSON.stringify(checkedPlans(builtInPlans()))).toBe(JSON.stringify(builtInPlans()));
    expect(new Set(builtInPlans().flatMap(({ id, source }) => (source ? id : []))).size).toBe(99);
  });

  it("takes prices as numbers, and null for what is unknown", () => {
    const basic = { kind: "table", unit: "A", charges: { 30: 935.25, 40: null } };
    const [plan] = checkedPlans([{ ...PLAN, to: null, basic, fuel: { ...FORMULA, unit: 0.136 }, minimum: null }]);
    expect(plan).toStrictEqual({
      ...PLAN,
      basic: { ...basic, charges: { 30: "935.25", 40: null } },
      fuel: FORMULA,
      minimum: null,
    });
  });

  it("lets the last band name its hours, where they are all that are left", () => {
    expect(checkedPlans([{ ...PLAN, bands: [NIGHT, { ...DAY, ...during("8-22") }] }])).toEqual([PLAN]);
  });

  it.each([
    [{ name: undefined, nmae: "x" }, "nmae", "unknownKey"],
    [night({ rte: "1" }), "bands.0.rte", "unknownKey"],
    [{ basic: { kind: "none", rate: "1" } }, "basic.rate", "unknownKey"],
    [{ fuel: { ...FORMULA, delta: 1 } }, "fuel.delta", "unknownKey"],
    [{ fuel: undefined }, "fuel", "missing"],
    [{ basic: undefined }, "basic", "missing"],
    [{ basic: {} }, "basic.kind", "missing"],
    [{ basic: { kind: "per", per: "kW" } }, "basic.rate", "missing"],
    [{ fuel: { ...FORMULA, unit: undefined } }, "fuel.unit", "missing"],
    [{ fuel: FORMULA, capped: true }, "fuel.cap", "missing"],
    [{ seasons: undefined }, "seasons", "missing"],
    [night({ when: undefined }), "bands.0.when", "missing"],
    [{ bands: [NIGHT, { id: "day", rates: { summer: "1" } }] }, "bands.1.rates.other", "missing"],
    [{ id: "lighting-b" }, "id", "reservedId"],
    [night({ id: "fuel" }), "bands.0.id", "reservedId"],
    [night({ id: "day" }), "bands.1.id", "repeated"],
    [{ from: "2026-04" }, "from", "repeatedVersion"],
    [{ to: "2026-03" }, "to", "endsBeforeStart"],
    [night({ tiers: [{ up_to: null, rate: "1" }] }), "bands.0", "onePrice"],
    [night({ rate: undefined }), "bands.0", "onePrice"],
    [tiered(300, 120, null), "bands.0.tiers.1.up_to", "notRising"],
    [tiered(null, null), "bands.0.tiers.1.up_to", "notRising"],
    [tiered(120, 300), "bands.0.tiers.1.up_to", "lastTierOpen"],
    [{ basic: BLOCK, ...tiered(15, null) }, "basic.kwh", "blockPastTier"],
    [{ basic: BLOCK }, "basic.kind", "blockWithBands"],
    [{ seasons: { summer: [7, 8, 9], other: [1] } }, "seasons", "everyMonthOnce"],
    [{ bands: [NIGHT, { id: "day", rates: { winter: "1" } }] }, "bands.1.rates.winter", "notASeason"],
    [night(during("22-8", "holiday")), "bands.0.when", "needsHolidays"],
    [night(during("0-24")), "bands.1", "noHoursLeft"],
    [{ bands: [NIGHT, { ...DAY, ...during("9-22") }] }, "bands.1.when", "hoursUncovered"],
    [{ fuel: { ...FORMULA, cap: 20_000 } }, "fuel.cap", "capBelowBase"],
    [{ aliases: Array(21).fill("a") }, "aliases", "tooMany"],
    [{ area: "mars" }, "area", "area"],
    [{ from: "2026-02-30" }, "from", "start"],
    [{ bands: [] }, "bands", "list"],
    [{ basic: { kind: "flat" } }, "basic.kind", "basicKind"],
    [{ basic: { kind: "table", unit: "A", charges: { "30A": "1" } } }, "basic.charges.30A", "size"],
    [{ fuel: "market" }, "fuel", "fuel"],
    [{ fuel: { ...FORMULA, unit: "13.6" } }, "fuel.unit", "weight"],
    [{ capped: "no" }, "capped", "boolean"],
    [{ unverified: ["tiers"] }, "unverified.0", "mark"],
    [{ holidays: { extra: ["02-30"] } }, "holidays.extra.0", "dayOfYear"],
    [{ discounts: [{ name: "x", kind: "percent", percent: 150 }] }, "discounts.0.percent", "percent"],
    [night({ rate: "-1" }), "bands.0.rate", "rate"],
    [night({ rate: 15.001 }), "bands.0.rate", "rate"],
    [night({ rate: 1000 }), "bands.0.rate", "rate"],
    [night(during("22-25")), "bands.0.when.0.hours", "hours"],
    [night(during("8-8")), "bands.0.when.0.hours", "hours"],
  ])("is refused for %j at %s", (changes, path, problem) => {
    const spoilt = { ...PLAN, ...changes };
    const { faults } = readPlans([PLAN, spoilt]);
    const fault = faults.find((each) => each.path.join(".") === `1.${path}`);
    expect([fault.id, fault.expected ?? fault.code]).toEqual([spoilt.id, problem]);
    for (const t of Object.values(catalogues)) expect(wordPlanFault(t, fault)).not.toMatch(/undefined|^$/);
  });

  it("gives every fault at once, of values and of the rules between the others", () => {
    const { faults } = readPlans([
      { ...PLAN, area: "mars", minimum: "x", to: "2026-03", ...tiered(300, 120, null) },
      { ...PLAN, ...night({ when: undefined }) },
    ]);
    expect(faults.map(({ path }) => path.join("."))).toEqual([
      "0.area",
      "0.minimum",
      "0.to",
      "0.bands.0.tiers.1.up_to",
      "1.bands.0.when",
    ]);
  });

  it.each([[PLAN], [null], [["plan"]]])("is refused where it is no list of versions (%#)", (contents) => {
    expect(readPlans(contents).faults[0].expected).toMatch(/versions|keys/);
  });
});
