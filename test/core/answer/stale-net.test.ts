import { describe, expect, it } from "vitest";
import { applyChanges } from "../../../core/book/apply-changes.js";
import { ask, book, reply } from "../../support/ask.js";
import { imported } from "../import/imported.js";

/** The book after each line is saved, read back as the store would. */
function after(...lines: string[]) {
  const changes = [];
  let warnings: string[] = [];
  for (const line of lines) {
    const { proposal, result } = reply(`/fuel-adj set ${line}`, {
      book: applyChanges(book, changes),
      mayChangeRates: true,
    });
    changes.push({ number: changes.length + 1, at: "", who: "test", ...proposal.amendment });
    warnings = result.warnings;
  }
  return { book: applyChanges(book, changes), dropped: warnings.filter((warning) => warning.includes("is dropped")) };
}

const januaryBill = (rates) => ask("/bill 30A 250kWh 2026-01", { book: rates.book }).total;

describe("a new unit price", () => {
  it.each(["price=2.00 net=1.97", "net=1.97"])("displaces the net price of %s, and says so", (first) => {
    const rates = after(`2026-01 ${first}`, "2026-01 price=1.06");
    expect([januaryBill(rates), rates.dropped]).toEqual(["7466", [expect.stringContaining("1.97")]]);
  });

  it("keeps a net price that it adds up to", () => {
    const rates = after("2026-01 price=2.60 net=1.97", "2026-01 price=2.00");
    expect([januaryBill(rates), rates.dropped]).toEqual(["7701", []]);
  });

  it("keeps a net price that stood alone, where the other terms are not on record", () => {
    expect(after("2031-01 net=1.97", "2031-01 price=2.00").dropped).toEqual([]);
    expect(after("2031-01 price=2.60 net=1.97", "2031-01 price=2.00").dropped).toHaveLength(1);
  });

  it("displaces it by import too", () => {
    const file = "area,supply,month,price\nkyushu,low,2026-01,1.06\n";
    const rates = imported(file, {}, after("2026-01 price=2.00 net=1.97").book);
    expect(januaryBill(rates)).toBe("7466");
    expect(rates.warnings).toContainEqual(expect.stringMatching(/1\.97.*dropped/));
    expect(rates.changes[0].columns).toEqual(expect.arrayContaining(["price", "net"]));
  });
});
