import type { Language } from "../text/language.js";

const en = {
  mayBeOld: "The rates may be old: the server did not answer.",
  exactNeedsServer: "“exact” needs the server's current rates.",
  readAs: (word: string, reading: string): string => `${word} was read as the ${reading}`,
  marketTerm: "Market term (in the net price)",
  bandShape: "bandNames must be one row, and bandKwh must have a column for each name and a row for each bill.",
  notAPlan: (word: string): string => `${word} is not a plan's name.`,
  plans: {
    plan: "Plan",
    saving: "Saving",
    retailer: "Retailer",
    current: "current plan",
    cheapest: "Cheapest",
    tooClose: "None clearly: the lowest totals tie, or their ranges overlap.",
    ownHours: "Each plan has its own hours, and the same kWh by band are used for all.",
  },
};

const ja: typeof en = {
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

export const sheetText: Record<Language, typeof en> = { en, ja };
