import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readColumns } from "../../../core/import/options.js";
import { addedWord } from "../../support/added-words.js";
import { xlsxOf } from "../../support/xlsx.js";
import { outcomeOf } from "./imported.js";
import { runs } from "../../support/runs.js";

const TABLE = "月分,単価\n2030-01,1.5";
const OWN_TABLE = "area,plan,supply,first_day,month,price\nkyushu,,low,no,2030-01,";
const said = ({ refusal = "", warnings = [], notes = [] }) => [refusal, ...warnings, ...notes].join(" ");

describe("another menu's price", () => {
  it.each([
    [`東京ガス 燃料費調整単価\n${TABLE}`, "“東京ガス”"],
    [`ENEOS 九州電力エリア\n${TABLE}`, "“ENEOSでんき”"],
    [`ミホン電力 燃料費調整単価\n${TABLE}`, "“ミホン電力”"],
    [`見本ガス 燃料費調整単価\n${TABLE}`, "“見本ガス”"],
    [`Acme Energy fuel adjustment\n${TABLE}`, "“Acme Energy”"],
    [`ミホンでんき 基本プラン\n${TABLE}`, "“ミホンでんき”"],
    [`九州電力 自由料金メニュー\n${TABLE}`, "“自由料金”"],
    [`${TABLE}\n※上限なし`, "“上限なし”"],
    ["月分,単価,備考\n2030-01,1.5,上限なし", "“上限なし”"],
    ["月分,単価\n2030-01,1.87", "cap allows 1.86"],
    ["月分,燃料費等調整単価\n2030-01,2.95", "cap allows 1.86"],
  ])("is refused as an area's, with --plan offered: %j", async (file, words) => {
    expect((await outcomeOf(file)).refusal).toMatch(new RegExp(`${words}.*--plan`));
  });

  it.each([
    [`東京ガス 基本プラン\n${TABLE}`, {}, /^tokyo tokyo-?gas\S* low/],
    [`東京電力 従量電灯B\n${TABLE}`, {}, /^tokyo low/],
    ["東京電力(上限なし)\n月分,単価\n2030-01,9", { given: { plan: "スタンダードS" } }, /^tokyo tepco-standard-s low/],
    [`九州電力 低圧電力 2029年度電力単価\n${TABLE}`, {}, /^kyushu low/],
    ["ミホンでんき\n月分,単価(規制料金)\n2030-01,1.5", {}, /^kyushu low/],
    ["月分,単価\n2030-01,1.86", {}, /^kyushu low/],
    ["上限なし\n月分,高圧単価\n2030-01,5", {}, /^kyushu high/],
  ])("is told from a plan's or the regulated one: %j", async (file, options, key) => {
    expect((await outcomeOf(file, options)).rows).toEqual([expect.stringMatching(key)]);
  });

  it("is left out and named where the regulated price stands beside it", async () => {
    expect(await outcomeOf("九州電力\n月分,単価(上限あり),単価(上限なし)\n2030-01,1.86,2.95")).toMatchObject({
      rows: ["kyushu low 2030-01 price=1.86"],
      notes: ["Left out: “単価(上限なし)”."],
    });
  });

  it("draws only a warning above the cap where the user names its column, or writes the record's own", async () => {
    for (const outcome of [
      await outcomeOf("月分,単価\n2030-01,2.95", { own: readColumns("price=単価") }),
      await outcomeOf(`${OWN_TABLE}2.95`),
    ])
      expect(outcome.warnings).toContainEqual(expect.stringContaining("2.95 > 1.86"));
  });
});

describe("what stands around a table", () => {
  it("draws no warning where it is all accounted for", async () => {
    const title =
      "九州電力株式会社 燃料費調整単価のお知らせ（2029年度）\n2029年12月25日現在\n（単位：円/kWh、消費税込み）";
    expect(await outcomeOf(`${title}\n${TABLE}`)).toMatchObject({ warnings: [], isInDoubt: false });
    expect(await outcomeOf("平均燃料価格の推移\nmonth,crude\n2026-04,67000")).toMatchObject({ isInDoubt: false });
  });

  it.each([TABLE, "month,crude\n2026-04,67000"])("is a warning where a title is not understood: %j", async (table) => {
    expect(await outcomeOf(`社員向け特別単価\n${table}`)).toMatchObject({
      warnings: [expect.stringContaining("“社員向け特別単価”")],
      isInDoubt: true,
    });
  });

  it("holds for one row where it is that row's remark, and for each where the remark is merged", async () => {
    const rows = [["東京電力"], ["月分", "単価", "備考"], ["2030-01", -9, "補助込み"], ["2030-02", -8, ""]];
    const columnsOf = async (merges) =>
      (await outcomeOf(xlsxOf(rows, { merges }))).rows.map((row) => row.split(" ").at(-1));
    expect([await columnsOf([]), await columnsOf(["C3:C4"])]).toEqual([
      ["net=-9", "price=-8"],
      ["net=-9", "net=-8"],
    ]);
  });

  it("is applied where it gives the subsidy's amount, and is a warning where it speaks of the subsidy unclearly", async () => {
    const withRemark = (remark) => outcomeOf(`東京電力\n月分,単価,備考\n2030-01,-9,${remark}`);
    for (const remark of ["国の補助4.5円を含む", "補助を差し引いた単価"])
      expect((await withRemark(remark)).rows).toEqual(["tokyo low 2030-01 net=-9"]);
    expect((await withRemark("補助の扱いは別紙")).warnings).toEqual([expect.stringContaining("“補助の扱いは別紙”")]);
  });

  it("may be a comment on a cell, or a row of units", async () => {
    const rows = [
      ["月分", "単価"],
      ["2030-01", 1],
    ];
    expect((await outcomeOf(xlsxOf(rows, { comment: "消費税は含みません" }))).refusal).toContain("“税抜”");
    expect((await outcomeOf("月分,単価\n単位,銭/kWh\n2030-01,150")).rows).toEqual(["kyushu low 2030-01 price=1.5"]);
    expect((await outcomeOf("月分,低圧単価,高圧単価\n-,-,銭\n2030-01,1,150")).rows.join()).toMatch(
      /price=1,.*price=1.5$/,
    );
    expect((await outcomeOf("month,crude\n,円/L\n2026-04,67.5")).rows).toEqual(["2026-04 crude=67500"]);
  });

  it("changes the result, or is refused or warned of by name, wherever a unit or a qualifier is added", async () => {
    const files = [
      "燃料費調整単価@\n@\n月分@,単価@,備考\n2026-03,1.14,@\n2026-04,1,@\n※@",
      "@\n項目@,2026-03,2026-04,メモ\n燃料費調整単価@,1.14,1,@\n@",
      "@\n年,月,九州@\n2025,12,1\n,1,1\n注@",
      "@\narea,plan,supply,first_day,month,price@,note\nkyushu,,low,no,2026-03,1,@\n※@",
      "@\nmonth,low@,備考\n2027-04,2,@\n※@",
      "@\nmonth@,lng@,備考\n2026-04,86000,@\n※@",
    ];
    const words = [
      "銭",
      "千円",
      "円/MWh",
      "円/kW",
      "税抜",
      "税別",
      "補助込み",
      "上限なし",
      "自由料金",
      "特別高圧",
      "ミホンでんき",
      "社員向け",
    ];
    const check = async ({ word, ...texts }) => {
      const [plain, changed] = [await outcomeOf(texts.plain), await outcomeOf(texts.changed)];
      expect(plain.rows).not.toEqual([]);
      if (changed.refusal || changed.rows.join() === plain.rows.join())
        expect(said(changed).toLowerCase()).toContain(word.toLowerCase());
    };
    await fc.assert(fc.asyncProperty(addedWord(files, words), check), { seed: 18, numRuns: runs(500) });
  });
});

describe("a table's months", () => {
  it.each([
    ["年,月,単価\n2030,2,1\n,1,1\n,12,1", "2030-02 2030-01 2029-12"],
    ["年度,月,単価\n2029,3,1\n,4,1", "2030-03 2030-04"],
    [",2029年,,2031年\n項目,12月,1月,1月\n単価,1,1,1", "2029-12 2030-01 2031-01"],
  ])("run on past a year that is written once: %j", async (file, months) => {
    expect((await outcomeOf(file)).rows.map((row) => row.split(" ")[2]).join(" ")).toBe(months);
  });

  it("are held against their window, and against today", async () => {
    expect((await outcomeOf("月,算定期間,原油\n2026年11月,2026年9月～11月,70000")).refusal).toContain(
      "2026-06 to 2026-08",
    );
    const warningsIn = async (thisMonth) => (await outcomeOf(TABLE, { thisMonth })).warnings;
    expect([await warningsIn("2029-11"), await warningsIn("2029-10")]).toEqual([
      [],
      [expect.stringContaining("2030-01 cannot have been published")],
    ]);
  });
});
