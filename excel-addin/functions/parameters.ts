import type { Language } from "../../core/text/language.js";

export type Bilingual = Record<Language, string>;

/** What every argument of every function takes, by its English name. */
export const PARAMETERS = {
  month: { en: 'Billing month: "2026-01", 202601 or a date', ja: '請求月（"2026-01"、202601、日付）' },
  area: {
    en: "Area, such as kyushu or TEPCO. If left out, the default area is used",
    ja: "エリア（九州、東電など）。省略時は既定のエリア",
  },
  supply: {
    en: "low, uncapped, block, high, extra-high, a flat-rate item or a plan; exact refuses estimates, and outlook gives coming months",
    ja: "低圧、上限なし、最低料金、高圧、特別高圧、定額制の項目、プラン名。確定 を付けると概算は #N/A、見通し で先の月も計算",
  },
  crude: { en: "Crude oil, yen/kl", ja: "原油（円/kl）" },
  lng: { en: "LNG, yen/t", ja: "LNG（円/t）" },
  coal: { en: "Coal, yen/t", ja: "石炭（円/t）" },
  average: { en: "Average fuel price, yen/kl", ja: "平均燃料価格（円/kl）" },
  kind: {
    en: "lamp, appliance, temp-lighting, temp-power, farm or night-a",
    ja: "電灯、小型機器、臨時電灯、臨時電力、農事用、深夜電力A",
  },
  size: {
    en: "W for lamps, VA for appliances and lighting, kW for power",
    ja: "容量（電灯はW、小型機器と臨時電灯はVA、電力はkW）",
  },
  count: { en: "How many; 1 if left out", ja: "灯数・台数。省略時は1" },
  days: { en: "Days, for supply that is charged by the day", ja: "日数（1日あたりの単価の場合）" },
  firstMonth: { en: "First billing month", ja: "最初の請求月" },
  lastMonth: { en: "Last billing month", ja: "最後の請求月" },
  contract: {
    en: '30 (amperes), "8kVA" or "5kW"; "" for a minimum-charge plan',
    ja: '30（アンペア）、"8kVA"、"5kW"。最低料金制は ""',
  },
  kwh: { en: "Use in kWh", ja: "使用量（kWh）" },
  options: {
    en: "The same words as in /bill, such as a plan's name, no-debit, fuel=1.03, outlook or exact",
    ja: "/bill と同じ条件（プラン名、口座振替なし、燃調=1.03、見通し、確定 など）",
  },
  otherKwh: { en: "Use of the bill to compare with", ja: "比較する料金の使用量（kWh）" },
  otherMonth: { en: "Billing month to compare with", ja: "比較する請求月" },
  total: { en: "The billed total, in yen", ja: "請求額（円）" },
  plan: { en: "A plan's name, alias or id", ja: "プランの名称、別名またはID" },
  bandNames: { en: "A row of the plan's band names or ids", ja: "時間帯の名称またはID（1行）" },
  bandKwh: { en: "kWh under each name, a row for each bill", ja: "時間帯ごとの使用量（請求ごとに1行）" },
  exact: {
    en: '"exact" turns an estimate into #N/A. For an average, "outlook" gives coming months',
    ja: '"確定" を指定すると概算は #N/A。平均燃料価格は "見通し" で先の月も計算',
  },
} satisfies Record<string, Bilingual>;

export type ParameterName = keyof typeof PARAMETERS;

const JAPANESE_NAMES: Record<ParameterName, string> = {
  month: "請求月",
  area: "エリア",
  supply: "供給区分",
  crude: "原油",
  lng: "LNG",
  coal: "石炭",
  average: "平均燃料価格",
  kind: "種別",
  size: "容量",
  count: "数量",
  days: "日数",
  firstMonth: "開始月",
  lastMonth: "終了月",
  contract: "契約",
  kwh: "使用量",
  options: "条件",
  otherKwh: "比較使用量",
  otherMonth: "比較月",
  total: "請求額",
  plan: "プラン",
  bandNames: "時間帯名",
  bandKwh: "時間帯別使用量",
  exact: "確定",
};

/** The name that Excel shows while a formula is typed. */
export function parameterName(parameter: ParameterName, language: Language): string {
  return language === "ja" ? JAPANESE_NAMES[parameter] : parameter;
}
