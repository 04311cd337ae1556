import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { catalogues } from "../../../core/text/catalogue.js";
import { aboutIf, figureText, inYen, marginText } from "../../../core/text/estimates.js";

const { en, ja } = catalogues;
const estimate = (low?, high?) => ({
  doubts: [{ code: "assumed-terms" as const }],
  remarks: [],
  range: low === undefined ? undefined : { low, high },
});

describe("a figure in words", () => {
  it("has no mark when it is exact", () => {
    expect(figureText(ja, inYen(7466), { doubts: [], remarks: [] })).toBe("7,466円");
    expect(aboutIf(en, "7,466", false)).toBe("7,466");
  });

  it("gives an even range as ±, by its wider side", () => {
    expect(figureText(ja, inYen(9807), estimate(9797, 9818))).toBe("約9,807円（±11円）");
    expect(figureText(en, inYen(9807), estimate(9797, 9818))).toBe("about 9,807 yen (±11)");
  });

  it("gives the ends of a lopsided range", () => {
    expect(figureText(ja, inYen(9334), estimate(8853, 9344))).toBe("約9,334円（8,853～9,344円）");
    expect(figureText(en, inYen(9334), estimate(9334, 9335))).toBe("about 9,334 yen (9,334 to 9,335)");
  });

  it("says when no range is known", () => {
    expect(figureText(ja, inYen(9001), estimate())).toBe("約9,001円（誤差の幅は不明）");
    expect(figureText(en, inYen(9001), estimate())).toBe("about 9,001 yen (margin unknown)");
  });

  it("words a unit price and a use in the same way", () => {
    const price = { value: -4320, as: "signed", unit: "kwh" } as const;
    expect(figureText(ja, price, estimate(-4360, -4280))).toBe("約▲4.32円/kWh（±0.04円）");
    expect(figureText(en, { value: 250, as: "whole", unit: "use" }, estimate(249, 251))).toBe("about 250 kWh (±1)");
  });

  it("never gives a ± that leaves part of the range out", () => {
    const side = fc.integer({ min: -5, max: 200 });
    fc.assert(
      fc.property(side, side, (below, above) => {
        const text = marginText(en, inYen(500), { low: 500 - below, high: 500 + above });
        if (text.startsWith("±")) expect(Number(text.slice(1))).toBe(Math.max(below, above));
        else expect(text).toBe(`${500 - below} to ${500 + above}`);
      }),
    );
  });
});

it("names the proration where that alone makes a figure an estimate", () => {
  const split = { code: "split-by-dates", day: "2026-11-01" };
  expect(figureText(ja, inYen(9029), { doubts: [split], remarks: [] })).toBe("約9,029円（日割計算）");
  const alsoUnverified = { doubts: [split, { code: "unverified", field: "tiers" }], remarks: [] };
  expect(figureText(en, inYen(9029), alsoUnverified)).toBe("about 9,029 yen (margin unknown)");
});
