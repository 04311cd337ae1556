import { describe, expect, it } from "vitest";
import { absentHeadings, headingReader, readOwnHeadings } from "../../../core/files/headings.js";
import { agreedScale, MEASURES } from "../../../core/files/units.js";

const ALIASES = { total: "請求金額", kwh: "使用量" };

describe("a heading", () => {
  it.each([
    ["請求金額", "total", []],
    [" ＴＯＴＡＬ（円・税込）", "total", ["円", "税込"]],
    ["請求金額 税抜", "total", ["税抜"]],
    ["税抜請求金額【千円】", "total", ["税抜", "千円"]],
    ["total_yen_per_kwh", "total", ["yenperkwh"]],
    ["請求金額(前月)", "total", ["前月"]],
    ["使用量(kWh)", "kwh", []],
    ["使用量 MWh", "kwh", ["mwh"]],
  ])("%s names %s and keeps the rest", (heading, name, qualifiers) => {
    expect(headingReader(ALIASES)(heading)).toEqual({ name, qualifiers });
  });

  it.each(["前月請求金額", "請求金額(税抜", "total2", ""])("“%s” names nothing", (heading) => {
    expect(headingReader(ALIASES)(heading)).toBeUndefined();
  });
});

describe("--columns", () => {
  const own = readOwnHeadings("請求金額=Amount(A社,税抜),kwh=use", ALIASES);

  it("names a file's own headings in place of ours, and their units still count", () => {
    expect(["amount (A社, 税抜)", "use(MWh)", "total"].map(headingReader(ALIASES, { own }))).toEqual([
      { name: "total", qualifiers: ["税抜"] },
      { name: "kwh", qualifiers: ["mwh"] },
      undefined,
    ]);
    expect(absentHeadings(own, ["use(MWh)"])).toEqual(["amount(a社,税抜)"]);
  });

  it.each([
    ["total", "cannot read “total”"],
    ["sum=x", "“sum”, which is none of our columns: total, kwh"],
    ["total=x,kwh=X", "twice"],
  ])("refuses %s", (option, message) => {
    expect(() => readOwnHeadings(option, ALIASES)).toThrow(message);
  });
});

it.each([
  [["円/kwh", "税込"], 0],
  [["税込", "銭/kwh"], -2],
  [["yenpermwh"], -3],
  [["銭", "円"], { refused: "円" }],
  [["税抜"], { refused: "税抜" }],
  [["円/kw"], { refused: "円/kw" }],
  [["constructor"], { refused: "constructor" }],
])("a rate in %j is scaled by %j", (qualifiers, scale) => {
  expect(agreedScale(qualifiers, MEASURES.yenPerKwh)).toEqual(scale);
});
