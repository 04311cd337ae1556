import type { Area } from "../../domain/areas.js";
import { REGULATED_SIZES, type TariffPlan } from "../../domain/contract.js";
import { HIGH_VOLTAGE_LIMITS } from "../../domain/limits.js";
import type { Plan } from "../../domain/plan.js";
import { EN, JA } from "../../text/basics.js";
import { billNames } from "../../text/bill-names.js";
import type { Language } from "../../text/language.js";
import { quotedEn, quotedJa } from "../../text/masked.js";
import { names } from "../../text/names.js";
import { planName } from "../../text/plan-name.js";
import type { Wording } from "../../text/wording.js";

/** Words that do not make a bill. */
export type BillWordProblem =
  | {
      code:
        | "contract"
        | "high-voltage-contract"
        | "line-amount"
        | "needs-both-readings"
        | "power-factor-needs-kw"
        | "block-price-alone";
      word: string;
    }
  | { code: "other-plan"; word: string; plan: TariffPlan }
  | { code: "needs-kwh" }
  | { code: "meter-backwards"; previous: string; current: string }
  | { code: "unknown-plan"; word: string; nearest: string[] }
  | { code: "which-plan"; word: string; plans: { id: string; name: string }[] }
  | { code: "plan-elsewhere"; word: string; area: Area; sold: Area[] }
  | { code: "no-such-band" | "no-such-season"; word: string; plan: Plan }
  | { code: "retailer-needs-plan"; word: string; names: string[] }
  | { code: "not-this-retailers-plan"; word: string; retailer: string; names: string[] }
  | { code: "bands-disagree"; sum: number; kwh: number };

const en: Wording<BillWordProblem> = {
  contract: ({ word }) => `${quotedEn(word)} is not a contract on offer: ${EN.contractSizes(REGULATED_SIZES)}.`,
  "other-plan": ({ word, plan }) =>
    `${quotedEn(word)} does not go with this area and contract, which come under “${billNames.en.plans[plan]}”.`,
  "high-voltage-contract": ({ word }) =>
    `${quotedEn(word)} is not a high-voltage contract, which is from 1 to ${EN.whole(HIGH_VOLTAGE_LIMITS.kw)} kW.`,
  "needs-kwh": () => "A bill needs the use, such as 250kWh.",
  "line-amount": ({ word }) => `${quotedEn(word)} needs the line's amount in yen, to the sen.`,
  "needs-both-readings": ({ word }) => `${quotedEn(word)} needs one previous and one current meter reading.`,
  "meter-backwards": ({ previous, current }) =>
    `The current reading, ${current}, is below the previous one, ${previous}. If the meter was changed or went round, give the kWh.`,
  "power-factor-needs-kw": ({ word }) => `${quotedEn(word)} applies only to a kW contract.`,
  "block-price-alone": ({ word }) => `${quotedEn(word)} applies only to a minimum-charge plan, together with fuel=.`,
  "unknown-plan": ({ word, nearest }, commands) =>
    `${quotedEn(word)} is not a plan on record. ${nearest.length > 0 ? `Did you mean ${nearest.map(EN.quoted).join(" or ")}?` : `${commands.fuel} plans lists them.`}`,
  "which-plan": ({ word, plans }) =>
    `${EN.quoted(word)} fits several plans. Say which: ${plans.map(({ id, name }) => `${name} (plan=${id})`).join(", ")}.`,
  "plan-elsewhere": ({ word, area, sold }) =>
    `${EN.quoted(word)} is on record for ${sold.map((one) => names.en.areas[one]).join(", ")}, not ${names.en.areas[area]}.`,
  "no-such-band": ({ word, plan, plan: { bands } }) =>
    `“${planName({ language: "en" }, plan)}” has no band ${EN.quoted(word)}. ${
      bands.length > 1
        ? `It has ${bands.map(({ id, name }) => (name ? `${id} (${name})` : id)).join(", ")}.`
        : "Name the plan that has it, or give the whole use, such as 250kWh."
    }`,
  "no-such-season": ({ word, plan }) =>
    `“${planName({ language: "en" }, plan)}” has no price for the season ${EN.quoted(word)}. ${plan.seasons ? `Its seasons are ${EN.list(Object.keys(plan.seasons))}.` : "Give the whole use and the month, such as 250kWh 2026-08."}`,
  "retailer-needs-plan": ({ word, names }) =>
    `Which plan of ${EN.quoted(word)} is it? The slip names it. On record: ${EN.quotedList(names)}.`,
  "not-this-retailers-plan": ({ word, retailer, names }) =>
    `${EN.quoted(word)} is not on record as a plan of ${retailer}.${names.length > 0 ? ` Its plans on record are ${EN.quotedList(names)}.` : ""}`,
  "bands-disagree": ({ sum, kwh }) =>
    `The bands add up to ${EN.whole(sum)} kWh, which does not agree with ${EN.whole(kwh)} kWh.`,
};

const seasonJa = (season: string): string => billNames.ja.seasons.get(season) ?? season;

const ja: typeof en = {
  contract: ({ word }) =>
    `${quotedJa(word)}という契約はありません。${JA.contractSizes(REGULATED_SIZES)}で指定してください。`,
  "other-plan": ({ word, plan }) =>
    `${quotedJa(word)}はエリアとご契約に合いません。この条件は「${billNames.ja.plans[plan]}」です。`,
  "high-voltage-contract": ({ word }) =>
    `${quotedJa(word)}は高圧・特別高圧の契約電力として読めません。1～${JA.whole(HIGH_VOLTAGE_LIMITS.kw)}kWで指定してください。`,
  "needs-kwh": () => "250kWh のように使用量を指定してください。",
  "line-amount": ({ word }) => `${quotedJa(word)}には、単価ではなく金額を銭単位までで指定してください。`,
  "needs-both-readings": ({ word }) =>
    `${quotedJa(word)}だけでは使用量がわかりません。前回指示数と今回指示数を1つずつ指定してください。`,
  "meter-backwards": ({ previous, current }) =>
    `今回指示数（${current}）が前回指示数（${previous}）より小さくなっています。計器の取替えや一巡があった場合は、使用量をkWhで指定してください。`,
  "power-factor-needs-kw": ({ word }) => `${quotedJa(word)}はkW契約（低圧電力）でのみ使えます。`,
  "block-price-alone": ({ word }) => `${quotedJa(word)}は、最低料金制のプランで 燃調= と一緒に指定してください。`,
  "unknown-plan": ({ word, nearest }, commands) =>
    `${quotedJa(word)}というプランは収録されていません。${nearest.length > 0 ? `${nearest.map(JA.quoted).join("")}ではありませんか。` : `${commands.fuel} プラン一覧 で確認できます。`}`,
  "which-plan": ({ word, plans }) =>
    `${JA.quoted(word)}に当てはまるプランが複数あります。${JA.list(plans.map(({ id, name }) => `${name}（plan=${id}）`))}のどれかを指定してください。`,
  "plan-elsewhere": ({ word, area, sold }) =>
    `${JA.quoted(word)}は${JA.list(sold.map((one) => names.ja.areas[one]))}エリアのプランです。${names.ja.areas[area]}エリアには収録されていません。`,
  "no-such-band": ({ word, plan, plan: { bands } }) =>
    `「${planName({ language: "ja" }, plan)}」に${JA.quoted(word)}という時間帯はありません。${
      bands.length > 1
        ? `時間帯は${JA.list(bands.map(({ id, name }) => name ?? id))}です。`
        : "プラン名を指定するか、250kWh のように合計のご使用量を指定してください。"
    }`,
  "no-such-season": ({ word, plan }) =>
    `「${planName({ language: "ja" }, plan)}」に${JA.quoted(seasonJa(word))}の単価はありません。${plan.seasons ? `季節の区分は${JA.list(Object.keys(plan.seasons).map(seasonJa))}です。` : "250kWh 2026年8月 のように、合計のご使用量と請求月を指定してください。"}`,
  "retailer-needs-plan": ({ word, names }) =>
    `${JA.quoted(word)}のどのプランでしょうか。検針票でご確認ください。収録しているのは${JA.quotedList(names)}です。`,
  "not-this-retailers-plan": ({ word, retailer, names }) =>
    `${retailer}の${JA.quoted(word)}は収録されていません。${names.length > 0 ? `収録しているのは${JA.quotedList(names)}です。` : ""}`,
  "bands-disagree": ({ sum, kwh }) =>
    `時間帯ごとの合計（${JA.whole(sum)}kWh）が、ご使用量の${JA.whole(kwh)}kWhと合いません。`,
};

export const billWordProblemText: Record<Language, typeof en> = { en, ja };
