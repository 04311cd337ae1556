import { describe, expect, it } from "vitest";
import { readGrids } from "../../../core/files/read-grids.js";
import { IMPORT_LIMITS } from "../../../core/import/limits.js";
import { xlsxOf } from "../../support/xlsx.js";

const shown = async (value, code, options = {}) =>
  (await readGrids(xlsxOf([[[value, code]]], options), () => true, IMPORT_LIMITS))[0].rows[0][0];

// 46023 is 2026-01-01.
describe("a workbook's cell", () => {
  it.each([
    [9.1, '"▲"0.00', "▲9.10"],
    [-9.1, '0.00;"▲ "0.00', "▲ 9.10"],
    [10, '0"kVA"', "10kVA"],
    [0.5, 'General"kW"', "0.5kW"],
    [2029.1, 2, "2029.10"],
    [123, "00000", "00123"],
    [912345678, "0000\\-0000\\-00", "0912-3456-78"],
    [202601, '0000"年"00"月"', "2026年01月"],
    [7466, '"¥"#,##0_);[Red]\\("¥"#,##0\\)', "¥7,466"],
    [0.05, "0%", "5%"],
    [1234567890123456, "0", "1234567890123456"],
    [46053, '[$-411]ggge"年"m"月"d"日";@', "令和8年1月31日"],
    [43585, "[$-411]gee\\.m\\.d", "H31.4.30"],
    [46053, 57, "R8.1.31"],
    [46053, "yyyy/m/d(aaa)", "2026/1/31(土)"],
    [46023, 'yyyy"年"m"月分"', "2026年1月分"],
    [46037, 'yyyy"年"m"月使用分"', "2026年1月使用分"],
    [46023, "yyyy-mm-dd h:mm:ss", "2026/1/1 0:00"],
    [46023.04166666666, 'yyyy/m/d h:mm" UTC"', "2026/1/1 1:00 UTC"],
    [0.020833333, "h:mm", "0:30"],
    [1, "[h]:mm", "24:00"],
  ])("of %s in the format %s reads %s", async (value, code, text) => {
    expect(await shown(value, code)).toBe(text);
  });

  it.each([
    [1.234, '0.0"円"', "1.234円"],
    [1234.5, "#,##0", "1234.5"],
    [0.004, "0.00", "0.004"],
    [7466, '#,##0,"千円"', "7.466千円"],
    [-9.1, "0.00;[Red]0.00", "-9.10"],
    [-9.1, '0.00"(円)";[Red]0.00"(円)"', "-9.10(円)"],
    [0, '#,##0;-#,##0;"-"', "0"],
    [250, ";;;", "250"],
    [46053, "m/d", "2026/1/31"],
    [46053, "d/m/yyyy", "2026/1/31"],
    [46053, 'yyyy"年"m"月"', "2026/1/31"],
    [46053.5, "yyyy/m/d", "2026/1/31 12:00"],
  ])("of %s keeps what the format %s hides: %s", async (value, code, text) => {
    expect(await shown(value, code)).toBe(text);
  });

  it("counts days from 1904 where the workbook does", async () => {
    const workbook = '<workbook><workbookPr date1904="1"/><sheets><sheet name="S" r:id="r0"/></sheets></workbook>';
    expect(await shown(46053 - 1462, "yyyy/m/d", { parts: { "xl/workbook.xml": workbook } })).toBe("2026/1/31");
  });
});
