import { describe, expect, it } from "vitest";
import { ask } from "../../support/ask.js";
import { publishedRows } from "../../support/published.js";

const printed = Object.fromEntries(
  publishedRows("flat-rate-prices")
    .filter(({ month }) => month === "2026-01")
    .map(({ item, value }) => [item, Math.round(Number(value) * 100)]),
);

describe("a flat-rate contract", () => {
  it("rounds the unit price, then multiplies", () => {
    const result = ask("/fuel-adj 2026-01 lamp 150W x3");
    expect(result.amount).toBe("247.92");
    expect(result.notes.join()).toMatch(/island adjustment and subsidies.*left out/);
  });

  it.each([
    ["lamp 10W", "lamp-10w", 1],
    ["lamp 11W", "lamp-20w", 1],
    ["lamp 20W", "lamp-20w", 1],
    ["lamp 21W", "lamp-40w", 1],
    ["lamp 40W", "lamp-40w", 1],
    ["lamp 41W", "lamp-60w", 1],
    ["lamp 60W", "lamp-60w", 1],
    ["lamp 60.5W", "lamp-100w", 1],
    ["lamp 100W", "lamp-100w", 1],
    ["lamp 101W", "lamp-per-100w", 2],
    ["lamp 200W", "lamp-per-100w", 2],
    ["lamp 201W", "lamp-per-100w", 3],
    ["appliance 50VA", "appliance-50va", 1],
    ["appliance 51VA", "appliance-100va", 1],
    ["appliance 100VA x2", "appliance-100va", 2],
    ["appliance 101VA", "appliance-per-50va", 3],
    ["temp-lighting 50VA 10days", "temp-lighting-50va", 10],
    ["temp-lighting 51VA 1day", "temp-lighting-100va", 1],
    ["temp-lighting 100VA 1day", "temp-lighting-100va", 1],
    ["temp-lighting 101VA 1day", "temp-lighting-per-100va", 2],
    ["temp-lighting 500VA 1day", "temp-lighting-per-100va", 5],
    ["temp-lighting 501VA 1day", "temp-lighting-1kva", 1],
    ["temp-lighting 1kVA 1day", "temp-lighting-1kva", 1],
    ["temp-lighting 1001VA 1day", "temp-lighting-per-kva", 2],
    ["temp-lighting 3kVA 1day", "temp-lighting-per-kva", 3],
    ["temp-power 0.5kW 1day", "temp-power-0.5kw", 1],
    ["temp-power 0.6kW 1day", "temp-power-per-kw", 1],
    ["temp-power 2kW 10days", "temp-power-per-kw", 20],
    ["temp-power 5kW 1day", "temp-power-per-kw", 5],
    ["farm 0.5kW 1day", "farm-0.5kw", 1],
    ...[1, 2, 3, 4, 5].flatMap((kw) => [kw - 0.1, kw].map((size) => [`farm ${size}kW 10days`, `farm-${kw}kw`, 10])),
    ["night-a", "night-a", 1],
  ])("%s is the printed price of %s × %i", (words, item, times) => {
    expect(ask(`/fuel-adj 2026-01 ${words}`)).toMatchObject({
      item,
      amount: ((printed[item] * times) / 100).toFixed(2),
    });
  });

  it.each([
    ["temp-lighting 3001VA 1day", /metered supply/],
    ["farm 5.1kW 1day", /metered supply/],
    ["farm 3kW", /number of days/],
    ["lamp", /needs a size/],
    ["lamp 80VA", /wrong unit/],
  ])("refuses %s", (words, message) => {
    expect(ask(`/fuel-adj 2026-01 ${words}`).error.message).toMatch(message);
  });
});
