import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { calendarFor } from "../../../core/parse/read/dates/calendar.js";
import { readContractWords, readWholeField } from "../../../core/parse/fields/fields.js";
import { SEEDED } from "../../support/arbitraries.js";
import { ask, book, reply } from "../../support/ask.js";
import { bill } from "../../../core/index.js";
import { runs } from "../../support/runs.js";

const PER = ["/kl", "/bbl", "/t", "/kWh", "/MWh", "/$", "/月", "/日", "/契約"];
const MONEY = ["円", "銭", "ドル", "%", "日", "kWh", "千円", "万円"];
const QUALIFIERS = [
  "税抜",
  "(税別)",
  "以外",
  "の半分",
  "以上",
  "未満",
  "ずつ",
  "ではなく",
  " before tax",
  " each",
  "×2",
  "高い",
];

/** A command with a gap, and endings for it of which no two mean the same. */
const GAPS = [
  [
    "/bill 30A 250_ 2026-01",
    ["kWh", "Wh", "MWh", "kVA", "円", "kWh/日", "kWh/年", ...QUALIFIERS.map((word) => `kWh${word}`)],
  ],
  ["/bill 30_ 250kWh 2023-01", ["A", "kVA", "kW", "VA", "W", "V", "mA", ...QUALIFIERS.map((word) => `A${word}`)]],
  ["/bill 30A 250kWh 2026-01 7400_", [...MONEY, "円/月", ...QUALIFIERS.map((word) => `円${word}`)]],
  ["/bill 30A 250kWh 2026-01 fuel=3_", [...MONEY, "円50銭", ...PER.filter((per) => per !== "/kWh"), ...QUALIFIERS]],
  [
    "/bill 30A 250kWh 2025年6月_",
    ["分", "使用分", " 15日", " 15日間", "以降", "まで", "から", "の前", "末", ...QUALIFIERS],
  ],
  ["/bill 5kW 400kWh 2023-03 pf=90_", ["%", "円", "ドル", "銭", "日", ...PER, ...QUALIFIERS]],
  ["/bill 30A 125kWh 2026-01 days=15_", ["/28", "/30", "/30円", "%", "か月", ...PER, ...QUALIFIERS]],
  ["/fuel-adj 2026-01 crude=11000_", [...MONEY, ...PER.slice(1).map((per) => `円${per}`), ...QUALIFIERS]],
  ["/fuel-adj 2026-01 fx=150 crude=$80_", ["/kl", "/bbl", "/t", "円", "%", "銭", ...QUALIFIERS]],
  ["/fuel-adj 2026-01 crude=$80 fx=150_", [...MONEY, "円/ユーロ", "円/kl", ...QUALIFIERS]],
  ["/fuel-adj 2026-01 lng=85000_", [...MONEY, "円/kl", "円/bbl", "円/kg", ...QUALIFIERS]],
  ["/fuel-adj 2025_", ["年", "年度", "年度上期", "年以降", "年1月", "年度1月"]],
  ["/fuel-adj 2026-01 lamp 150_", ["W", "kW", "VA", "W×2", "Wh"]],
];

describe("nothing typed is dropped", () => {
  it("changing a unit or a qualifier changes the result, or is refused", () => {
    const changes = fc
      .constantFrom(...GAPS)
      .chain(([line, endings]) => fc.tuple(fc.constant(line), fc.constantFrom(...endings)));
    const resultOf = (line, ending) => ({ ...ask(`${line.replace("_", () => ending)} en`), notes: [] });
    const answered = new Map(
      GAPS.map(([line, endings]) => [
        line,
        endings.map((ending) => [ending, resultOf(line, ending)]).filter(([, { ok }]) => ok),
      ]),
    );
    const property = fc.property(changes, ([line, changed]) => {
      const result = resultOf(line, changed);
      const others = answered.get(line).filter(([ending]) => ending !== changed);
      if (result.ok) expect(others.map(([, other]) => other)).not.toContainEqual(result);
      else expect(result.error.code).toBe("bad-input");
    });
    expect([...answered.values()].every((results) => results.length > 0)).toBe(true);
    fc.assert(property, { ...SEEDED, numRuns: runs(SEEDED.numRuns) });
  });

  it.each([
    "crude=11000円/bbl",
    "crude=$500/kl",
    "lng=85000円/kl",
    "crude=$80円",
    "avg=+10%/kl",
    "fx=150円/t",
    "fuel=1.5円20銭",
  ])("%s is refused by name", (word) => {
    expect(reply(`/fuel-adj 2026-01 ${word} en`).view.subject).toContain(`“${word}” needs`);
  });

  it.each([
    ["crude=70,000円/kl lng=85000 円/t", "crude=70000 lng=85000"],
    ["原油=$80/バレル 為替=150円/ドル", "crude=$80 fx=150"],
  ])("%s is %s", (typed, clean) => {
    expect(ask(`/fuel-adj 2026-01 ${typed} en`)).toEqual({ ...ask(`/fuel-adj 2026-01 ${clean}`), ok: true });
  });

  it("takes a plan's name in a contract field, and holds it against the contract", () => {
    expect(bill({ contract: "従量電灯B 30A", kwh: 250, month: "2026-01" }).total).toBe("7466");
    expect(bill({ contract: "40A", kwh: 400, month: "2026-01", options: "スタンダードS" }).area).toBe("tokyo");
    expect(() => bill({ contract: "従量電灯C 30A", kwh: 250, month: "2026-01" })).toThrow("従量電灯C");
    expect(() => readContractWords("30A no-debit", calendarFor(book, undefined))).toThrow("not a contract");
  });

  it.each(["total", "count", "days"])("refuses 0 as a %s, since it may be a blank cell", (unit) => {
    expect(() => readWholeField(0, unit, calendarFor(book, undefined))).toThrow(`${unit} is empty or 0`);
  });
});
