import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { withRows } from "../../../core/book/book.js";
import { schemeFor } from "../../../core/book/lookup.js";
import { AREAS } from "../../../core/domain/areas.js";
import { averageFuelPrice } from "../../../core/fuel/average.js";
import { certaintyOfAverage } from "../../../core/fuel/certainty.js";
import { ask, book } from "../../support/ask.js";
import { runs } from "../../support/runs.js";

const FUELS = ["crude", "lng", "coal"];

function marked(table, key, unverified) {
  return { book: withRows(book, { [table]: [{ ...key, unverified }] }) };
}

function holds(figure, range, truth) {
  const { low, high } = range ?? { low: figure, high: figure };
  return Number(low) <= Number(truth) && Number(truth) <= Number(high);
}

describe("a range", () => {
  const estimatedMonths = book.tables["fuel-prices"].filter(({ evidence }) => evidence === "estimated");
  const percent = fc.integer({ min: -60, max: 150 }).map((value) => `${value < 0 ? "" : "+"}${value}%`);
  const whatIf = fc.oneof(
    fc.constant(""),
    percent.map((change) => `avg=${change}`),
    fc
      .tuple(
        ...FUELS.map((fuel) =>
          fc.oneof(
            fc.constant(""),
            percent.map((change) => `${fuel}=${change}`),
            fc.constant(`${fuel}=30000`),
          ),
        ),
      )
      .map((words) => words.join(" ")),
  );
  const error = fc.oneof(fc.constantFrom(-1, 1), fc.double({ min: -1, max: 1, noNaN: true }));
  const supply = fc.constantFrom("", "uncapped", "block uncapped", "high", "extra-high", "lamp-100w");

  it("holds the true unit price and net price of any book within the tolerances", () => {
    const cases = fc.tuple(fc.constantFrom(...estimatedMonths), fc.constantFrom(...AREAS), supply, whatIf);
    const property = fc.property(cases, fc.tuple(error, error, error), ([row, area, supply, whatIf], errors) => {
      const command = `/fuel-adj ${row.month} ${area} ${supply} ${whatIf}`;
      const given = ask(command);
      // A confirmed area leaves the prices no room to shift.
      fc.pre(given.ok && !row.confirmed_areas.includes(area));
      const { weights } = averageFuelPrice(book, area, row).working;
      const drift = Math.abs(FUELS.reduce((sum, fuel, index) => sum + Number(weights[fuel]) * errors[index], 0));
      const shift = (index) => Math.trunc((errors[index] * Number(row.tolerance)) / Math.max(1, drift * 1.02));
      const prices = Object.fromEntries(FUELS.map((fuel, index) => [fuel, String(Number(row[fuel]) + shift(index))]));
      const published = { ...row, ...prices, evidence: "published", tolerance: "0" };
      const shifted = { ...book, tables: { ...book.tables, "fuel-prices": [published] } };
      const truth = ask(command, { book: shifted });
      expect(holds(given.unitPrice, given.range, truth.unitPrice), command).toBe(true);
      expect(holds(given.net, given.netRange, truth.net), command).toBe(true);
      if (!given.estimated) expect([truth.unitPrice, truth.net]).toEqual([given.unitPrice, given.net]);
    });
    fc.assert(property, { seed: 20261221, numRuns: runs(300) });
  });

  it("grows with a what-if's percentage", () => {
    // 33,900 ± 600 becomes 44,100, from 43,290 → 43,300 to 44,850 → 44,900; less 27,400, × 0.136
    expect(ask("/fuel-adj 2022-02 avg=+30% uncapped")).toMatchObject({
      unitPrice: "2.27",
      range: { low: "2.16", high: "2.38" },
    });
  });

  it("is given for the net price too", () => {
    const { range, netRange, island, subsidy } = ask("/fuel-adj chugoku 2023-09");
    expect([island, subsidy]).toEqual(["-0.01", "7.00"]);
    expect(Number(netRange.low)).toBeCloseTo(Number(range.low) - 7.01);
    expect(Number(netRange.high)).toBeCloseTo(Number(range.high) - 7.01);
    expect(ask("/fuel-adj 2026-01")).not.toHaveProperty("netRange");
  });

  it("is given for an average", () => {
    const certaintyIn = (month) => certaintyOfAverage(averageFuelPrice(book, "kyushu", { month }));
    expect(certaintyIn("2022-02")).toMatchObject({
      doubts: [{ code: "estimated-prices", tolerance: 600 }],
      range: { low: 33300, high: 34500 },
    });
    expect(certaintyIn("2025-11")).toEqual({ doubts: [], remarks: [{ code: "confirmed-average" }] });
  });
});

describe("a confirmed month", () => {
  it.each([
    ["schemes", { area: "okinawa", from: "2023-06", gamma: "1.2" }, "range"],
    ["island", { area: "okinawa", from: "2023-06", unit: "0.5" }, "netRange"],
  ])("is an estimate again under other figures in %s", (table, cells, range) => {
    expect(ask("/fuel-adj 2026-04 okinawa").estimated).toBe(false);
    const result = ask("/fuel-adj 2026-04 okinawa", { book: withRows(book, { [table]: [cells] }) });
    expect(result).toMatchObject({ estimated: true, [range]: expect.any(Object) });
  });
});

describe("an unverified mark", () => {
  const scheme = { area: "kyushu", from: schemeFor(book, "kyushu", { month: "2026-01" }).from };

  it.each([
    ["from", "2026-01", true],
    ["tier3", "2026-01", true],
    ["alpha", "2026-01", true],
    ["alpha", "2026-01 avg=45000", false],
    ["cap", "2026-01", true],
    ["cap", "2026-01 uncapped", false],
    ["unit_low", "2026-01", true],
    ["unit_low", "2026-01 avg=27400", false],
    ["unit_low", "2026-01 lamp-10w", false],
    ["unit_high", "2026-01", false],
    ["high_to", "2026-01", false],
    ["high_to", "2023-03 high", true],
  ])("on a formula's %s makes %s an estimate: %s", (field, words, counts) => {
    const { reasons } = ask(`/fuel-adj ${words}`, marked("schemes", scheme, field));
    expect(reasons).toEqual(counts ? [{ code: "unverified", field }] : []);
  });

  it("on a flat-rate item counts, and on its cap gives both readings", () => {
    const row = book.tables["flat-rate"].findLast(({ item }) => item === "lamp-10w");
    expect(ask("/fuel-adj 2026-01 lamp-10w", marked("flat-rate", row, "per")).estimated).toBe(true);
    const context = marked("flat-rate", { ...row, capped: "no", base_unit: "0.5" }, "capped");
    expect(ask("/fuel-adj 2026-01 lamp-10w", context).estimated).toBe(false);
    // (41,100 or 47,400 − 27,400) × 0.5
    expect(ask("/fuel-adj 2026-01 lamp-10w avg=47400", context).range).toEqual({ low: "6.85", high: "10.00" });
  });
});

describe("a what-if in a month that is not on record", () => {
  it("is answered alike whether or not a later month is", () => {
    const later = { ...book.tables["fuel-prices"].at(-1), month: "2030-01" };
    const command = "/fuel-adj 2029-03 crude=70000 lng=85000 coal=19000";
    const answer = ask(command, { book: withRows(book, { "fuel-prices": [later] }) });
    expect(answer.reasons).toContainEqual({ code: "assumed-terms" });
    expect(answer).toEqual(ask(command));
  });
});
