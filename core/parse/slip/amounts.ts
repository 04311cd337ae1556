import type { PrintedLine } from "../../report/check/slip.js";
import { isJapanese } from "../read/normalize.js";
import { foldName } from "../slots/names.js";
import { type Entry, isRateSized, valuesOf } from "./entries.js";
import type { Value } from "./pieces.js";

export type LineAmount = Pick<PrintedLine, "amount" | "showsSen" | "kwh" | "rate">;

/** A line's amount and its working, in whatever order: `120kWh × 18.37円 2,204.40円` or `2,204.40円(18.37円×120kWh)`. */
export function amountOfEntry(entry: Entry): LineAmount | undefined {
  const { values } = entry;
  const factors = new Set(
    values.flatMap(({ type }, index) => (type === "times" ? [values[index - 1], values[index + 1]] : [])),
  );
  const isFactor = (value: Value): boolean => factors.has(value);
  const yen = valuesOf(entry, "yen");
  const figures = yen.some((value) => !isFactor(value)) ? yen : valuesOf(entry, "yen", "number");
  const [kwh] = valuesOf(entry, "kwh");
  const amounts = figures.filter((value) => !isFactor(value));
  const outside = amounts.filter(({ bracket }) => bracket === 0);
  const printed = (outside.length > 0 ? outside : amounts).reduce<(typeof amounts)[number] | undefined>(
    (best, value) =>
      best && isRateSized(value) && !isRateSized(best)
        ? best
        : best && !isRateSized(best) && yen.length > 0
          ? best
          : value,
    undefined,
  );
  if (!printed) return undefined;
  const rate =
    valuesOf(entry, "rate")[0] ??
    valuesOf(entry, "yen", "number").find((value) => value !== printed && isRateSized(value));
  const hasWorking = kwh && rate && /^\d+$/.test(kwh.digits);
  return {
    amount: printed.amount,
    showsSen: /[.銭]/.test(printed.text),
    ...(hasWorking && { kwh: Number(kwh.digits), rate: rate.amount }),
  };
}

const BILLING_WORDS = new RegExp(
  `^(?:${`容量 拠出金 拠出 反映 相当 調整 調達 電源 市場 価格 卸 延滞 遅延 遅収 利息 損害金 加算 精算 清算 繰越 繰り越し 未払い 未払 未収 過払 過不足 返金 充当 差額 端数 前月 前回
  ガス 電気 でんき 電力 電化 オール 住宅 機器 通電 制御 型 蓄熱 マイコン 力率 セット まとめ 長期 継続 年 契約 新規 加入 紹介 家族 子育て シニア 学 会員 法人 早期 一括 前払 スマホ ネット 携帯 光 web
  割引 割増 割り 割 値引き 値引 サービス サポート オプション 安心 あんしん 駆けつけ かけつけ 見守り くらし 暮らし 保証 保険 修理 トラブル 月額 定額 基本 従量 会費 工事 解約 違約金 再 接続 事務 手数料
  環境 価値 非化石 証書 グリーン 再エネ エコ 寄付 応援 節電 特別 特約 安定 供給 維持 管理 利用 使用 明細 検針 口座 振替 カード ポイント その他 プラン メニュー
  料金 料 金額 金 額 費 代 分 等 の ご お late payment interest charge fee discount capacity service support gas set bundle other adjustment`
    .split(/\s+/)
    .join("|")})+$`,
);
const LONGEST_LABEL = 16;

/** The label of a line that we do not know, if it can be shown. Any word that is not one of billing may be a name. */
export function showableLabel({ labels }: Entry): string | undefined {
  const label = labels.map(({ text }) => text).join(labels.some(({ text }) => isJapanese(text)) ? "" : " ");
  return label.length <= LONGEST_LABEL && BILLING_WORDS.test(foldName(label)) ? label : undefined;
}
