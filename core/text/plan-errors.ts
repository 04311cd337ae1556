import type { Area } from "../domain/areas.js";
import type { Band } from "../domain/plan.js";
import { EN, JA } from "./basics.js";
import type { Language } from "./language.js";
import { names } from "./names.js";

const en = {
  whichPlan: (word: string, plans: { id: string; name: string }[]): string =>
    `${EN.quoted(word)} fits several plans. Say which: ${plans.map(({ id, name }) => `${name} (plan=${id})`).join(", ")}.`,
  planElsewhere: (word: string, area: Area, sold: Area[]): string =>
    `${EN.quoted(word)} is on record for ${sold.map((one) => names.en.areas[one]).join(", ")}, not ${names.en.areas[area]}.`,
  noSuchBand: (word: string, plan: string, bands: Band[]): string =>
    `“${plan}” has no band ${EN.quoted(word)}. ${
      bands.length > 1
        ? `It has ${bands.map(({ id, name }) => (name ? `${id} (${name})` : id)).join(", ")}.`
        : "Name the plan that has it, or give the whole use, such as 250kWh."
    }`,
  bandsDisagree: (sum: number, kwh: number): string =>
    `The bands add up to ${EN.whole(sum)} kWh, which does not agree with ${EN.whole(kwh)} kWh.`,
};

const ja: typeof en = {
  whichPlan: (word, plans) =>
    `${JA.quoted(word)}に当てはまるプランが複数あります。${JA.list(plans.map(({ id, name }) => `${name}（plan=${id}）`))}のどれかを指定してください。`,
  planElsewhere: (word, area, sold) =>
    `${JA.quoted(word)}は${JA.list(sold.map((one) => names.ja.areas[one]))}エリアのプランです。${names.ja.areas[area]}エリアには収録されていません。`,
  noSuchBand: (word, plan, bands) =>
    `「${plan}」に${JA.quoted(word)}という時間帯はありません。${
      bands.length > 1
        ? `時間帯は${JA.list(bands.map(({ id, name }) => name ?? id))}です。`
        : "プラン名を指定するか、250kWh のように合計のご使用量を指定してください。"
    }`,
  bandsDisagree: (sum, kwh) => `時間帯ごとの合計（${JA.whole(sum)}kWh）が、ご使用量の${JA.whole(kwh)}kWhと合いません。`,
};

export const planErrorText: Record<Language, typeof en> = { en, ja };
