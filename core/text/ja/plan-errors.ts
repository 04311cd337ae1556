import type { planErrors as english } from "../en/plan-errors.js";
import { basics } from "./basics.js";
import { names } from "./names.js";

const { quoted, whole, list } = basics;
const { areas } = names;

export const planErrors: typeof english = {
  whichPlan: (word, plans) =>
    `${quoted(word)}に当てはまるプランが複数あります。${list(plans.map(({ id, name }) => `${name}（plan=${id}）`))}のどれかを指定してください。`,
  planElsewhere: (word, area, sold) =>
    `${quoted(word)}は${list(sold.map((one) => areas[one]))}エリアのプランです。${areas[area]}エリアには収録されていません。`,
  noSuchBand: (word, plan, bands) =>
    `「${plan}」に${quoted(word)}という時間帯はありません。${
      bands.length > 1
        ? `時間帯は${list(bands.map(({ id, name }) => name ?? id))}です。`
        : "プラン名を指定するか、250kWh のように合計のご使用量を指定してください。"
    }`,
  bandsDisagree: (sum, kwh) => `時間帯ごとの合計（${whole(sum)}kWh）が、ご使用量の${whole(kwh)}kWhと合いません。`,
};
