import { describe, expect, it } from "vitest";
import { ask } from "../../support/ask.js";
import { bookWith } from "../../support/bills.js";

const having = (night: string) => ({
  book: bookWith({
    bands: [
      { id: "night", when: [{ days: "all", hours: "1-3" }], rate: night },
      { id: "day", rate: "30" },
    ],
  }),
});
const LINE = "/bill plan=acme 30A 2026-01 night=50 day=200";

describe("a slip's price that outweighs one band's rate", () => {
  // 900 + 50 × the night rate + 6,000 − 250 × 3.47, and 995 of surcharge
  it.each([
    ["0", "7027"],
    ["2", "7127"],
  ])("is priced where the band costs %s", (night, total) => {
    expect(ask(`${LINE} fuel=-3.47`, having(night))).toMatchObject({ total, estimated: false });
  });

  it("is still refused where it can only be the line's amount", () => {
    expect(ask(`${LINE} fuel=-53`, having("0")).error.message).toContain("not the line's amount");
  });
});
