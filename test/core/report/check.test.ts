import { describe, expect, it } from "vitest";
import { withPlans } from "../../../core/book/book.js";
import { checkedPlans } from "../../../core/book/plan-file/read-plans.js";
import { addDays } from "../../../core/domain/calendar/day.js";
import { ask, book as builtIn, reply } from "../../support/ask.js";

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
      expect.objectContaining({ description: "With a 40A contract (within the estimate's range)" }),
    );
  });

  it("blames nothing on a range where the bill's own range holds the total", () => {
    const { withinRange, explanations, notes } = ask("/bill shikoku 148kWh 2018-05 3680yen");
    expect([withinRange, explanations, notes.at(-1)]).toEqual([true, [], expect.stringContaining("may well be right")]);
  });
});

describe("a check of a bill that depends on its dates", () => {
  it.each([
    ["30A 250kWh tokyo", "2026-11", "2026-10", 31],
    ["tokyo 8kW 900kWh", "2022-07", "2022-06", 30],
  ])("finds dates for each reading day: %s %s", (words, month, before, length) => {
    const unexplained = Array.from(
      { length: 25 },
      (_, index) => `${before}-${String(index + 3).padStart(2, "0")}`,
    ).filter((first) => {
      const { total } = ask(`/bill ${words} ${first}..${addDays(first, length - 1)}`);
      const { matches, explanations } = ask(`/bill ${words} ${month} ${total}yen`);
      return !matches && !explanations.some(({ id }) => id === "dates");
    });
    expect(unexplained).toEqual([]);
  });
});

describe("two changes at once", () => {
  it.each([
    // 7,466 + 316.24 + 55
    ["7837yen", ["contract", "debit"], "With a 40A contract and without the direct-debit discount"],
    // December's 7,454 + 55
    ["7509yen", ["debit", "month"], "Without the direct-debit discount and as the 2025-12 bill"],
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

describe("a check on another plan", () => {
  const NIGHT = "/bill plan=kyuden-night-select-22 2026-01 night=300 holiday=60 weekday=120";

  it("finds the step of a basic charge, with the bands as they were", () => {
    const { total } = ask(`${NIGHT} 12kW`);
    const { explanations } = ask(`${NIGHT} 6kW ${total}yen`);
    expect(explanations).toMatchObject([{ description: "With an 11kW to 15kW contract" }]);
    expect(ask(explanations[0].command).total).toBe(total);
  });

  it("finds an optional discount", () => {
    const plan = { id: "acme", name: "ACME", area: "kyushu", from: "2025-04", fuel: "none", basic: { kind: "none" } };
    const discounts = [{ name: "セット割", kind: "monthly", yen: "220", optional: true }];
    const book = withPlans(builtIn, checkedPlans([{ ...plan, bands: [{ id: "all", rate: "30.00" }], discounts }]));
    // 250 × 30 − 220, and 995
    const { explanations } = ask("/bill plan=acme 250kWh 2026-01 8275yen", { book });
    expect(explanations).toMatchObject([{ id: "discount", description: "With セット割" }]);
    expect(ask(explanations[0].command, { book }).total).toBe("8275");
  });

  it("finds that a real bill is on a plan that was not named", () => {
    const { explanations } = ask("/bill kansai 540kWh 2026-08 15760yen");
    expect(explanations).toContainEqual(
      expect.objectContaining({ id: "plan", description: "On the plan なっトクでんき" }),
    );
  });
});

describe("a check with no contract", () => {
  // Each 10 A or 1 kVA is 316.24 yen.
  it.each([
    [7466, ["With a 30A contract"]],
    [7837, ["With a 40A contract and without the direct-debit discount"]],
    [8415, ["With a 60A contract", "With a 6kVA contract"]],
    [9047, ["With an 8kVA contract"]],
    [7770, ["With a 40A contract and as the 2025-12 bill"]],
  ])("finds what fits %i yen", (quoted, descriptions) => {
    const result = ask(`/bill 250kWh 2026-01 ${quoted}yen`);
    expect(result).toMatchObject({ kind: "check", total: null, gap: null, quoted: String(quoted) });
    expect(result.explanations.slice(0, descriptions.length).map(({ description }) => description)).toEqual(
      descriptions,
    );
    expect(ask(result.explanations[0].command).total).toBe(String(quoted));
  });

  it("gives the nearest bill where nothing fits", () => {
    const { view } = reply("/bill 250kWh 2026-01 3000yen");
    expect([view.figure, view.cautions.join()]).toEqual([
      "3,000 yen fits no contract",
      expect.stringContaining("6,834 yen"),
    ]);
  });
});

describe("a slip's lines", () => {
  it("are checked one by one, a net fuel adjustment included", () => {
    // 120 × 18.37 + 130 × 23.97; 250 × (1.06 − 0.03); 250 × 3.98; 7,466 × 10 ÷ 110
    const slip =
      "基本料金 948.72円 電力量料金 5,320円50銭 燃料費調整額 257.50円 再エネ賦課金 995円 口座振替割引 55円 消費税等相当額 678円";
    const { result, view, words } = reply(`/bill 30A 250kWh 2026-01 ${slip}`);
    expect(result).toMatchObject({ matches: true, quoted: null, total: "7466" });
    expect(view.figure).toBe("明細の6項目は一致します");
    expect(reply(`/bill ${words}`).result).toEqual(result);
  });

  it("name the line behind a gap", () => {
    const { lines, notes } = ask("/bill en 30A 250kWh 2026-01 7343yen 燃料費調整額 265円 再エネ賦課金 872円");
    expect(lines).toEqual([
      { id: "fuel", quoted: "265.00", calculated: "265.00", matches: true },
      { id: "renewable", quoted: "872.00", calculated: "995.00", matches: false },
    ]);
    expect(notes).toContain("Renewable surcharge on the slip is 123.00 yen less than calculated.");
  });
});
