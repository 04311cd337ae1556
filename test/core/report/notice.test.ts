import { Decimal } from "decimal.js";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { customers, months, SEEDED } from "../../support/arbitraries.js";
import { ask, reply } from "../../support/ask.js";
import { runs } from "../../support/runs.js";

const rowsOf = (words) => Object.fromEntries(ask(`/fuel-adj ${words} notice`).rows.map((row) => [row.id, row]));

describe("a notice", () => {
  it("has what Shikoku printed for 2017-05", () => {
    expect(rowsOf("2017-05 shikoku")).toMatchObject({
      low: { previous: "-1.09", current: "-0.83", difference: "0.26" },
      high: { previous: "-1.05", current: "-0.80" },
      "extra-high": { previous: "-1.02", current: "-0.77" },
      crude: { current: "37112" },
      average: { previous: "20300", current: "21700" },
      "model-bill": { previous: "6541", current: "6710", difference: "169" },
    });
  });

  it("leaves out rows that the area has no data for", () => {
    expect(rowsOf("2026-01")).toHaveProperty(["night-a"]);
    expect(rowsOf("2026-01 tokyo")).not.toHaveProperty(["night-a"]);
  });

  it("has high voltage under the area's own formula, with no net price where the market term is missing", () => {
    expect(rowsOf("2026-09")).toMatchObject({
      high: { current: "-0.46", estimated: true },
      "high-market": { current: "0.89", estimated: false },
      "high-net": { current: "-1.77" },
      "extra-high-net": { current: "0.53" },
    });
    expect(rowsOf("2026-06 shikoku").high).toMatchObject({ previous: "-7.07", current: "-7.04" });
    expect(Object.keys(rowsOf("2026-06 kansai")).filter((id) => id.includes("high"))).toEqual(["high", "extra-high"]);
  });

  it("leaves high voltage's estimates out with exact", () => {
    const ids = Object.keys(rowsOf("2026-01 exact"));
    expect([ids.includes("high"), ids.includes("high-net")]).toEqual([true, false]);
  });

  it("leads with the prices and the model bill, and ends with the flat-rate items", () => {
    const titles = reply("/fuel-adj 2026-01 notice").view.blocks.map(({ title }) => title);
    expect([...titles.slice(0, 2), titles.at(-1)]).toEqual(["Metered supply", "Model household", "Flat-rate supply"]);
  });

  it("writes negatives with ▲ in Japanese", () => {
    expect(JSON.stringify(reply("/fuel-adj 2017-05 四国 お知らせ").view.blocks)).toContain('"▲0.83","▲1.09","+0.26"');
  });

  it("has differences that equal its columns'", () => {
    const property = fc.property(customers, months, ({ area }, month) => {
      const { rows } = ask(`/fuel-adj ${month} ${area} notice`);
      fc.pre(rows !== undefined);
      for (const { current, previous, difference } of rows) {
        expect(difference && Number(difference)).toBe(previous && new Decimal(current).minus(previous).toNumber());
      }
    });
    fc.assert(property, { ...SEEDED, numRuns: runs(200) });
  });
});
