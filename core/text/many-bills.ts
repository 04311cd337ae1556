import { isDay } from "../domain/calendar/day.js";
import type { Month } from "../domain/calendar/month.js";
import { EN, JA } from "./basics.js";
import type { Language } from "./language.js";

const en = {
  ranking: "Plans compared",
  byPlan: "Cheapest first",
  cheapest: (plan: string): string => `${plan} is the cheapest.`,
  cheapestByEstimate: (plan: string): string => `${plan} is the cheapest by our estimate.`,
  onlyPlan: (plan: string): string => `Only ${plan} could be priced.`,
  tooClose: "No plan is clearly the cheapest: the lowest totals tie, or their ranges overlap.",
  ownHours:
    "Each plan has its own hours, and the same kWh by band are used for all. A meter file compares them fairly.",
  competitorsLeftOut: "Other retailers' plans are left out. Add all-retailers to rank them too.",
  retailerList: "Plans on record, by retailer. Add an area or a retailer to see each plan's dates.",
  noRetailer: "Other plans",
  current: "current plan",
  saves: (amount: string): string => `saves ${amount}`,
  costsMore: (amount: string): string => `${amount} more`,
  same: "the same",
  skipped: "Not priced",
  whySkipped: {
    "contract-not-for-plan": "Another kind of contract",
    "needs-meter-file": "Needs a meter file",
    "not-on-record": "Not on record",
    "not-exact": "Only an estimate",
    "bad-input": "Does not fit",
  },
  nonePriced: (why: string): string => `No plan could be priced. ${why}`,
  bills: "Bills",
  billCount: (count: number): string => `${count} bills`,
  regulatedPlans: "regulated plans",
  areaCount: (count: number): string => `${count} of 10 areas`,
  byMonth: "By month",
  byArea: "By area",
  average: "Average bill",
  noTotal: (months: Month[]): string => `There is no total, since these could not be priced: ${EN.months(months)}.`,
  pricedOf: (priced: number, count: number): string => `${priced} of ${count} bills priced`,
  eachMonth: (kwh: string): string => `${kwh} kWh a month`,
  planCount: (count: number): string => `${count} plan${count === 1 ? "" : "s"}`,
  planList: "Plans on record. Name one in a bill by its name, or as plan= with its id.",
  since: (start: string): string => `from ${start}`,
  date: (dayOrMonth: string): string => dayOrMonth,
};

const ja: typeof en = {
  ranking: "プラン比較",
  byPlan: "安い順",
  cheapest: (plan) => `最も安いのは「${plan}」です。`,
  cheapestByEstimate: (plan) => `概算では「${plan}」が最も安くなります。`,
  onlyPlan: (plan) => `計算できたのは「${plan}」のみです。`,
  tooClose: "上位のプランが同額か、概算の幅が重なるため、どれが最も安いかは断定できません。",
  ownHours:
    "時間帯の区切りはプランごとに異なりますが、同じ時間帯別の使用量で計算しています。正確な比較には使用量ファイルをお使いください。",
  competitorsLeftOut: "他社のプランは含めていません。含めるには「全社」を付けてください。",
  retailerList: "収録しているプランです（事業者別）。エリア名か事業者名を付けると、各プランの収録期間を表示します。",
  noRetailer: "その他のプラン",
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
  regulatedPlans: "規制料金",
  areaCount: (count) => `10エリア中${count}エリア`,
  byMonth: "月別",
  byArea: "エリア別",
  average: "1か月あたり",
  noTotal: (months) => `計算できない月（${JA.months(months)}）があるため、合計は出していません。`,
  pricedOf: (priced, count) => `${count}か月のうち${priced}か月分`,
  eachMonth: (kwh) => `毎月${kwh} kWh`,
  planCount: (count) => `${count}プラン`,
  planList: "収録しているプランです。料金計算ではプラン名か、plan= とIDで指定します。",
  since: (start) => `${start}～`,
  date: (dayOrMonth) => (isDay(dayOrMonth) ? JA.day(dayOrMonth) : JA.billOf(dayOrMonth)),
};

/** Rankings, lists of plans and series of bills. */
export const manyBillsText: Record<Language, typeof en> = { en, ja };
