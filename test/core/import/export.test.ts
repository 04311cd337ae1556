import { describe, expect, it } from "vitest";
import { withRows } from "../../../core/book/book.js";
import { FILE_TABLES } from "../../../core/book/tables.js";
import { exportTable } from "../../../core/import/export.js";
import { book as builtIn, imported } from "./imported.js";

const price = { area: "tokyo", plan: "", first_day: "no", month: "2026-01", source: "a notice" };
const book = withRows(builtIn, {
  "unit-prices": [
    { ...price, supply: "low", price: "-7.72", net: "" },
    { ...price, supply: "high", first_day: "yes", price: "", net: "-0.50" },
    { ...price, plan: "tepco-standard-s", supply: "low", price: "1.00", net: "1.00" },
  ],
});

describe("an export", () => {
  it.each(FILE_TABLES.flatMap((table) => ["en", "ja"].map((language) => [table, language])))(
    "of %s in %s reads back unchanged",
    (table, language) => {
      const csv = exportTable(book, table, language);
      const savedByExcel = csv
        .replace(
          /(?<=^|,)(20\d\d)-0?(\d\d?)(?:-0?(\d\d?))?(?=,)/gm,
          (_, year, month, day = 1) => `${year}/${month}/${day}`,
        )
        .replaceAll(",8-16,", ",8月16日,")
        .replaceAll(",6-18,", ",18-Jun,");
      expect([csv, savedByExcel].map((file) => imported(file, {}, book).changes)).toEqual([[], []]);
      const emptied = { ...book, tables: { ...book.tables, [table]: [] } };
      expect(imported(csv, {}, emptied).changes.map(({ row }) => row)).toEqual(book.tables[table]);
    },
  );

  it.each(["=1+1", "＝1+1"])("keeps %s from becoming a formula, and reads it back as it was", (source) => {
    const amended = withRows(book, imported(`month,crude,lng,coal,source\n2026-12,110000,107000,24000,${source}`).rows);
    const csv = exportTable(amended, "fuel-prices", "en");
    expect(csv).toContain(`,'${source}`);
    expect(imported(csv, {}, amended).changes).toEqual([]);
  });

  it("stores only the cell that was edited in it", () => {
    const edited = exportTable(book, "surcharges", "en").replace("2015-04,0.75", "2015-04,0.76");
    expect(imported(edited).rows).toEqual({
      surcharges: [{ kind: "renewable", area: "all", from: "2014-05", yen_per_kwh: "0.76" }],
    });
  });
});
