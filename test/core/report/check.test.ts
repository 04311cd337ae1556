import { describe, expect, it } from "vitest";
import { ask } from "../../support/ask.js";

describe("a check against an estimate", () => {
  it("finds that a real Shikoku bill had no direct debit, within that bill's range", () => {
    const { explanations, withinRange, notes } = ask("/bill shikoku 148kWh 2018-05 3723yen");
    expect(explanations[0]).toMatchObject({
      id: "debit",
      withinRange: true,
      command: expect.stringContaining("no-debit"),
    });
    expect([withinRange, notes.join()]).toEqual([false, expect.not.stringContaining("No single change")]);
    for (const { command } of explanations) {
      const { low, high } = ask(command).range;
      expect([Number(low) <= 3723, Number(high) >= 3723]).toEqual([true, true]);
    }
  });

  it("tries the contract size against its range too", () => {
    const { range } = ask("/bill 40A 300kWh 2016-03 tokyo");
    const { explanations } = ask(`/bill 20A 300kWh 2016-03 tokyo ${range.high}yen`);
    expect(explanations).toContainEqual(
      expect.objectContaining({ description: "A 40A contract (within its estimate's range)" }),
    );
  });

  it("blames nothing on a range where the bill's own range holds the total", () => {
    const { withinRange, explanations, notes } = ask("/bill shikoku 148kWh 2018-05 3680yen");
    expect([withinRange, explanations, notes.at(-1)]).toEqual([true, [], expect.stringContaining("may well be right")]);
  });
});

describe("two changes at once", () => {
  it.each([
    // 7,466 + 316.24 + 55
    ["7837yen", ["contract", "debit"], "A 40A contract, and without the direct-debit discount"],
    // December's 7,454 + 55
    ["7509yen", ["debit", "month"], "Without the direct-debit discount, and the 2025-12 bill"],
  ])("explain %s, with a caution", (total, changes, description) => {
    const { explanations, notes, quoted } = ask(`/bill 30A 250kWh 2026-01 ${total}`);
    expect(explanations[0]).toMatchObject({ changes, description, withinRange: false });
    expect(notes.at(-1)).toContain("by chance");
    for (const { command } of explanations) expect(ask(command).total).toBe(quoted);
  });

  it("are worded in Japanese", () => {
    expect(ask("/bill 30A 250kWh 2026-01 7837円").explanations[0].description).toBe(
      "ご契約が40Aで、口座振替割引なしの場合",
    );
  });
});
