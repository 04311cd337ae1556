import { describe, expect, it } from "vitest";
import { schemeFor } from "../../../core/book/lookup.js";
import { AREAS } from "../../../core/domain/areas.js";
import { addMonths } from "../../../core/domain/calendar/month.js";
import { pricesFromImports } from "../../../core/fuel/outlook/forecast.js";
import { unitPrice } from "../../../core/fuel/unit-price.js";
import { outlookBook as book } from "../../support/outlook.js";

// The backtest is worked out again here, in plain arithmetic that shares nothing with the product's.

const { imports } = book.tables;
const COLUMNS = [
  ["crude_thousand_yen", "crude_kl"],
  ["lng_thousand_yen", "lng_t"],
  ["coal_thousand_yen", "coal_t"],
];
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const round = (number) => Math.sign(number) * Math.round(Number(Math.abs(number).toFixed(6)));
const pricesOf = (rows) =>
  COLUMNS.map(([value, quantity]) =>
    round((1000 * sum(rows.map((row) => Number(row[value])))) / sum(rows.map((row) => Number(row[quantity])))),
  );

function senAt(area, [crude, lng, coal]) {
  const { alpha, beta, gamma, base_price: base, unit_low: unit } = schemeFor(book, area, { month: "2027-01" });
  const average = round((crude * alpha + lng * beta + coal * gamma) / 100) * 100;
  return round(((average - base) * unit) / 10);
}

/** Each method is handed only the months that were known, and the position of the window's first month. */
const METHODS = {
  outlook: (known, start) => pricesOf([0, 1, 2].map((offset) => known[start + offset] ?? known.at(-1))),
  "no change": (known) => (known.length < 3 ? undefined : pricesOf(known.slice(-3))),
};

function errors(method, ahead, areas) {
  return imports.slice(2).flatMap((_, start) => {
    const known = imports.slice(0, start + 3 - ahead);
    const expected = known.length > 0 && METHODS[method](known, start);
    const actual = pricesOf(imports.slice(start, start + 3));
    return expected ? areas.map((area) => Math.abs(senAt(area, expected) - senAt(area, actual))) : [];
  });
}

function ninetieth(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  const rank = 0.9 * sorted.length;
  const below = sorted[Math.floor(rank) - 1];
  return Math.round(below + (rank % 1) * (sorted[Math.floor(rank)] - below));
}

describe("the outlook's backtest", () => {
  it.each([
    ["outlook", 1, 153, 10, 23],
    ["outlook", 2, 153, 27, 66],
    ["outlook", 3, 152, 52, 131],
    ["no change", 1, 152, 26, 66],
    ["no change", 2, 151, 50, 128],
    ["no change", 3, 150, 73, 183],
  ])("of %s, %i months ahead, has the errors that the manual gives", (method, ahead, bills, mean, usual) => {
    const found = errors(method, ahead, AREAS);
    expect([found.length / AREAS.length, Math.round(sum(found) / found.length), ninetieth(found)]).toEqual([
      bills,
      mean,
      usual,
    ]);
  });

  it("was at worst 5.24 yen off", () => {
    expect(Math.max(...errors("outlook", 3, AREAS))).toBe(524);
  });

  it.each(AREAS)("gives %s its usual ranges", (area) => {
    for (const ahead of [1, 2, 3]) {
      const query = { area, month: addMonths("2027-01", ahead), supply: "low", uncapped: true, outlook: true } as const;
      const { fuel, range } = unitPrice(book, query);
      expect(range.high - fuel).toBe(10 * ninetieth(errors("outlook", ahead, [area])));
    }
  });

  it("does not look ahead: a forecast is the same from a table that ends where its knowledge did", () => {
    for (const [index, { month: known }] of imports.entries()) {
      const then = { ...book, tables: { ...book.tables, imports: imports.slice(0, index + 1) } };
      const bill = addMonths(known, 5);
      const [crude, lng, coal] = METHODS.outlook(then.tables.imports, index);
      expect(pricesFromImports(book, bill, known)).toEqual({ crude, lng, coal });
      expect(pricesFromImports(then, bill, known)).toEqual({ crude, lng, coal });
    }
  });
});
