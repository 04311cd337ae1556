import { describe, expect, it } from "vitest";
import { readWords } from "../../../core/parse/read/read-words.js";

const meaningsOf = (text) => readWords(text, { newest: "2027-01" }).meanings;

describe("a pasted line of charges", () => {
  it.each([
    ["基本料金 948円72銭", "basic", 948_720],
    ["最低料金：５２２．５８円", "minimum-charge", 522_580],
    ["電力量料金 第1段階 120kWh × 18.37円 2,204.40円", "tier1", 2_204_400],
    ["電力量料金 ・1段料金 2,204円40銭", "tier1", 2_204_400],
    ["(うち消費税等相当額) 678円", "tax", 678_000],
    ["2段料金 3,116.10", "tier2", 3_116_100],
    ["燃料費調整額 -3,840円98銭", "fuel", -3_840_980],
    ["燃料費調整 ▲3,840円98銭", "fuel", -3_840_980],
    ["燃料費等調整額 ¥-300", "net-fuel", -300_000],
    ["口座振替割引 55円", "debit-discount", -55_000],
    ["再生可能エネルギー発電促進賦課金 995円", "renewable", 995_000],
    ["(うち消費税等相当額 678円)", "tax", 678_000],
  ])("%s is %s", (text, id, amount) => {
    expect(meaningsOf(text)).toEqual({ slipLines: [expect.objectContaining({ id, amount })] });
  });

  it.each([
    ["最低料金 2026年1月", { supply: "block", month: "2026-01" }],
    ["燃料費調整額 250kWh", { kwh: 250 }],
    ["燃料費調整 1.14円", { slipPrice: 1140, slipPriceMayBeFormula: true }],
  ])("%s is none", (text, meanings) => {
    expect(meaningsOf(text)).toEqual(meanings);
  });

  it.each(["再エネ賦課金 3.98円/kWh", "基本料金 10%"])("%s is refused", (text) => {
    expect(() => meaningsOf(text)).toThrow(`“${text}” needs the line's amount`);
  });
});
