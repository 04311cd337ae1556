import { Decimal } from "decimal.js";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { customers, months, SEEDED } from "../../support/arbitraries.js";
import { ask, reply } from "../../support/ask.js";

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
    fc.assert(property, { ...SEEDED, numRuns: 200 });
  });
});
