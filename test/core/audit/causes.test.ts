import { describe, expect, it } from "vitest";
import { ask } from "../../support/ask.js";
import { audited, kyushuTotal, seeded } from "../../support/audit.js";

type Total = (amperes: number, kwh: number, index: number) => number;

function billingRun(count: number, totalOf: Total) {
  const below = seeded(11);
  const lines = Array.from({ length: count }, (_, index) => {
    const [amperes, kwh] = [[15, 20, 30, 40, 50, 60][below(6)], 30 + below(600)];
    return `${amperes},${kwh},2026-01,${totalOf(amperes, kwh, index)}`;
  });
  return ["contract,kwh,month,total", ...lines].join("\n");
}

async function causesOf(file: string) {
  const { result } = await audited(file);
  return result.causes.map(({ description, rows }) => [description, rows]);
}

describe("one wrong rate in a billing system", () => {
  it.each([
    [{ fuel: 108 }, "Fuel cost adjustment: 0.05 yen per kWh higher"],
    [{ fuel: 106 }, "Island adjustment: left out"],
    [{ renewable: 349 }, "Renewable surcharge: 0.49 yen per kWh lower"],
    [{ tier1: 1828 }, "Energy, tier 1: 0.09 yen per kWh lower"],
    [{ tier2: 2379 }, "Energy, tier 2: 0.18 yen per kWh lower"],
    [{ tier3: 2797 }, "Energy, tier 3: 1.00 yen per kWh higher"],
    [{ basic: 29_700 }, "Basic charge: 19.24 yen per 10A lower"],
    [{ debit: 5400 - 1000 }, "Each bill is 11.00 yen higher"],
    [{ debit: 0 }, "Without the direct-debit discount"],
    // December's: 1.02 − 0.04
    [{ fuel: 98 }, "Priced as the month before"],
  ])("%j is one line", async (change, description) => {
    const { result } = await audited(billingRun(600, (amperes, kwh) => kyushuTotal(amperes, kwh, change)));
    expect(result.causes).toMatchObject([{ description, rows: result.differs }]);
    expect(result.differs).toBeGreaterThan(200);
  });

  it("stays one line through a long file, and in a few rows of one", async () => {
    const everyHundredth: Total = (amperes, kwh, index) => kyushuTotal(amperes, kwh, index % 100 ? {} : { fuel: 153 });
    const description = "Fuel cost adjustment: 0.50 yen per kWh higher";
    expect(await causesOf(billingRun(60_000, everyHundredth))).toEqual([[description, 600]]);
    expect(await causesOf(billingRun(500, everyHundredth))).toEqual([[description, 5]]);
  });

  it("is found where the system rounds in its own way", async () => {
    const file = billingRun(600, (amperes, kwh) => kyushuTotal(amperes, kwh) + Math.round(kwh * 0.37));
    expect(await causesOf(file)).toEqual([[expect.stringContaining("0.37 yen per kWh higher"), 600]]);
  });

  it("is one line across areas and plans, whose rows it counts apart", async () => {
    const lines = ["tokyo,30A", "tokyo,8kVA", "kansai,", "okinawa,"].flatMap((household, place) =>
      Array.from({ length: 20 }, (_, index) => {
        const kwh = 101 + 23 * index + place;
        const { total } = ask(`/bill ${household.replace(",", " ")} ${kwh}kWh 2026-01`);
        return `${household},${kwh},2026-01,${Number(total) - Math.floor((398 * kwh) / 100) + Math.floor((349 * kwh) / 100)}`;
      }),
    );
    const { result } = await audited(["area,contract,kwh,month,total", ...lines].join("\n"));
    expect(result.causes).toMatchObject([{ description: "Renewable surcharge: 0.49 yen per kWh lower", rows: 80 }]);
    expect(result.causes[0].groups.map(({ rows }) => rows)).toEqual([20, 20, 20, 20]);
  });
});

describe("several faults at once", () => {
  it("are told apart", async () => {
    const file = billingRun(900, (amperes, kwh, index) => {
      if (index % 9 === 0) return kyushuTotal(amperes, kwh, { debit: 0 });
      if (index % 9 === 1) return kyushuTotal(amperes, kwh + 3);
      return kyushuTotal(amperes, kwh, index % 3 === 2 ? { fuel: 253 } : {});
    });
    const causes = await causesOf(file);
    expect(causes.map(([description]) => description).sort()).toEqual([
      "Another use, within 10 kWh",
      "Fuel cost adjustment: 1.50 yen per kWh higher",
      "Without the direct-debit discount",
    ]);
    // A few rows fit two of them.
    expect(causes.map(([, rows]) => Math.round(Number(rows) / 20) * 20)).toEqual([300, 100, 100]);
  });

  it("are not taken for a wrong rate where they are random", async () => {
    const below = seeded(5);
    const { result } = await audited(billingRun(2000, (amperes, kwh) => kyushuTotal(amperes, kwh) + 2 + below(900)));
    expect(result.causes.filter(({ id }) => id === "rate")).toEqual([]);
    expect(result.causes[0].id).toBe("unexplained");
  });
});
