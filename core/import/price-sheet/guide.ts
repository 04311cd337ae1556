import { AREAS } from "../../domain/areas.js";
import { catalogues } from "../../text/catalogue.js";
import type { Language } from "../../text/language.js";
import { type Choices, FUEL_CHOICES, POWER_FACTOR_CHOICES, SUPPLY_CHOICES, wordsFor, YES_NO } from "./choices.js";
import { EXTRA_CHOICES } from "./extras.js";
import type { FieldName } from "./fields.js";

// What the template says of itself. It always says it in both languages.

export type Both = readonly [ja: string, en: string];

export const GUIDE: Both[] = [
  [
    "1行に1つのプラン（1エリア・1つの適用期間）を、税込の円で入力します。使わない列は空欄のままにするか、削除してください。",
    "A row is one plan in one area from one date, in yen with tax. Leave the columns that you do not need blank, or delete them.",
  ],
  [
    "料金を改定するときは、同じプラン名で適用開始の新しい行を追加します。同じ月に始まる行は、収録済みの内容を置き換えます。",
    "For new prices, add a row with the same name and a later start. A row that starts in the same month replaces the one on record.",
  ],
  [
    "プラン名が（例）で始まる行は取り込まれません。記入例をコピーしたら、名前を書き換えてください。例の料金は架空のものです。",
    "A row whose name starts with (example) is never imported, so rename any that you copy. The examples' prices are made up.",
  ],
  [
    "段階・時間帯・割引・加算は、見出しの番号を変えた列を足すと増やせます。分からない料金は「不明」と入力します。",
    "For more tiers, bands, discounts or fees, add columns with the next number. Write unknown for a price that you do not know.",
  ],
  [
    "ページにドロップすると内容を確認できます。保存は Slack の /fuel-adj 取込、または nencho import で行います。",
    "Drop the file on the page to check it. Save it with /fuel-adj import in Slack, or with nencho import.",
  ],
];

const WEIGHT: Both = ["独自の算定式の係数。", "A weight in your own formula."];

const HINTS: Record<FieldName, Both> = {
  name: ["担当者が入力・参照する名称。", "The name that staff type and see."],
  area: ["供給エリア。エリアごとに行を分けます。", "The supply area. Each area takes a row."],
  from: [
    "請求月（2026年11月）、または使用日（2026/11/1、その月は日割り）。",
    "A billing month (2026-11), or a day of use (2026-11-01), which splits that month's bill.",
  ],
  to: [
    "最後の請求月または使用日。空欄なら次の改定まで。",
    "The last billing month or day. Blank means until the next version.",
  ],
  basic_rate: ["単位あたりの月額。基本料金がなければ「なし」。", "Yen a month for each unit, or none."],
  basic_per: ["10A、kVA、kW。契約別・段階制では A、kVA、kW。", "10A, kVA or kW. By size or in steps: A, kVA or kW."],
  block_charge: [
    "最低料金制のプランで、基本料金の代わりに入力します。",
    "In place of a basic charge, where the plan has a minimum charge.",
  ],
  block_kwh: ["最低料金に含まれる使用量。", "The kWh that the minimum charge covers."],
  limit: [
    "この段階の上限（累計のkWh）。最後の段階は空欄。",
    "Where the tier ends, in total kWh. Blank in the last tier.",
  ],
  rate: [
    "1kWhあたりの円。段階別・一律・季節別のどれか1つを入力します。",
    "Yen for each kWh. Fill in tiers, one rate or rates by season.",
  ],
  summer_rate: ["7～9月のご使用分の単価。", "The rate for use in July to September."],
  other_rate: ["夏季以外の単価。", "The rate outside summer."],
  season_rates: [
    "夏季・その他季以外の分け方のとき。例：夏冬=28; 春秋=25",
    "For other seasons than those two, as in peak=28; mild=25.",
  ],
  seasons: [
    "季節ごとの月。夏季が7～9月なら空欄。例：夏冬=7-9 12-2; 春秋=3-6 10 11",
    "Each season's months, as in peak=7-9 12-2; mild=3-6 10 11. Blank for a summer of July to September.",
  ],
  fuel: [
    "上限あり・上限なしはエリアの算定式。公表単価は毎月登録する自社の単価。",
    "Capped and uncapped use the area's formula. Published is your own price, entered each month.",
  ],
  retailer: [
    "空欄の「低圧電力」「従量電灯B」などは、規制料金として取り込みます。",
    "Left blank, a row named like a regulated plan is that tariff.",
  ],
  minimum: ["月額の下限。なければ空欄。", "The least that a month costs, if any."],
  debit_discount: ["口座振替の割引額。なければ空欄。", "Yen off for direct debit, if any."],
  supply: ["空欄は低圧。", "Blank means low voltage."],
  power_factor: [
    "一律5%は低圧電力の方式、1%ごとは高圧の方式。",
    "Five-percent is as on low-voltage power, and per-point as at high voltage.",
  ],
  basic_table: ["契約ごとの月額。例：30A=900; 40A=1150", "A charge for each size on offer, as in 30A=900; 40A=1150."],
  basic_steps: [
    "その容量までの月額。例：6kVA=1200; 10kVA=1800",
    "A charge up to each size, as in 6kVA=1200; 10kVA=1800.",
  ],
  over_rate: ["最後の段階を超える1単位あたりの月額。", "Yen for each unit above the last step."],
  hours: [
    "例：毎日 22-8、平日 9-17; 休日 10-16。番号の小さい時間帯が優先し、最後は空欄で残りすべて。",
    "As in all 22-8, or weekday 9-17; holiday 10-16. The first band that fits wins, and the last takes the rest.",
  ],
  holiday_weekdays: ["例：土 日", "As in sat sun."],
  holiday_national: ["祝日を休日として扱うかどうか。", "Whether national holidays count as holidays."],
  holiday_extra: ["例：01-02 12-31", "As in 01-02 12-31."],
  kind: ["割合は、基本料金と電力量料金の合計にかかります。", "A percentage is of the basic and energy charges."],
  amount: [
    "円または%。月ごとに変わる額は 2026-11=230; 2026-12=210",
    "Yen or percent. By billing month: 2026-11=230; 2026-12=210.",
  ],
  cap: ["割合のときの月額の上限。", "The most that a percentage comes to in a month."],
  optional: ["「はい」なら、名前を指定したときだけ適用します。", "With yes, it applies only when it is named."],
  capped: ["公表単価や独自の算定式に上限があるかどうか。", "Whether a published price or your own formula has a cap."],
  alpha: WEIGHT,
  beta: WEIGHT,
  gamma: WEIGHT,
  base_price: ["独自の算定式の基準燃料価格（1klあたり）。", "Your own formula's base price for a kl."],
  base_unit: [
    "燃料価格が1,000円動いたときの、1kWhあたりの調整額。",
    "Yen on a kWh for each 1,000 yen that the fuel price moves.",
  ],
  unit_block: ["最低料金部分の基準単価。", "The same for the minimum charge."],
  fuel_cap: ["独自の算定式の平均燃料価格の上限。", "Your own formula's cap on the average fuel price."],
  island: [
    "独自の算定式に離島調整を加えないなら「いいえ」。",
    "No leaves the island adjustment out of your own formula.",
  ],
  id: [
    "空欄なら自動で決まります。入っているIDは変えないでください。",
    "Left blank, it is chosen for you. Never change one.",
  ],
  aliases: ["ほかの呼び方。「;」で区切ります。", "Other names, with ; between."],
  unverified: [
    "未確認の項目（rates、capped、fuel）。料金は概算になります。",
    "Any of rates, capped and fuel. Bills that depend on them are estimates.",
  ],
  source: ["料金の出どころ。利用者全員に公開されます。", "Where the prices come from. Every user can see it."],
};

const CHOICES: Partial<Record<FieldName, Choices>> = {
  fuel: FUEL_CHOICES,
  supply: SUPPLY_CHOICES,
  power_factor: POWER_FACTOR_CHOICES,
  kind: EXTRA_CHOICES,
  optional: YES_NO,
  capped: YES_NO,
  island: YES_NO,
  holiday_national: YES_NO,
};

function fieldOf(key: string): FieldName {
  return key.split(".").at(-1) as FieldName;
}

export function hintFor(key: string): Both {
  return HINTS[fieldOf(key)];
}

/** What a column's drop-down offers. */
export function dropDownFor(key: string, language: Language): string[] | undefined {
  if (key === "area") return AREAS.map((area) => catalogues[language].names.areas[area]);
  if (key === "basic_per") return ["10A", "kVA", "kW", "A"];
  const choices = CHOICES[fieldOf(key)];
  return choices && wordsFor(choices, language);
}
