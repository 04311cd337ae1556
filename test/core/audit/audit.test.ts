import { describe, expect, it } from "vitest";
import { AREAS, hasMinimumChargePlan } from "../../../core/domain/areas.js";
import { addDays } from "../../../core/domain/calendar/day.js";
import { addMonths } from "../../../core/domain/calendar/month.js";
import { ask, book } from "../../support/ask.js";
import { audited, seeded } from "../../support/audit.js";
import { runs } from "../../support/runs.js";

const outcomes = (rows: Record<string, string>[]) =>
  rows.map((row) => [row.calculated, row.difference, row.result, row.explanation]);

describe("an audit", () => {
  it("marks each row, and lets a bad one fail alone", async () => {
    const { rows, result, view } = await audited(
      [
        "contract,kwh,month,total,area",
        "30A,250,2026-01,7466,",
        "30,250,2026-01,7521,九州",
        ",148,2018-05,3680,shikoku",
        ",148,2018-05,3723,shikoku",
        "30A,250,2026-01,9999,",
        "30A,many,2026-01,7466,",
        "30A,250,2035-01,7466,",
        "30A,250,2026-01,7,466,kyushu",
        '"30A,250,2026-01,7466,',
        "30A,250,2026-01,7466,",
      ].join("\n"),
    );
    expect(outcomes(rows)).toEqual([
      ["7466", "0", "matches", ""],
      ["7466", "55", "differs", "Without the direct-debit discount"],
      ["3672", "8", "within-range", "Our figure is an estimate, from 3655 to 3689 yen"],
      ["3672", "51", "differs", expect.stringMatching(/^Without the direct-debit discount \(within.*an estimate/)],
      ["7466", "2533", "differs", "No single change explains it"],
      ["", "", "unpriced", expect.stringContaining("“many”")],
      ["", "", "unpriced", expect.stringContaining("for 2035-01 are not on record")],
      ["", "", "unpriced", expect.stringContaining("more cells than the header")],
      ["", "", "unpriced", expect.stringContaining("quotation mark")],
      ["7466", "0", "matches", ""],
    ]);
    expect(result).toMatchObject({ rows: 10, matches: 2, withinRange: 1, differs: 3, unpriced: 4 });
    expect(result.causes[0]).toMatchObject({ id: "debit", rows: 2, yen: "106", firstRow: 3 });
    expect(result.causes[0].groups).toContainEqual({
      month: "2026-01",
      area: "kyushu",
      plan: "lighting-b",
      rows: 1,
      yen: "55",
    });
    expect(view.figure).toBe("Of 10 bills, 3 differ and 4 cannot be priced");
  });

  it("gives every seeded row, dated or not, the total and certainty of its command", async () => {
    const below = seeded(3);
    const months = book.tables["fuel-prices"].map(({ month }) => month).slice(-50);
    const bills = Array.from({ length: runs(1500) }, () => {
      const [area, month] = [AREAS[below(10)], months[below(2) ? 38 + below(12) : below(50)]];
      const contract = below(6) === 0 ? "5kW" : hasMinimumChargePlan(area) ? "" : ["10A", "30A"][below(2)];
      const first = `${addMonths(month, -1)}-${10 + below(12)}`;
      const dates = below(2) ? [first, addDays(first, [28, 29, 30, 31, 22, 36][below(6)])] : ["", ""];
      return {
        area,
        month: dates[0] && below(2) ? "" : month,
        contract,
        dates,
        kwh: below(4) ? below(500) : below(20),
      };
    });
    const results = bills.map(({ area, month, contract, dates, kwh }) =>
      ask(`/bill ${area} ${month} ${contract} ${kwh}kWh ${dates[0] && dates.join("..")}`),
    );
    const lines = bills.map(({ area, month, contract, dates, kwh }, index) => [
      area,
      month,
      contract,
      ...dates,
      kwh,
      results[index].total ?? 1,
    ]);
    const { rows } = await audited(["area,month,contract,first,last,kwh,total", ...lines].join("\n"));
    expect(
      rows.map((row, index) => [lines[index], row.result, row.result === "matches" && row.explanation !== ""]),
    ).toEqual(results.map(({ ok, estimated }, index) => [lines[index], ok ? "matches" : "unpriced", ok && estimated]));
  });

  it("takes options, direct debit and a contract's unit as billing systems write them", async () => {
    const { rows } = await audited(
      [
        "契約容量(kVA),使用量,請求月,請求金額,支払方法,条件",
        "8,250,202601,9047,口座振替,",
        "30A,250,2026年1月分,7521,クレジットカード,",
        "30A,250,2023/3/1,7088,,uncapped",
        "30A,250,2026-11,8115,,exact",
        "30A,250,2026-01,7466,現物,",
        "30A,250,1月,7466,,",
      ].join("\n"),
    );
    expect(rows.map(({ result }) => result)).toEqual([
      "matches",
      "matches",
      "matches",
      "unpriced",
      "unpriced",
      "unpriced",
    ]);
  });
});

describe("an audit of other plans", () => {
  const { total } = ask("/bill plan=kyuden-night-select-22 6kW 2026-01 night=300 holiday=60 weekday=120");

  it("takes a plan by name or id, and its bands as columns or among the options", async () => {
    const { rows } = await audited(
      [
        "plan,contract,month,kwh,夜間(kWh),holiday,weekday,options,total",
        "なっトクでんき,,2026-08,540,,,,,15760",
        "従量電灯B,30A,2026-01,250,,,,,7466",
        `kyuden-night-select-22,6kW,2026-01,,300,60,120,,${total}`,
        `kyuden-night-select-22,6kW,2026-01,480,,,,night=300 holiday=60 weekday=120,${total}`,
        `kyuden-night-select-22,6kW,2026-01,480,,60,,夜間300kWh,${total}`,
        `kyuden-night-select-22,6kW,2026-01,481,300,60,120,,${total}`,
        `kyuden-night-select-22,6kW,2026-01,480,,,,,${total}`,
        "なっトクてんき,,2026-08,540,,,,,15760",
      ].join("\n"),
    );
    expect(rows.map(({ result }) => result)).toEqual([...Array(5).fill("matches"), ...Array(3).fill("unpriced")]);
    expect(rows.slice(5).map(({ explanation }) => explanation)).toEqual([
      "The bands do not add up to the kWh.",
      expect.stringContaining("night"),
      expect.stringContaining("なっトクでんき"),
    ]);
  });

  it("shows one band's wrong rate as one line", async () => {
    const below = seeded(9);
    const lines = Array.from({ length: 60 }, () => {
      const [night, holiday, weekday] = [100 + below(300), below(100), below(200)];
      const right = ask(
        `/bill plan=kyuden-night-select-22 6kW 2026-01 night=${night} holiday=${holiday} weekday=${weekday}`,
      );
      return ["kyuden-night-select-22", "6kW", "2026-01", night, holiday, weekday, Number(right.total) + night];
    });
    const { result } = await audited(["plan,contract,month,night,holiday,weekday,total", ...lines].join("\n"));
    expect(result.causes).toMatchObject([
      { rows: 60, description: expect.stringMatching(/night.*1.00 yen per kWh higher/) },
    ]);
  });
});
