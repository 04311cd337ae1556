import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { askText } from "../../../core/answer/ask.js";
import { withoutPersonalDetails } from "../../../core/parse/read/personal-details.js";
import { SEEDED } from "../../support/arbitraries.js";
import { ask, book, NOW, reply } from "../../support/ask.js";
import { runs } from "../../support/runs.js";

const asked = (text) => askText(text, { book, now: NOW });

/** Questions of one line. A slip has rules of its own for lines that it does not know. */
const ANSWERABLE = readFileSync("test/core/parse/phrasings.tsv", "utf8")
  .split("\n")
  .map((line) => line.split("\t"))
  .filter(([typed, clean]) => clean?.startsWith("/") && !typed.includes("\\n"))
  .map(([typed]) => typed)
  .filter((typed) => asked(typed).question && !("unused" in asked(typed).result));

const lettersOf = (alphabet, minLength, maxLength) =>
  fc.array(fc.constantFrom(...alphabet), { minLength, maxLength }).map((letters) => letters.join(""));

const STEMS = fc.oneof(
  lettersOf("旭釧帯函樽苫弘酒鶴沼富磐豊彦姫倉尾萩別延", 2, 3),
  lettersOf("ハピネスマルコトクラブソレイユ", 3, 6),
  lettersOf("はこだてなのかもとくよりでんねに", 4, 6).map((stem) => `${stem}ぽ`),
  lettersOf("bzqxjv", 4, 7),
);

const named = (before, ...endings) =>
  fc.tuple(STEMS, fc.constantFrom(...endings)).map((parts) => before + parts.join(""));

const STRANGERS = {
  place: fc.oneof(
    fc.constantFrom("名寄", "はこだて", "なかの", "いいだ", "くれ", "Paris", "港区", "東京湾"),
    named("", "", "市", "町", "在住"),
  ),
  plan: fc.oneof(
    fc.constantFrom("おトクeプラン", "季時別電灯", "スタンダードX", "オール電化", "よりそう"),
    named("", "プラン", "コース", "電灯B", " plan", "割"),
  ),
  company: fc.oneof(
    fc.constantFrom("北海道ガス", "Looopさん", "京都電力", "東京株式会社"),
    named("", "でんき", "電力", "ガス様", " Energy", "(株)"),
    named("株式会社", ""),
  ),
  number: fc
    .tuple(fc.integer({ min: 601, max: 1899 }), fc.constantFrom("", "kWh", "円", "A", "kW", "%", "人", "日"))
    .map((parts) => parts.join("")),
};

/** At the start, at the end or at a space. A number is set apart, since it would join its neighbour's digits. */
function withStranger(question, stranger, place, gap) {
  const parts = question.split(" ");
  const at = place % (parts.length + 1);
  const rest = parts.slice(at).join(" ");
  const joint = /^[ -~]+$/.test(stranger) ? " " : gap;
  return `${parts.slice(0, at).join(" ")} ${stranger}${rest && joint}${rest}`.trim();
}

describe("a stranger in an answerable question", () => {
  it("is tried on at least 100 questions", () => {
    expect(ANSWERABLE.length).toBeGreaterThanOrEqual(100);
  });

  it.each(Object.keys(STRANGERS))("is never priced as if it were not there, if it is a %s", (kind) => {
    const gaps = fc.constantFrom(" ", "の", "で", "、");
    const property = fc.property(
      fc.constantFrom(...ANSWERABLE),
      STRANGERS[kind],
      fc.nat(),
      gaps,
      (question, stranger, place, gap) => {
        const text = withStranger(question, stranger, place, gap);
        // After a prefecture a town is a part of the address, and after its label a number is the customer's.
        fc.pre(!/[都道府県市] \S+[市区町]/.test(text) && withoutPersonalDetails(question) === question);
        const { words, suggestions = [], result } = asked(text);
        // With several of a slip's labels it is read as a slip, which says what it set aside.
        fc.pre(!("unused" in result));
        const priced = [
          words,
          ...suggestions.filter(({ isFormOnly }) => !isFormOnly).map((suggestion) => suggestion.words),
        ].filter(Boolean);
        // A number may have a place in the question. A name that is not on record has none.
        if (kind === "number") expect(priced).not.toContain(asked(question).words);
        else expect(priced).toEqual([]);
      },
    );
    fc.assert(property, { ...SEEDED, numRuns: runs(400) });
  });
});

describe("questions whose suggestion once priced something else", () => {
  it.each(["北海道電力株式会社", "札幌"])("%s is priced as Hokkaido", (name) => {
    expect(ask(`/bill ${name} 40A 300kWh 2026年1月分`)).toMatchObject({ area: "hokkaido", total: "12571" });
  });

  it.each(["東京都港区", "とうきょう"])("%s is priced as Tokyo", (name) => {
    expect(ask(`/bill ${name} 40A 300kWh 2026年1月分`).total).toBe(ask("/bill tokyo 40A 300kWh 2026-01").total);
  });

  it("東京ガス is offered its own plan, and never the regulated one", () => {
    expect(ask("/bill 東京ガス 40A 300kWh 2026年1月分").error.suggestions).toEqual([
      "/bill 40A 300kWh 2026-01 tokyo plan=tokyogas-basic",
    ]);
  });

  it("重量電灯B is 従量電灯B", () => {
    expect(reply("/bill 重量電灯B 30A 280kWh 2026-01").view.subject).toBe(
      "九州 · 2026年1月分 · 従量電灯B 30A · 280 kWh",
    );
  });

  it.each([
    ["/bill 東京電力 おトクeプラン 6kVA 393kWh 2025年11月", "not-on-record", "おトクeプラン"],
    ["/bill 季時別電灯 6kVA 昼間100 夜間300", "not-on-record", "季時別電灯"],
    ["/fuel-adj 検針員とは", "bad-input", "検針員"],
    ["/bill 高圧 100kW 20000kWh 2026-01", "bad-input", "高圧"],
  ])("%s is refused as %s for %s, with no suggestion", (line, code, word) => {
    expect(ask(line).error).toMatchObject({ code, words: expect.arrayContaining([word]), suggestions: [] });
  });

  it("下げたら is never named in pieces", () => {
    expect(ask("/bill 東京 温度を下げたら").error.words).toSatisfy((words) =>
      words.every((word) => /^(?:温度|下げたら|温度を下げたら)$/.test(word)),
    );
  });
});
