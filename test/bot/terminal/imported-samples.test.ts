import { resolve } from "node:path";
import { expect, it } from "vitest";
import { terminal } from "../../support/cli.js";

function after(sample: string) {
  const shell = terminal();
  expect(shell.run(`import ${resolve("test/fixtures/samples", sample)} --yes`).status).toBe(0);
  return (words: string) => shell.json(`bill ${words}`);
}

it("prices an imported plan's own discount and fee, though we have words of those names", () => {
  const bill = after("plans-words.yaml");
  const totals = ["口座振替割引", "コンビニ払い"].map((word) => bill(`plan=acme 30A 250kWh 2026-01 ${word}`).total);
  expect(totals).toEqual(["9340", "9725"]);
});

it("gives an undated bill a range that holds its dated bill, where a plan was revised twice", () => {
  const bill = after("plans-two-revisions.yaml");
  expect(bill("plan=rev 30A 250kWh 2025-12-10..2026-01-09").total).toBe("11895");
  expect(Number(bill("plan=rev 30A 250kWh 2026-01").range.high)).toBeGreaterThanOrEqual(11895);
});

it("keeps a small bill an estimate after a tariff with a large monthly minimum", () => {
  expect(after("tariff-min.csv")("tokyo 10A 5kWh 2026-12")).toMatchObject({ total: "1020", estimated: true });
});
