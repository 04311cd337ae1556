import type { PriceDoubt, PriceRemark } from "../../domain/certainty/price-reasons.js";
import type { Wording } from "../wording.js";
import { basics } from "./basics.js";

const { billOf } = basics;

export const priceDoubts: Wording<PriceDoubt> = {
  "estimated-prices": ({ month, tolerance }) =>
    `${billOf(month)}の燃料価格は推定値のため、平均燃料価格に±${tolerance}円/klの誤差がありえます。`,
  "assumed-terms": () => "収録範囲より先の月のため、最新の算定式と料金表が続くものと仮定しています。",
  "assumed-no-subsidy": () => "この月の補助は未定のため、補助なしと仮定しています。",
  "block-by-kwh": ({ kwh }) => `最低料金分の調整額が未収録のため、${kwh}kWh×従量単価で計算しています。`,
  "estimated-months": ({ months }) => `燃料価格または基準単価が未確認のため概算の月：${basics.months(months)}`,
};

export const priceRemarks: Wording<PriceRemark> = {
  "approximate-prices": () => "≈ の付いた燃料価格は推定値です。",
  "confirmed-average": () =>
    "各燃料の価格は推定値ですが、この月の公表値（他エリアの値を含む）から、このエリアの平均燃料価格は1つに定まります。",
  "same-across-tolerance": () => "平均燃料価格は推定値ですが、誤差の範囲内で単価は変わりません。",
  "new-formula": ({ day }) =>
    `この算定式は${basics.day(day)}以降のご使用分に適用されます。それより前の日は改定前の算定式によります。`,
  "flat-rate-leaves-out": () => "定額制の離島調整と補助は未収録のため、含んでいません。",
  "no-previous-month": ({ month }) => `${billOf(month)}は未収録のため、前月との比較はありません。`,
  "missing-months": ({ months }) => `未収録の月：${basics.months(months)}`,
  "base-changed": () =>
    "期間中に料金改定で基準燃料価格が変わっています。その時点の段差は燃料価格の変動によるものではありません。",
  "no-adjustment": () => "このプランに燃料費調整はありません。",
  "model-bills": () =>
    "モデル世帯は30Aまたは最低料金制で口座振替あり、使用量は九州250kWh、北海道・北陸230kWh、その他260kWhです。",
};
