import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { planFor } from "../../../core/domain/contract.js";
import { billLine, bills, SEEDED } from "../../support/arbitraries.js";
import { amounts, ask, book, reply } from "../../support/ask.js";
import { bookWith } from "../../support/bills.js";
import { publishedRows } from "../../support/published.js";
import { runs } from "../../support/runs.js";

const having = (...plans: object[]) => ({ book: bookWith(...plans) });
const NIGHT = "plan=kyuden-night-select-22 6kW";

describe("a published bill on a free-market plan", () => {
  it.each(publishedRows("plan-bills"))("$plan $month is $total", (row) => {
    const line = `/bill plan=${row.plan} ${row.month} ${row.contract} ${row.use} ${row.discount}`;
    const slip = `fuel=${row.fuel} ${row.fuel_block && `fuel-block=${row.fuel_block}`}`;
    // A utility's model of a coming bill assumes an earlier month's fuel price, so only the slip's price gives it.
    const lines = row.kind.includes("October's fuel price") ? [`${line} ${slip}`] : [line, `${line} ${slip}`];
    for (const each of lines) expect(ask(each)).toMatchObject({ plan: row.plan, total: row.total });
  });
});

describe("a bill by band", () => {
  it("has a line for each band, and asks the same again", () => {
    const { result, words } = reply(`/bill ${NIGHT} 2026-01 夜間300kWh holiday=60 weekday=120`);
    // 300 × 14.59, 60 × 22.01, 120 × 27.63; with 1,888.80 and 480 × 1.03 that is 11,396.40, and 1,910
    expect(Object.values(amounts(result.lines)).slice(0, 4)).toEqual(["1888.80", "4377.00", "1320.60", "3315.60"]);
    expect(result).toMatchObject({ area: "kyushu", kwh: "480", total: "13306", tax: "1209", estimated: false });
    expect(reply(`/bill ${words}`).view.blocks[0].facts[1]).toMatchObject({
      label: "Energy, night",
      term: "電力量料金 夜間",
    });
    expect(ask(`/bill ${words}`).total).toBe("13306");
    expect(ask(`/bill ${NIGHT} 2026-01 480kWh night=300 holiday=60`).total).toBe("13306");
  });

  it("is an estimate between two seasons, unless dates share it out", () => {
    // 100 kWh at 27.63 in February or 24.74 in March
    const line = `/bill ${NIGHT} night=0 holiday=0 weekday=100`;
    const { range, reasons } = ask(`${line} 2026-03`);
    expect([range.high - range.low, reasons]).toEqual([289, [{ code: "seasons-without-dates" }]]);
    // 21 days of 28 in February
    expect(Object.values(amounts(ask(`${line} 2026-02-08..2026-03-07`).lines)).slice(1, 3)).toEqual([
      "2072.25",
      "618.50",
    ]);
  });

  it.each([
    [`${NIGHT} 2026-01 480kWh`, "bad-input", /night=… \(夜間\), holiday=…/],
    [`${NIGHT} 2026-01 night=300 holiday=60`, "bad-input", /each band/],
    [`${NIGHT} 2026-01 400kWh night=300 holiday=60 weekday=120`, "bad-input", /480 kWh.*400 kWh/],
    [`${NIGHT} 2026-01 night=300 family=60`, "bad-input", /no band “family”/],
    ["30A 2026-01 night=300", "bad-input", /Metered lighting B” has no band/],
    ["plan=kyuden-night-select-22 30A 0kWh 2026-01", "bad-input", /in kW/],
    ["電化でナイト・セレクト 6kW 0kWh 2026-01 en", "bad-input", /セレクト21.*セレクト22.*セレクト23/],
    ["plan=tepco-standard-s 30A 250kWh 2026-01 kyushu", "bad-input", /for Tokyo, not Kyushu/],
    ["30A 250kWh 2026-01 電化割引 en", "bad-input", /no discount “電化割引”/],
    [`${NIGHT} 0kWh 2026-11`, "not-on-record", /ended with 2026-10-31.*For admins: .*import/],
    [`${NIGHT} 0kWh 2026-10-15..2026-11-13`, "not-on-record", /ended with 2026-10-31/],
    [`${NIGHT} 0kWh 2023-01`, "not-on-record", /start with 2024-04-01/],
    ["plan=kepco-hapie-r 12kW 0kWh 2026-12", "not-on-record", /no price on record for this contract/],
  ])("refuses %s", (words, code, message) => {
    expect(ask(`/bill ${words}`).error).toMatchObject({ code, message: expect.stringMatching(message) });
  });
});

describe("a retailer's own plan", () => {
  // 900 + 100 × 20 = 2,900, and 398 of surcharge
  it.each([
    [{}, "", "3298"],
    [{ basic: { kind: "none" } }, "", "2398"],
    [{ basic: { kind: "table", unit: "A", charges: { 30: "777", 40: "999" } } }, "", "3175"],
    [{ basic: { kind: "steps", unit: "A", steps: [{ up_to: 20, charge: "500" }], over_rate: "30" } }, "", "3198"],
    [
      {
        bands: [
          {
            id: "all",
            tiers: [
              { up_to: 50, rate: "30" },
              { up_to: null, rate: "10" },
            ],
          },
        ],
      },
      "",
      "3298",
    ],
    [{ discounts: [{ name: "Loyal", kind: "percent", percent: "3.33" }] }, "", "3201"],
    [{ discounts: [{ name: "Loyal", kind: "percent", percent: "10", cap: "100" }] }, "", "3198"],
    [{ discounts: [{ name: "Loyal", kind: "monthly", yen: "110", optional: true }] }, "", "3298"],
    [{ discounts: [{ name: "Loyal", kind: "monthly", yen: "110", optional: true }] }, "Loyal", "3188"],
    [{ discounts: [{ name: "Loyal", kind: "per_kwh", yen: "0.5" }] }, "", "3248"],
    [{ fees: [{ name: "Capacity", kind: "per_kw", yen: "100" }] }, "", "3598"],
    [{ fees: [{ name: "Paper", kind: "monthly", yen: "200" }] }, "days=15/30", "2948"],
    [{ minimum: "3000" }, "", "3398"],
    [{ debit_discount: "55" }, "", "3243"],
  ])("%j %s is %s", (plan, words, total) => {
    expect(ask(`/bill plan=acme 30A 100kWh 2026-01 ${words}`, having(plan)).total).toBe(total);
  });

  it("does not round percentages one by one", () => {
    // 0.01% of 20.01 is 0.002001: off once and on once, they cancel, and 20.01 − 0.01 is 20 yen.
    const tiny = { name: "Tiny", kind: "percent", percent: "0.01" };
    const plan = {
      basic: { kind: "none" },
      bands: [{ id: "all", rate: "20.01" }],
      discounts: [tiny, { name: "Sen", kind: "monthly", yen: "0.01" }],
      fees: [{ ...tiny, name: "Back" }],
    };
    expect(ask("/bill plan=acme 1kWh 2026-01", having(plan)).total).toBe("23");
  });

  it.each([{ minimum: null }, { debit_discount: null }, { unverified: ["rates"] }])(
    "with %j is an estimate",
    (plan) => {
      expect(ask("/bill plan=acme 30A 100kWh 2026-01", having(plan)).estimated).toBe(true);
    },
  );

  it("is split at a revision, band by band", () => {
    const bands = (night, day) => [
      { id: "night", when: [{ days: "all", hours: "22-8" }], rate: night },
      { id: "day", rate: day },
    ];
    const plans = having({ bands: bands("10", "20") }, { from: "2025-12-21", bands: bands("15", "30") });
    // 10 days and 20: 900 + 30 × 10 + 20 × 20 + 60 × 15 + 40 × 30, and 597
    expect(ask("/bill plan=acme 30A night=90 day=60 2025-12-11..2026-01-09", plans).total).toBe("4297");
  });

  it("gives the same bills as a regulated tariff that it spells out", () => {
    const plans = book.tables.tariffs.map((row) => ({
      id: `own-${row.plan}`,
      name: `own ${row.plan}`,
      area: row.area,
      from: row.from,
      to: row.to || undefined,
      basic: row.basic_per
        ? { kind: "per", per: row.basic_per, rate: row.basic_rate }
        : { kind: "block", charge: row.block_charge, kwh: Number(row.block_kwh) },
      seasons: row.tiers ? undefined : { summer: [7, 8, 9], other: [1, 2, 3, 4, 5, 6, 10, 11, 12] },
      bands: [
        row.tiers
          ? {
              id: "all",
              tiers: [...row.tiers.matchAll(/(\d*):([\d.]+)/g)].map(([, to, rate]) => ({
                up_to: Number(to) || null,
                rate,
              })),
            }
          : { id: "all", rates: { summer: row.summer_rate, other: row.other_rate } },
      ],
      minimum: row.min_monthly || undefined,
      debit_discount: row.debit_discount,
      fuel: "area",
      capped: true,
    }));
    const context = having(...plans);
    const property = fc.property(bills, (bill) => {
      const regulated = ask(billLine(bill));
      // A file has no way to say that a minimum is the last known one.
      fc.pre(regulated.ok && !regulated.reasons.some(({ field }) => field === "min_monthly"));
      const plan = planFor(bill.area, /[a-z]+$/i.exec(bill.contract)?.[0] ?? "none");
      const own = ask(`${billLine(bill)} plan=own-${plan}`, context);
      expect([own.total, own.lines]).toEqual([regulated.total, regulated.lines]);
    });
    fc.assert(property, { ...SEEDED, numRuns: runs(SEEDED.numRuns) });
  });
});

describe("vs on a plan", () => {
  const USE = `${NIGHT} 2026-01 night=300 holiday=60 weekday=120`;

  it.each([
    // 100 kWh at 26.97 against 25.87
    [
      "30A 400kWh 2026-01 vs スマートファミリー",
      { otherPlan: "kyuden-smart-family", difference: "55" },
      { plan: "110.00", discount: "-55.00" },
    ],
    [
      "30A 400kWh 2026-01 スマートファミリー vs 従量電灯B",
      { otherPlan: "lighting-b", difference: "-55" },
      { plan: "-110.00" },
    ],
    // 480 × 4.50
    [`${USE} vs 2026-02`, { otherPlan: "kyuden-night-select-22" }, { subsidy: "2160.00" }],
    // 10 × (14.59 + 1.03), and 1,910 − 1,870
    [`${USE} vs night=290 holiday=60 weekday=120`, {}, { use: "196.20" }],
    [`${USE} vs 40A 従量電灯B`, { otherPlan: "lighting-b" }, {}],
    ["30A 250kWh 2026-01 前年同月", { otherMonth: "2025-01" }, {}],
  ])("%s", (words, fields, causes) => {
    const { result, words: again } = reply(`/bill ${words} en`);
    expect([result, amounts(result.causes)]).toMatchObject([fields, causes]);
    expect(ask(`/bill ${again}`)).toEqual(result);
  });

  it("asks for the bands of a plan with other hours", () => {
    expect(ask(`/bill ${USE} vs plan=kyuden-night-select-21`).error.message).toMatch(/each band/);
  });
});
