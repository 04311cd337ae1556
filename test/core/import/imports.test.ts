import { describe, expect, it } from "vitest";
import { applyChanges } from "../../../core/book/apply-changes.js";
import { builtInBook } from "../../../core/book/built-in.js";
import { newestImports } from "../../../core/book/lookup.js";
import { publish, readPublished } from "../../../core/book/rates-json.js";
import { exportTable } from "../../../core/import/export.js";
import { book, imported } from "./imported.js";
import { ask, reply } from "../../support/ask.js";
import { outlookBook } from "../../support/outlook.js";

const HEADER = "month,crude_kl,crude_thousand_yen,lng_t,lng_thousand_yen,coal_t,coal_thousand_yen";
const NOVEMBER = "11000000,1200000000,5000000,600000000,8000000,190000000";
const OPTIONS = { thisMonth: "2026-12" };
const lines = ({ changes }) => changes.map(({ table, key, columns }) => [table, key, ...columns].join(" "));

/** The built-in months from `first` to `last`, as Customs lays them out. */
function customs(first: string, last: string, more = "") {
  const rows = book.tables.imports.filter(({ month }) => month >= first && month <= last);
  const body = rows.map((row) => `${Object.values(row).slice(0, -1).join(",").replace("-", "/")}\n`);
  return `概況品コード,'30301',,'3050103',,'3010105',\n${body.join("")}${more}`;
}

describe("the imports in a customs file", () => {
  const NEWER = customs("2026-08", "2026-10", `2026/11,${NOVEMBER}\n`).replace("216952381", "216952999");

  it("add new months and replace revised ones, once", () => {
    const first = imported(NEWER, OPTIONS, builtInBook());
    expect(lines(first).filter((line) => line.startsWith("imports"))).toEqual([
      "imports 2026-08 coal_thousand_yen source",
      "imports 2026-11",
    ]);
    expect(first.warnings).toEqual([]);
    expect(imported(NEWER, OPTIONS, first.book).changes).toEqual([]);
  });

  it("change nothing where they are the built-in ones, or older than the book", () => {
    expect(imported(customs("2013-12", "2026-10"), OPTIONS).rows.imports).toBeUndefined();
    const early = customs("2026-08", "2026-10").replace("\n", `\n2001/01,${NOVEMBER}\n`);
    expect(imported(early, OPTIONS).rows.imports).toBeUndefined();
  });

  it("of an older edition do not take back a revision", () => {
    const { changes, notes } = imported(customs("2026-08", "2026-10"), OPTIONS, imported(NEWER, OPTIONS).book);
    expect([changes, notes.at(-1)]).toEqual([[], expect.stringContaining("reach 2026-11")]);
  });

  it("are refused where a column is wrong in every month, even with no new bill", () => {
    const current = imported(customs("2026-08", "2026-10"), OPTIONS).book;
    const wrong = customs("2026-08", "2026-10").replace(/(?<=\d)$/gm, "0");
    expect(() => imported(wrong, OPTIONS, current)).toThrow(/Row 2.*No real price/);
  });
});

describe("a file of the imports table", () => {
  it.each(["en", "ja"] as const)("changes nothing as it was exported in %s", (language) => {
    expect(imported(exportTable(book, "imports", language), OPTIONS)).toMatchObject({ changes: [], warnings: [] });
  });

  it("stores all six figures of a corrected month", () => {
    const edited = exportTable(book, "imports", "ja").replace("174436304", "174436999");
    const { source, ...figures } = book.tables.imports.at(-1);
    expect([source, imported(edited, OPTIONS).rows.imports]).toEqual([
      expect.stringContaining("Japan Customs"),
      [{ ...figures, coal_thousand_yen: "174436999" }],
    ]);
  });

  it("is converted from the units in its headings", () => {
    const file = `年月,原油数量(千kl),原油金額(百万円),LNG数量(万トン),LNG金額(億円),石炭数量(トン),石炭金額(円)
2026年11月,"11,000","1,200,000",500,6000,8000000,190000000000`;
    expect(imported(file, OPTIONS).rows).toEqual(imported(`${HEADER}\n2026-11,${NOVEMBER}`, OPTIONS).rows);
  });

  it.each([
    [`2026-12,${NOVEMBER}`, /Row 2.*has not ended/],
    [`2026-11,${NOVEMBER}0`, /237,500 against 23,432 for 2026-10/],
    ["2001-01,100,5,100,5,100,5", /50 yen a kl, which is no real price/],
    [`2026-11,${NOVEMBER.replace("11000000", "0")}`, /crude_kl.*above 0/],
    [`2026-11,${NOVEMBER.replace("5000000", "")}`, /lng_t/],
  ])("refuses %s", (row, why) => {
    expect(() => imported(`${HEADER}\n${row}`, OPTIONS)).toThrow(why);
  });

  it("warns of a gap, and of quantities and values that are both off", () => {
    expect(imported(`${HEADER}\n2026-12,${NOVEMBER}`).warnings).toEqual([
      expect.stringContaining("2026-11 is not on record"),
    ]);
    const small = NOVEMBER.replace("11000000,1200000000", "11000,1200000");
    expect(imported(`${HEADER}\n2026-11,${small}`, OPTIONS).warnings.join()).toMatch(/crude_kl.*far from/);
  });
});

describe("stored imports", () => {
  const { rows } = imported(`${HEADER}\n2026-11,${NOVEMBER}`, OPTIONS);
  const stamp = { at: "2026-12-24T00:00:00.000Z", who: "admin" };
  const changes = [{ number: 1, ...stamp, what: "import", rows }];
  const rates = { book: applyChanges(builtInBook(), changes), changes, mayChangeRates: true };

  it("show in status, as a month of imports and not of bills", () => {
    expect(ask("/fuel-adj status", rates).reach.imports).toBe("2026-11");
    expect(JSON.stringify(reply("/fuel-adj 状況", rates).view)).toContain("2026年11月の輸入分");
  });

  it("reach Excel through /rates.json, and an older server's lack of them is filled", () => {
    const served = JSON.parse(publish({ book: rates.book, area: "tokyo", language: "en" }));
    expect(newestImports(readPublished(served).book)?.month).toBe("2026-11");
    delete served.moreTables.imports;
    expect(newestImports(readPublished(served).book)?.month).toBe("2026-10");
  });

  it.each(["revert imports 2026-11", "undo"])("are dropped by %s", (words) => {
    const { amendment } = reply(`/fuel-adj ${words}`, rates).proposal;
    expect(newestImports(applyChanges(builtInBook(), [...changes, { number: 2, ...stamp, ...amendment }]))?.month).toBe(
      "2026-10",
    );
  });
});

describe("a customs file", () => {
  it("with a newer month moves the outlook, and stores none of it", () => {
    const before = outlookBook;
    const after = imported(customs("2026-08", "2026-10", `2026/11,${NOVEMBER}\n`), OPTIONS, before);
    // November gives February's prices. April's window is November's own: 109,091, 120,000 and 23,750, so 62,100.
    expect(ask("/fuel-adj tokyo 2027-04 outlook", { book: after.book })).toMatchObject({
      unitPrice: "-4.39",
      outlook: true,
    });
    expect(ask("/fuel-adj tokyo 2027-04 outlook", { book: before }).unitPrice).not.toBe("-4.39");
    expect(ask("/fuel-adj tokyo 2027-02 outlook", { book: after.book }).outlook).toBeUndefined();
    expect(lines(after)).toEqual(["fuel-prices 2027-02", "imports 2026-11"]);
    expect(ask("/fuel-adj tokyo 2027-03", { book: after.book }).error.code).toBe("not-on-record");
  });

  it("with too few months says what a bill needs, and which months it has", () => {
    expect(() => imported(customs("2026-09", "2026-10"), OPTIONS)).toThrow(/three months in a row.*2026-09, 2026-10/);
    expect(() => imported(customs("", "", "2026/11,-,-,-,-,-,-\n"), OPTIONS)).toThrow(/three months.*no such month/);
  });
});
