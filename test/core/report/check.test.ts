import { describe, expect, it } from "vitest";
import { anyContractAnswer } from "../../../core/answer/bill/check-any-contract.js";
import { checkAnswer } from "../../../core/answer/bill/check.js";
import { catalogues } from "../../../core/text/catalogue.js";
import { ask, book } from "../../support/ask.js";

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

const answering = { book, t: catalogues.en };
const kyushu = {
  area: "kyushu",
  month: "2026-01",
  plan: "lighting-b",
  contract: { unit: "A", size: 30 },
  kwh: 250,
  debit: true,
} as const;

describe("a check with no contract", () => {
  const kinds = [kyushu, { ...kyushu, plan: "lighting-c", contract: { unit: "kVA", size: 6 } } as const];
  const fitting = (quoted: number) => anyContractAnswer(answering, kinds, quoted);

  // Each 10 A or 1 kVA is 316.24 yen.
  it.each([
    [7466, ["A 30A contract"]],
    [7837, ["A 40A contract, and without the direct-debit discount"]],
    [8415, ["A 60A contract", "A 6kVA contract"]],
    [9047, ["An 8kVA contract"]],
    [7770, ["A 40A contract, and the 2025-12 bill"]],
  ])("finds what fits %i yen", (quoted, descriptions) => {
    const { result } = fitting(quoted);
    expect(result).toMatchObject({ total: null, gap: null, quoted: String(quoted) });
    expect(result.explanations.slice(0, descriptions.length).map(({ description }) => description)).toEqual(
      descriptions,
    );
  });

  it("gives the nearest bill where nothing fits", () => {
    const { result, view } = fitting(3000);
    expect([result.explanations, view.figure]).toEqual([[], "3,000 yen fits no contract"]);
    expect(view.cautions.join()).toContain("6,834 yen");
  });
});

describe("a slip's lines", () => {
  const lines = (amounts: Record<string, number>) =>
    Object.entries(amounts).map(([id, yen]) => ({ id, amount: Math.round(yen * 1000), typed: "" }));

  it("are checked one by one, a net fuel adjustment included", () => {
    // 120 × 18.37 + 130 × 23.97; 250 × (1.06 − 0.03); 250 × 3.98; 7,466 × 10 ÷ 110
    const slip = lines({ basic: 948.72, energy: 5320.5, fuel: 257.5, renewable: 995, "debit-discount": -55, tax: 678 });
    const { result, view } = checkAnswer(answering, kyushu, undefined, slip);
    expect(result).toMatchObject({ matches: true, quoted: null, total: "7466" });
    expect(view.figure).toBe("The slip's 6 lines match");
  });

  it("name the line behind a gap", () => {
    const { result, view } = checkAnswer(answering, kyushu, 7343, lines({ fuel: 265, island: -7.5, renewable: 872 }));
    expect(result.lines).toEqual([
      { id: "fuel", quoted: "265.00", calculated: "265.00", matches: true },
      { id: "island", quoted: "-7.50", calculated: "-7.50", matches: true },
      { id: "renewable", quoted: "872.00", calculated: "995.00", matches: false },
    ]);
    expect(view.cautions[0]).toBe("Renewable surcharge on the slip is 123.00 yen less than calculated.");
  });
});
