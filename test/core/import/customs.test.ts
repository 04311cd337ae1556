import { describe, expect, it } from "vitest";
import { readCustomsDownload } from "../../../core/import/customs.js";
import { bookThrough } from "../../support/ask.js";
import { book, fixture, imported } from "./imported.js";

describe("the customs file", () => {
  const FILE = `《世界》  【月別】  （輸入）,,,,,,,
概況品コード,'0'〜'9','30301',,'3050103',,'3010105',
,金額,数量,金額,数量,金額,数量,金額
Years/Months,(千円),(単位：KL),(千円),(単位：MT),(千円),(単位：MT),(千円)
2026/06,1 ,100 ,9000 ,100 ,9000 ,100 ,2000 
2026/07,1 ,100 ,10000 ,100 ,10000 ,100 ,2000 
2026/08,1 ,100 ,11000 ,100 ,10000 ,100 ,2000 
2026/09,1 ,200 ,24000 ,100 ,10001 ,100 ,2002 
2026/10,-,-,-,-,-,-,-
`;

  it("fills a missing month with an estimate, weighted by quantity", () => {
    // 45,000,000 ÷ 400; 30,001,000 ÷ 300; 6,002,000 ÷ 300
    expect(imported(FILE).rows["fuel-prices"]).toMatchObject([
      { month: "2026-12", crude: "112500", lng: "100003", coal: "20007", evidence: "estimated" },
    ]);
  });

  it("replaces a month on record only where it is named", () => {
    expect(imported(FILE, { replace: ["2026-11"] }).rows["fuel-prices"]).toMatchObject([
      { month: "2026-11", crude: "100000" },
      { month: "2026-12" },
    ]);
    expect(() => imported(FILE, { replace: ["2027-01"] })).toThrow("behind the 2027-01 bill");
  });

  it("is refused with a code missing or a figure spoilt", () => {
    expect(() => imported(FILE.replace("3050103", "3050101"))).toThrow("code 3050103");
    expect(() => imported(FILE.replace("11000 ", "1.1E+04x"))).toThrow("Row 7, column “30301”");
  });

  it("is refused where a unit has changed", () => {
    expect(() => imported(FILE.replace("単位：KL", "単位：千KL"))).toThrow("the unit is “千KL”");
  });

  it("gives its newest three months the narrower tolerance", () => {
    const earlier = FILE.replace(
      "2026/06",
      "2026/04,1,100,9000,100,9000,100,2000\n2026/05,1,100,9000,100,9000,100,2000\n$&",
    );
    const { rows, newest } = readCustomsDownload(bookThrough("2026-08"), Buffer.from(earlier));
    expect([newest, ...rows.map(({ month, tolerance }) => `${month} ${tolerance}`)]).toEqual([
      "2026-12",
      "2026-09 1000",
      "2026-10 200",
      "2026-11 200",
      "2026-12 200",
    ]);
  });

  it("never gives another price when cut off, wherever that is", () => {
    const bytes = Buffer.from(FILE);
    const outcomes = [...bytes.keys()].flatMap((length) => {
      try {
        return readCustomsDownload(book, bytes.subarray(0, length)).rows.map(({ coal }) => coal);
      } catch (error) {
        return [error.code];
      }
    });
    expect(new Set(outcomes)).toEqual(new Set(["bad-input", "20007"]));
    for (const end of [",200 ,24000", ",100 ,200", ",100 ,"])
      expect(() => readCustomsDownload(book, Buffer.from(FILE.slice(0, FILE.lastIndexOf(end) + end.length)))).toThrow(
        "breaks off",
      );
  });

  it.each([
    ["customs-x10.csv", /Row 18, column “3010105”.*235,000 against 23,432 for 2026-10/],
    ["customs-future.csv", /Row 19.*2026-12, and that month has not ended/],
  ])("is refused as %s", (name, why) => {
    expect(() => readCustomsDownload(book, fixture(name), "2026-12")).toThrow(why);
    expect(() => imported(fixture(name), { thisMonth: "2026-12" })).toThrow(why);
  });

  it("is refused where a price is a tenth, or wrong in every month", () => {
    expect(() => imported(FILE.replace("11000 ", "1100 "))).toThrow("11,000 against 100,000");
    expect(() => imported(FILE.replace(/,(200\d) $/gm, (_, value) => `,${value}0 `))).toThrow(
      /200,067 against .* for 2026-11/,
    );
  });

  it("names a month that it added and has since revised, unless that is being replaced", () => {
    const [added, revised] = [imported(FILE).book, FILE.replace("2002 ", "2032 ")];
    expect(imported(FILE, {}, added).warnings).toEqual([]);
    expect(imported(revised, {}, added)).toMatchObject({
      changes: [],
      warnings: [expect.stringMatching(/2026-12.*20,007 → 20,107/)],
    });
    expect(imported(revised, { replace: ["2026-12"] }, added).warnings.join()).not.toContain("revised");
  });

  it("is told from an error page", () => {
    expect(() => readCustomsDownload(book, Buffer.from("<html>503</html>"))).toThrow("not Japan Customs' file");
  });
});
