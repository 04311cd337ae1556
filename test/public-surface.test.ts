import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import * as library from "../dist/index.js";
import { versionOf } from "../core/book/book.js";
import { ask } from "./support/ask.js";
import { loadBundle, startBundle } from "./support/bundle.js";

// Programs and workbooks depend on everything listed here. Add to these lists, and never change or remove an entry.

describe("the library", () => {
  it("has its exports", () => {
    expect(Object.keys(library).sort()).toEqual([
      "AREAS",
      "Refusal",
      "ask",
      "bill",
      "builtInBook",
      "fuelAdjustment",
      "readPublished",
    ]);
  });

  it("answers, or throws a refusal in either language", () => {
    expect(library.bill({ contract: 30, kwh: 250, month: "2021-06" }).total).toBe("6456");
    expect(library.fuelAdjustment({ month: "2017-05", supply: "high" }, { area: "shikoku" }).unitPrice).toBe("-0.80");
    expect(library.ask("/fuel-adj 今月", { now: new Date("2026-01-15") }).unitPrice).toBe("1.06");
    expect(() => library.fuelAdjustment({ month: "2099-01" })).toThrow(
      expect.toSatisfy(
        (error) =>
          error instanceof library.Refusal &&
          error.code === "not-on-record" &&
          error.messageIn("ja").includes("未収録"),
      ),
    );
  });
});

describe("the Excel functions", () => {
  const [english, japanese] = ["functions.json", "functions.ja.json"].map(
    (name) => JSON.parse(readFileSync(`dist/web/${name}`, "utf8")).functions,
  );
  const signature = ({ name, parameters }) =>
    `${name}(${parameters.map((one) => (one.optional ? `[${one.name}]` : one.name)).join(", ")})`;

  it("have their names and argument order, in both languages and in the bundle", async () => {
    expect(english.map(signature).sort()).toEqual([
      "AVGFUEL(month, [area], [exact])",
      "AVGFUEL.CALC(crude, lng, coal, [area], [month])",
      "AVGFUEL.STATUS(month, [area], [exact])",
      "ELECBILL(contract, kwh, month, [area], [options])",
      "ELECBILL.BANDS(plan, contract, bandNames, bandKwh, month, [options])",
      "ELECBILL.BANDS.STATUS(plan, contract, bandNames, bandKwh, month, [options])",
      "ELECBILL.CHECK(contract, kwh, month, total, [area], [options])",
      "ELECBILL.COMPARE(contract, kwh, month, otherKwh, otherMonth, [area], [options])",
      "ELECBILL.DETAIL(contract, kwh, month, [area], [options])",
      "ELECBILL.KWH(contract, total, month, [area], [options])",
      "ELECBILL.PLANS(contract, kwh, month, [area], [options])",
      "ELECBILL.PRICES(contract, month, [area], [options])",
      "ELECBILL.STATUS(contract, kwh, month, [area], [options])",
      "FUELADJ(month, [area], [supply])",
      "FUELADJ.ALL(month, [supply])",
      "FUELADJ.CALC(average, [area], [supply], [month])",
      "FUELADJ.DETAIL(month, [area], [supply])",
      "FUELADJ.FLAT(month, kind, [size], [count], [days], [area])",
      "FUELADJ.MARKET(month, [area], [supply])",
      "FUELADJ.NET(month, [area], [supply])",
      "FUELADJ.NOTICE(month, [area], [exact])",
      "FUELADJ.STATUS(month, [area], [supply])",
      "FUELADJ.SUBSIDY(month, [area], [supply])",
      "FUELADJ.TREND(firstMonth, lastMonth, [area], [supply])",
      "FUELPRICES(month)",
      "SURCHARGE(month)",
    ]);
    const shape = ({ id, name, parameters }) => [id, name, parameters.map(({ optional }) => optional)];
    expect(japanese.map(shape)).toEqual(english.map(shape));
    expect(Object.keys(await loadBundle())).toEqual(english.map(({ id }) => id));
  });

  it("fit in 160 kB gzipped, without the holiday list or a YAML parser", () => {
    const bundle = readFileSync("dist/web/functions.js", "utf8");
    expect(gzipSync(bundle).length).toBeLessThan(160_000);
    expect(bundle).not.toMatch(/Coming of Age|tag:yaml\.org/);
  });

  it("carry the whole built-in book under its own version, less the sources that Excel never shows", async () => {
    const [{ book }, whole] = [await startBundle().rates, library.builtInBook()];
    const tables = Object.entries(whole.tables).map(([name, rows]) => [
      name,
      name === "fuel-prices" ? rows : rows.map((row) => ({ ...row, source: "built in" })),
    ]);
    expect(book).toEqual({ ...whole, tables: Object.fromEntries(tables) });
    expect(versionOf(book)).toBe(versionOf(whole));
  });
});

describe("the JSON", () => {
  const PRICED = "ok kind area month estimated notes reasons";

  it.each([
    ["/fuel-adj 2022-02", `${PRICED} range supply uncapped window averageFuelPrice cap unitPrice island subsidy net`],
    ["/fuel-adj 2026-01 all", `${PRICED} results`],
    ["/fuel-adj 2025-12..2026-01", `${PRICED} results`],
    ["/fuel-adj 2026-01 notice", `${PRICED} rows`, "rows", "id previous current difference estimated"],
    ["/fuel-adj 2026-01 night-a", `${PRICED} item unitPrice amount`],
    ["/bill 30A 250kWh 2026-01 avg=45000", `${PRICED} whatIf kwh total lines real`, "lines", "id amount"],
    [
      "/bill 30A 250kWh 2026-03 vs 2026-01",
      `${PRICED} otherMonth total otherTotal difference causes script`,
      "causes",
      "id amount",
    ],
    [
      "/bill 30A 250kWh 2026-01 7521yen",
      `${PRICED} total quoted gap matches withinRange explanations`,
      "explanations",
      "id description command",
    ],
    ["/bill 30A 2026-01 7470yen", `${PRICED} kwh highestKwh total matches nearest`, "nearest", "kwh total"],
    ["/fuel-adj status", "ok kind version reach estimatedMonths changes"],
    ["/fuel-adj set 2030-01 crude=70000 lng=85000 coal=19000", "ok kind what saved warnings preview"],
    ["/bill help", "ok kind examples"],
    ["/bill", "ok error"],
  ])("of %s has its fields", (line, fields, list = undefined, itemFields = undefined) => {
    const result = ask(line, { mayChangeRates: true });
    expect(Object.keys(result)).toEqual(expect.arrayContaining(fields.split(" ")));
    if (list) expect(Object.keys(result[list][0])).toEqual(expect.arrayContaining(itemFields.split(" ")));
  });
});
