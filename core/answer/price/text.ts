import type { Month } from "../../domain/calendar/month.js";
import { EN, JA } from "../../text/basics.js";
import type { Language } from "../../text/language.js";

const en = {
  fuelAdjustment: "Fuel cost adjustment",
  changeOn: (month: Month): string => `Change on ${month}`,
  ofFormula: (change: string): string => `${change}, by the formula`,
  was: (figure: string): string => `was ${figure}`,
  fromCap: "Average against the cap",
  capDistance: (gap: number, cap: number): string =>
    gap === 0
      ? `at the cap of ${EN.whole(cap)}`
      : `${EN.whole(Math.abs(gap))} yen/kl ${gap > 0 ? "above" : "below"} the cap of ${EN.whole(cap)}`,
  besideOutlook: "What-if beside our outlook",
  outlookOf: (month: Month): string => `Outlook, ${month}`,
  besideReal: "What-if beside the real month",
  real: (month: Month): string => `Real, ${month}`,
  whatIf: "What-if",

  billShort: "Model bill",
  trend: "Trend",
  highest: "Highest",
  lowest: "Lowest",
  atCap: "At the cap",
  capLine: "Price at the cap",
  usualRange: "Usual range",
  aheadFrom: (label: string, month: Month): string => `${label} from ${month}`,
  onlyOnRecord: (months: readonly Month[]): string => `on record only for ${EN.months(months)}`,

  monthCount: (count: number): string => `${count} month${count === 1 ? "" : "s"}`,
  byYear: "By year: lowest to highest",
  noticeGroups: {
    metered: "Metered supply",
    "high-voltage": "High voltage",
    flat: "Flat-rate supply",
    prices: "Fuel prices",
    bill: "Model household",
  },
  byFormula: "by the formula",
  withCap: "with the cap",
  marketWindow: "Spot price window",
  allDayMean: "Mean spot price, all day",
  daytimeMean: (hours: string): string => `Mean spot price, ${hours.replace("-", ":00 to ")}:00`,
  marketMean: "Average market price",
  amountFor: (kwh: number): string => `Adjustment for ${EN.whole(kwh)} kWh`,
  onTheSlip: "On the slip",
  priceCauses: {
    cap: "Cap",
    formula: "Formula",
    published: "Published price",
    rounding: "Rounding",
  },
  steps: "Steps charged",
  count: "Count",
  days: "Days",
};

const ja: typeof en = {
  fuelAdjustment: "燃料費調整",
  changeOn: () => "前月差",
  ofFormula: (change) => `燃料費調整単価の${change}`,
  was: (figure) => `前月 ${figure}`,
  fromCap: "平均燃料価格と上限の差",
  capDistance: (gap, cap) =>
    gap === 0
      ? `上限（${JA.whole(cap)}円）と同額`
      : `上限（${JA.whole(cap)}円）を${JA.whole(Math.abs(gap))}円/kl${gap > 0 ? "上回る" : "下回る"}`,
  besideOutlook: "試算と見通しの比較",
  outlookOf: (month) => `見通し ${JA.billOf(month)}`,
  besideReal: "試算と実績の比較",
  real: (month) => `実績 ${JA.billOf(month)}`,
  whatIf: "試算",

  billShort: "モデル料金",
  trend: "推移",
  highest: "最高",
  lowest: "最低",
  atCap: "上限に達した月",
  capLine: "上限の単価",
  usualRange: "見通しの幅",
  aheadFrom: (label, month) => `${JA.billOf(month)}以降は${label}`,
  onlyOnRecord: (months) => `収録は${JA.months(months)}のみ`,

  monthCount: (count) => `${count}か月`,
  byYear: "年ごとの最低～最高",
  noticeGroups: {
    metered: "従量制供給",
    "high-voltage": "高圧・特別高圧",
    flat: "定額制供給",
    prices: "燃料価格",
    bill: "モデル世帯",
  },
  byFormula: "算定式による",
  withCap: "上限あり",
  marketWindow: "市場価格の算定期間",
  allDayMean: "スポット価格の平均（全日）",
  daytimeMean: (hours) => `スポット価格の平均（${hours.replace("-", "～")}時）`,
  marketMean: "平均市場価格",
  amountFor: (kwh) => `${JA.whole(kwh)}kWhの燃料費等調整額`,
  onTheSlip: "検針票の単価",
  priceCauses: {
    cap: "上限の影響",
    formula: "算定式の違い",
    published: "公表単価",
    rounding: "端数処理",
  },
  steps: "単位数",
  count: "数量",
  days: "日数",
};

export const priceViewText: Record<Language, typeof en> = { en, ja };
