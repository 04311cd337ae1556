import { describe, expect, it } from "vitest";
import { readWords } from "../../../core/parse/read/read-words.js";
import { reply } from "../../support/ask.js";

const wordsOf = (text) => readWords(text, { thisMonth: "2026-12", newest: "2027-01" });

describe("each word and its Japanese twin", () => {
  it.each([
    ["move-in", "入居", { move: "in" }],
    ["move-out", "退去", { move: "out" }],
    ["plans", "プラン比較", { view: "plans" }],
    ["first-day", "1日検針", { firstDay: true }],
    ["market=-0.89", "市場価格調整=▲0.89", { market: -890 }],
    ["fuel=1.14", "燃調=1.14", { slipPrice: 1140 }],
    ["net=1.14", "燃料費等調整単価=1.14", { slipPrice: 1140 }],
    ["price=1.14", "燃料費調整単価=1.14", { slipPrice: 1140, slipPriceMayBeFormula: true }],
    [
      "set price=1.86 net=-2.56 bill=6985",
      "単価=1.86 燃料費等調整単価=▲2.56 モデル料金=6,985円 登録",
      { upkeep: "set", price: 1860, net: -2560, modelBill: 6985 },
    ],
    [
      "revert island kyushu 2019-04",
      "復元 island kyushu 2019-04",
      { upkeep: "revert", revertKey: "island kyushu 2019-04" },
    ],
  ])("%s, %s", (english, japanese, meanings) => {
    expect([wordsOf(english).meanings, wordsOf(japanese).meanings]).toEqual([meanings, meanings]);
  });

  it.each([
    ["前年同月 30A", 12],
    ["30A 前月比", 1],
    ["30A vs 去年", 12],
  ])("%s compares with %i months before", (text, monthsBack) => {
    const { meanings, other } = wordsOf(text);
    expect([Object.keys(meanings), other.meanings]).toEqual([["size"], { monthsBack }]);
  });

  it("asks which move 引越し is", () => {
    expect(reply("/bill 30A 250kWh 引越し").view.subject).toContain("「入居」か「退去」");
  });

  it("keeps exact on the question", () => {
    const questions = ["2026-01 exact", "確定", "2026-01"].map((words) => reply(`/fuel-adj ${words}`).question);
    expect(questions.map(({ exact }) => exact)).toEqual([true, true, undefined]);
  });
});
