import { isDay } from "../../domain/calendar/day.js";
import type { manyBills as english } from "../en/many-bills.js";
import { basics } from "./basics.js";

export const manyBills: typeof english = {
  ranking: "プラン比較",
  byPlan: "安い順",
  cheapest: (plan) => `最も安いのは「${plan}」です。`,
  cheapestByEstimate: (plan) => `概算では「${plan}」が最も安くなります。`,
  onlyPlan: (plan) => `計算できたのは「${plan}」のみです。`,
  tooClose: "上位のプランが同額か、概算の幅が重なるため、どれが最も安いかは断定できません。",
  ownHours:
    "時間帯の区切りはプランごとに異なりますが、同じ時間帯別の使用量で計算しています。正確な比較には使用量ファイルをお使いください。",
  current: "現在のプラン",
  saves: (amount) => `${amount}安い`,
  costsMore: (amount) => `${amount}高い`,
  same: "同額",
  skipped: "計算していないプラン",
  whySkipped: {
    "contract-not-for-plan": "契約の種類が異なる",
    "needs-meter-file": "使用量ファイルが必要",
    "not-on-record": "未収録",
    "not-exact": "概算のみ",
    "bad-input": "条件に合わない",
  },
  nonePriced: (why) => `計算できるプランがありません。${why}`,
  bills: "電気料金",
  billCount: (count) => `${count}か月の合計`,
  areaCount: (count) => `10エリア中${count}エリア`,
  byMonth: "月別",
  byArea: "エリア別",
  average: "1か月あたり",
  noTotal: (months) => `計算できない月（${basics.months(months)}）があるため、合計は出していません。`,
  pricedOf: (priced, count) => `${count}か月のうち${priced}か月分`,
  eachMonth: (kwh) => `毎月${kwh} kWh`,
  planCount: (count) => `${count}プラン`,
  planList: "収録しているプランです。料金計算ではプラン名か、plan= とIDで指定します。",
  since: (start) => `${start}～`,
  date: (dayOrMonth) => (isDay(dayOrMonth) ? basics.day(dayOrMonth) : basics.billOf(dayOrMonth)),
};
