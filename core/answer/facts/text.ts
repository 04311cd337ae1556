import type { Month } from "../../domain/calendar/month.js";
import type { Programme } from "../../report/subsidy.js";
import { EN, JA } from "../../text/basics.js";
import type { Language } from "../../text/language.js";

const spanEn = ({ first, last }: Programme): string =>
  first === last ? `the ${EN.billOf(first)}` : `the ${EN.span(first, last)} bills`;

const en = {
  bills: spanEn,
  subsidy: {
    off: (rate: string, month: Month, months: Programme): string =>
      `${rate} off the ${EN.billOf(month)} (the subsidy runs on ${spanEn(months)})`,
    none: (month: Month): string => `None on the ${EN.billOf(month)}`,
    noneIn: (months: Programme): string => `None on ${spanEn(months)}`,
    noneAtExtraHigh: "Extra-high voltage has no subsidy",
    and: "; ",
    next: (months: Programme): string => `the next is on ${spanEn(months)}`,
    ended: (last: Month): string => `the last ended with the ${EN.billOf(last)}`,
    until: (last: Month): string => `Until the ${EN.billOf(last)}`,
    from: (first: Month): string => `From the ${EN.billOf(first)}`,
    startsLater: (month: Month, first: Month): string => `none on the ${EN.billOf(month)}; it starts with ${first}`,
    on: (runs: Programme[]): string => `A subsidy on ${runs.map(spanEn).join(" and ")}`,
    knownThrough: (month: Month): string =>
      `Subsidies are known as far as the ${EN.billOf(month)}. Later months are not on record.`,
    olderName: (name: string, months: Programme): string => `The programme called ${name} was on ${spanEn(months)}.`,
    monthOfUse: "Months are billing months. The news often names the month of use, which is the one before.",
  },
  surcharge: {
    forUse: (kwh: number, rate: string): string => `${EN.whole(kwh)} kWh × ${rate}, rounded down to the yen`,
    changesAfter: (last: Month, rate: string): string => `${rate} until the ${EN.billOf(last)}`,
    since: (first: Month, rate: string): string => `${rate} from the ${EN.billOf(first)}`,
    nextUnknown: (month: Month): string => `The rate from the ${EN.billOf(month)} is not on record.`,
    solarToo: (rate: string): string => `This month's bills also had a solar surcharge of ${rate}.`,
  },
  blockInFull: (kwh: number): string =>
    `On a minimum-charge plan, the first ${kwh} kWh count in full however little is used.`,
  priceListOffer: { button: "Price list", offer: "For the plan's prices, ask for its price list:" },
  terms: { title: "Terms that I can explain", label: (command: string): string => `${command} explain …` },
  prices: {
    title: "Price list",
    lacks: (what: string): string => `${what}: none on this plan`,
    unknown: (what: string, plan: string, month: Month): string => `${what} of ${plan} is not on record for ${month}.`,
    since: (when: string): string => `These prices apply from ${when}`,
    before: (price: string): string => `was ${price}`,
    bySize: "Basic charge by contract",
    onTop: "Added to these, for each kWh",
    hours: "Hours and seasons",
    days: { all: "", weekday: "weekdays ", holiday: "holidays " },
    otherHours: "all other hours",
    firstBandWins: "where hours overlap, the earlier band applies",
    seasonMonths: (months: number[]): string => `use in months ${months.join(", ")}`,
    withTax: "Prices include consumption tax.",
    halved: "The basic charge is halved in a month with no use.",
    powerFactor: {
      "five-percent": "A power factor above 85% takes 5% off the basic charge, and one below adds 5%.",
      "per-point": "Each point of power factor above 85% takes 1% off the basic charge, and each point below adds 1%.",
    },
  },
};

const spanJa = ({ first, last }: Programme): string =>
  first === last ? JA.billOf(first) : JA.span(JA.billOf(first), JA.billOf(last));

const ja: typeof en = {
  bills: spanJa,
  subsidy: {
    off: (rate, month, months) => `${JA.billOf(month)}は${rate}の値引き（補助の期間は${spanJa(months)}）`,
    none: (month) => `${JA.billOf(month)}は補助なし`,
    noneIn: (months) => `${spanJa(months)}は補助なし`,
    noneAtExtraHigh: "特別高圧は補助の対象外",
    and: "、",
    next: (months) => `次は${spanJa(months)}`,
    ended: (last) => `前回は${JA.billOf(last)}で終了`,
    until: (last) => `${JA.billOf(last)}まで`,
    from: (first) => `${JA.billOf(first)}から`,
    startsLater: (month, first) => `${JA.billOf(month)}は補助なし、${JA.billOf(first)}から開始`,
    on: (runs) => `${JA.list(runs.map(spanJa))}に補助あり`,
    knownThrough: (month) => `補助の有無がわかっているのは${JA.billOf(month)}までです。その先は未収録です。`,
    olderName: (name, months) => `「${name}」という名称の補助は、${spanJa(months)}で終了しています。`,
    monthOfUse: "月は請求月です。報道などの「1月使用分」は、2月分のご請求にあたります。",
  },
  surcharge: {
    forUse: (kwh, rate) => `${JA.whole(kwh)}kWh × ${rate}、円未満切り捨て`,
    changesAfter: (last, rate) => `${JA.billOf(last)}まで${rate}`,
    since: (first, rate) => `${JA.billOf(first)}から${rate}`,
    nextUnknown: (month) => `${JA.billOf(month)}からの単価は未収録です。`,
    solarToo: (rate) => `この月は、ほかに太陽光発電促進付加金（${rate}）がかかります。`,
  },
  blockInFull: (kwh) => `最低料金制のプランでは、ご使用量が少なくても最初の${kwh}kWh分で計算します。`,
  priceListOffer: { button: "料金表", offer: "プランの単価は、料金表でご確認いただけます：" },
  terms: { title: "ご説明できる用語", label: (command) => `${command} ○○とは` },
  prices: {
    title: "料金表",
    lacks: (what) => `このプランに${what}はありません`,
    unknown: (what, plan, month) => `${JA.billOf(month)}の${plan}の${what}は未収録です。`,
    since: (when) => `${when}からの料金です`,
    before: (price) => `改定前 ${price}`,
    bySize: "契約アンペア別の基本料金",
    onTop: "このほか1kWhごとにかかるもの",
    hours: "時間帯・季節の区分",
    days: { all: "", weekday: "平日 ", holiday: "休日 " },
    otherHours: "そのほかの時間",
    firstBandWins: "重なる時間は上の区分が優先",
    seasonMonths: (months) => `${months.join("・")}月のご使用分`,
    withTax: "金額はすべて税込です。",
    halved: "まったくご使用のない月は、基本料金が半額になります。",
    powerFactor: {
      "five-percent": "力率が85%を上回ると基本料金を5%割引、下回ると5%割増します。",
      "per-point": "力率が85%を1%上回るごとに基本料金を1%割引、1%下回るごとに1%割増します。",
    },
  },
};

export const factText: Record<Language, typeof en> = { en, ja };
