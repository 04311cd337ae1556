import { describe, expect, it } from "vitest";
import { priceBill } from "../../../core/bill/bill.js";
import { compareBills } from "../../../core/report/compare.js";
import { book } from "../../support/ask.js";
import { bookWith, request } from "../../support/bills.js";

const TOKYO = request({ area: "tokyo", plan: "lighting-b", kwh: 304 });

describe("a fee and a rebate", () => {
  it("are the last lines, in whole yen", () => {
    const { total, lines } = priceBill(book, { ...TOKYO, fee: 110, rebate: 2000 });
    expect(total).toBe(10087 + 110 - 2000);
    expect(lines.slice(-2)).toEqual([
      { id: "fee", group: "one-off", amount: 110_000 },
      { id: "rebate", group: "one-off", amount: -2_000_000 },
    ]);
  });

  it("stand beside a plan's own fee, which keeps its name", () => {
    const fees = [{ name: "容量拠出金", kind: "monthly", yen: "213" }];
    const { lines } = priceBill(bookWith({ fees }), request({ fee: 110 }));
    expect(lines.filter(({ id }) => id === "fee").map(({ name, amount }) => [name, amount])).toEqual([
      ["容量拠出金", 213_000],
      [undefined, 110_000],
    ]);
  });

  it("stop at zero, and say how much is left", () => {
    expect(priceBill(book, { ...TOKYO, rebate: 11000 })).toMatchObject({
      total: 0,
      remarks: [{ code: "rebate-left", yen: 913 }],
    });
  });

  it("are a cause of their own in a comparison", () => {
    expect(compareBills(book, { ...TOKYO, fee: 110 }, TOKYO).causes).toEqual([{ id: "one-off", amount: 110_000 }]);
  });
});
