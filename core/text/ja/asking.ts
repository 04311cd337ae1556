import type { asking as english } from "../en/asking.js";
import { basics } from "./basics.js";
import { names } from "./names.js";

const { billOf } = basics;

export const asking: typeof english = {
  oldMonth: (month) => `収録済みで最新の${billOf(month)}で計算`,
  mended: "修正案：",
  fillIn: "入力例（数値は実際のものに）：",
  monthFallback: (used, thisMonth) => `${billOf(thisMonth)}は未収録のため${billOf(used)}で計算`,
  monthDefault: (used) => `今月（${billOf(used)}）で計算`,
  monthsRead: (word, first, last) => `${basics.quoted(word)}を${basics.span(billOf(first), billOf(last))}として計算`,
  readAs: (command) => `読み取った条件：${command}`,
  prefectureRead: (word, area) => `${basics.quoted(word)}は${names.areas[area]}エリアとして計算しています。`,
  kilowattsRead: (word, kwh) => `${basics.quoted(word)}はご使用量${kwh}kWhとして計算しています。`,
  meterRead: (previous, current, kwh) => `ご使用量は指示数の差です（${current} − ${previous} = ${kwh}kWh）。`,
  customerNumberLeftOut: "お客さま番号などは計算に不要なため、読み飛ばしました（保存しません）。",
  notUsed: (words) => `${basics.quoted(words)}は計算に使っていません。`,
  helpSubject: "語順は自由で、日本語でも英語でも入力できます。確定値でない金額には必ず「概算」と表示します。",
  helpNotes: [
    "「30Aで250kWhの1月分の料金は？」のような文や、検針票の貼り付けも読み取れます。",
    "エリアは 東京・東電・都道府県名、月は 2026-01・令和8年1月・先月 のように指定できます。",
    "Slackの回答は自分にだけ表示されます。チャンネルに投稿するには「共有」を付けてください。",
  ],
  help: {
    fuel: [
      ["2026年1月", "その月の単価と計算の根拠"],
      ["2026年1月 前年同月比", "単価が変わった理由（燃料別）"],
      ["2026年9月 九州 高圧", "供給区分の指定（上限なし・最低料金・高圧・特別高圧）"],
      ["2026年1月 全エリア", "10エリアの一覧"],
      ["2025年度", "推移（2025年4月～2026年3月、過去12か月 も可）"],
      ["2026年1月 お知らせ", "毎月のお知らせの全項目"],
      ["2026年1月 九州 電灯 150W 3灯", "定額制の調整額"],
      ["原油=+10%", "試算（平均=45000、原油=$80 為替=150 も可）"],
      ["状況", "データの収録状況（管理者は 登録・取消 も可）"],
    ],
    bill: [
      ["30A 250kWh 2026年1月 九州", "料金と内訳"],
      ["260kWh 2026年1月 四国 口座振替なし", "最低料金制で口座振替なしの場合"],
      ["30A 250kWh 2026年3月 九州 比較 2026年1月", "料金が変わった理由（前月比・前年同月 も可）"],
      ["30A 250kWh 2026年1月 九州 7521円", "請求額の照合"],
      ["30A 2026年1月 九州 7466円", "金額から使用量を逆算"],
      ["30A 250kWh 九州 2026/10/15～2026/11/13", "使用期間の指定（引越しは 入居・退去 を付ける）"],
      ["30A 250kWh 2026年12月 九州 燃調=1.03", "検針票の単価で計算"],
      ["40A 400kWh 2026年1月 スタンダードS", "プランの指定（時間帯別は 夜間300kWh 昼間100kWh）"],
      ["30A 250kWh 2026年1月 九州 プラン比較", "どのプランが安いか"],
      ["30A 250kWh 九州 2025年度", "1年分の料金と合計"],
      ["5kW 400kWh 2024年1月 九州 力率=90", "低圧電力"],
    ],
  },
};
