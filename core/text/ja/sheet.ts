import type { sheet as english } from "../en/sheet.js";

export const sheet: typeof english = {
  mayBeOld: "サーバーが応答しないため、料金データが古い可能性があります。",
  exactNeedsServer: "「確定」の指定には、サーバーの最新の料金データが必要です。",
  readAs: (word, reading) => `${word}は${reading}として計算`,
  marketTerm: "市場価格調整単価（燃料費等調整単価に含む）",
  bandShape: "時間帯名は1行で指定し、時間帯別使用量は時間帯ごとに1列、請求ごとに1行にしてください。",
  notAPlan: (word) => `${word}はプラン名ではありません。`,
};
