import { describe, expect, it } from "vitest";
import { SLIP_TERMS } from "../../core/parse/slots/facts.js";
import { boxLine, replyTo } from "../../excel-addin/page/box-line.js";
import { book } from "../support/ask.js";

const rates = { book, area: "kyushu", language: "ja" };
const shown = (line: string, language = "ja") => boxLine(line, replyTo(line, rates, language), rates, language);

describe("a command that we spelled, in the box", () => {
  it.each([
    ["/bill 40A 400kWh 2026-01 tokyo plan=tepco-standard-s", "電気料金 40A 400kWh 2026年1月分 東京 スタンダードS"],
    [
      "/bill 30A 250kWh 2026-12 tokyo reading-day=10 vs 2026-11",
      "電気料金 30A 250kWh 2026年12月分 東京 検針日=10 比較 2026年11月分",
    ],
    ["/fuel-adj subsidy end 2026-12 tokyo", "2026年12月分 東京 補助金はいつまで"],
    ["/bill price-list minimum-charge 2026-12 kansai", "2026年12月分 関西 最低料金はいくら"],
  ])("%s is %s on the Japanese page, and unchanged on the English one", (line, japanese) =>
    expect([shown(line), shown(line, "en")]).toEqual([japanese, line]),
  );

  it("has Japanese for every term that can be explained", () => {
    const lines = SLIP_TERMS.map((term) => shown(`/fuel-adj explain ${term} 2026-01 tokyo`));
    expect(lines.filter((line) => !line.endsWith("とは"))).toEqual([]);
  });
});
