import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { attempt, Refusal } from "../../../../core/domain/refusal.js";
import { readColumns, readGiven } from "../../../../core/import/options.js";
import { imported } from "../imported.js";
import { runs } from "../../../support/runs.js";

/** Each stored row on a line: its key, then its other cells. */
function stored(file: string, options = {}) {
  return imported(file, options).changes.map(({ table, key, cells }) => {
    const figures = ["price", "net", "low", "high", "to", "yen_per_kwh"].filter((name) => cells[name]);
    return [...(table === "unit-prices" ? [] : [table]), key, ...figures.map((name) => `${name}=${cells[name]}`)].join(
      " ",
    );
  });
}

describe("a table of unit prices", () => {
  it.each([
    [
      "under a title",
      "燃料費調整単価の推移\n（単位：円/kWh、税込）\n月分,燃料費調整単価\n2029年12月分,▲1.20\n2030年1月分,0.35\n2030年2月分,-",
    ],
    ["with months across", "項目,2029/12,2030/1\n燃料費調整単価(円/kWh),△1.20,+0.35\n前月差,0.1,1.55"],
    ["across, with a blank corner and tabs", "\t2029-12\t2030-01\n九州\t-1.20\t0.35"],
    ["with a merged year", "年,月,単価\n2029,12,-1.20\n2030,1,0.35\n,2,"],
    ["by fiscal year", "燃調単価,11月,12月,1月\n令和11年度,,-1.20,0.35"],
    ["with fiscal years across", "燃料費調整単価\n月,2028年度,2029年度\n12月,,-1.20\n1月,,0.35"],
    ["with its fiscal year in the title", "2029年度 燃料費調整単価\n月,単価\n12月分,-1.20\n1月分,0.35"],
    ["with years above the months", ",2029年,2030年\nエリア,12月,1月\n九電,-1.20,0.35"],
    ["with the year once", "月分,燃料費調整単価\n2029年12月,-1.20\n1月,0.35"],
    ["by month of use", "使用月,燃料費調整単価\n2029/11,-1.20\n2029年12月使用分,0.35"],
    ["with a row of units and a footnote", "年月,燃料費調整単価\n,円/kWh\n202912,-1.20\n203001,0.35\n※消費税込み"],
    ["in English", "year_month,fuel_adj_yen_per_kwh,note\n2029-12,-1.20,\n2030-01,0.35,final"],
    ["with decimal commas", "month;price\n2029-12;-1,20\n2030-01;0,35"],
  ])("is read %s", (_, file) => {
    expect(stored(file)).toEqual(["kyushu low 2029-12 price=-1.20", "kyushu low 2030-01 price=0.35"]);
  });

  it.each([
    ["月分,東京電力,中部\n2030-01,-7.72,0.90", ["tokyo low 2030-01 price=-7.72", "chubu low 2030-01 price=0.90"]],
    [
      "月分,東京,,中部\n,低圧,高圧,高圧\n2030-01,1,2,3",
      ["tokyo low 2030-01 price=1", "tokyo high 2030-01 price=2", "chubu high 2030-01 price=3"],
    ],
    [
      "エリア,電圧,2030-01,2030-02\n東京,高圧,1,\n,特別高圧,,2",
      ["tokyo high 2030-01 price=1", "tokyo extra-high 2030-02 price=2"],
    ],
    [
      "東京電力 燃料費調整単価\n月分,低圧,高圧\n2030-01,1,2",
      ["tokyo low 2030-01 price=1", "tokyo high 2030-01 price=2"],
    ],
    ["月分,単価\n2030-01,1\n【高圧】\n2030-01,2", ["kyushu low 2030-01 price=1", "kyushu high 2030-01 price=2"]],
    ["関西電力\n月分,燃調 最低料金(円/契約)\n2030-01,33.66", ["kansai block 2030-01 price=33.66"]],
    ["月分,プラン,単価\n2030-01,スタンダードS,1", ["tokyo tepco-standard-s low 2030-01 price=1"]],
    ["スタンダードS 燃料費調整単価\n月分,単価\n2030-01,1", ["tokyo tepco-standard-s low 2030-01 price=1"]],
    ["単位：銭\n月分,単価\n2030-01,▲120", ["kyushu low 2030-01 price=-1.2"]],
  ])("keeps its areas, supplies and plans apart: %j", (file, rows) => {
    expect(stored(file)).toEqual(rows);
  });

  // Kyushu's notice for 2026-03: +1.14 by the formula, and a subsidy of 4.50.
  it.each([
    ["燃料費調整単価(補助前)", "1.14", "price=1.14"],
    ["燃料費調整単価（補助込み）", "-3.39", "net=-3.39"],
    ["燃料費調整単価（補助込み）", "-3.36", "price=1.14"],
    ["燃料費等調整単価", "-3.39", "net=-3.39"],
    ["燃料費等調整単価(激変緩和措置適用前)", "1.11", "net=-3.39"],
    ["燃調(補助後・離島調整除く)", "-3.36", "price=1.14"],
    ["fuel_adj_with_subsidy,fuel_adj_without_subsidy,subsidy_per_kwh", "-3.39,1.14,4.5", "price=1.14 net=-3.39"],
  ])("takes %s for what it says", (header, cells, figures) => {
    expect(stored(`月分,${header}\n2026-03,${cells}`)).toEqual([`kyushu low 2026-03 ${figures}`]);
  });

  it("is refused where a price has the subsidy off and does not say so, until --columns does", () => {
    const file = "月分,燃料費調整単価\n2026-03,▲3.36";
    expect(() => imported(file)).toThrow("--columns net=燃料費調整単価");
    expect(stored(file, { own: readColumns("net=燃料費調整単価") })).toEqual(["kyushu low 2026-03 net=-3.36"]);
    expect(stored(`${file}\n※補助は反映済みです`)).toEqual(["kyushu low 2026-03 price=1.14"]);
  });

  it("takes its area from a flag, the file's name or the deployment, and warns where the formula disagrees", () => {
    const file = "月分,燃料費調整単価\n2026-01,1.06";
    expect(stored(file, { name: "tepco_fuel.csv" })).toEqual(["tokyo low 2026-01 price=1.06"]);
    expect(stored(`東京\n${file}`, { given: readGiven({ area: "中部", supply: "high" }) })).toEqual([
      "chubu high 2026-01 price=1.06",
    ]);
    expect(imported(file)).toMatchObject({ notes: [expect.stringContaining("read as Kyushu")], warnings: [] });
    expect(imported(file, { home: "tokyo" }).warnings).toEqual([expect.stringContaining("1.06 ≠ -7.72")]);
  });

  it("takes a file's own headers, and names what it leaves out", () => {
    const { changes, notes } = imported("ym2,fca(sen),燃調,who\n2030-01,120,9,me", {
      own: readColumns("month=ym2,price=fca"),
    });
    expect(changes).toMatchObject([{ cells: { month: "2030-01", price: "1.2" } }]);
    expect(notes).toContain("Left out: “who”, “燃調”.");
  });

  it.each([
    ["月分,燃料費調整単価,担当\n2030-01,1,x", "The headers seen are “月分”, “燃料費調整単価”, “担当”"],
    ["月分,燃料費調整単価(上限なし)\n2030-01,1", "“上限なし”"],
    ["月分,燃料費調整単価(税抜)\n2030-01,1", "“税抜”"],
    ["月分,単価\n2030-01,1\n※税抜です", "“税抜”"],
    ["月分,燃料費等調整単価\n2026-03,1.11", "looks like the price before the subsidy"],
    ["月分,単価\n1月,1", "billing month is not clear"],
    ["2029年\n月分,単価\n12月,1\n1月,2", "Row 4, column “単価”: its billing month is not clear"],
    ["月分,単価\n2030-01,1\n,2", "Row 3"],
    ["月分,単価\n2030-01,1\n2030/1,2", "twice"],
    ["月分,単価\n2030-01,1.234", "“1.234” is not"],
    ["月分,単価\n2030-01,#N/A", "cell B2"],
    ["月分,単価\n平均,1", "“平均”"],
    ["月分,単価\n2030-01,1,20", "“20” stands under no header"],
    ["月分,低圧,特別高圧\n2030-01,1,2", "--table"],
    ["東京・中部\n月分,単価\n2030-01,1", "--area"],
    ["月分,プラン,単価\n2030-01,ないプラン,1", "“ないプラン” is not a plan"],
    ["月分,燃料費等調整単価(補助前)\n2030-01,1", "subsidy of 2030-01"],
  ])("is refused: %j", (file, message) => {
    expect(() => imported(file)).toThrow(message);
  });

  it("gives another result or a refusal when a qualifier in its header is changed", () => {
    const qualifiers = [
      "円",
      "銭",
      "税抜",
      "補助込み",
      "補助前・離島込み",
      "高圧",
      "特別高圧",
      "東京",
      "前月差",
      "上限なし",
      "円/kW",
    ];
    const files = [
      "月分,燃料費調整単価(@)\n2026-03,2",
      "月分,@ 燃調\n2026-03,2",
      "項目,2026-03,2026-04\n単価【@】,2,3",
    ];
    const two = fc.shuffledSubarray(qualifiers, { minLength: 2, maxLength: 2 });
    fc.assert(
      fc.property(fc.constantFrom(...files), two, (file, pair) => {
        const results = pair.map((word) => attempt(() => stored(file.replace("@", word))));
        const [one, other] = results.map((result) => (result instanceof Refusal ? Symbol("refused") : result));
        expect(one).not.toEqual(other);
      }),
      { seed: 11, numRuns: runs(100) },
    );
  });
});

describe("a table of subsidies or surcharges", () => {
  it.each([
    [
      "usage_month_start,usage_month_end,subsidy_yen_per_kwh,note\n2026-01,2026-02,4.5,\n2027-06,2027-07,3.0,summer",
      ["subsidies all 2027-07 low=3.0", "subsidies all 2027-08 low=3.0"],
    ],
    [
      "月分,値引き単価(低圧),値引き単価(高圧)\n2025-12,0,0\n2027-08,▲2.0,▲1.0",
      ["subsidies all 2027-08 low=2.0 high=1.0"],
    ],
    [
      "effective_from,effective_to,surcharge_per_kwh\n2025-05,2026-04,3.98\n2027-05,2028-04,4.50",
      ["surcharges renewable all 2027-05 to=2028-04 yen_per_kwh=4.50"],
    ],
    ["年度,再エネ賦課金単価\n2025,3.98\n2027,4.50", ["surcharges renewable all 2027-05 to=2028-04 yen_per_kwh=4.50"]],
    ["適用期間,単価\n2027年5月分～2028年4月分,4.50", ["surcharges renewable all 2027-05 to=2028-04 yen_per_kwh=4.50"]],
    [
      "月分,燃調,再エネ賦課金,補助\n2027-05,1,4.5,0\n2027-06,,4.5,",
      [
        "kyushu low 2027-05 price=1",
        "subsidies all 2027-05 low=0",
        "surcharges renewable all 2027-05 to=2027-06 yen_per_kwh=4.5",
      ],
    ],
  ])("adds what is not on record: %j", (file, rows) => {
    expect(stored(file)).toEqual(rows);
  });

  it("for one area does not change the nation's figure", () => {
    expect(imported("東京電力\n月分,補助単価\n2026-03,5")).toMatchObject({
      changes: [],
      warnings: [expect.stringContaining("5 ≠ 4.50")],
    });
  });
});
