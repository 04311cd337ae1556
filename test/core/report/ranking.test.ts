import { describe, expect, it } from "vitest";
import { withPlans } from "../../../core/book/book.js";
import { checkedPlans } from "../../../core/book/plan-file/read-plans.js";
import { ask, book, reply } from "../../support/ask.js";

const FLAT = {
  name: "従量電灯B",
  area: "kyushu",
  from: "2025-01",
  basic: { kind: "none" },
  bands: [{ id: "all", rate: "20" }],
  fuel: "none",
};
const having = (...plans: object[]) => ({
  book: withPlans(book, checkedPlans(plans.map((plan) => ({ ...FLAT, ...plan })))),
});
const totals = ({ results }) => results.map(({ plan, total, saving }) => [plan, total, saving]);
const whySkipped = ({ skipped }) => Object.fromEntries(skipped.map(({ plan, code }) => [plan, code]));

describe("plans compared", () => {
  it("come cheapest first, with the saving against the current one", () => {
    // Regulated: 948.72 + 2,204.40 + 4,314.60 + 2,697 + 412 − 55, and 1,592. The other: 110 less, with no discount.
    const { result, words, view } = reply("/bill 30A 400kWh 2026-01 plans");
    expect(totals(result)).toEqual([
      ["kyuden-smart-family", "12058", "55"],
      ["lighting-b", "12113", null],
    ]);
    expect(result).toMatchObject({
      kind: "plans",
      current: "lighting-b",
      cheapest: "kyuden-smart-family",
      estimated: true,
    });
    expect([view.figure, view.qualifier]).toEqual([
      expect.stringMatching(/^スマートファミリープラン looks cheapest: about 12,058 yen/),
      expect.stringMatching(/^about 55 yen less than the current plan/),
    ]);
    expect(view).toMatchObject({
      reasons: ["スマートファミリープラン: We could not confirm this plan's prices."],
      notes: [expect.stringContaining("all-retailers")],
    });
    expect(whySkipped(result)["kyuden-night-select-22"]).toBe("contract-not-for-plan");
    expect(ask(`/bill ${words}`).results).toEqual(JSON.parse(JSON.stringify(result.results)));
  });

  it("leave estimates out with exact", () => {
    const result = ask("/bill 30A 400kWh 2026-01 plans exact");
    expect([totals(result), whySkipped(result)["kyuden-smart-family"]]).toEqual([
      [["lighting-b", "12113", null]],
      "not-exact",
    ]);
  });

  it("have no cheapest where ranges overlap or totals tie", () => {
    // The regulated plan is 8,110, or 8,165 without an unconfirmed discount. This one is 250 × 28.40 + 1,045.
    const between = having({ id: "between", bands: [{ id: "all", rate: "28.40" }] });
    const { cheapest, notes, results } = ask("/bill 30A 250kWh 2026-12 plans", between);
    expect([cheapest, results[1].total, notes.at(-1)]).toEqual([null, "8145", expect.stringMatching(/ranges overlap/)]);
    expect(ask("/bill 30A 250kWh 2026-01 tokyo plans").cheapest).toBeNull();
  });

  it("use kWh by band only for plans with the same hours, or for any where no plan is named", () => {
    const use = "6kW night=300 holiday=60 weekday=120 2026-01 plans";
    const named = ask(`/bill plan=kyuden-night-select-22 ${use}`);
    expect([totals(named), whySkipped(named)["kyuden-night-select-21"]]).toEqual([
      [["kyuden-night-select-22", "13306", null]],
      "needs-meter-file",
    ]);
    expect(ask(`/bill ${use}`)).toMatchObject({ current: null, results: Array(3).fill({ total: "13306" }) });
  });

  it("skip a plan that has ended, and tell retailers' namesakes apart", () => {
    const plans = having({ id: "one", retailer: "One" }, { id: "two", to: "2025-12" });
    const { result, view } = reply("/bill 30A 100kWh 2025-12..2026-01 plans", plans);
    // Twice 2,000 + 398
    expect([result.results[0], whySkipped(result).two]).toMatchObject([{ plan: "one", total: "4796" }, "plan-ended"]);
    expect(view.blocks[0].bars[0].label).toBe("従量電灯B (One)");
  });

  it("name the retailer where there are several", () => {
    const { view } = reply("/bill 30A 100kWh 2026-01 plans", having({ id: "s", name: "Sプラン", retailer: "One" }));
    expect(view.blocks[0].bars.map(({ label }) => label)).toEqual([
      "Sプラン (One)",
      "Metered lighting B",
      "スマートファミリープラン (九州電力)",
    ]);
  });

  it.each([
    ["30A 250kWh 2026-01 plans fuel=1.03", "bad-input"],
    ["30A 250kWh 2026-01 plans vs 2025-01", "bad-input"],
    ["30A 250kWh 2026-01 plans 電化割引", "bad-input"],
    ["30A 2026-01 plans", "bad-input"],
    ["30A 250kWh 2030-01 plans", "not-on-record"],
  ])("refuse %s", (words, code) => {
    expect(ask(`/bill ${words}`).error.code).toBe(code);
  });
});
