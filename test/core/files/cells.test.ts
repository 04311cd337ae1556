import { describe, expect, it } from "vitest";
import { dateIn, isErrorCell, numberIn } from "../../../core/files/cells.js";
import { escapeFormula, unescapeFormula } from "../../../core/files/formulas.js";

describe("a number", () => {
  it.each([
    ["▲1.20", "-1.20", ""],
    ["△ 1.20", "-1.20", ""],
    ["−１．２０", "-1.20", ""],
    ["(1.20)", "-1.20", ""],
    ["+1.06円/kWh", "1.06", "円/kwh"],
    ["±0", "0", ""],
    ["¥7,466", "7466", "円"],
    ["▲1円4銭", "-1.04", "円"],
    ["11 000円/bbl", "11000", "円/bbl"],
    ["1.1E+05", "110000", ""],
  ])("%s is %s, and keeps its unit", (cell, value, unit) => {
    expect(numberIn(cell)).toEqual({ value, unit });
  });

  it.each(["", "-", "1,20", "1.2.3", "▲-1", "±1", "$500"])("is not found in “%s”", (cell) => {
    expect(numberIn(cell)).toBeUndefined();
  });

  it("takes decimal commas only from a file that has them, and does not guess at 1.230", () => {
    const read = (cell) => numberIn(cell, { hasDecimalCommas: true })?.value;
    expect(["1.234,5", "3,49", "70,000", "316.24", "1.230"].map(read)).toEqual([
      "1234.5",
      "3.49",
      "70000",
      "316.24",
      undefined,
    ]);
  });
});

it("reads a date only with its year", () => {
  expect(["R8.1", "2026年1月分", "2026/1/15 0:00", "2026-01-15T00:00:00", "Jan-26"].map(dateIn)).toEqual([
    "2026-01",
    "2026-01",
    "2026-01-15",
    "2026-01-15",
    "2026-01",
  ]);
  expect(["1月", "March", "今月", "1/2/2027", "2027.1"].filter(dateIn)).toEqual([]);
});

it("knows Excel's errors from text that starts alike", () => {
  expect(["#N/A", "#DIV/0!", "#NAME?", "####", "#1", "#tag"].map(isErrorCell)).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
  ]);
});

it("keeps any text from becoming a formula, and reads it back", () => {
  const texts = ["=1+1", "＝1+1", "＋1", "－A1", "＠x", " =1", "'=1", "-1+1"];
  expect(texts.map(escapeFormula)).toEqual(texts.map((text) => `'${text}`));
  expect(texts.map(escapeFormula).map(unescapeFormula)).toEqual(texts);
  expect(["-1.20", "'tis"].map(escapeFormula)).toEqual(["-1.20", "'tis"]);
});
