import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { ask, book } from "../../support/ask.js";

const released = JSON.parse(readFileSync("test/fixtures/release-0.2.0/rates.json", "utf8")).plans;

describe("the built-in plans", () => {
  it("are all that their folder holds, with one file for each retailer", () => {
    const files = readdirSync("core/data/plans").map((name) => parse(readFileSync(`core/data/plans/${name}`, "utf8")));
    const retailers = files.flatMap((versions) => [...new Set(versions.map(({ retailer }) => retailer))]);
    expect([files.length, retailers.length, new Set(retailers).size]).toEqual([19, 19, 19]);
    expect([files.flat().length, book.plans.length]).toEqual([163, 163]);
  });

  it("keep every version of release 0.2.0, with its names and prices", () => {
    const essence = (version) => ({ ...version, unverified: undefined, source: undefined });
    expect(book.plans.map(essence)).toEqual(expect.arrayContaining(released.map(essence)));
  });

  it("price Tokyo Gas's 基本プラン", () => {
    expect(ask("/bill plan=tokyogas-basic 40A 300kWh 2026-12").total).toBe("11094");
  });
});
