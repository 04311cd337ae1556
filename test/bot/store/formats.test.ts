import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readChange, writeChange } from "../../../bot/store/change-file.js";
import { amendStore, openStore } from "../../../bot/store/store.js";
import { recordedRow } from "../../../core/book/lookup.js";
import { ask, book, reply } from "../../support/ask.js";
import { tempFolder } from "../../support/cli.js";

const TARIFF = { area: "kyushu", plan: "lighting-b", from: "2024-04-01" };

describe("store format 2", () => {
  it("opens whole", () => {
    const rates = openStore("test/fixtures/store-format-2");
    const status = ask("/fuel-adj status", rates);
    expect(status.changes.map(({ undone }) => undone)).toEqual([false, true, ...Array(6).fill(false)]);
    expect(status.masks.map(({ table, key }) => `${table} ${key}`)).toEqual(
      expect.arrayContaining(["tariffs kyushu lighting-b 2024-04", "high-voltage kyushu 2025-04"]),
    );
    expect(status.doubts).toMatchObject([{ table: "schemes", month: "2030-01" }]);
    // The stored minimum of 340, less the built-in discount of 55
    expect(ask("/bill 10A 0kWh 2026-01", rates).total).toBe("285");
    // 900 + 100 × 15 + 150 × 25, and a surcharge of 995
    expect(ask("/bill plan=acme-night 30A night=100 day=150 2026-01", rates).total).toBe("7145");
    expect(ask("/fuel-adj 2026-10 tokyo high", rates)).toMatchObject({ unitPrice: "-4.10", net: "-6.00" });
    // 12.00 × 0.4627 + 10.00 × 0.5373 → 10.93; (10.93 − 8.00) × 0.284
    expect(ask("/fuel-adj 2026-11 high", rates).market).toBe("0.83");
    expect(ask("/fuel-adj 2030-02", rates).estimated).toBe(true);
    expect(ask("/fuel-adj 2026-02", rates).subsidy).toBe("4.50");
  });

  it("goes on from format 1 in one folder, where each can be changed, reverted and undone", () => {
    const folder = tempFolder();
    cpSync("test/fixtures/store-format-1", folder, { recursive: true });
    const tariff = () => recordedRow(openStore(folder).book, "tariffs", TARIFF);
    const confirm = (words: string) =>
      amendStore(folder, "admin", (rates) => ({
        amendment: reply(`/fuel-adj ${words}`, { ...rates, mayChangeRates: true }).proposal.amendment,
        outcome: undefined,
      }));

    const rows = { tariffs: [{ ...TARIFF, debit_discount: "0" }] };
    amendStore(folder, "admin", () => ({ amendment: { what: "import", rows }, outcome: undefined }));
    expect(tariff()).toMatchObject({ min_monthly: "335.34", debit_discount: "0" });
    confirm("revert tariffs kyushu lighting-b 2024-04");
    expect(tariff()).toEqual(recordedRow(book, "tariffs", TARIFF));
    confirm("undo");
    confirm("undo");
    expect(tariff()).toMatchObject({ min_monthly: "335.34", debit_discount: "55" });
    const formats = readdirSync(folder).map((name) => JSON.parse(readFileSync(join(folder, name), "utf8")).format);
    expect(formats).toEqual([1, 1, 1, 1, 2, 2, 2, 2]);
  });
});

describe("monthly imports in the store", () => {
  const imports = [{ ...book.tables.imports.at(-1), month: "2026-11" }];

  it.each([
    [{ rows: { imports } }, { rows: {}, imports }],
    [{ reverts: [{ table: "imports", key: "2026-11" }] }, { reverts: [], revertedImports: ["2026-11"] }],
  ])("stand in fields that release 0.2.0 passes over (%#)", (amendment, written) => {
    const change = { number: 1, at: "2026-12-24T00:00:00.000Z", who: "admin", what: "import" };
    const text = writeChange({ ...change, ...amendment });
    expect(JSON.parse(text)).toEqual({ format: 2, sha256: expect.any(String), change: { ...change, ...written } });
    expect(readChange(text, 1)).toEqual({ ...change, ...amendment });
  });
});
