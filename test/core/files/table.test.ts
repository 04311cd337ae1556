import { describe, expect, it } from "vitest";
import { withMergesFilled } from "../../../core/files/merges.js";
import { qualifiersIn } from "../../../core/files/notes.js";
import { readGrids } from "../../../core/files/read-grids.js";
import { tableAt } from "../../../core/files/table.js";
import { IMPORT_LIMITS } from "../../../core/import/limits.js";
import { xlsxOf } from "../../support/xlsx.js";

const ROWS = [
  ["東京電力", "", "単位:銭"],
  ["月", "単価", "", "備考"],
  ["", "低圧", "高圧"],
  ["", "(円/kWh)", "銭/kWh"],
  ["2026-01", 1, 2, "税抜"],
  [],
  ["", 3, 4],
  ["※ 補助金込み"],
  ["数値は速報です"],
];
const OPTIONS = { sheet: "単価表", merges: ["A2:A3", "B2:C2", "A5:A7"], comment: "暫定" };
const [grid] = await readGrids(xlsxOf(ROWS, OPTIONS), () => true, IMPORT_LIMITS);

describe("a table", () => {
  it("has headings made of its header's rows, merged cells and units row", () => {
    expect(tableAt(grid, 1, 2).headings).toEqual(["月", "単価 低圧(円/kWh)", "単価 高圧(銭/kWh)", "備考"]);
  });

  it("keeps every text around its rows, with its place", () => {
    const { body, notes } = tableAt(grid, 1, 2);
    expect(body.map(({ rowIndex }) => rowIndex)).toEqual([4, 6]);
    expect(notes.map(({ place, text }) => `${place} ${text}`)).toEqual([
      "title 東京電力 単位:銭",
      "remark 税抜",
      "footnote ※ 補助金込み",
      "footnote 数値は速報です",
      "comment 暫定",
      "sheet 単価表",
    ]);
  });

  it("repeats a merged value only in the columns that are asked for", () => {
    const { rows } = withMergesFilled(grid, (position) => position === 0);
    expect([grid.rows[6][0], rows[6][0], rows[1][2]]).toEqual(["", "2026-01", ""]);
  });
});

it.each([
  ["（単位：銭/kWh、税抜）", ["税抜", "銭/kwh"]],
  ["金額は千円単位です", ["千円"]],
  ["※消費税は含まれていません", ["税抜"]],
  ["使用量はWhで表示", ["wh"]],
  ["Amounts do not include tax. Times in UTC+9", ["税抜", "utc+9"]],
  ["ガス使用量(m³)", ["m3"]],
  ["1kWhあたり3円98銭、契約 6 kW、さくら銭湯、5千円、when", []],
])("finds the qualifiers in %s", (text, qualifiers) => {
  expect(qualifiersIn(text)).toEqual(qualifiers);
});
