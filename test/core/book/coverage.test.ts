import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { reachOf } from "../../../core/book/book.js";
import { PLAN_LIMITS } from "../../../core/book/plan-file/limits.js";
import { columnsOf, TABLE_NAMES } from "../../../core/book/tables.js";
import { AREAS } from "../../../core/domain/areas.js";
import { eachMonth, runsOf } from "../../../core/domain/calendar/month.js";
import { contractWord, modelHousehold } from "../../../core/domain/contract.js";
import { attempt, Refusal } from "../../../core/domain/refusal.js";
import { bill, fuelAdjustment } from "../../../core/library.js";
import { ask, book } from "../../support/ask.js";

const page = readFileSync("docs/rate-book.md", "utf8");
const readme = readFileSync("README.md", "utf8");
const { first, newest } = reachOf(book);
const months = eachMonth(first, newest);
const estimated = book.tables["fuel-prices"].filter(({ evidence }) => evidence === "estimated").length;

function spans(isOnRecord: (month: string) => boolean) {
  const runs = runsOf(months.filter(isOnRecord)).map(([from, to]) => {
    if (from === first) return to === newest ? "all" : `to ${to}`;
    return to === newest ? `from ${from}` : from === to ? from : `${from} to ${to}`;
  });
  return runs.join(", ") || "none";
}

function answered(price: (month: string) => unknown) {
  return spans((month) => !(attempt(() => price(month)) instanceof Refusal));
}

describe("the manual's account of the rate book", () => {
  it.each(AREAS)("has the months that are priced in %s", (area) => {
    const cells = [
      area[0].toUpperCase() + area.slice(1),
      ...["low", "high"].map((supply) => answered((month) => fuelAdjustment({ month, area, supply }))),
      ...[contractWord(modelHousehold(area).contract), "8kVA", "5kW"].map((contract) =>
        answered((month) => bill({ contract, kwh: 250, month, area })),
      ),
    ];
    expect(page.split("\n").find((line) => line.startsWith(`| ${cells[0]} |`))).toBe(`| ${cells.join(" | ")} |`);
  });

  it("has the data's own counts and ends", () => {
    const { reach, plans } = ask("/fuel-adj status");
    const marketAreas = new Set(book.tables["market-prices"].map(({ area }) => area));
    for (const figure of [
      `up to ${newest}. "All" is from ${first}`,
      `${months.length - estimated} months have published import prices. The other ${estimated} are`,
      `Subsidies are known through ${reach.subsidies}, and the renewable surcharge through ${reach.surcharges}`,
      `Kyushu only: ${answered((month) => fuelAdjustment({ month, supply: "lamp-10w" }))}.`,
      `${marketAreas.size} areas, up to ${reach["market-prices"]}`,
      `${plans.count} free-market plans of ${new Set(book.plans.map(({ retailer }) => retailer)).size} retailers`,
      `${plans.count - plans.ended.length} are known past`,
    ])
      expect(page).toContain(figure);
  });

  it("names every table, column and limit of a plan file", () => {
    const names = TABLE_NAMES.flatMap((table) => [table, ...columnsOf(table).map(([name]) => name)]);
    expect(names.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
    expect(Object.values(PLAN_LIMITS).filter((limit) => !page.includes(limit.toLocaleString("en")))).toEqual([]);
  });

  it("is the README's too", () => {
    expect(readme).toContain(`${first} to ${newest}`);
    expect(readme).toContain(`${estimated} of those ${months.length} months`);
  });

  it.each([
    ["bills", "bills"],
    ["unit-prices", "unit prices"],
    ["flat-rate-prices", "flat-rate prices"],
    ["high-voltage", "high-voltage prices"],
    ["plan-bills", "bills on other plans"],
  ])("counts the published %s in the README as the tests have them", (file, noun) => {
    const rows = readFileSync(`test/published/${file}.csv`, "utf8").trim().split("\n").length - 1;
    expect(readme).toContain(`${rows} ${noun}`);
  });
});
