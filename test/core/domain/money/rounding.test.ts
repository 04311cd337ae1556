import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Exact } from "../../../../core/domain/money/exact.js";
import { toDecimalText, toMillis } from "../../../../core/domain/money/millis.js";
import {
  divideHalfAway,
  floorToYen,
  roundHalfAwayToSen,
  roundHalfUpTo100Yen,
} from "../../../../core/domain/money/rounding.js";
import { SEEDED } from "../../../support/arbitraries.js";

describe("rounding", () => {
  it.each([
    ["1.255", "1.26"],
    ["-1.255", "-1.26"],
    ["1.2549", "1.25"],
    ["-1.2549", "-1.25"],
    ["-0.004", "0.00"],
  ])("takes the unit price %s to %s", (price, rounded) => {
    expect(toDecimalText(roundHalfAwayToSen(new Exact(price)))).toBe(rounded);
  });

  it("takes an average half up to 100 yen", () => {
    expect(["21649.9999", "21650", "21681"].map((yen) => roundHalfUpTo100Yen(new Exact(yen)))).toEqual([
      21_600, 21_700, 21_700,
    ]);
  });

  it("drops a bill's sen", () => {
    expect(["5616.999", "5617"].map((yen) => floorToYen(toMillis(yen)))).toEqual([5616, 5617]);
  });

  it("divides whole numbers as decimal.js does", () => {
    const property = fc.property(fc.integer(), fc.integer({ min: 1, max: 400 }), (dividend, divisor) => {
      expect(divideHalfAway(dividend, divisor)).toBe(new Exact(dividend).dividedBy(divisor).round().toNumber() + 0);
    });
    fc.assert(property, SEEDED);
  });
});
