/** The columns of a bill's own prices, each named after the slot that it fills. */
export const PRICE_ALIASES = {
  basicRate: "基本料金単価 基本単価",
  basicCharge: "基本料金 基本料金額",
  minimumCharge: "最低料金 最低料金額",
  energyRate: "rate 電力量単価 電力量料金単価 従量単価 従量料金単価 その他季単価",
  summerRate: "夏季単価 夏季電力量単価",
  energyCharge: "電力量料金 電力量料金額 従量料金 従量料金額",
  slipPrice: "fuel 燃料費等調整単価 燃料費調整単価 燃調単価",
} as const;
export type PriceColumn = keyof typeof PRICE_ALIASES;
export const PRICE_COLUMNS = Object.keys(PRICE_ALIASES) as PriceColumn[];

/** The columns that an audit reads, each with its other names. */
export const ALIASES = {
  contract: "契約 ご契約 契約容量 ご契約容量 契約電流 契約電力 契約アンペア アンペア amperes amps contractsize",
  kwh: "使用量 ご使用量 使用電力量 電気使用量 電力使用量 電力量 usage use consumption",
  month:
    "請求月 請求年月 ご請求月 ご請求年月 料金月 料金年月 月分 年月 年月分 対象月 対象年月 検針月 billingmonth billmonth",
  total:
    "請求金額 ご請求金額 請求額 ご請求額 合計 合計金額 電気料金 billed billedtotal billedamount amountbilled totalamount",
  area: "エリア 供給エリア 供給区域 地域",
  plan: "プラン プラン名 料金プラン 契約プラン 契約種別 ご契約種別 料金メニュー planid planname",
  first: "使用開始日 ご使用開始日 使用期間開始 使用期間開始日 期間開始 期間開始日 初日 firstday periodstart",
  last: "使用終了日 ご使用終了日 使用期間終了 使用期間終了日 期間終了 期間終了日 末日 最終日 lastday periodend",
  /** Both days in one cell. It is read only where nothing else tells the month. */
  period: "使用期間 ご使用期間 料金算定期間 算定期間 対象期間 期間 billingperiod",
  debit: "口座振替 口座振替割引 口振 支払方法 お支払方法 支払い方法 directdebit",
  options: "オプション 条件",
  ...PRICE_ALIASES,
  /** For months that have none. */
  year: "年 年度 請求年 対象年 西暦 fiscalyear",
  /** For contracts that have none. */
  contractUnit: "契約単位 容量単位 契約容量単位",
} as const;

export type ColumnName = keyof typeof ALIASES;

/** Looser names, which count only where no heading has one of those above. */
export const LOOSE_ALIASES: Partial<Record<ColumnName, string>> = {
  contract:
    "ご契約アンペア 契約アンペア数 アンペア数 ご契約電流 ご契約電力 容量 契約数量 契約a 契約kva 契約kw capacity ampere",
  kwh: "電気ご使用量 ご使用電力量 当月使用量 今月使用量 使用量合計 合計使用量 月間使用量 買電量 購入電力量 electricityuse",
  month:
    "月 ご請求月分 請求月分 請求対象月 請求対象年月 検針年月 料金算定月 調定年月 検針日 今回検針日 検針年月日 readingdate 使用月 ご使用月 使用年月",
  total:
    "電気代 電気料金合計 電気料 請求合計 請求総額 請求金額合計 ご請求金額合計 請求額合計 合計額 支払額 支払金額 お支払金額 お支払い金額 金額 料金 amount amountdue bill electricitybill",
  area: "電力エリア 供給地域 管内 管轄 エリア名 電力会社 一般送配電事業者 送配電エリア region utility",
  plan: "契約メニュー ご契約メニュー メニュー メニュー名 料金メニュー名 ご契約プラン 料金プラン名 契約プラン名 契約種別名 料金種別 tariff rateplan",
  debit: "お支払い方法 支払区分 支払種別 決済方法 収納方法 入金方法 payment paymentmethod",
};
