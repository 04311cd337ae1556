import { columnsOf, type TableName } from "../../book/tables.js";

/** The other names that a column goes by. The first Japanese one heads a Japanese export. */
const ALIASES: Record<string, string> = {
  month: "請求月 年月 月 月分 請求年月 適用月 対象月 料金月 請求分 検針月 適用年月 対象年月 billingmonth yearmonth",
  crude: "原油 原油価格 平均原油価格 crudeoil",
  lng: "LNG lng価格 平均lng価格 液化天然ガス",
  coal: "石炭 石炭価格 平均石炭価格",
  evidence: "区分 根拠",
  tolerance: "誤差 許容誤差",
  confirmed_areas: "確認済みエリア",
  source: "出典 出所 情報源",
  area: "エリア 地域 供給区域 電力会社 region",
  from: "開始 適用開始 開始月 開始日 適用開始月 適用開始日 開始年月 start effectivefrom validfrom startmonth monthstart",
  to: "終了 適用終了 終了月 適用終了月 終了日 適用終了日 終了年月 end effectiveto validto endmonth monthend",
  alpha: "α 原油係数",
  beta: "β lng係数",
  gamma: "γ 石炭係数",
  base_price: "基準燃料価格 基準価格",
  cap: "上限価格 上限",
  unit_low: "低圧基準単価",
  unit_block: "最低料金基準単価",
  unit_high: "高圧基準単価",
  unit_extra_high: "特別高圧基準単価",
  high_to: "高圧終了",
  unverified: "未確認項目 未確認",
  unit: "離島基準単価",
  item: "項目",
  label: "名称",
  per: "単位",
  base_unit: "基準単価",
  capped: "上限適用",
  low: "低圧 低圧補助 lowvoltage",
  high: "高圧 高圧補助 highvoltage",
  programme: "事業名 制度 program",
  kind: "種類 種別",
  yen_per_kwh: "単価 賦課金単価",
  plan: "プラン 契約種別",
  basic_per: "基本料金単位",
  basic_rate: "基本料金",
  block_charge: "最低料金",
  block_kwh: "最低料金kWh",
  tiers: "段階料金 電力量料金",
  summer_rate: "夏季単価 夏季",
  other_rate: "その他季単価 その他季",
  power_factor: "力率割引 力率",
  min_monthly: "最低月額料金",
  debit_discount: "口座振替割引",
  confirmed_from: "確認済み開始月",
  unconfirmed_months: "未確認の月",
  market: "市場価格調整",
  window: "算定期間",
  first_day_window: "1日検針の算定期間",
  daytime: "昼間",
  all_day_weight: "全日係数",
  daytime_weight: "昼間係数",
  market_base: "基準市場価格",
  market_high: "高圧市場係数",
  market_extra_high: "特別高圧市場係数",
  market_confirmed_from: "市場確認済み開始月",
  model_proposed: "モデル推定項目",
  first_day: "1日検針",
  first: "初日",
  last: "末日",
  all_day: "全日",
  crude_kl: "原油数量 原油輸入量 crudequantity",
  crude_thousand_yen: "原油金額 原油価額 原油輸入額 crudevalue",
  lng_t: "LNG数量 lng輸入量 lngquantity",
  lng_thousand_yen: "LNG金額 lng価額 lng輸入額 lngvalue",
  coal_t: "石炭数量 石炭輸入量 一般炭数量 coalquantity",
  coal_thousand_yen: "石炭金額 石炭価額 石炭輸入額 一般炭金額 coalvalue",
  supply: "供給区分 電圧 voltage",
  price: "燃料費調整単価",
  net: "燃料費等調整単価",
};

/** Columns for people's own remarks, which are left out. */
export const REMARKS = "備考 メモ 注記 note notes memo comment comments remarks";

export function aliasesOf(column: string): string {
  return ALIASES[column] ?? "";
}

export function columnAliases(table: TableName): Record<string, string> {
  return Object.fromEntries(columnsOf(table).map(([name]) => [name, aliasesOf(name)]));
}

/** The English names of the imports' columns end in their units. */
const UNIT_ENDINGS = { _kl: "kl", _t: "t", _thousand_yen: "千円" };

export function japaneseHeading(table: TableName, column: string): string {
  // Its months are the calendar's, and not billing months.
  if (table === "imports" && column === "month") return "年月";
  const name = aliasesOf(column).split(" ")[0] || column;
  const unit = Object.entries(UNIT_ENDINGS).find(([ending]) => column.endsWith(ending))?.[1];
  return unit ? `${name}(${unit})` : name;
}
