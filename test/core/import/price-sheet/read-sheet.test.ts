import { describe, expect, it } from "vitest";
import writeExcelFile from "write-excel-file/universal";
import Papa from "papaparse";
import { priceBill } from "../../../../core/bill/bill.js";
import { fixture } from "../imported.js";
import { faultsIn, importSheet } from "./sheets.js";

const SAMPLE = fixture("price-sheet.csv").toString().replace("\ufeff", "");
const HEAD = "プラン名,エリア,適用開始,基本料金,基本料金の単位,電力量単価,燃料費調整";
const factsOf = (block) => Object.fromEntries(block.facts.map(({ label, ...fact }) => [label, fact]));

describe("the sample price sheet", () => {
  it("gives a plan of each shape", async () => {
    const { plans } = await importSheet(SAMPLE);
    expect(plans).toMatchObject([
      {
        name: "ミホン ベーシック",
        retailer: "ミホンでんき",
        area: "tokyo",
        from: "2026-11",
        fuel: "area",
        capped: false,
      },
      { area: "kansai", basic: { kind: "block", charge: "700", kwh: 15 }, capped: true },
      {
        from: "2026-11-01",
        basic: { per: "kW", rate: "1150" },
        bands: [{ rates: { summer: "27.00", other: "25.50" } }],
      },
    ]);
  });

  it("shows the prices and the bill that was worked out by hand", async () => {
    const { view } = await importSheet(SAMPLE);
    expect(view.blocks[0].title).toBe("ミホン ベーシック · Tokyo · from 2026-11 bill (new plan)");
    expect(factsOf(view.blocks[0])).toMatchObject({
      "Tier 2 rate": { value: "35.80 yen" },
      "Sample bill": { value: expect.stringContaining("11,363"), detail: "2026-12 bill · 40A · 300 kWh" },
    });
  });

  it("reads the same from a workbook with numbers and dates in its cells", async () => {
    const dates = { "2026年11月": 'yyyy"年"m"月"', "2026/11/1": "yyyy/m/d" };
    const cellOf = (text) =>
      text in dates ? { value: new Date("2026-11-01"), format: dates[text] } : /^\d+$/.test(text) ? Number(text) : text;
    const blob = await writeExcelFile(Papa.parse(SAMPLE).data.map((row) => row.map(cellOf))).toBlob();
    const { plans } = await importSheet(new Uint8Array(await blob.arrayBuffer()));
    expect(plans).toEqual((await importSheet(SAMPLE)).plans);
  });

  it("changes nothing the second time, and shows a revision against the version before", async () => {
    const first = await importSheet(SAMPLE);
    expect((await importSheet(SAMPLE, { onto: first.book })).plans).toEqual([]);
    const revised = SAMPLE.replace("東京,2026年11月,380円", "東京,2026年12月,390円").replace(/^.*\n/, "");
    const { plans, view } = await importSheet(revised, { onto: first.book });
    expect(plans).toMatchObject([{ id: first.plans[0].id, retailer: "ミホンでんき" }]);
    expect(factsOf(view.blocks[0])["Basic charge"]).toEqual({ value: "390 yen", detail: "was 380 yen" });
    // 10 yen more for each of four times 10 A.
    expect(JSON.stringify(factsOf(view.blocks[0])["Sample bill"])).toMatch(/11,403.*was .*11,363/);
  });
});

describe("a price sheet", () => {
  it("takes English headings in any order, with their units", async () => {
    const { plans } = await importSheet(
      "Fuel adjustment\tTier 1 rate (sen/kWh)\tBasic charge\tFrom\tArea\tPlan name\nuncapped\t2950\t380円/10A\t2026-11\tTokyo\tFlat\n",
    );
    expect(plans).toMatchObject([
      { basic: { per: "10A", rate: "380" }, bands: [{ tiers: [{ up_to: null, rate: "29.5" }] }] },
    ]);
  });

  it("names every fault by its cell", async () => {
    const faults = await faultsIn(
      `${HEAD},最低料金,色\nA,東亰,2026-11,38O,10A,30,上限なし,,赤\nB,東京,,380,10A,#REF!,たぶん,,\nC,東京,2026-11,380,10A,30,なし,500,\n`,
    );
    expect(faults.map((fault) => /^Cell (\w+)/.exec(fault)?.[1])).toEqual([
      undefined,
      "I1",
      "B2",
      "D2",
      "C3",
      "F3",
      "G3",
      "H4",
    ]);
  });

  it.each([
    [`料金表（税抜）\n${HEAD}\nA,東京,2026-11,380,10A,30,なし`, /Cell A1: “税抜”/],
    [`${HEAD.replace("電力量単価", "電力量単価(税抜)")}\nA,東京,2026-11,380,10A,30,なし`, /Cell F2 .*税抜/],
    [`${HEAD}\nA,東京,2026-11,380円/kW,10A,30,なし`, /Cell D2/],
    [`${HEAD}\nA,東京,2026-11,,,30,なし`, /Cell D2 .*needs a value/],
    [`${HEAD}\nA,東京,2026-11,380,10A,30,なし\nA,東京,2026/11/5,390,10A,30,なし`, /Cell C3 .*another row/],
    [`${HEAD.replace(",燃料費調整", "")}\nA,東京,2026-11,380,10A,30`, /Row 2, column “Fuel adjustment”/],
    [`${HEAD}\n低圧電力,関西,2026-11,1000,kW,15,上限なし`, /Cell G2 .*regulated/],
    [`${HEAD}\n従量電灯B,東京,2026-11,1000,kW,15,上限あり`, /Cell E2 .*regulated/],
    [HEAD, /no plan to import/],
  ])("refuses %s", async (sheet, fault) => {
    expect(await faultsIn(`${sheet}\n`)).toEqual([expect.stringMatching(fault)]);
  });

  it("takes a regulated plan's name for the utility's tariff, and for no other retailer's", async () => {
    const rows = "低圧電力,関西,2026-11,1000,kW,15,上限あり";
    const { plans, changes, book, view } = await importSheet(
      `${HEAD},小売事業者\n${rows},関西電力\n${rows},ミホンでんき\n`,
    );
    expect(changes).toMatchObject([{ table: "tariffs", row: { plan: "power", basic_rate: "1000", other_rate: "15" } }]);
    expect(plans).toMatchObject([{ name: "低圧電力", retailer: "ミホンでんき" }]);
    const bill = priceBill(book, {
      area: "kansai",
      month: "2026-12",
      plan: "power",
      contract: { unit: "kW", size: 8 },
      kwh: 0,
    });
    expect(bill.total).toBe(4000);
    expect(view.blocks[0].title).toMatch(/^Low-voltage power/);
  });

  it("warns where a revision loses what the sheet has no column for", async () => {
    const first = await importSheet(`${HEAD},最低月額料金\nA,東京,2026-11,380,10A,30,なし,300\n`);
    const { view } = await importSheet(`${HEAD},備考\nA,東京,2026-12,380,10A,30,なし,初月無料\n`, { onto: first.book });
    expect(view.cautions).toEqual([expect.stringContaining("Monthly minimum"), expect.stringContaining("初月無料")]);
  });
});
