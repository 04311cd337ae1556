import fc from "fast-check";
import { expect, it } from "vitest";
import { reply } from "../../support/ask.js";
import { runs } from "../../support/runs.js";

// Model-written. Each field has the labels and the values that slips print for it. Tohoku, 30 A and 260 kWh in January
// 2026 come to 1,108.80 + 8,646.20 − 2,277.60 = 7,477, and 1,034 of surcharge.
const NEEDED = [
  ["ご請求月 請求年月 対象月 ご請求年月", "2026年1月分 令和8年1月 2026/01 2026年01月"],
  ["ご契約 契約電流 ご契約アンペア ご契約容量", "30A ３０Ａ 30アンペア"],
  ["ご使用量 使用電力量 電気ご使用量 今月のご使用量 買電量", "260kWh ２６０ｋＷｈ"],
  ["ご請求金額 請求予定額 お支払金額 ご請求額(税込) 合計金額", "8,511円 ￥8,511 8511円"],
];
const OPTIONAL = [
  ["ご契約種別 料金プラン", "従量電灯B 従量電灯Ｂ"],
  ["お客さま名 ご契約名義", "見本一郎様 見本一郎"],
  ["ご使用場所 ご住所", "大阪府架空市1-2-3 架空市本町2丁目3番"],
  ["お客さま番号 計器番号", "12-3456-7890 123456"],
  ["お支払期限 振替予定日 次回検針日", "2026年2月9日 2/9"],
  ["前年同月 前年同月使用量 売電量", "301kWh"],
  ["前月請求額 託送料金相当額 消費税等相当額 売電金額", "773円"],
  ["基本料金", "1,108.80円 1,108円80銭"],
  ["燃料費等調整額", "-2,277.60円 ▲2,277円60銭"],
  ["再エネ賦課金 再生可能エネルギー発電促進賦課金", "1,034円"],
];

const column = (fields, at, between) => fields.map((field) => field[at]).join(between);
const each =
  (write, between = "\n") =>
  (fields) =>
    fields.map(([label, value], index) => write(label, value, index)).join(between);
const LAYOUTS = {
  beside: each((label, value) => `${label} ${value}`),
  colon: each((label, value) => `${label}：${value}`),
  tab: each((label, value) => `${label}\t${value}`),
  under: each((label, value) => `${label}\n${value}`),
  numbered: each((label, value, index) => `${index + 1}. ${label} ${value}`),
  bracketed: each((label, value) => `【${label}】${value}`, ""),
  oneLine: each((label, value) => `${label} ${value}`, " "),
  rows: (fields) => `${column(fields, 0, "\t")}\n${column(fields, 1, "\t")}`,
  spacedRows: (fields) => `${column(fields, 0, " ")}\n${column(fields, 1, " ")}`,
  columns: (fields) => `${column(fields, 0, "\n")}\n${column(fields, 1, "\n")}`,
};

const printed = (field) => fc.tuple(...field.map((forms) => fc.constantFrom(...forms.split(" "))));
const FIELDS = fc
  .subarray(OPTIONAL)
  .chain((optional) => fc.tuple(...[...NEEDED, ...optional].map(printed)))
  .chain((fields) => fc.shuffledSubarray(fields, { minLength: fields.length }));

it.each(Object.keys(LAYOUTS))("reads any fields in any order, laid out %s", (layout) => {
  fc.assert(
    fc.property(FIELDS, (fields) => {
      const text = `東北電力株式会社 請求書\n${LAYOUTS[layout](fields)}`;
      const answer = reply(text);
      const { total, quoted, area, month, lines = [], unpriced, error } = answer.result;
      expect({ total, quoted, area, month, unpriced, error }, text).toEqual({
        total: "8511",
        quoted: "8511",
        area: "tohoku",
        month: "2026-01",
      });
      expect(
        lines.map(({ matches }) => matches),
        text,
      ).toEqual(fields.filter(([label]) => /^(?:基本|燃料|再)/.test(label)).map(() => true));
      expect(JSON.stringify(answer)).not.toMatch(/見本|架空|3456/);
    }),
    { numRuns: runs(60), seed: 20260101 },
  );
});
