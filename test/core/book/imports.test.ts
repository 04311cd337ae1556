import { describe, expect, it, vi } from "vitest";
import { createBook } from "../../../core/book/book.js";
import { importsFor, newestImports } from "../../../core/book/lookup.js";
import { eachMonth } from "../../../core/domain/calendar/month.js";
import { bill } from "../../../core/library.js";
import { book } from "../../support/ask.js";

describe("the monthly imports", () => {
  it("run without a gap from the first bill's window to the newest one's", () => {
    expect(book.tables.imports.map(({ month }) => month)).toEqual(eachMonth("2013-12", "2026-10"));
    expect(newestImports(book)).toMatchObject({ month: "2026-10", crude_kl: "11273271" });
    expect(importsFor(book, "2026-11")).toBeUndefined();
  });

  it("give the newest bill's import prices", () => {
    const window = eachMonth("2026-08", "2026-10").map((month) => importsFor(book, month)!);
    const sum = (column: keyof (typeof window)[0]) => window.reduce((total, row) => total + Number(row[column]), 0);
    expect(Math.round((sum("crude_thousand_yen") * 1000) / sum("crude_kl"))).toBe(105096);
    expect(Math.round((sum("lng_thousand_yen") * 1000) / sum("lng_t"))).toBe(121775);
    expect(Math.round((sum("coal_thousand_yen") * 1000) / sum("coal_t"))).toBe(23331);
  });

  it("are not read for a bill", () => {
    const read = vi.fn(() => book.tables.imports);
    const rows = Object.defineProperty({ ...book.tables }, "imports", { get: read });
    const watched = createBook(rows, book.plans, book.subsidiesThrough);
    expect(bill({ contract: "30A", kwh: 250, month: "2026-01" }, { book: watched }).total).toBe("7466");
    expect(read).not.toHaveBeenCalled();
  });
});
