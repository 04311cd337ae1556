import type { priceAnswers as english } from "../en/price-answers.js";
import { basics } from "./basics.js";

const { whole, billOf } = basics;

export const priceAnswers: typeof english = {
  fuelAdjustment: "燃料費調整",
  changeOn: () => "前月差",
  was: (figure) => `前月 ${figure}`,
  working: "計算の根拠",
  cappedAt: (cap) => `上限を超えるため${cap}で計算`,
  fromCap: "平均燃料価格と上限の差",
  capDistance: (gap, cap) =>
    gap === 0
      ? `上限（${whole(cap)}円）と同額`
      : `上限（${whole(cap)}円）を${whole(Math.abs(gap))}円/kl${gap > 0 ? "上回る" : "下回る"}`,
  ownAverage: "指定値を100円単位に四捨五入",
  besideReal: "試算と実績の比較",
  real: (month) => `実績 ${billOf(month)}`,
  whatIf: "試算",
  allAreas: (count) => `10エリア中${count}エリア`,
  netShort: "離島・補助込み",
  billShort: "モデル料金",
  trend: "推移",
  highest: "最高",
  lowest: "最低",
  atCap: "上限に達した月",
  capLine: "上限の単価",
  monthCount: (count) => `${count}か月`,
  byYear: "年ごとの最低～最高",
  noticeTitle: "燃料費調整単価の計算書",
  noticeDisclaimer: "収録データにもとづく独自の計算です。電力会社が発行するお知らせではありません。",
  noticeGroups: { metered: "従量制供給", flat: "定額制供給", prices: "燃料価格", bill: "モデル世帯" },
  steps: "単位数",
  count: "数量",
  days: "日数",
};
