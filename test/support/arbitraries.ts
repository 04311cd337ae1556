import fc from "fast-check";
import { AREAS, hasMinimumChargePlan } from "../../core/domain/areas.js";
import { eachMonth } from "../../core/domain/calendar/month.js";

export const SEEDED = { seed: 20260101, numRuns: 600 };

export const months = fc.constantFrom(...eachMonth("2014-05", "2027-01"));
export const kwhs = fc.oneof(fc.integer({ min: 0, max: 20 }), fc.integer({ min: 0, max: 1200 }));

/** An area with a contract that it offers. */
export const customers = fc.constantFrom(...AREAS).chain((area) => {
  const lighting = hasMinimumChargePlan(area) ? ["", "", ""] : ["10A", "15A", "30A", "60A"];
  const contracts = [...lighting, "0.5kW", "5kW", ...(area === "okinawa" ? [] : ["8kVA"])];
  return fc.record({ area: fc.constant(area), contract: fc.constantFrom(...contracts) });
});

export const bills = fc
  .tuple(
    customers,
    months,
    kwhs,
    fc.constantFrom("", "", "no-debit", "uncapped", "days=11/31", "fuel=-1.23", "crude=+10%"),
  )
  .map(([customer, month, kwh, options]) => ({ ...customer, month, kwh, options }));

export function billLine({ contract, kwh, month, area, options }) {
  return `/bill ${contract} ${kwh}kWh ${month} ${area} ${options}`;
}

const WORDS =
  `30A 8kVA 5kW 0.5kW 250kWh 0kWh 999999kWh 30 250 7466yen ¥0 2026-01 2014-05 2026-11 2099-12 1900-01 令和8年1月 先月 1月
  2025-04..2026-03 2026-10-15..2026-11-13 2023-05-31..2023-06-01 days=15/30 days=1 pf=90 fuel=1.03 fuel=-99 fuel-block=-900 vs all notice
  tokyo 関電 okinawa 中電 high block extra-high uncapped lamp 150W x3 farm 10days night-a lamp-10w crude=+10% crude=$80 fx=150 avg=45000
  lng=1000000 coal=1000 crude=70000 no-debit exact share ja en help status set undo subsidy=4.5 <!channel> & \` * __proto__ constructor
  move-in 退去 引越し days=36/30 2025-11-04..2025-12-09 12月10日～1月9日 2025/12/10-1/9 (31日間) Jan 26 15日 2026/1/15T0:00 price=1.14 net=-2 bill=6985
  market=0.89 first-day revert plans スタンダードS 夜トク plan=kyuden-night-select-22 plan= night=300 夜間300kWh holiday=60 weekday=0 電化住宅割引
  で の は と より ？ 料金 単価 なぜ 比較 推移 プラン what is the for and than 以外 ではなく 税抜 「 」 ( ) 。。 契約: ご使用量 ご請求金額 250キロ 250kW
  12345→12595 前回指示数12345 今回指示数12595 基本料金948円72銭 燃料費調整額-3,840円98銭 お客さま番号 0123456789012 前年同月 前月比 去年の1月
  2025年度 2025年 過去12か月 福岡 静岡県`.split(/\s+/);

/** Real words in senseless orders, with noise between. */
export const commandTexts = fc.oneof(
  { weight: 5, arbitrary: fc.array(fc.constantFrom(...WORDS), { maxLength: 6 }).map((words) => words.join(" ")) },
  {
    weight: 3,
    arbitrary: fc.array(fc.constantFrom(...WORDS), { maxLength: 3 }).map((words) => `30A 250kWh ${words.join(" ")}`),
  },
  {
    weight: 2,
    arbitrary: fc
      .array(fc.oneof(fc.constantFrom(...WORDS), fc.string({ maxLength: 3 })), { maxLength: 5 })
      .map((words) => words.join("")),
  },
  { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 600 }) },
);
