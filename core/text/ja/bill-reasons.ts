import type { BillDoubt, BillRemark } from "../../domain/certainty/bill-reasons.js";
import type { Unverified } from "../../domain/certainty/marks.js";
import type { Wording } from "../wording.js";
import { basics } from "./basics.js";

const { billOf } = basics;

const UNVERIFIED: Record<string, string> = {
  min_monthly:
    "最低月額料金が未収録のため、直近の判明している額で代用しています。この金額では最低月額料金が適用される可能性があります。",
  minimum: "このプランの最低月額料金は未収録のため、適用していません。",
  rates: "このプランの単価は出典で確認できていません。",
  fuel: "このプランの燃料費調整の算定方法は出典で確認できていません。",
  tier3: "最上位の段階の単価は出典で確認できていません。",
  debit_discount: "この料金表の口座振替割引は確認できていません。",
  power_factor: "この料金表に力率割引・割増があるかは確認できていません。",
  capped: "燃料費調整に上限が適用されるかは確認できていません。",
  unit_low: "基準単価は出典で確認できていません。",
};

export const billDoubts: Wording<BillDoubt | Unverified> = {
  unverified: ({ field }) => UNVERIFIED[field] ?? `料金データの ${field} は出典で確認できていません。`,
  "assumed-surcharge": () => "この月の再エネ賦課金は未定のため、最新の単価が続くものと仮定しています。",
  "split-without-dates": ({ day }) =>
    `${basics.day(day)}に料金改定があり、実際の請求は新旧料金の日割になります。ここでは全期間を新料金で計算しています。使用期間を指定すると日割で計算します。`,
  "split-by-dates": ({ day }) =>
    `${basics.day(day)}の料金改定の前後で日割計算しています。約款に沿った計算ですが、実際の請求書とは照合できていません。`,
  "part-month": ({ days, of }) =>
    `${of}日のうち${days}日分の日割計算です。約款に沿った計算ですが、実際の請求書とは照合できていません。`,
  "long-period": ({ days, of }) =>
    `期間が長いため、基本料金と各段階の幅を${days}日÷${of}日で日割計算しています。小売電気事業者の約款に沿った計算ですが、実際の請求書とは照合できていません。`,
  "may-be-next-month": ({ month }) =>
    `退去の場合は次の${billOf(month)}の単価になります。「退去」または「入居」を付けてください。`,
  "seasons-without-dates": () =>
    "2つの季節にまたがる月のため、半分ずつとして計算しています。使用期間を指定すると日数で按分します。",
  "minimum-then-discount": () =>
    "最低月額料金を適用した後に口座振替割引を差し引いていますが、この順序は出典で確認できていません。",
  "power-factor-unused": () =>
    "ご使用がない月の力率は85%とみなしています。高圧の規定にならったもので、低圧については確認できていません。",
  "price-may-not-be-net": () =>
    "収録済みの燃料費等調整単価と一致しません。離島調整と補助を含む単価として計算しています。それで正しければ 燃調= で指定してください。",
  "meter-rounding": () =>
    "使用量ファイルの値を時間帯ごとに四捨五入しています。小売電気事業者の端数処理とは異なる場合があります。",
  "unknown-holidays": () => "このプラン独自の休日（年末年始など）は未収録のため、平日として計算しています。",
  "block-guessed": () =>
    "最低料金分の燃料費調整額は「kWh×単価」で代用しています。最低料金燃調= で指定すると正確に計算できます。",
};

export const billRemarks: Wording<BillRemark> = {
  "standard-power-factor": () => "力率は85%として計算しています。異なる場合は 力率=90 のように指定してください。",
  "no-power-factor": () => "この料金表には力率割引・割増がないため、力率は金額に影響しません。",
  "debit-included": ({ amount }) =>
    `口座振替割引（${basics.sen(amount)}円）を含みます。除く場合は「口座振替なし」を付けてください。`,
  "read-as-formula-price": ({ price }) =>
    `${basics.sen(price)}円はこの月の算定式による単価のため、離島調整と補助を別に反映しています。それらを含む単価は 燃調= で指定してください。`,
  "net-equals-formula-price": ({ price }) =>
    `燃調= は離島調整と補助を含む単価として計算しますが、${basics.sen(price)}円はそれらを含む前のこの月の単価です。検針票に別に記載がある場合は 燃調= を省いてください。`,
  "slip-price-own-month": () => "燃調= の単価は最初の請求にのみ適用し、比較先は収録済みの単価で計算しています。",
};
