import { describe, expect, it } from "vitest";
import { rankingHeadline } from "../../../core/answer/bill/ranking-headline.js";
import { catalogues } from "../../../core/text/catalogue.js";

/** Plans A, B and so on, each given as its total and, for an estimate, its range. The last is the current one. */
function headline(language: "en" | "ja", ...totals: (number | [number, number?, number?])[]) {
  const ranked = totals.map((given, index) => {
    const [total, low, high] = [given].flat();
    const plan = { id: `plan-${index}`, name: "ABCD"[index] };
    return { plan, total, range: low && { low, high }, doubts: Array.isArray(given) ? [{}] : [], remarks: [] };
  });
  const current = ranked.at(-1);
  for (const entry of ranked.slice(0, -1))
    entry.saving = { total: current.total - entry.total, doubts: [...entry.doubts, ...current.doubts] };
  return Object.values(rankingHeadline(catalogues[language], { ranked, skipped: [], current }, ranked[0]));
}

describe("a ranking's headline", () => {
  it("names the cheapest plan, with its total and saving", () => {
    expect(headline("en", 7000, 7166)).toEqual(["A is cheapest: 7,000 yen", "166 yen less than the current plan"]);
    expect(headline("ja", [7000, 6990, 7010], 7166)).toEqual([
      "Aが最安：約7,000円（±10円）",
      "現在のプランより約166円安い",
    ]);
  });

  it("is less sure where a plan's margin is unknown", () =>
    expect(headline("en", 7000, [7166])[0]).toBe("A looks cheapest: 7,000 yen"));

  it("names no winner where the ranges overlap, and no saving where the current plan may be the cheapest", () => {
    expect(headline("en", [7000, 6900, 7100], 7050)).toEqual([
      "Too close to call: A and B",
      "A is about 7,000 yen (±100) · one of them is the current plan",
    ]);
    expect(headline("ja", 7000, [7200, 6950, 7300], [7250, 7000, 7300], 8000)).toEqual([
      "最安の候補はAほか2プラン",
      "Aは7,000円 · 現在のプランより1,000円安い",
    ]);
  });

  it("says that exact totals tie, and that one plan alone is no ranking", () => {
    expect(headline("ja", 7000, 7000, 7100)[0]).toBe("AとBが同額で最安：7,000円");
    expect(headline("en", 7000)).toEqual(["Only A could be priced: 7,000 yen", ""]);
  });
});
