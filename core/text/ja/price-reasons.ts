import type { DoubtedTable, PriceDoubt, PriceRemark } from "../../domain/certainty/price-reasons.js";
import type { Wording } from "../wording.js";
import { basics } from "./basics.js";
import { names } from "./names.js";

const { billOf } = basics;
const { areas } = names;

const DOUBTED: Record<DoubtedTable, string> = {
  "fuel-prices": "その月の燃料価格に入力誤りがある",
  schemes: "算定式が改定された",
  "high-voltage": "高圧の算定式が改定された",
  tariffs: "料金表が改定された",
  plans: "プランの算定式が改定された",
};

/** The rate book lists them in English. */
const PARAMETERS: Record<string, string> = {
  all: "すべての係数",
  "and the start month": "適用開始月",
  "start month": "適用開始月",
  weights: "換算係数",
  "both base units": "基準単価",
  "extra-high unit": "特別高圧の基準単価",
  "whole market term": "市場価格調整の全係数",
  "market window": "市場価格の算定期間",
  hours: "昼間の時間帯",
};

const before = (month: string | null): string => (month ? `${billOf(month)}より前は` : "");

export const priceDoubts: Wording<PriceDoubt> = {
  "estimated-prices": ({ month, tolerance }) =>
    `${billOf(month)}の燃料価格は推定値のため、平均燃料価格に±${tolerance}円/klの誤差がありえます。`,
  "assumed-terms": () => "収録範囲より先の月のため、最新の算定式と料金表が続くものと仮定しています。",
  "assumed-no-subsidy": () => "この月の補助は未定のため、補助なしと仮定しています。",
  "block-by-kwh": ({ kwh }) => `最低料金分の調整額が未収録のため、${kwh}kWh×従量単価で計算しています。`,
  "unconfirmed-formula": ({ area, confirmedFrom }) =>
    `${areas[area]}エリアの高圧の算定式は、${before(confirmedFrom)}公表値で確認できていません。`,
  "unconfirmed-market": ({ area, confirmedFrom }) =>
    `${areas[area]}エリアの市場価格調整は、${before(confirmedFrom)}公表値で確認できていません。`,
  "off-formula": ({ area, month }) =>
    `${areas[area]}エリアの${billOf(month)}の高圧の公表単価は、算定式の値と異なります（割引によるものと思われます）。`,
  "doubted-row": ({ table, area, month, figure }) =>
    `${areas[area]}エリアの${billOf(month)}の登録値（${figure}）が収録データによる計算と合わないため、${DOUBTED[table]}可能性があります。`,
  "estimated-months": ({ months }) => `燃料価格または算定式が未確認のため概算の月：${basics.months(months)}`,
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
  published: ({ isPrice, isNet }) =>
    `${isPrice ? (isNet ? "燃料費調整単価と燃料費等調整単価" : "燃料費調整単価") : "燃料費等調整単価"}は、管理者が登録した公表値です。`,
  "not-as-derived": ({ derived }) =>
    `収録の算定式では${basics.signed(derived)}円になりますが、公表値を優先しています。`,
  "net-not-as-summed": ({ sum }) => `内訳の合計は${basics.signed(sum)}円になりますが、公表値を優先しています。`,
  "older-contracts": () => "以前からの高圧契約には、改定前の算定式が適用されている場合があります。",
  "model-proposed": ({ area, parameters }) => {
    const listed = parameters.split(", ").map((name) => (Object.hasOwn(PARAMETERS, name) ? PARAMETERS[name] : name));
    return `${areas[area]}エリアの高圧の算定式のうち、${listed.join("・")}はAIモデルが推定し、公表単価と一致することから採用した値です。`;
  },
  "has-first-day": () => "1日検針と500kW以上の契約は市場価格調整が異なります。その場合は「1日検針」を付けてください。",
  "one-window": () => "1日検針用の算定期間は収録していないため、通常と同じ単価です。",
  "own-market": () => "市場価格調整は指定された値です。",
  "some-lack-market": () => "市場価格調整が未収録の場合、燃料費等調整単価は表示していません。",
  "some-model-proposed": () => "高圧の算定式には、AIモデルが推定し、公表単価と一致することから採用した値を含みます。",
  "approximate-causes": () => "燃料価格に推定値を含むため、燃料ごとの内訳は概算です。",
  "amount-without-block": () =>
    "最低料金制のプランでは最低料金分に別の調整額がかかるため、検針票の金額と異なる場合があります。内訳は料金の計算で確認できます。",
  "estimated-high-voltage": () => "≈ の付いた高圧の単価は概算です。理由は「高圧」を付けて照会すると確認できます。",
  "model-bills": () =>
    "モデル世帯は30Aまたは最低料金制で口座振替あり、使用量は九州250kWh、北海道・北陸230kWh、その他260kWhです。",
};
