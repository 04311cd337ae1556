import type { setMonth as english } from "../en/set-month.js";
import { basics } from "./basics.js";

const { billOf } = basics;

export const setMonth: typeof english = {
  needsMonth: "「登録」には請求月を指定してください。",
  needsPrice: (name) => `「登録」には ${name}= も必要です。お知らせに記載の金額を円単位で指定してください。`,
  wholeYen: (word) => `${basics.quoted(word)}は、お知らせに記載の金額を円単位で指定してください。`,
  needsLowSubsidy: "高圧補助= は 補助= と一緒に指定してください。",
  windowOpen: (month) =>
    `注意：${billOf(month)}は算定期間が終わっていないため、燃料価格はまだ公表されていません。年月をご確認ください。`,
  check: (month) => `${billOf(month)}の登録内容をご確認ください`,
  compareWithNotice: "まだ保存していません。電力会社のお知らせと照合してください。",
  saved: (month) => `${billOf(month)}を登録しました`,
  unchanged: (month) => `${billOf(month)}は同じ内容で登録済みです`,
  replaces: (prices) => `収録済みの価格（${prices}）を置き換えます。`,
  subsidyUnknown:
    "注意：この月の補助の有無が未収録のため、このままでは料金を計算できません。補助=0 または補助単価も指定してください。",
};
