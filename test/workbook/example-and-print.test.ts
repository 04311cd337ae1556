import { strFromU8, unzipSync } from "fflate";
import { beforeAll, describe, expect, it } from "vitest";
import { buildWorkbook } from "../../core/workbook/workbook.js";
import { ask, book } from "../support/ask.js";
import { printedPages, recalculated, typedInto } from "./calc.js";

let english: Uint8Array;
let japanese: Uint8Array;

beforeAll(async () => {
  english = await buildWorkbook({ book, area: "kyushu", language: "en" });
  japanese = await buildWorkbook({ book, area: "kansai", language: "ja" });
});

/** The test's own formula, in an input cell that nothing reads. */
const formula = (text: string) => ({ error: text });

describe("the example row", () => {
  it("is priced and marked, stays out of a sum, and is a user's own once its area is replaced", () => {
    const ownRow = { A3: "kyushu", B3: "2026-01", C3: 30, D3: 250 };
    const [fresh, replaced, kansai] = recalculated(
      [
        typedInto(english, { ...ownRow, E9: formula("SUM(F2:F8)") }),
        typedInto(english, { A2: "Kyushu", B2: "2026-01" }),
        japanese,
      ],
      1,
    );
    const totalOf = (words: string) => Number(ask(`/bill ${words}`).total).toLocaleString("en");
    expect(fresh[0][6]).toContain("Type or paste one bill a row");
    expect(fresh[1].slice(5, 7)).toEqual([
      `e.g. ${totalOf(`30A 250kWh ${fresh[1][1]} exact`)}`,
      expect.stringMatching(/^example: /),
    ]);
    expect(fresh[8][4]).toBe("7466");
    expect(replaced[1].slice(5, 7)).toEqual(["7466", "exact"]);
    expect([kansai[1][0], kansai[1][5]]).toEqual([
      "例）関西",
      `例）${totalOf(`kansai ${kansai[1][3]}kWh ${kansai[1][1]}`)}`,
    ]);
  });
});

describe("printing", () => {
  it("has a print area that ends at the last row in use", () => {
    const names = strFromU8(unzipSync(english)["xl/workbook.xml"]);
    const [, area] = /"_xlnm.Print_Area" localSheetId="0">(.*?)<\//.exec(names);
    // The unit price's sheet has cells to work it out in, without a circular reference.
    const probe = { C13: formula(`ROWS(${area})`), C14: formula(`COLUMNS(${area})`) };
    const sheets = recalculated([typedInto(english, {}, probe), typedInto(english, { D700: 250 }, probe)], 2);
    expect(sheets.map((rows) => [rows[12][2], rows[13][2]])).toEqual([
      ["2", "7"],
      ["700", "7"],
    ]);
  });

  // LibreOffice ignores a print area that is a formula, so this is with all 1,000 ready rows.
  it("takes at most 12 pages, without the rates and the working", () => {
    expect(printedPages(english)).toBeLessThanOrEqual(12);
    expect(printedPages(japanese)).toBeLessThanOrEqual(12);
  });
});
