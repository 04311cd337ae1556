import { describe, expect, it } from "vitest";
import { ask, reply } from "../../support/ask.js";

const total = (words: string) => Number(ask(`/bill ${words}`).total);

describe("what carries across vs", () => {
  it("compares a what-if with the month as it really was, for a bill as for a price", () => {
    expect(ask("/bill 30A 250kWh 2026-01 tokyo lng=+30% vs 2026-01").difference).toBe("435");
    // 435 yen over 250 kWh.
    expect(ask("/fuel-adj 2026-01 tokyo lng=+30% vs 2026-01").difference).toBe("1.74");
  });

  it("compares a slip's price with the one on record for its own month", () => {
    expect(Number(ask("/bill 30A 250kWh 2026-01 fuel=2.03 vs 2026-01").otherTotal)).toBe(7466);
  });

  it("keeps a what-if on both sides where something else differs", () => {
    const { otherTotal } = ask("/bill 30A 250kWh 2026-01 tokyo lng=+30% vs 40A");
    expect(Number(otherTotal)).toBe(total("40A 250kWh 2026-01 tokyo lng=+30%"));
  });

  it("leaves a part month behind with its own month, in a comparison and in the buttons", () => {
    const words = "30A 250kWh 2026-01 days=15/30 move-in";
    expect(Number(ask(`/bill ${words} vs 2025-12`).otherTotal)).toBe(total("30A 250kWh 2025-12"));
    const previous = reply(`/bill ${words}`).view.followUps.find(({ id }) => id === "previous");
    expect(previous.words).toBe("30A 250kWh 2025-12 kyushu");
  });

  it("keeps a part month where only the contract differs", () => {
    const { otherTotal } = ask("/bill 30A 100kWh 2026-01 days=15/30 vs 40A");
    expect(Number(otherTotal)).toBe(total("40A 100kWh 2026-01 days=15/30"));
  });

  it("asks the same question again where the other side drops the contract", () => {
    const first = reply("/bill 中国で5kW 400kWh 2026年1月 vs 従量電灯");
    expect(first.result.difference).not.toBe("0");
    expect(ask(`/bill ${first.words}`).difference).toBe(first.result.difference);
  });
});
