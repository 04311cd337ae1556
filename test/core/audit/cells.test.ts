import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readImportFile } from "../../../core/import/import-file.js";
import { withPlans } from "../../../core/book/book.js";
import { ask, book } from "../../support/ask.js";
import { audited } from "../../support/audit.js";

const sample = (name: string) => readFileSync(`test/fixtures/audit/${name}`);
const plansFile = await readImportFile("plans.yaml", sample("plans-words.yaml"), {});
const ownBook = withPlans(book, plansFile.plans);

describe("a plan's column", () => {
  // 900 + 250 × 30 + 995 is 9,395 on either plan, and the first has a fee of 330.
  it("holds plans' names, which win over our own words", async () => {
    const { rows } = await audited(sample("audit-plan-words.csv"), { book: ownBook });
    expect(rows.map(({ calculated, result }) => [calculated, result])).toEqual([
      ["9725", "differs"],
      ["9395", "differs"],
      ["", "unpriced"],
    ]);
    expect(rows[2].explanation).toContain("is not a plan on record");
  });

  it("brings the plan's own fee for a way of paying", async () => {
    const file = "plan,contract,kwh,month,total,支払方法\nacme,30,250,2026-01,9725,コンビニ払い";
    expect((await audited(file, { book: ownBook })).result.matches).toBe(1);
  });

  it.each([
    ["東京電力 従量電灯B", "30A", 8308, "matches"],
    ["従量電灯B 30A", "", 7466, "matches"],
    ["従量電灯B 30A", "30", 7466, "matches"],
    ["-", "30", 7466, "matches"],
    ["従量電灯B 40A", "30", 7466, "unpriced"],
    ["東京", "30", 8308, "unpriced"],
    ["従量電灯B no-debit", "30", 7521, "unpriced"],
    ["料金", "30", 7466, "unpriced"],
  ])("may hold %s beside the contract %s: %s yen %s", async (plan, contract, total, result) => {
    const { rows } = await audited(`plan,contract,kwh,month,total\n${plan},${contract},250,2026-01,${total}`);
    expect(rows[0].result).toBe(result);
  });
});

it.each([
  ["7466", ["口座引落", "自動引き落とし", "銀行口座", "Direct Debit", "あり", "口座振替"]],
  ["7521", ["銀行振込", "口座振込", "クレカ", "カード引落", "コンビニ収納", "払込用紙", "Credit card", "×"]],
  ["", ["口座振替申込中", "口座振替以外", "現物"]],
])("prices ways of paying at %j", async (calculated, ways) => {
  const { rows } = await audited(
    ["contract,kwh,month,total,支払方法", ...ways.map((way) => `30,250,2026-01,1,${way}`)].join("\n"),
  );
  expect(rows.map((row) => row.calculated)).toEqual(ways.map(() => calculated));
});

it.each(["30A", "8kVA", "6kW"])("takes 250kW beside %s as a command does, and names it", async (contract) => {
  const { rows, view } = await audited(`contract,kwh,month,total\n${contract},250kW,2023-03,1`);
  expect(rows[0].calculated).toBe(ask(`/bill ${contract} 250kW 2023-03`).total ?? "");
  expect([rows[0].explanation, ...view.cautions].join()).toContain("“250kW”");
});
