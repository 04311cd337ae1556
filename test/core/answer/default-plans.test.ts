import { describe, expect, it } from "vitest";
import { withDefaultPlans, withPlans } from "../../../core/book/book.js";
import { checkedPlans } from "../../../core/book/plan-file/read-plans.js";
import { publish, readPublished } from "../../../core/book/rates-json.js";
import { BLANK_FORM } from "../../../core/parse/fields/form-fields.js";
import { readForm } from "../../../core/parse/fields/form.js";
import { formOf } from "../../../core/parse/fields/form-of.js";
import { formulaFor } from "../../../core/sheet/formula.js";
import { ask, book as builtIn, NOW, reply } from "../../support/ask.js";
import { audited, kyushuTotal } from "../../support/audit.js";
import { argumentsIn, callIn } from "../../support/sheet.js";

const plan = (id, area, basic, rate, fields = {}) => ({
  id,
  name: `ACME ${id.slice(5).toUpperCase()}`,
  area,
  from: "2025-04",
  basic,
  bands: [{ id: "all", rate }],
  fuel: "none",
  ...fields,
});
const per = (unit, rate) => ({ kind: "per", per: unit, rate });
const PLANS = [
  plan("acme-old", "kyushu", per("10A", "100.00"), "10.00", { to: "2025-06" }),
  plan("acme-b", "kyushu", per("10A", "300.00"), "25.00"),
  plan("acme-c", "kyushu", per("kVA", "280.00"), "24.00"),
  plan("acme-k", "kansai", { kind: "block", charge: "500.00", kwh: 15 }, "20.00"),
];
const deployed = withDefaultPlans(
  withPlans(builtIn, checkedPlans(PLANS)),
  PLANS.map(({ id }) => id),
);
const { book } = readPublished(JSON.parse(publish({ book: deployed, area: "kyushu", language: "en" })));

// January 2026 has no subsidy, and a surcharge of 250 × 3.98 = 995 yen.
const ACME_B = 3 * 300 + 250 * 25 + 995;
const ACME_C = 8 * 280 + 250 * 24 + 995;
const ACME_K = 500 + 235 * 20 + 995;
const REGULATED = kyushuTotal(30, 250);

describe("with default plans, served through /rates.json", () => {
  it.each([
    ["30A 250kWh 2026-01", "acme-b", "ACME B", ACME_B],
    ["30 250 2026-01", "acme-b", "ACME B", ACME_B],
    ["8kVA 250kWh 2026-01", "acme-c", "ACME C", ACME_C],
    ["kansai 250kWh 2026-01", "acme-k", "ACME K", ACME_K],
    ["30A 250kWh 2026-01 regulated", "lighting-b", "Metered lighting B", REGULATED],
    ["規制料金 30A 250kWh 2026-01", "lighting-b", "従量電灯B", REGULATED],
    ["従量電灯B 30A 250kWh 2026-01", "lighting-b", "従量電灯B", REGULATED],
  ])("/bill %s is on %s, and says so", (words, id, name, total) => {
    const { result, view } = reply(`/bill ${words}`, { book });
    expect([result.plan, Number(result.total), view.subject]).toEqual([id, total, expect.stringContaining(name)]);
  });

  it.each([
    ["tokyo 30A 250kWh 2026-01", "lighting-b"],
    ["30A 250kWh 2025-05", "acme-old"],
  ])("/bill %s is on %s", (words, id) => expect(ask(`/bill ${words}`, { book }).plan).toBe(id));

  it("refuses a month before its plans, and does not price the regulated plan in their place", () => {
    expect(ask("/bill 30A 250kWh 2024-01", { book }).error.code).toBe("not-on-record");
  });

  it.each([
    ["30A 250kWh 2026-01 vs regulated", ACME_B - REGULATED],
    ["30A 250kWh 2026-01 vs 8kVA", ACME_B - ACME_C],
    ["30A 250kWh 2026-01 vs kansai", ACME_B - ACME_K],
    ["従量電灯B 30A 250kWh 2026-01 vs 8kVA", REGULATED - kyushuTotal(80, 250)],
    ["regulated 30A 250kWh 2026-01 vs plan=acme-b", REGULATED - ACME_B],
  ])("/bill %s differs by %i", (words, difference) => {
    expect(Number(ask(`/bill ${words}`, { book }).difference)).toBe(difference);
  });

  it.each([
    "30A 250kWh 2026-01",
    "従量電灯B 30A 250kWh 2026-01",
    "tokyo 30A 250kWh 2026-01",
    "30A 250kWh 2026-01 vs 8kVA",
    "30A 250kWh 2026-01 vs tokyo",
    "30A 250kWh 2026-01 vs 従量電灯B",
    "tokyo 30A 250kWh 2026-01 vs kyushu",
    "regulated 30A 250kWh 2026-01 vs 2025-12",
    "regulated 30A 250kWh 2025-10..2026-01",
    "regulated 30A 250kWh 2026-01 plans",
    "regulated 30A 2026-01 7466yen",
    "250kWh 2026-01 8145yen",
    "30A 250kWh 2026-01 all",
  ])("the words of /bill %s ask the same again, also under other defaults", (words) => {
    const first = reply(`/bill ${words}`, { book });
    expect(first.result.ok).toBe(true);
    for (const other of [book, withDefaultPlans(book, ["acme-c", "tepco-standard-s"])])
      expect(reply(`/bill ${first.words}`, { book: other, language: first.view.language }).result).toEqual(
        first.result,
      );
  });

  it("has a bar for each plan of a ranking that asks for that plan", () => {
    const { bars } = reply("/bill 30A 250kWh 2026-01 plans", { book }).view.blocks.find(({ type }) => type === "bars");
    expect(bars.map(({ command }) => Number(ask(command, { book }).total))).toEqual(bars.map(({ value }) => value));
    expect(bars.map(({ value }) => value)).toEqual(expect.arrayContaining([ACME_B, REGULATED]));
  });

  it("prices a slip from the area's utility on the regulated plan", () => {
    const slip =
      "電気ご使用量のお知らせ\n九州電力株式会社\n見本 一郎 様\nご契約 30A\n2026年1月分\nご使用量 250kWh\nご請求金額 7,466円";
    expect(reply(`/bill ${slip}`, { book }).words).toContain("regulated");
  });

  it("refuses regulated beside another plan", () => {
    expect(ask("/bill 30A 250kWh 2026-01 regulated plan=acme-b", { book }).error.code).toBe("bad-input");
  });

  it("prices cells, alone and in a column", () => {
    const cells = (...given) => callIn({ book }, "ELECBILL", ...given).flat();
    expect(cells([["30A"], ["8kVA"], ["規制料金 30A"], ["従量電灯B 30A"]], 250, "2026-01")).toEqual([
      ACME_B,
      ACME_C,
      REGULATED,
      REGULATED,
    ]);
    const formula = formulaFor(reply("/bill 従量電灯B 30A 250kWh 2026-01", { book }).question);
    expect(cells(...argumentsIn(/\((.*)\)/.exec(formula)[1]))).toEqual([REGULATED]);
  });

  it.each([
    ["30A", ACME_B],
    ["regulated 30A", REGULATED],
  ])("fills a form from %s that asks the same", (contract, total) => {
    const form = { ...BLANK_FORM, ...formOf(reply(`/bill ${contract} 250kWh 2026-01`, { book }).question) };
    expect(Number(ask(`/bill ${readForm(form, { book, area: "kyushu", now: NOW }).words}`, { book }).total)).toBe(
      total,
    );
  });

  it("audits rows on the default plan unless they name another", async () => {
    const rows = [`30A,250,2026-01,,${ACME_B}`, `8kVA,250,2026-01,,${ACME_C}`, `30A,250,2026-01,規制料金,${REGULATED}`];
    const { text } = await audited(["contract,kwh,month,plan,total", ...rows].join("\n"), { book });
    for (const total of [ACME_B, ACME_C, REGULATED]) expect(text).toContain(`${total},${total}`);
  });
});

it("without default plans, regulated changes no answer and no words", () => {
  const [plain, named] = ["", " regulated"].map((word) => reply(`/bill 30A 250kWh 2026-01${word}`));
  expect([named.result, named.words]).toEqual([plain.result, plain.words]);
  expect(ask("/fuel-adj 2026-01 regulated")).toEqual(ask("/fuel-adj 2026-01"));
});

it("says that a unit price and a table of areas are not on the default plans", () => {
  const { result, view } = reply("/fuel-adj 2026-01", { book });
  expect(result).toEqual(ask("/fuel-adj 2026-01"));
  expect(view.notes[0]).toMatch(/area's price.*ACME B.*plan=acme-b$/);
  expect(reply("/bill 30A 250kWh 2026-01 all", { book }).view.subject).toContain("regulated plans");
});
