import type { sheet as english } from "../en/sheet.js";

export const sheet: typeof english = {
  mayBeOld: "サーバーが応答しないため、料金データが古い可能性があります。",
  exactNeedsServer: "「確定」の指定には、サーバーの最新の料金データが必要です。",
  readAs: (word, reading) => `${word}は${reading}として計算`,
  marketTerm: "市場価格調整単価（燃料費等調整単価に含む）",
  bandShape: "時間帯名は1行で指定し、時間帯別使用量は時間帯ごとに1列、請求ごとに1行にしてください。",
  notAPlan: (word) => `${word}はプラン名ではありません。`,
  plans: {
    plan: "プラン",
    saving: "節約額",
    retailer: "小売事業者",
    current: "現在のプラン",
    cheapest: "最安",
    tooClose: "金額が同じか概算の幅が重なるため、判断できません。",
    ownHours: "時間帯の区分はプランごとに異なりますが、すべて同じ時間帯別使用量で計算しています。",
  },
};
