import type { notes as english } from "../en/notes.js";
import { basics } from "./basics.js";

const { billOf, day: dayName } = basics;

const UNVERIFIED: Record<string, string> = {
  min_monthly: "最低月額料金が未収録です。この金額では最低月額料金が適用される可能性があります。",
  tier3: "第3段階の単価は出典で確認できていません。",
  debit_discount: "この料金表で口座振替割引が続いているかは確認できていません。",
  power_factor: "この料金表に力率割引・割増があるかは確認できていません。",
  capped: "この項目に上限が適用されたかは確認できていません。",
  unit_low: "基準単価は出典で確認できていません。",
};

export const notes: typeof english = {
  about: (subject, note) => `${subject}：${note}`,
  estimatedPrices: (month, tolerance) =>
    `${billOf(month)}の燃料価格は推定値のため、平均燃料価格に±${tolerance}円/klの誤差がありえます。`,
  unverified: (field) => UNVERIFIED[field] ?? `料金データの ${field} は出典で確認できていません。`,
  assumedTerms: "収録範囲より先の月のため、最新の算定式と料金表が続くものと仮定しています。",
  assumedNoSubsidy: "この月の補助は未定のため、補助なしと仮定しています。",
  assumedSurcharge: "この月の再エネ賦課金は未定のため、最新の単価が続くものと仮定しています。",
  splitWithoutDates: (day) =>
    `${dayName(day)}に料金改定があり、実際の請求は新旧料金の日割になります。ここでは全期間を新料金で計算しています。使用期間を指定すると日割で計算します。`,
  splitByDates: (day) =>
    `${dayName(day)}の料金改定の前後で日割計算しています。約款に沿った計算ですが、実際の請求書とは照合できていません。`,
  partMonth: (days, of) =>
    `${of}日のうち${days}日分の日割計算です。約款に沿った計算ですが、実際の請求書とは照合できていません。`,
  seasonsWithoutDates:
    "夏季とその他季にまたがる月のため、半分ずつとして計算しています。使用期間を指定すると日数で按分します。",
  blockGuessed:
    "最低料金分の燃料費調整額は「kWh×単価」で代用しています。最低料金燃調= で指定すると正確に計算できます。",
  approximatePrices: "≈ の付いた燃料価格は推定値です。",
  confirmedAverage:
    "各燃料の価格は推定値ですが、この月の公表値（他エリアの値を含む）から、このエリアの平均燃料価格は1つに定まります。",
  sameAcrossTolerance: "平均燃料価格は推定値ですが、誤差の範囲内で単価は変わりません。",
  newFormula: (day) =>
    `この算定式は${dayName(day)}以降のご使用分に適用されます。それより前の日は改定前の算定式によります。`,
  flatRateLeavesOut: "定額制の離島調整と補助は未収録のため、含んでいません。",
  noPreviousMonth: (month) => `${billOf(month)}は未収録のため、前月との比較はありません。`,
  standardPowerFactor: "力率は85%として計算しています。異なる場合は 力率=90 のように指定してください。",
  noPowerFactor: "この料金表には力率割引・割増がないため、力率は金額に影響しません。",
  debitIncluded: (amount) =>
    `口座振替割引（${basics.sen(amount)}円）を含みます。除く場合は「口座振替なし」を付けてください。`,
  slipPriceOwnMonth: "燃調= の単価は最初の請求にのみ適用し、比較先は収録済みの単価で計算しています。",
};
