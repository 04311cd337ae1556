import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { inJapanese } from "../../../core/parse/spell/in-japanese.js";
import { book, reply } from "../../support/ask.js";

describe("an answer's words in Japanese", () => {
  it.each([
    ["30A 250kWh 2026-01 kyushu no-debit 7521yen", "30A 250kWh 2026年1月分 九州 口座振替なし 7521円"],
    ["30A 85kWh 2026-10-05..2026-10-20 move-in", "30A 85kWh 2026/10/5～2026/10/20 入居"],
    ["2025-04..2026-03 all high crude=+10%", "2025年4月～2026年3月 全エリア 高圧 原油=+10%"],
    ["40A plan=tepco-standard-s vs lighting-b", "40A スタンダードS 比較 従量電灯B"],
  ])("%s is %s", (words, japanese) => expect(inJapanese(words, book)).toBe(japanese));

  it("ask the same as the words of every question in the phrasings", () => {
    const lines = readFileSync("test/core/parse/phrasings.tsv", "utf8").match(/^[^\t\n#]+(?=\t)/gm);
    const answered = lines.map((line) => reply(line)).filter(({ words }) => words);
    const changed = answered.flatMap(({ command, words }) => {
      const japanese = `/${command === "bill" ? "bill" : "fuel-adj"} ${inJapanese(words)}`;
      return reply(japanese).words === words ? [] : [[words, japanese]];
    });
    expect([answered.length > 100, changed]).toEqual([true, []]);
  });
});
