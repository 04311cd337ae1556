import { describe, expect, it } from "vitest";
import { daysFrom, hourly, meterResult, wide } from "../../support/meter-files.js";

const PLAN = "plan=kyuden-night-select-22";
// A steady 2 kW, but for these half hours, in kWh. Slot 28 is 14:00 to 14:30.
const PEAKS = { "2025-01-20 37": 6.2, "2025-08-05 28": 5.25, "2025-12-24 40": 4.24 };
const use = (day, slot) => PEAKS[`${day} ${slot}`] ?? 1;
/** Use from January 2025 to February 2026, which is the bills of 2025-02 to 2026-03. */
const FOURTEEN_MONTHS = wide(daysFrom("2025-01-01", 424), use);
const notesOf = ({ notes }) => notes.join("\n");

describe("demand from a meter file", () => {
  it("gives each bill the highest of its month and the 11 before", async () => {
    const { results, meter } = await meterResult(FOURTEEN_MONTHS, `${PLAN} 2026-01..2026-03`);
    // 12.4 kW is 12 and lapses after the 2026-01 bill. Then 10.5 kW, which is 11, takes over.
    expect(meter.demand.months.slice(-3)).toEqual([
      { month: "2026-01", kw: "8", at: "2025-12-24T20:00", contractKw: "12", complete: true },
      { month: "2026-02", kw: "2", at: "2026-01-01T00:00", contractKw: "11", complete: true },
      { month: "2026-03", kw: "2", at: "2026-02-01T00:00", contractKw: "11", complete: true },
    ]);
    expect(meter.demand.contract).toEqual({
      kw: "11",
      setIn: "2025-09",
      setAt: "2025-08-05T14:00",
      lastMonth: "2026-08",
      nextKw: "8",
      completeMonths: 12,
    });
    const fixed = await Promise.all(
      ["12kW 2026-01", "11kW 2026-02", "11kW 2026-03"].map((words) => meterResult(FOURTEEN_MONTHS, `${PLAN} ${words}`)),
    );
    expect(results.map(({ total }) => total)).toEqual(fixed.map(({ total }) => total));
    expect(fixed.map(notesOf).join()).not.toMatch(/needs 12 months|as given/);
  });

  it("looks back from typed dates by their own reading day", async () => {
    const { meter } = await meterResult(FOURTEEN_MONTHS, `${PLAN} 2025-12-21..2026-01-20`);
    // The twelve months start on 21 January 2025, the day after the 12 kW.
    expect(meter.demand.contract).toMatchObject({
      kw: "11",
      setIn: "2025-08",
      lastMonth: "2026-07",
      completeMonths: 12,
    });
  });

  it("lets the later of two equal peaks hold the contract", async () => {
    const file = wide(daysFrom("2025-10-01", 123), (day, slot) => (slot === 3 && /10-09|12-09/.test(day) ? 3 : 1));
    expect((await meterResult(file, `${PLAN} 2026-02`)).meter.demand.contract).toMatchObject({
      setAt: "2025-12-09T01:30",
      lastMonth: "2026-12",
      nextKw: "2",
    });
  });

  it("says how many months a short file holds, and does not count one with a gap", async () => {
    const file = wide(daysFrom("2025-10-01", 123), (day, slot) => (day === "2025-11-03" && slot === 0 ? "" : 1));
    expect(notesOf(await meterResult(file, `${PLAN} 2026-02`))).toContain(
      "for the 2026-02 bill the file holds 3 in full",
    );
  });

  it("looks back only to the start of a new supply", async () => {
    const bill = await meterResult(FOURTEEN_MONTHS, `${PLAN} 2026-01-05..2026-01-31 move-in`);
    expect(bill.meter.demand.contract.kw).toBe("2");
    expect(notesOf(bill)).not.toContain("needs 12 months");
  });

  it("prices the contract that is given, and says where the rule differs", async () => {
    expect(notesOf(await meterResult(FOURTEEN_MONTHS, `${PLAN} 6kW 2026-02`))).toContain(
      "Priced at 6 kW, as given. If the contract follows demand, this file makes it 11 kW",
    );
  });

  it("makes the smallest low-voltage contract half a kW", async () => {
    expect(
      (
        await meterResult(
          wide(daysFrom("2026-01-01", 31), () => 0.1),
          PLAN,
        )
      ).meter.demand.contract.kw,
    ).toBe("0.5");
  });

  it("is not taken from hours", async () => {
    const file = hourly(daysFrom("2026-01-01", 31), () => 1);
    expect((await meterResult(file, PLAN)).error.message).toMatch(/no half hours.*Give the contract in kW/);
    const bill = await meterResult(file, `${PLAN} 6kW`);
    expect([bill.meter.demand, notesOf(bill)]).toEqual([undefined, expect.stringContaining("no half hours")]);
  });

  it.each(["30A", "6kW tokyo"])("has no bearing on the regulated plan of %s", async (contract) => {
    const bill = await meterResult(
      wide(daysFrom("2026-01-01", 31), () => 0.5),
      contract,
    );
    expect([bill.ok, bill.meter.demand]).toEqual([true, undefined]);
  });
});

describe("a high-voltage meter file", () => {
  const RATES = "high pf=100 basic-rate=2000 rate=17";
  // August 2026 at 25 kWh a half hour, but for one.
  const august = (peak) =>
    wide(daysFrom("2026-08-01", 31), (day, slot) => (day === "2026-08-05" && slot === 28 ? peak : 25));

  it("is priced at the contract that its demand sets", async () => {
    const kwh = 31 * 48 * 25 + 100;
    const bill = await meterResult(august(125), RATES);
    expect([bill.total, bill.meter.demand.contract.kw]).toEqual([
      String(2000 * 250 * 0.85 + (kwh * (1700 - 177 + 418)) / 100),
      "250",
    ]);
  });

  it("shows its demand where there are no rates to price it", async () => {
    const { error, demand } = await meterResult(august(125), "high tokyo");
    expect([error.message, demand.contract.kw]).toEqual([expect.stringContaining("basic-rate="), "250"]);
    expect((await meterResult(august(300), "high")).demand).toMatchObject({ months: [{ kw: "600" }], contract: null });
  });

  it("is still too much for low voltage", async () => {
    expect((await meterResult(august(125), "6kW tokyo")).error.message).toMatch(
      /^Row 7: “125” is more than a low-voltage contract/,
    );
    expect((await meterResult(august(50_001), RATES)).error.message).toContain("more than any contract");
  });

  it("needs the agreed contract from 500 kW, and names a demand above it", async () => {
    expect((await meterResult(august(300), RATES)).error.message).toContain(
      "Demand reached 600 kW. From 500 kW a contract is agreed",
    );
    const bill = await meterResult(august(300), `550kW ${RATES}`);
    expect([bill.meter.demand.contract, notesOf(bill)]).toEqual([
      null,
      expect.stringContaining("600 kW in the 2026-09 bill, above the agreed contract"),
    ]);
  });

  it("does not take one slip's amount for several bills", async () => {
    expect((await meterResult(FOURTEEN_MONTHS, "high basic-charge=1000 rate=17")).error.message).toContain(
      "basic-charge=1000",
    );
  });
});
