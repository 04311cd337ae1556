import type { CauseId } from "../../report/compare.js";
import type { answers as english, Spoken, SpokenCause } from "../en/answers.js";
import { basics } from "./basics.js";

const { whole, billOf } = basics;

/** Each cause as a noun phrase: when it raises the bill, and when it lowers it. */
const REASONS: Record<CauseId, [string, string]> = {
  use: ["ご使用量の増加", "ご使用量の減少"],
  contract: ["ご契約内容の違い", "ご契約内容の違い"],
  days: ["ご請求日数の増加", "ご請求日数の減少"],
  tariff: ["料金単価の上昇", "料金単価の低下"],
  season: ["夏季料金の対象分の増加", "夏季料金の対象分の減少"],
  "monthly-minimum": ["最低月額料金の適用", "最低月額料金の適用"],
  fuel: ["燃料費調整単価の上昇", "燃料費調整単価の低下"],
  island: ["離島調整単価の上昇", "離島調整単価の低下"],
  subsidy: ["国などの補助による値引きの減少", "国などの補助による値引きの増加"],
  surcharge: ["再エネ賦課金の上昇", "再エネ賦課金の低下"],
  discount: ["口座振替割引の減少", "口座振替割引の適用"],
  rounding: ["端数処理", "端数処理"],
};

function reason({ id, yen }: SpokenCause): string {
  return `${REASONS[id][yen > 0 ? 0 : 1]}（約${whole(Math.abs(yen))}円）`;
}

function script({ month, otherMonth, difference, estimated, main, offset }: Spoken): string {
  const other = otherMonth ? billOf(otherMonth) : "比較対象の料金";
  const change =
    difference === 0
      ? "と同額でございます"
      : `より${whole(Math.abs(difference))}円${difference > 0 ? "高く" : "安く"}なっております`;
  const opening = `${estimated ? "概算ではございますが、" : ""}${billOf(month)}の電気料金は、${other}${change}。`;
  if (main.length === 0) return opening;
  const reasons = main.map(reason).join("と");
  if (!offset) return `${opening}主な理由は、${reasons}でございます。`;
  return `${opening}${reason(offset)}がございましたが、${reasons}${difference === 0 ? "と相殺されております" : "の影響が上回ったためでございます"}。`;
}

export const answers: typeof english = {
  script,
  monthFallback: (used, thisMonth) => `${billOf(thisMonth)}は未収録のため${billOf(used)}で計算`,
  monthNote: (note) => `${note}しています。`,
  monthDefault: (used) => `今月（${billOf(used)}）で計算`,
  monthRead: (word, month) => `${basics.quoted(word)}を${billOf(month)}として計算`,
  estimateRange: (range) => `概算 ${range}`,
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
  modelBills:
    "モデル世帯は30Aまたは最低料金制で口座振替あり、使用量は九州250kWh、北海道・北陸230kWh、その他260kWhです。",
  withEstimates: "≈ は概算",
  baseChanged:
    "期間中に料金改定で基準燃料価格が変わっています。その時点の段差は燃料価格の変動によるものではありません。",
  netShort: "離島・補助込み",
  billShort: "モデル料金",
  trend: "推移",
  highest: "最高",
  lowest: "最低",
  atCap: "上限に達した月",
  capLine: "上限の単価",
  monthCount: (count) => `${count}か月`,
  byYear: "年ごとの最低～最高",
  estimatedMonths: (months) => `燃料価格または基準単価が未確認のため概算の月：${months}`,
  missingMonths: (months) => `未収録の月：${months}`,
  noticeTitle: "燃料費調整単価の計算書",
  noticeDisclaimer: "収録データにもとづく独自の計算です。電力会社が発行するお知らせではありません。",
  noticeGroups: { metered: "従量制供給", flat: "定額制供給", prices: "燃料価格", bill: "モデル世帯" },
  item: "項目",
  unit: "単位",
  amount: "金額",
  rate: "単価",
  steps: "単位数",
  count: "数量",
  days: "日数",
  ofWhichBlock: "うち最低料金分",
  block: "最低料金分",
  firstKwh: (kwh) => `最初の${kwh}kWhまで`,
  halved: "0kWhのため半額",
  wholePeriod: "全期間",
  partOf: (days, of) => `日割 ${days}/${of}日`,
  powerFactor: (percent) => `力率${percent}%`,
  readOut: "お客さまへのご案内",
  causes: "差額の内訳（大きい順）",
  thisBill: "今回",
  otherBill: "比較対象",
  matches: (total) => `${total}で一致します`,
  mismatch: (quoted, gap) =>
    `${quoted}は一致しません：計算より${whole(Math.abs(gap))}円${gap > 0 ? "高い" : "安い"}金額です`,
  quotedTotal: "お申し出の金額",
  calculated: "計算結果",
  explanations: "次のいずれかであれば金額が一致します",
  explain: {
    debit: (debit) => (debit ? "口座振替割引がある場合" : "口座振替割引がない場合"),
    month: (month) => `${billOf(month)}の場合`,
    contract: (contract) => `ご契約が${contract}の場合`,
    cap: (uncapped) => (uncapped ? "上限のないメニューの場合" : "上限のあるメニューの場合"),
    kwh: (kwh) => `ご使用量が${whole(kwh)}kWhの場合`,
    dates: (period) => `日割計算の場合（例：${period}）`,
  },
  withinRange: "お申し出の金額は概算の範囲内のため、正しい可能性があります。",
  unexplained: (kwh) =>
    `条件を1つ変えるだけでは一致しません。口座振替割引、前後の月、契約容量、上限の有無、±${kwh}kWhを確認しました。`,
  noKwh: (total) => `${total}になる使用量はありません`,
  nearestTotals: "最も近い金額",
  followUps: { previous: "◀ 前月", next: "翌月 ▶", "vs-month": "前月と比較", "vs-year": "前年同月と比較" },
  refusals: { "bad-input": "入力をご確認ください", "not-on-record": "未収録です" },
  helpTitle: "使い方",
  helpSubject: "語順は自由で、日本語でも英語でも入力できます。確定値でない金額には必ず「概算」と表示します。",
  helpNotes: [
    "エリアは 東京・東電・TEPCO、月は 2026-01・令和8年1月・先月 のように指定できます。",
    "Slackの回答は自分にだけ表示されます。チャンネルに投稿するには「共有」を付けてください。",
  ],
  help: {
    fuel: [
      ["2026年1月", "その月の単価と計算の根拠"],
      ["2023年3月 九州 高圧", "供給区分の指定（上限なし・最低料金・高圧・特別高圧）"],
      ["2026年1月 全エリア", "10エリアの一覧"],
      ["2025年4月～2026年3月", "推移"],
      ["2026年1月 お知らせ", "毎月のお知らせの全項目"],
      ["2026年1月 九州 電灯 150W 3灯", "定額制の調整額"],
      ["原油=+10%", "試算（平均=45000、原油=$80 為替=150 も可）"],
      ["状況", "データの収録状況（管理者は 登録・取消 も可）"],
    ],
    bill: [
      ["30A 250kWh 2026年1月 九州", "料金と内訳"],
      ["260kWh 2026年1月 四国 口座振替なし", "最低料金制で口座振替なしの場合"],
      ["30A 250kWh 2026年3月 九州 比較 2026年1月", "料金が変わった理由"],
      ["30A 250kWh 2026年1月 九州 7521円", "請求額の照合"],
      ["30A 2026年1月 九州 7466円", "金額から使用量を逆算"],
      ["30A 250kWh 九州 2026/10/15～2026/11/13", "使用期間の指定（入退去は 日割=15/30）"],
      ["30A 250kWh 2026年12月 九州 燃調=1.03", "検針票の単価で計算"],
      ["5kW 400kWh 2024年1月 九州 力率=90", "低圧電力"],
    ],
  },
};
