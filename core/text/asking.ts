import type { Area } from "../domain/areas.js";
import type { Month } from "../domain/calendar/month.js";
import type { Millis } from "../domain/money/millis.js";
import { EN, JA } from "./basics.js";
import { echo } from "./echo.js";
import type { Language } from "./language.js";
import { names } from "./names.js";

const en = {
  oldMonth: (month: Month): string => `Price ${month}, the newest on record`,

  comingMonth: (month: Month): string => `The coming ${month}`,
  notComing: "the past one, not the coming one",
  monthFallback: (used: Month, thisMonth: Month): string => `for ${used}, the newest on record (${thisMonth} is not)`,
  monthDefault: (used: Month): string => `for ${used}, this month`,
  monthsRead: (word: string, first: Month, last: Month): string => `for ${first} to ${last} (from ${EN.quoted(word)})`,
  readAs: (command: string): string => `Read as: ${command}`,
  prefectureRead: (word: string, area: Area): string => `${EN.quoted(word)} is in the ${names.en.areas[area]} area.`,
  spellingRead: (word: string, ours: string): string => `${EN.quoted(word)} was read as ${EN.quoted(ours)}.`,
  kilowattsRead: (word: string, kwh: string): string => `${EN.quoted(word)} was taken as a use of ${kwh} kWh.`,
  meterRead: (previous: string, current: string, kwh: string): string =>
    `Meter readings: ${current} − ${previous} = ${kwh} kWh.`,
  alsoADiscount: (word: string): string =>
    `${EN.quoted(word)} was read as a word of the command. For the plan's discount or fee of that name, write discount=${echo(word)}.`,
  alsoAPlan: (word: string, id: string): string =>
    `${EN.quoted(word)} was not taken as the plan of that name. For that plan, write plan=${id}.`,
  slipAreaAssumed: (area: Area): string =>
    `The slip names no company or place that I know, so it was priced in the default area, ${names.en.areas[area]}.`,
  slipChargesGiven:
    "No prices on record fit this bill, so its basic and energy charges are taken as given and are not checked. The adjustment, any subsidy, the surcharge and the sum are worked out here.",
  slipHasNoAdjustment: "The slip adds up without a line for the fuel adjustment or a subsidy, so neither is checked.",
  slipPriceNotAreas:
    "The slip's fuel adjustment has another unit price than the area's, and was taken as given. The retailer may have a formula of its own.",
  slipTermsAdded: (price: Millis, ours: Millis): string =>
    `The slip's adjustments are checked as one line: its own ${EN.signed(price)} yen/kWh, and our ${EN.signed(ours)} for the subsidy or the island adjustment.`,
  slipPlanAssumed: "The slip names no plan that I know, so it was priced on the regulated plan.",
  slipPriceDiffers: (price: Millis, isUsed: boolean): string =>
    `The slip's fuel cost adjustment, ${EN.signed(price)} yen/kWh, is not the one on record. ${isUsed ? "The total matches only at the slip's price." : "The one on record was used."}`,
  periodEndsBefore: (event: string): string => `The period runs to the day before ${EN.quoted(event)}.`,
  retailerAssumed: (word: string, retailer: string): string =>
    `${EN.quoted(word)} was taken as the plan of ${retailer}. Check the retailer on the slip.`,
  customerNumberLeftOut: "A customer's number or address was left out. It is not needed, and is not kept.",
  nameLeftOut: "A person's name was left out. It is not needed, and is not kept.",
  notUsed: (words: string): string => `Not used: ${EN.quoted(words)}.`,
  helpSubject: "Words go in any order, in English or Japanese. A figure is exact unless it starts with “about”.",
  helpNotes: [
    "Ask in a sentence, or paste the text of a slip. A word that is not understood is named, never skipped.",
    "Name an area as tokyo, TEPCO, 関電 or a prefecture, and a month as 2026-01, 令和8年1月 or 先月.",
    "In Slack only you see the answer, unless you add share. Add ja for Japanese.",
  ],
  factExamples: [
    ["subsidy", "The government's subsidy: how much, and until when"],
    ["surcharge 300kWh", "The renewable surcharge, and its amount for a use"],
    ["explain fuel", "What a line of the slip means, to read out"],
  ] as [words: string, meaning: string][],
  help: {
    fuel: [
      ["2026-01", "The month's unit price, with its working"],
      ["2026-01 vs 2025-01", "Why did it move? By fuel"],
      ["2026-09 kyushu high", "Another supply: uncapped, block, high, extra-high"],
      ["2026-01 all", "Ten areas side by side"],
      ["FY2025", "A trend; also 2025-04..2026-03, or last 12 months"],
      ["outlook", "The coming months, as an estimate"],
      ["2026-01 notice", "Everything on the monthly notice"],
      ["2026-01 kyushu lamp 150W x3", "A flat-rate contract"],
      ["crude=+10%", "What if? Also avg=45000, or crude=$80 fx=150"],
      ["status", "How current the rates are; admins also have set and undo"],
    ],
    bill: [
      ["30A 250kWh 2026-01 kyushu", "A bill, line by line"],
      ["260kWh 2026-01 shikoku no-debit", "A minimum-charge plan, without direct debit"],
      ["30A 250kWh 2026-03 kyushu vs 2026-01", "Why did it change? Also vs last year"],
      ["30A 250kWh 2026-01 kyushu 7521yen", "Is this total right?"],
      ["30A 2026-01 kyushu 7466yen", "How many kWh was that?"],
      ["prices 30A 2026-01 kyushu", "A plan's price list"],
      ["30A 250kWh kyushu 2026-10-15..2026-11-13", "By days of use; add move-in or move-out for a move"],
      ["30A 250kWh 2026-12 kyushu fuel=1.03", "With the unit price on the slip"],
      ["40A 400kWh 2026-01 plan=tepco-standard-s", "Another plan; time-of-use takes night=300 day=100"],
      ["30A 250kWh 2026-01 kyushu plans", "Which plan is cheapest?"],
      ["30A 250kWh kyushu FY2025", "A year's bills"],
      ["30A 250kWh kyushu outlook", "The coming months' bills, as an estimate"],
      ["5kW 400kWh 2024-01 kyushu pf=90", "Low-voltage power"],
    ],
  } as Record<"fuel" | "bill", [words: string, meaning: string][]>,
};

const ja: typeof en = {
  oldMonth: (month) => `収録済みで最新の${JA.billOf(month)}で計算`,

  comingMonth: (month) => `今度の${JA.billOf(month)}`,
  notComing: "過去の請求月として計算",
  monthFallback: (used, thisMonth) => `${JA.billOf(thisMonth)}は未収録のため${JA.billOf(used)}で計算`,
  monthDefault: (used) => `今月（${JA.billOf(used)}）で計算`,
  monthsRead: (word, first, last) => `${JA.quoted(word)}を${JA.span(JA.billOf(first), JA.billOf(last))}として計算`,
  readAs: (command) => `読み取った条件：${command}`,
  prefectureRead: (word, area) => `${JA.quoted(word)}は${names.ja.areas[area]}エリアとして計算しています。`,
  spellingRead: (word, ours) => `${JA.quoted(word)}は${JA.quoted(ours)}として読み取りました。`,
  kilowattsRead: (word, kwh) => `${JA.quoted(word)}はご使用量${kwh}kWhとして計算しています。`,
  meterRead: (previous, current, kwh) => `ご使用量は指示数の差です（${current} − ${previous} = ${kwh}kWh）。`,
  alsoADiscount: (word) =>
    `${JA.quoted(word)}は計算条件の指定として読みました。同じ名前の割引・加算は 割引=${echo(word)} と指定してください。`,
  alsoAPlan: (word, id) =>
    `${JA.quoted(word)}はプラン名としては読んでいません。同じ名前のプランは plan=${id} と指定してください。`,
  slipAreaAssumed: (area) =>
    `明細から電力会社やエリアを読み取れないため、既定の${names.ja.areas[area]}エリアで計算しています。`,
  slipChargesGiven:
    "該当する料金表が未収録のため、基本料金と電力量料金は明細の金額をそのまま使い、確認はしていません。燃料費調整・補助・再エネ賦課金と合計を計算しています。",
  slipHasNoAdjustment: "明細に燃料費調整や補助の行がなく、それらを除いて合計が合うため、どちらも確認していません。",
  slipPriceNotAreas:
    "明細の燃料費調整単価はエリアの単価と異なるため、明細の単価をそのまま使っています。独自の算定方法の場合があります。",
  slipTermsAdded: (price, ours) =>
    `調整額は、明細の単価（${JA.signed(price)}円/kWh）に収録済みの補助・離島調整（${JA.signed(ours)}円/kWh）を合わせ、1行にまとめて照合しています。`,
  slipPlanAssumed: "明細から料金プランを読み取れないため、規制料金（従量電灯など）で計算しています。",
  slipPriceDiffers: (price, isUsed) =>
    `明細の燃料費調整単価（${JA.signed(price)}円/kWh）は、収録している単価と異なります。${isUsed ? "請求額が一致するのは、明細の単価で計算した場合です。" : "収録している単価で計算しています。"}`,
  periodEndsBefore: (event) => `ご使用期間は${JA.quoted(event)}の日の前日までとして計算しています。`,
  retailerAssumed: (word, retailer) =>
    `${JA.quoted(word)}は${retailer}のプランとして計算しています。検針票の会社名をご確認ください。`,
  customerNumberLeftOut: "お客さま番号・ご住所などは計算に不要なため、読み飛ばしました（保存しません）。",
  nameLeftOut: "お名前は計算に不要なため、読み飛ばしました（保存しません）。",
  notUsed: (words) => `${JA.quoted(words)}は計算に使っていません。`,
  helpSubject: "語順は自由で、日本語でも英語でも入力できます。概算の金額には必ず「約」を付けます。",
  helpNotes: [
    "「30Aで250kWhの1月分の料金は？」のような文や、検針票の貼り付けも読み取れます。",
    "エリアは 東京・東電・都道府県名、月は 2026-01・令和8年1月・先月 のように指定できます。",
    "Slackの回答は自分にだけ表示されます。チャンネルに投稿するには「共有」を付けてください。",
  ],
  factExamples: [
    ["補助金いつまで", "国の補助の期間と単価"],
    ["再エネ賦課金 300kWh", "再エネ賦課金の単価と金額"],
    ["燃調とは", "検針票の項目のご説明（読み上げ用）"],
  ],
  help: {
    fuel: [
      ["2026年1月", "その月の単価と計算の根拠"],
      ["2026年1月 前年同月比", "単価が変わった理由（燃料別）"],
      ["2026年9月 九州 高圧", "供給区分の指定（上限なし・最低料金・高圧・特別高圧）"],
      ["2026年1月 全エリア", "10エリアの一覧"],
      ["2025年度", "推移（2025年4月～2026年3月、過去12か月 も可）"],
      ["見通し", "今後の単価の見通し"],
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
      ["料金表 30A 2026年1月 九州", "基本料金と電力量料金の単価"],
      ["30A 250kWh 九州 2026/10/15～2026/11/13", "使用期間の指定（引越しは 入居・退去 を付ける）"],
      ["30A 250kWh 2026年12月 九州 燃調=1.03", "検針票の単価で計算"],
      ["40A 400kWh 2026年1月 スタンダードS", "プランの指定（時間帯別は 夜間300kWh 昼間100kWh）"],
      ["30A 250kWh 2026年1月 九州 プラン比較", "どのプランが安いか"],
      ["30A 250kWh 九州 2025年度", "1年分の料金と合計"],
      ["30A 250kWh 九州 見通し", "今後の料金の見通し"],
      ["5kW 400kWh 2024年1月 九州 力率=90", "低圧電力"],
    ],
  },
};

export type AskingText = typeof en;

export const askingText: Record<Language, AskingText> = { en, ja };

/** How a word was read, before the language is known. */
export type ReadingRemark = (t: AskingText) => string;
