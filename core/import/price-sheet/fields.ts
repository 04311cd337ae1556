import type { Language } from "../../text/language.js";

// What each column of a price sheet is called. A key such as `band2.tier1.rate` names a column in any language.

export interface Field {
  ja: string;
  en: string;
  /** Other headings that mean the same, with spaces between. */
  also?: string;
  /** A figure may have a unit in its heading, and is a number in a workbook. */
  isFigure?: true;
}

function words(ja: string, en: string, also?: string): Field {
  return { ja, en, also };
}

function figure(ja: string, en: string, also?: string): Field {
  return { ja, en, also, isFigure: true };
}

/** Stands in a list of fields where the numbered columns of a group go. */
const NUMBERED = "numbered";

const ENERGY = {
  tier: NUMBERED,
  rate: figure("電力量単価", "Energy rate", "単価 電力量料金単価 電力量料金 従量単価 従量料金 unitprice"),
  summer_rate: figure("夏季単価", "Summer rate", "夏季 夏季料金 summer"),
  other_rate: figure(
    "その他季単価",
    "Other season rate",
    "その他季 その他季料金 他季単価 otherseason otherseasonsrate",
  ),
  season_rates: words("季節別単価", "Rates by season"),
} as const;

const EXTRA = {
  name: words("名称", "Name", "名 名前"),
  kind: words("種類", "Kind", "種別 type"),
  amount: figure("額・率", "Amount", "額 金額 率 単価 yen percent"),
  cap: figure("上限額", "Cap", "上限"),
  optional: words("希望者のみ", "Optional", "任意"),
} as const;

/** In the order in which they are written out. */
export const FIELDS = {
  plan: {
    name: words(
      "プラン名",
      "Plan name",
      "プラン プラン名称 料金プラン 料金プラン名 メニュー メニュー名 料金メニュー 契約種別 名称 plan",
    ),
    area: words("エリア", "Area", "地域 供給エリア 供給区域 region"),
    from: words(
      "適用開始",
      "From",
      "開始 開始月 開始日 適用開始月 適用開始日 適用開始年月 実施日 start starts startdate effective effectivefrom validfrom",
    ),
    basic_rate: figure("基本料金", "Basic charge", "基本料金単価 basic"),
    basic_per: words(
      "基本料金の単位",
      "Basic unit",
      "基本料金単位 契約単位 単位 basicchargeunit basicchargeper per unit",
    ),
    block_charge: figure("最低料金", "Minimum charge"),
    block_kwh: figure("最低料金のkWh", "Minimum charge kWh", "最低料金kwh 最低料金の電力量 minimumkwh"),
    ...ENERGY,
    fuel: words("燃料費調整", "Fuel adjustment", "燃調 燃料費調整額 燃料費等調整 fuelcostadjustment"),
    retailer: words("小売事業者", "Retailer", "事業者 事業者名 小売電気事業者 会社名 電力会社 company"),
    to: words("適用終了", "To", "終了 終了月 終了日 適用終了月 適用終了日 end ends enddate until validto"),
    minimum: figure("最低月額料金", "Monthly minimum", "minmonthly"),
    debit_discount: figure("口座振替割引", "Debit discount", "口座振替割引額 directdebitdiscount"),
    supply: words("供給区分", "Supply", "電圧 供給電圧 voltage"),
    power_factor: words("力率割引", "Power factor", "力率 力率割引割増"),
    basic_table: words("契約別の基本料金", "Basic charge by size"),
    basic_steps: words("段階制の基本料金", "Basic charge in steps"),
    over_rate: figure("基本料金の超過単価", "Basic rate above steps", "超過単価"),
    seasons: words("季節", "Seasons"),
    band: NUMBERED,
    holiday_weekdays: words("休日の曜日", "Holiday weekdays"),
    holiday_national: words("祝日は休日", "National holidays", "祝日"),
    holiday_extra: words("その他の休日", "Other holidays"),
    discount: NUMBERED,
    fee: NUMBERED,
    capped: words("燃料費調整の上限", "Fuel capped", "上限の有無"),
    alpha: figure("原油係数", "Alpha", "α"),
    beta: figure("LNG係数", "Beta", "β"),
    gamma: figure("石炭係数", "Gamma", "γ"),
    base_price: figure("基準燃料価格", "Base fuel price"),
    base_unit: figure("基準単価", "Base unit price"),
    unit_block: figure("最低料金の基準単価", "Base unit price of minimum charge", "最低料金基準単価"),
    fuel_cap: figure("上限価格", "Fuel price cap"),
    island: words("離島調整", "Island adjustment"),
    id: words("ID", "ID", "プランid planid"),
    aliases: words("別名", "Aliases", "略称"),
    unverified: words("未確認項目", "Unverified", "未確認"),
    source: words("出典", "Source"),
  },
  band: { name: words("名称", "Name", "名 名前"), id: words("ID", "ID"), hours: words("時間", "Hours"), ...ENERGY },
  tier: {
    limit: figure("の上限", "limit", "上限 上限kwh まで upto"),
    rate: figure("単価", "rate", "料金 料金単価 price"),
  },
  discount: EXTRA,
  fee: EXTRA,
} as const;

export type Scope = keyof typeof FIELDS;
export type Group = Exclude<Scope, "plan">;
export type FieldName = Exclude<{ [S in Scope]: keyof (typeof FIELDS)[S] }[Scope], Group>;

/** How a numbered heading starts, with `#` for the number. */
export const GROUP_WORDS: Record<Group, Record<Language, string>> = {
  band: { ja: "時間帯# ", en: "Band # " },
  tier: { ja: "第#段階", en: "Tier # " },
  discount: { ja: "割引# ", en: "Discount # " },
  fee: { ja: "加算# ", en: "Fee # " },
};

export function fieldsOf(scope: Scope): [FieldName, Field][] {
  return Object.entries<Field | string>(FIELDS[scope]).filter(
    (entry): entry is [FieldName, Field] => entry[1] !== NUMBERED,
  );
}

/** A key's groups with their numbers, its field, and its place among all columns. */
export function partsOf(key: string): { groups: [Group, string][]; field: Field; rank: number[] } {
  const steps = key.split(".");
  const name = steps.pop() ?? "";
  const groups = steps.map((step) => step.split(/(?<=\D)(?=\d)/) as [Group, string]);
  const scopes: Scope[] = ["plan", ...groups.map(([group]) => group)];
  const placeIn = (depth: number, of: string): number => Object.keys(FIELDS[scopes[depth] ?? "plan"]).indexOf(of);
  return {
    groups,
    field: (FIELDS[scopes.at(-1) ?? "plan"] as Record<string, unknown>)[name] as Field,
    rank: [
      ...groups.flatMap(([group, number], depth) => [placeIn(depth, group), Number(number)]),
      placeIn(groups.length, name),
    ],
  };
}
