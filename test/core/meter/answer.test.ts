import { describe, expect, it } from "vitest";
import { meterAnswer } from "../../../core/meter/answer.js";
import { billingPeriods } from "../../../core/meter/periods.js";
import { readMeter } from "../../../core/meter/read-meter.js";
import { ask, book, NOW } from "../../support/ask.js";
import { bytesOf, daysFrom, long, wide } from "../../support/meter-files.js";

const NIGHT_SELECT = "plan=kyuden-night-select-22 6kW";
const JANUARY = daysFrom("2026-01-01", 31);
const YEAR = daysFrom("2025-04-01", 365);
const half = () => 0.5;
const blankAt = (blankDay, blankSlot) => (day, slot) => (day === blankDay && slot === blankSlot ? "" : 0.5);

async function meter(text: string, words: string) {
  const { result } = meterAnswer(await readMeter(bytesOf(text)), words, { book, now: NOW });
  return JSON.parse(JSON.stringify(result));
}

describe("a meter file on one plan", () => {
  it("is the bill of its bands, as an estimate", async () => {
    // At 1 kWh an hour: ten hours a night, and twelve holidays with the plan's own 2 January.
    const typed = ask(`/bill ${NIGHT_SELECT} 2026-01-01..2026-01-31 night=310 holiday=168 weekday=266`);
    expect(await meter(wide(JANUARY, half), NIGHT_SELECT)).toMatchObject({
      kind: "bill",
      month: "2026-02",
      total: typed.total,
      bands: typed.bands,
      estimated: true,
      reasons: expect.arrayContaining([{ code: "meter-rounding" }]),
      meter: { first: "2026-01-01", last: "2026-01-31", kwh: "744", peakKw: "1" },
    });
  });

  it("gives Kyushu's model bill for 250 kWh within the dates, whatever lies outside them", async () => {
    const use = (day, slot) => (day === "2025-12-09" ? "" : day >= "2026-01-04" || slot > 19 ? 0 : 0.5);
    const bill = await meter(long(daysFrom("2025-12-08", 40), use), "30A 2025-12-10..2026-01-09");
    expect([bill.total, bill.bands]).toEqual(["7466", [{ id: "all", kwh: "250" }]]);
  });

  it("rounds each band half up, and ranges from all rounded down to all rounded up", async () => {
    const use = (day, slot) => (day === "2026-01-05" ? ({ 0: 10.5, 20: 20.49 }[slot] ?? 0) : 0);
    const bill = await meter(wide(JANUARY, use), NIGHT_SELECT);
    const totalOf = (night, weekday) =>
      ask(`/bill ${NIGHT_SELECT} 2026-01-01..2026-01-31 night=${night} holiday=0 weekday=${weekday}`).total;
    expect([bill.total, bill.range]).toEqual([totalOf(11, 20), { low: totalOf(10, 20), high: totalOf(11, 21) }]);
  });

  it("says so where the plan's own holidays are not on record", async () => {
    const { reasons } = await meter(wide(JANUARY, half), "plan=chuden-smart-life 10kVA");
    expect(reasons).toContainEqual({ code: "unknown-holidays" });
  });

  it("is a bill a month over a year, and one of them by its month", async () => {
    const file = wide(YEAR, half);
    const year = await meter(file, "30A");
    expect([year.kind, year.results.length, year.results[0].month, year.results[0].kwh]).toEqual([
      "bills",
      12,
      "2025-05",
      "720",
    ]);
    expect(Number(year.total)).toBe(year.results.reduce((sum, { total }) => sum + Number(total), 0));
    expect((await meter(file, "30A 2026年2月分")).total).toBe(year.results[9].total);
  });

  it("prices a last month that stops a day short of the next reading", async () => {
    const { results } = await meter(wide(daysFrom("2025-11-01", 60), half), "30A");
    expect(results.map(({ month, kwh }) => `${month} ${kwh}`)).toEqual(["2025-12 720", "2026-01 720"]);
  });

  it("takes the reading day from dates that span several bills", async () => {
    const { results } = await meter(wide(YEAR, half), "30A 2025-04-15..2025-06-14");
    expect(results.map(({ month, kwh }) => [month, kwh])).toEqual([
      ["2025-05", "720"],
      ["2025-06", "744"],
    ]);
  });

  it.each([
    ["a blank", wide(JANUARY, blankAt("2026-01-15", 27)), "30A", "no reading for 2026-01-15 13:30 to 14:00."],
    ["a blank at the very start", wide(JANUARY, blankAt("2026-01-01", 0)), "30A", "2026-01-01 0:00 to 0:30."],
    ["a lost day", wide(JANUARY.toSpliced(9, 1), half), "30A plans", "no reading for 2026-01-10."],
    ["a doubled day", wide([...JANUARY, JANUARY[3]], half), "30A", "more than one reading for 2026-01-04."],
    ["a gap in a year's total", wide(YEAR, blankAt("2025-08-02", 47)), "30A", "2025-08-02 23:30 to 24:00."],
    ["dates past the file", wide(JANUARY, half), "30A 2026-01-05..2026-02-04", "2026-02-01 to 2026-02-04."],
    ["another month", wide(JANUARY, half), "30A 2026-01", "holds the 2026-02 bill"],
    ["a use of its own", wide(JANUARY, half), "30A 250kWh", "250kWh"],
    ["a slip's price for a year", wide(YEAR, half), "30A fuel=1.03", "fuel=1.03"],
    ["exact", wide(JANUARY, half), "30A exact", "meter file"],
    [
      "a blank, in Japanese",
      wide(JANUARY, blankAt("2026-01-15", 27)),
      "30A ja",
      "2026年1月15日 13:30～14:00の使用量が",
    ],
  ])("is refused for %s", async (_, text, words, message) => {
    expect((await meter(text, words)).error.message).toContain(message);
  });
});

describe("a meter file on every plan", () => {
  it("ranks each plan by its own hours", async () => {
    // All of the use falls from 21:00 to 22:00, which is night on one of the three plans.
    const file = wide(YEAR, (_, slot) => (slot === 42 || slot === 43 ? 5 : 0));
    const ranking = await meter(file, `${NIGHT_SELECT} plans`);
    expect(ranking).toMatchObject({ current: "kyuden-night-select-22", meter: { days: 365, kwh: "3650" } });
    expect(ranking.results[0]).toMatchObject({
      plan: "kyuden-night-select-21",
      total: (await meter(file, "plan=kyuden-night-select-21 6kW")).total,
    });
  });

  it("does not take a home's contract in kW for 低圧電力", async () => {
    const { current, results } = await meter(wide(JANUARY, half), "6kW plans");
    expect([current, results.map(({ plan }) => plan)]).toEqual([null, expect.not.arrayContaining(["power"])]);
  });

  it("leaves out a month with a gap and a last day that is cut short, and names both", async () => {
    const use = (day, slot) => (day === "2026-04-01" && slot > 20 ? "" : blankAt("2025-08-02", 3)(day, slot));
    const ranking = await meter(wide([...YEAR, "2026-04-01"], use), "30A plans");
    expect(ranking.meter).toMatchObject({ days: 334, leftOut: [{ first: "2025-08-01", last: "2025-08-31" }] });
    expect(ranking.notes.join(" ")).toContain("2025-08-02 1:30 to 2:00, 2026-04-01 10:30 to 24:00");
  });
});

describe("the bills of a file", () => {
  it.each([
    ["2026-01-31", "2026-04-29", ["02 01-31..02-27", "03 02-28..03-30", "04 03-31..04-29"]],
    ["2026-01-01", "2026-03-05", ["02 01-01..01-31", "03 02-01..03-05"]],
    ["2026-01-01", "2026-03-06", ["02 01-01..01-31", "03 02-01..02-28", "04 03-01..03-06"]],
  ])("from %s to %s cover each day once, in a month each", (first, last, expected) => {
    const bills = billingPeriods({ first, last }).map(
      ({ month, period }) => `${month} ${period.first}..${period.last}`,
    );
    expect(bills.map((bill) => bill.replaceAll("2026-", ""))).toEqual(expected);
  });
});
