// What the labels of slips mean. They are matched in lower case and without spaces.

/** The whole label, less the prefixes and suffixes below. */
const WHOLE = {
  previousReading:
    "(?:前|先)[回月]の?(?:検針|メーター?)?(?:指示数|指示値|指針値?|指数|値)|(?:previous|last)(?:meter)?reading",
  reading: "(?:検針|メーター?)?(?:指示数|指示値|指針値?|指数)|(?:current|this|present)(?:meter)?reading",
  previousReadingDay: "(?:前|先)[回月]の?(?:検針|計量)(?:年?月)?日?",
  readingDay: "(?:検針|計量)(?:年?月)?日|検針|(?:meter)?readingdate",
  total:
    "(?:電気料金)?ご?(?:請求|お?支払い?|領収|(?:口座)?振替|引き?落と?し?)(?:予定|確定|合計)?(?:金額|額|料金|総額|合計)(?:合計)?|(?:差引|合計|今回)ご?請求金?額|早収(?:料金|金額)|(?:total)?amount(?:due|billed|payable)|total(?:due|billed|payable)|(?:bill(?:ed|ing)?|invoice|payment)amount",
  sum: "(?:税込)?(?:合計|総額|総計)(?:金額|額|料金)?|税込金額|(?:grand)?total(?:amount|charges?|bill)?",
  subtotal:
    "(?:電気)?(?:料金|代|ご?[利使]用(?:料金?|金額)|金額|請求)(?:等?合?計|等|額)?|(?:電気料金)?小計|計|確定料金|amount|subtotal|electricity(?:bill|charges?)",
  bought: "買電(?:電力)?量?|買った電気",
  use: "(?:合計|月間)?ご?(?:[使利]用(?:電力|電気)?|電力使用|電力|消費電力)量(?:合?計)?|(?:total|electricity|energy)?(?:usage|consumption|consumed|used?)",
  difference: "差し?引き?(?:指示数|数|電力量|使用量)?",
  multiplier: "(?:計器|メーター?)?(?:乗率|倍率)|multiplier",
  size: "契約(?:電流|容量|電力|アンペア数?)|アンペア数?|容量|contract(?:ed)?(?:amperage|amperes?|current|capacity|size|power)|amperage",
  plan: "(?:契約|料金|適用)(?:種別|種類|メニュー|プラン|コース)名?|契約名|(?:プラン|メニュー)名|(?:rate|price|contract|electricity)?plan(?:name|type)?|tariff|contracttype",
  contract: "契約(?:内容)?|プラン|種別|contract",
  retailer: "小売(?:電気)?事業者名?|電力会社名?|契約先|retailer|supplier",
  voltage: "(?:供給|受電|契約)?電圧(?:区分)?|供給方式|voltage",
  powerFactor: "力率|powerfactor",
  month: "(?:請求|対象|[利使]用|検針|料金)(?:対象)?年?月分?|年月分?|月分|(?:bill(?:ing)?|statement)month",
  period: "(?:[使利]用|請求|料金算定|算定|対象|計量|検針|料金計算)?(?:対象)?期間|(?:billing|usage|service)?period",
  length: "(?:[使利]用|請求|検針|日割り?)?日数|days",
  moveIn: "(?:[使利]用|供給|契約|需給)?開始(?:年月)?日|startdate|periodstart|move-?in(?:date)?|入居日?|新設日?|再点日?",
  moveOut:
    "(?:[使利]用|供給|契約|需給)?(?:終了|廃止|解約|停止)(?:年月)?日|enddate|periodend|move-?out(?:date)?|退去日?|廃止|解約",
  payment: "(?:支払い?|決済|請求)(?:方法|区分|い方法)|paymentmethod",
  basic: "基本料金?|(?:basic|demand)charge",
  "minimum-charge": "最低料金|minimumcharge",
  "power-factor": "力率(?:割引|割増|修正|調整)+",
  tier: "(?:電力量料金|従量料金)?第?[1-4一二三]段(?:階|目|階目)?(?:料金)?|(?:電力量|従量)料金[1-4]|tier[1-4]",
  energy: "(?:電力量|従量|使用量)料金?(?:合?計)?|energycharge",
  "net-fuel": "燃料費等調整|燃料等調整",
  fuel: "燃料費?調整費?|燃調費?|fuel(?:cost)?adjustment(?:charge|amount)?",
  unitPrice: "(?:燃料費?等?調整費?|燃調)単価|fuel(?:cost)?adjustment(?:unitprice|rate)",
  island: "離島(?:ユニバーサル)?(?:サービス)?調整|islandadjustment",
  renewable:
    "再(?:エネ|生可能エネルギー|生エネルギー)(?:発電)?(?:促進)?賦課金等?|renewable(?:energy)?(?:power)?(?:promotion)?(?:surcharge|levy)",
  solar: "太陽光(?:発電)?(?:促進)?付加金",
  "debit-discount": "(?:初回)?(?:口座振替|口振|振替|引落し?)(?:初回)?割引?|(?:direct-?)?debitdiscount",
  reduction: "値引き?",
  name: "(?:客(?:さま|様)|契約者?|使用者|請求先)?(?:氏名|名義人?|お?名前)|(?:客(?:さま|様)|契約者|使用者)名|契約者|宛名|(?:customer|account)?name",
  address: "(?:[使利]用|需要|供給|設置|請求先|送付先)?(?:場所|住所)(?:住所)?|所在地|(?:service|supply)?address",
  supplyPoint: "(?:供給)?地点(?:特定)?番号|supplypoint(?:number|id)?",
  otherMonth: "(?:same)?(?:month)?(?:last|previous|next)(?:year|month)(?:usage|bill)?|previous(?:bill|balance)",
  thisMonth: "[当今本][月回]分?(?:実績)?|thismonth",
  heading:
    "(?:料金|請求|金額|使用量|電気料金)?の?(?:内訳|明細|詳細|内容)|(?:計器|契約|検針|メーター?)(?:情報)|電気|でんき|項目|breakdown",
  date: "(?:payment)?duedate|(?:issue|invoice|payment)date|dueby",
  code: "(?:customer|account|contract|meter|invoice)(?:number|no|id)",
  aside: "最低月額料金|単価|再掲|参考|税抜き?|税別|(?:consumption)?tax(?:included)?|内税|wheelingcharge",
  title: "electric(?:ity)?(?:statement|invoice)|statement|invoice",
} as const;

/** Tried in this order on any part of a label that is none of the above. */
const PARTS = [
  ["meterChange", /取替|取付|取外|[新旧]計器|交換/],
  ["sold", /売電|買取|買い取|購入|受給|余剰|逆潮|発電量|受電地点|売った|sold|export/],
  [
    "date",
    /次回.*検針|期限|期日|(?:予定|確定|発行|振替|請求|作成|支払い?|引き?落と?し?|領収|決済|更新|入金)(?:年?月)?日/,
  ],
  [
    "otherMonth",
    /^(?:前年|昨年|去年|前々?月|先々?月|翌月|来月|次月|前回|次回|過去)(?!.*(?:繰越|未[払収納]|残))|[前昨]年同|[前先]月[比差]/,
  ],
  ["code", /番号|コード|電話|^(?:tel|fax|no|id)$|問い?合|ダイヤル/],
  ["wheeling", /託送|賠償負担|廃炉|電源開発|再処理/],
  [
    "aside",
    /消費税|税[額率]|税抜|対象額|最大(?:需要|電力)|デマンド|co2|排出|平均|予[測想]|目[標安]|累計|年間|遅収|増減|獲得|付与|保有|残高|貯ま|たまる|進呈|失効|計器|自家消費/,
  ],
  ["title", /お知らせ|請求書|明細書|検針票|内訳書|ご[利使]用明細|料金明細|検針結果|領収[証書]/],
  ["unitPrice", /燃料.*調整.*単価/],
  ["aside", /単価/],
  ["subsidy", /政府|国の|国に|激変|負担軽減|料金支援|支援(?:額|金|値引|事業)|緊急支援|補助|特別措置|subsidy/],
  [
    "fee",
    /(?:発行|事務|振込|払込|請求|収納|郵送|送付|支払い?|書面|帳票|用紙|票|書)(?:等|事務)?(?:手数料|料金?$|費用?$)|^手数料$|(?:paper|invoice|handling|billing)fee/,
  ],
  ["rebate", /キャンペーン|クーポン|キャッシュバック|ポイント.*(?:充当|利用|値引|割引|還元)|特典|還元|値引|rebate/],
  ["aside", /ポイント|マイル|^pt$|points?$/],
  ["gas", /^(?:都市)?ガス(?:ご?(?:料金|代|[使利]用量|契約|請求)|基本|従量|の|$)|^gas/],
  [
    "band",
    /昼|夜|朝|晩|デイ|ナイト|リビング|タイム|休日|平日|ピーク|午後|ウィークエンド|夏季?|冬季?|春秋|他季|^(?:day|night)(?:time)?$|^(?:summer|winter)$/,
  ],
] as const;

/** `bounds` is a range of kWh such as 最初の120kWhまで, and `text` is any other word. */
export type LabelKind = keyof typeof WHOLE | (typeof PARTS)[number][0] | "bounds" | "text";

const PREFIX = /^の?(?:[当今本][月回]分?の?)?(?:電気の?|でんきの?)?[ごお御]?総?/;
const SUFFIX = /(?:金?額)?[はが]?$/;

let wholeLabel: RegExp | undefined;
const WHOLE_KINDS = Object.keys(WHOLE) as (keyof typeof WHOLE)[];

/** The kind of a label that is known as a whole. */
export function wholeLabelOf(folded: string): LabelKind | undefined {
  wholeLabel ??= new RegExp(`^(?:(${Object.values(WHOLE).join(")|(")}))$`);
  const bare = folded.replace(PREFIX, "");
  for (const form of new Set([folded, bare, bare.replace(/[はが]$/, ""), bare.replace(SUFFIX, "")])) {
    const match = wholeLabel.exec(form);
    const kind = match && WHOLE_KINDS[match.indexOf(form, 1) - 1];
    // ご使用量 合計金額 are two labels, and not the total use.
    if (kind && !(kind === "use" && folded.endsWith("額"))) return kind;
  }
  return undefined;
}

export function labelOfParts(folded: string): LabelKind {
  return PARTS.find(([, pattern]) => pattern.test(folded))?.[0] ?? "text";
}

/** The lines that we price too. */
export const CHARGES: readonly LabelKind[] = [
  "basic",
  "minimum-charge",
  "power-factor",
  "tier",
  "bounds",
  "energy",
  "fuel",
  "net-fuel",
  "island",
  "subsidy",
  "reduction",
  "debit-discount",
  "renewable",
  "solar",
];

export const TOTALS: readonly LabelKind[] = ["total", "sum", "subtotal"];

/** Their value is a name or other free text. */
export const TAKE_TEXT: readonly LabelKind[] = [
  "name",
  "address",
  "plan",
  "contract",
  "retailer",
  "payment",
  "voltage",
  "size",
  "multiplier",
];
