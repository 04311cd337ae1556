import { existsSync, renameSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { LiveRates } from "../../../bot/store/live-rates.js";
import { amendStore } from "../../../bot/store/store.js";
import { tempFolder } from "../../support/cli.js";

const adding = (month: string) => () => ({
  amendment: { what: month, rows: { subsidies: [{ area: "all", month, low: "1.00" }] } },
  outcome: "saved",
});

function movedAway() {
  const folder = join(tempFolder(), "data");
  const rates = new LiveRates(folder, () => {});
  rates.amend("admin", adding("2030-01"));
  renameSync(folder, `${folder}.moved`);
  return { folder, rates };
}

describe("a running server's rates", () => {
  it("take no change while the folder is away, and do once it is back", () => {
    const { folder, rates } = movedAway();
    expect(() => rates.amend("admin", adding("2030-02"))).toThrow(/no longer holds change 1/);
    expect([existsSync(folder), rates.fault?.code, rates.current().changes.length]).toEqual([false, "store", 1]);
    renameSync(`${folder}.moved`, folder);
    expect([rates.amend("admin", adding("2030-02")), rates.fault]).toEqual(["saved", undefined]);
  });

  it("do not follow a second history, however long it grows", () => {
    const { folder, rates } = movedAway();
    for (const month of ["2031-01", "2031-02"]) amendStore(folder, "terminal", adding(month));
    expect(() => rates.amend("admin", adding("2030-02"))).toThrow(/no longer holds change 1/);
    expect(rates.current().changes).toMatchObject([{ what: "2030-01" }]);
  });

  it("take no cells that make no row", () => {
    const rates = new LiveRates(tempFolder(), () => {});
    const amendment = { what: "x", rows: { "fuel-prices": [{ month: "2030-01", coal: "19000" }] } };
    expect(() => rates.amend("admin", () => ({ amendment, outcome: 0 }))).toThrow(/not saved.*2030-01/);
    expect(rates.current().changes).toEqual([]);
  });
});
