import { expect, it } from "vitest";
import { audited } from "../../support/audit.js";

const outcomes = async (file, options?) =>
  (await audited(file, options)).rows.map(({ result, calculated }) => `${result} ${calculated}`.trim());

it("prices rows from their own rates or amounts", async () => {
  const { rows } = await audited(`contract,kwh,month,area,basic-rate,rate,basic-charge,energy-charge,fuel,total
8kW,600,2026-12,tokyo,1200,26,,,-4.65,24918
8kW,600,2026-12,tokyo,1200,27,,,-4.65,24918
,300,2026-01,tokyo,,,1000,9000,-7.72,8878
30A,300,2026-01,tokyo,,,1000,9000,-7.72,8878
30A,250,2026-01,kyushu,,,,,,7466
8kW,600,2026-12,tokyo,1200,abc,,,-4.65,24918`);
  expect(rows.map(({ calculated }) => calculated)).toEqual(["24918", "25518", "8878", "8878", "7466", ""]);
  expect([rows[0].explanation, rows[4].explanation]).toEqual(["basic and energy prices taken as given", ""]);
  expect(rows[5].explanation).toContain("abc");
});

it("takes a breakdown as given only where the plan is not on record", async () => {
  const file = `プラン,契約,使用量,請求月,エリア,基本料金(円),電力量料金(税込),燃料費等調整単価(円/kWh),請求金額
架空でんきプラン,30A,300,2026-01,東京,"1,000","9,000",▲7.72,8878
,30A,250,2026-01,九州,1000,9000,1.03,11252
架空でんきプラン,30A,300,2026-01,東京,,,,8878`;
  expect(await outcomes(file)).toEqual(["matches 8878", "differs 7466", "unpriced"]);
  expect((await audited(file)).rows[2].explanation).toContain("basic-charge and energy-charge");
});

it("takes prices for every row from the words, unless a row names its plan", async () => {
  const file = "plan,contract,kwh,month,total\n,30A,100,2026-01,3398\n従量電灯B,30A,250,2026-01,7466";
  const words = "basic-rate=300 rate=21";
  expect((await outcomes(file, { words }))[1]).toBe("matches 7466");
  expect((await outcomes(file, { words: `${words} fuel=0` }))[0]).toBe("matches 3398");
});

it("passes over price columns that it cannot use", async () => {
  const file =
    "contract,kwh,month,total,基本料金(税抜),電力量料金,rate,電力量単価,fuel(L)\n30A,250,2026-01,7466,1,2,a,b,c";
  expect(await outcomes(file)).toEqual(["matches 7466"]);
});

it("does not let a month with no use make other rows estimates", async () => {
  const { rows } = await audited("contract,kwh,month,total\n30A,0,2026-01,450\n30A,100,2026-01,3398", {
    words: "basic-rate=300 rate=21 fuel=0",
  });
  expect(rows.map(({ explanation }) => /estimate/.test(explanation))).toEqual([true, false]);
});

it("does not check a row against the regulated plan when only its basic rate is blank", async () => {
  const { rows } = await audited("contract,kwh,month,basic-rate,rate,total\n30A,250,2026-01,,26,7466");
  expect([rows[0].result, rows[0].explanation]).toEqual(["unpriced", expect.stringContaining("rate=26")]);
});
