import { Decimal } from "decimal.js";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { addMonths } from "../../../core/domain/calendar/month.js";
import { billLine, bills, kwhs, months, SEEDED } from "../../support/arbitraries.js";
import { ask, book } from "../../support/ask.js";
import { runs } from "../../support/runs.js";

function priced(line: string) {
  const result = ask(line);
  fc.pre(result.error?.code !== "not-on-record");
  return result;
}

const sumOf = (items) => Decimal.sum(0, ...items.map(({ amount }) => amount)).toFixed();

describe("any bill", () => {
  it("never falls as kWh rises", () => {
    const property = fc.property(bills, fc.integer({ min: 1, max: 30 }), (bill, more) => {
      const [lower, higher] = [bill.kwh, bill.kwh + more].map((kwh) =>
        Number(priced(billLine({ ...bill, kwh })).total),
      );
      expect(higher).toBeGreaterThanOrEqual(lower);
    });
    fc.assert(property, { ...SEEDED, numRuns: runs(SEEDED.numRuns) });
  });

  it("has lines that add up to its total", () => {
    const property = fc.property(bills, (bill) => {
      const { lines, total } = priced(billLine(bill));
      expect(sumOf(lines)).toBe(total);
    });
    fc.assert(property, { ...SEEDED, numRuns: runs(SEEDED.numRuns) });
  });

  it("is the same by dates, where no price or season changes in them", () => {
    const revised = [...book.tables.tariffs, ...book.tables.schemes, ...book.tables.island];
    const property = fc.property(bills, fc.integer({ min: 11, max: 28 }), (given, day) => {
      const bill = { ...given, options: "" };
      fc.pre(!revised.some(({ area, from }) => area === bill.area && from.startsWith(`${bill.month}-`)));
      fc.pre(!(bill.contract.endsWith("kW") && /-(07|10)/.test(bill.month)));
      const dates = `${addMonths(bill.month, -1)}-${day}..${bill.month}-${day - 1}`;
      expect(priced(billLine({ ...bill, month: dates }))).toEqual(priced(billLine(bill)));
    });
    fc.assert(property, { ...SEEDED, numRuns: runs(SEEDED.numRuns) });
  });

  it("differs from another by causes that add up exactly, largest first", () => {
    const property = fc.property(
      bills,
      months,
      kwhs,
      fc.constantFrom("", "no-debit", "8kVA", "5kW"),
      (bill, month, kwh, more) => {
        fc.pre(!(bill.area === "okinawa" && more === "8kVA"));
        const { causes, difference, total, otherTotal } = priced(`${billLine(bill)} vs ${month} ${kwh}kWh ${more}`);
        const sizes = causes.map(({ amount }) => Math.abs(amount));
        expect([sumOf(causes), Number(difference)]).toEqual([difference, total - otherTotal]);
        expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
      },
    );
    fc.assert(property, { ...SEEDED, numRuns: runs(SEEDED.numRuns) });
  });

  it("is found again from its total", () => {
    const property = fc.property(bills, (bill) => {
      const { total } = priced(billLine(bill));
      const found = ask(`/bill ${bill.contract} ${bill.month} ${bill.area} ${bill.options} ${total}yen`);
      expect([found.matches, Number(found.kwh) <= bill.kwh, Number(found.highestKwh) >= bill.kwh]).toEqual([
        true,
        true,
        true,
      ]);
    });
    fc.assert(property, { ...SEEDED, numRuns: runs(SEEDED.numRuns) });
  });
});
