import { describe, expect, it } from "vitest";
import { amendRow } from "../../../core/book/amend-row.js";
import { applyChanges, storedEntries } from "../../../core/book/apply-changes.js";
import { withRows } from "../../../core/book/book.js";
import { recordedRow } from "../../../core/book/lookup.js";
import { book, bookThrough } from "../../support/ask.js";

const KEY = { area: "kyushu", plan: "lighting-b", from: "2024-04-01" };
const tariff = recordedRow(book, "tariffs", KEY)!;
const ESTIMATE = { month: "2026-01", crude: "68000", lng: "82000", coal: "18000", tolerance: "200" };

/** As stored by a user whose release had the book `then`. */
function storedUnder(then, table, given) {
  const { cells } = amendRow(table, given, recordedRow(then, table, given));
  return { number: 1, at: "", who: "", what: "", rows: { [table]: [cells] } };
}

describe("stored cells under a later release", () => {
  const corrected = withRows(book, { tariffs: [{ ...tariff, basic_rate: "320.00" }] });

  it.each([
    ["a file with one cell", { ...KEY, min_monthly: "340.00" }],
    ["an edited export", { ...tariff, min_monthly: "340.00", debit_discount: "55.0" }],
  ])("let its correction of another cell through, from %s", (_, given) => {
    const after = applyChanges(corrected, [storedUnder(book, "tariffs", given)]);
    expect(recordedRow(after, "tariffs", KEY)).toMatchObject({
      min_monthly: "340.00",
      basic_rate: "320.00",
      source: `imported by a rates admin, over ${tariff.source}`,
    });
  });

  it("keep a whole row whole, as format 1 stored it", () => {
    const whole = { ...tariff, from: "2024-04", min_monthly: "340.00" };
    expect(recordedRow(applyChanges(corrected, [{ number: 1, rows: { tariffs: [whole] } }]), "tariffs", KEY)).toEqual(
      whole,
    );
  });

  it.each([
    ["an estimate", bookThrough("2025-12"), ESTIMATE],
    ["a corrected estimate", withRows(book, { "fuel-prices": [ESTIMATE] }), { month: "2026-01", coal: "18500" }],
  ])("give way to a published month where they are %s", (_, then, given) => {
    const changes = [storedUnder(then, "fuel-prices", given)];
    expect(recordedRow(applyChanges(then, changes), "fuel-prices", given)).toMatchObject({
      ...given,
      evidence: "estimated",
    });
    expect(applyChanges(book, changes)).toEqual(book);
    expect(storedEntries(book, changes)).toMatchObject([{ effect: "yields" }]);
  });

  it("hold against a published month where they are the user's own prices", () => {
    const change = storedUnder(bookThrough("2025-12"), "fuel-prices", { ...ESTIMATE, tolerance: "" });
    expect(recordedRow(applyChanges(book, [change]), "fuel-prices", ESTIMATE)).toMatchObject({
      crude: "68000",
      evidence: "published",
    });
  });

  it("are set aside where they no longer make a valid row", () => {
    const key = { area: "kyushu", from: book.tables.schemes.findLast(({ area }) => area === "kyushu")!.from };
    const changes = [storedUnder(book, "schemes", { ...key, cap: "42000" })];
    const revised = withRows(book, { schemes: [{ ...key, base_price: "50000", cap: "75000" }] });
    expect(applyChanges(revised, changes)).toEqual(revised);
    expect(storedEntries(revised, changes)).toMatchObject([{ effect: "unfit" }]);
  });
});

describe("the cells that a user gives", () => {
  const marked = { ...tariff, unverified: "min_monthly tier3" };

  it("confirm their own fields, unless the user leaves the mark standing", () => {
    const marksAfter = (given) => amendRow("tariffs", given, marked).row.unverified;
    expect(marksAfter({ ...KEY, min_monthly: "340" })).toBe("tier3");
    expect(marksAfter({ ...marked, min_monthly: "340" })).toBe("min_monthly tier3");
  });

  it("keep the recorded start day where they name only its month", () => {
    expect(amendRow("tariffs", { ...KEY, from: "2024-04", debit_discount: "0" }, tariff).row.from).toBe("2024-04-01");
  });

  it("change nothing where they repeat the record", () => {
    expect(amendRow("tariffs", { ...KEY, basic_rate: tariff.basic_rate }, tariff).row).toBe(tariff);
  });

  it("end a month's confirmation only with a new price", () => {
    const confirmed = book.tables["fuel-prices"].find(({ confirmed_areas }) => confirmed_areas)!;
    const areasAfter = (given) => amendRow("fuel-prices", given, confirmed).row.confirmed_areas;
    expect([confirmed, { ...confirmed, coal: "9999" }].map(areasAfter)).toEqual([confirmed.confirmed_areas, ""]);
  });
});
