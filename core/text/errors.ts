import type { Area } from "../domain/areas.js";
import type { Month } from "../domain/calendar/month.js";
import { REGULATED_SIZES, type TariffPlan } from "../domain/contract.js";
import { LIMITS } from "../domain/limits.js";
import type { FlatKind } from "../domain/supply.js";
import { EN, JA } from "./basics.js";
import { billNames } from "./bill-names.js";
import type { Language } from "./language.js";
import { masked } from "./masked.js";
import { names } from "./names.js";

const quotedEn = (word: string, digits?: number): string => EN.quoted(masked(word, digits));

const en = {
  tryThis: "Try:",
  tooLong: (length: number): string =>
    `The command has ${EN.whole(length)} characters, and the limit is ${LIMITS.commandLength}.`,
  command: (word: string, commands: string[]): string =>
    `${quotedEn(word)} is not a command. Start with ${commands.join(" or ")}.`,
  unknown: (word: string): string => `I don't understand ${quotedEn(word)}.`,
  unknownPlan: (word: string, nearest: string[], fuelCommand: string): string =>
    `${quotedEn(word)} is not a plan on record. ${nearest.length > 0 ? `Did you mean ${nearest.map(EN.quoted).join(" or ")}?` : `${fuelCommand} plans lists them.`}`,
  misplaced: (word: string): string => `${quotedEn(word)} does not apply to this question.`,
  conflict: (one: string, other: string): string =>
    `${quotedEn(one)} and ${quotedEn(other)} cannot both apply. Keep one.`,
  bareNumber: (word: string): string =>
    `It is not clear what ${quotedEn(word)} is. Add the unit, as in 30A, 250kWh or 7466yen, or write a month as 2026-01.`,
  ambiguousArea: (word: string, candidates: Area[]): string =>
    `${quotedEn(word)} could be ${candidates.join(" or ")}. Say which.`,
  dividedPrefecture: (word: string, one: Area, other: Area): string =>
    `${quotedEn(word)} is divided between two areas. Say ${one} or ${other}: the slip names the utility.`,
  changesMeaning: (word: string): string =>
    `${quotedEn(word)} changes the question in a way that I cannot price. Give the figures that apply, tax included.`,
  labelDisagrees: (word: string): string => `In ${quotedEn(word)}, the value does not go with its label.`,
  lineAmount: (word: string): string => `${quotedEn(word)} needs the line's amount in yen, to the sen.`,
  needsBothReadings: (word: string): string => `${quotedEn(word)} needs one previous and one current meter reading.`,
  meterBackwards: (previous: string, current: string): string =>
    `The current reading, ${current}, is below the previous one, ${previous}. If the meter was changed or went round, give the kWh.`,
  lengthNeedsDates: (word: string): string =>
    `${quotedEn(word)} is not an ordinary month. Give the first and last day of use, or days=15/30.`,
  ambiguousMove: (word: string): string => `${quotedEn(word)} could be move-in or move-out. Say which.`,
  area: (word: string): string => `${quotedEn(word)} is not an area. Use a name such as kyushu, tokyo or 関西.`,
  month: (word: string): string =>
    `${quotedEn(word)} does not name one month. Write the year and the month, as in 2026-01.`,
  unquotedMonth: (word: string): string =>
    `${quotedEn(word)} is not a month. Put it in quotes, as "2026-01": without them Excel reads it as arithmetic.`,
  maybeOctober: (year: string): string =>
    `The number ${year}.1 may be October, since Excel drops the last zero of ${year}.10. Write "${year}-10", or "${year}-01" for January.`,
  dayOrDays: (word: string, count: string): string =>
    `${quotedEn(word)} could be a date or a part month. Give the month alone, or add days=${count} for a part month.`,
  dateOrUse: (word: string, number: string): string =>
    `In ${quotedEn(word)}, ${number} could be a year, a day or a use. Write the year in full, or ${number}kWh.`,
  range: (word: string): string =>
    `${quotedEn(word)} needs two months, as in 2025-04..2026-03, or two days, as in 2026-10-15..2026-11-13.`,
  backwards: (word: string): string => `${quotedEn(word)} ends before it starts.`,
  periodTooLong: (word: string): string =>
    `${quotedEn(word)} is longer than one bill's period, which is at most ${LIMITS.periodDays} days.`,
  trendTooLong: (word: string): string => `${quotedEn(word)} is more than the limit of ${LIMITS.trendMonths} months.`,
  periodOfOtherMonth: (word: string, billed: Month, asked: Month): string =>
    `${quotedEn(word)} belongs to the ${billed} bill, not ${asked}.`,
  contract: (word: string): string =>
    `${quotedEn(word)} is not a contract on offer: ${EN.contractSizes(REGULATED_SIZES)}.`,
  otherPlan: (word: string, plan: TariffPlan): string =>
    `${quotedEn(word)} does not go with this area and contract, which come under “${billNames.en.plans[plan]}”.`,
  needsBothDays: "Give both the first and the last day of use, or neither.",
  needsKwh: "A bill needs the use, such as 250kWh.",
  kwh: (word: string): string => `${quotedEn(word, 10)} is not a use from 0 to ${EN.whole(LIMITS.kwh)} kWh.`,
  wholeNumber: (word: string, low: number, high: number): string =>
    `${quotedEn(word, 10)} must be a whole number from ${low} to ${EN.whole(high)}.`,
  setting: (word: string, form: string): string => `${quotedEn(word)} needs ${form}.`,
  settingForms: {
    crude: "yen per kl, a signed percentage or dollars per barrel: crude=70000, crude=+10%, crude=$80",
    lng: "yen per tonne, a signed percentage or dollars per tonne: lng=85000, lng=+10%, lng=$550",
    coal: "yen per tonne, a signed percentage or dollars per tonne: coal=19000, coal=+10%, coal=$120",
    avg: "yen per kl or a signed percentage: avg=45000, avg=+10%",
    fx: "yen per dollar, from 10 to 1,000: fx=150",
    slipPrice: `yen per kWh to the sen, within ±${LIMITS.slipUnitPrice}: fuel=1.03, fuel=-1.20`,
    price: `yen per kWh to the sen, within ±${LIMITS.slipUnitPrice}: price=1.86`,
    net: `yen per kWh to the sen, within ±${LIMITS.slipUnitPrice}: net=-2.56`,
    market: `yen per kWh to the sen, within ±${LIMITS.slipUnitPrice}: market=0.89`,
    modelBill: "the model household's bill in whole yen: bill=6985",
    slipBlockPrice: "yen per contract, to the sen: fuel-block=-9.09",
    powerFactor: "a whole percentage from 1 to 100: pf=90",
    days: `the days supplied and the days of a whole month, each at most ${LIMITS.periodDays}: days=15/30, days=36/30`,
    subsidy: "yen per kWh to the sen, not negative: subsidy=4.50",
    highSubsidy: "yen per kWh to the sen, not negative: subsidy-high=2.30",
  },
  rateWithoutDollars: (word: string): string => `${quotedEn(word)} needs a price in dollars to convert.`,
  powerFactorNeedsKw: (word: string): string => `${quotedEn(word)} applies only to a kW contract.`,
  blockPriceAlone: (word: string): string =>
    `${quotedEn(word)} applies only to a minimum-charge plan, together with fuel=.`,
  flatKind: (word: string): string =>
    `${quotedEn(word)} is not a flat-rate kind: lamp, appliance, temp-lighting, temp-power, farm or night-a.`,
  flatUnit: (word: string, kind: FlatKind): string =>
    `${quotedEn(word)} is in the wrong unit for ${names.en.flatKinds[kind].toLowerCase()}.`,
  emptyCell: (argument: string): string => `${argument} is empty.`,
  emptyOrZero: (argument: string): string => `${argument} is empty or 0.`,
  errorCell: (argument: string): string => `${argument} holds an error.`,
  oneCell: (position: number): string => `Argument ${position} must be one value, since this function spills a table.`,
  rangeSizes: "The ranges differ in size. Give ranges of one size, single values, or one row and one column.",
  tooManyCells: (cells: number): string =>
    `That is ${EN.whole(cells)} results, and the limit is ${EN.whole(LIMITS.excelCells)}.`,
  notExact: (reasons: string): string => `Only an estimate is on record. ${reasons}`,
};

const quotedJa = (word: string, digits?: number): string => JA.quoted(masked(word, digits));

const ja: typeof en = {
  tryThis: "入力例：",
  tooLong: (length) => `入力が${JA.whole(length)}文字あります。上限は${LIMITS.commandLength}文字です。`,
  command: (word, commands) =>
    `${quotedJa(word)}というコマンドはありません。${commands.join(" か ")} で始めてください。`,
  unknown: (word) => `${quotedJa(word)}を読み取れません。`,
  unknownPlan: (word, nearest, fuelCommand) =>
    `${quotedJa(word)}というプランは収録されていません。${nearest.length > 0 ? `${nearest.map(JA.quoted).join("")}ではありませんか。` : `${fuelCommand} プラン一覧 で確認できます。`}`,
  misplaced: (word) => `${quotedJa(word)}はこの計算では使えません。`,
  conflict: (one, other) => `${quotedJa(one)}と${quotedJa(other)}は同時に指定できません。どちらか一方にしてください。`,
  bareNumber: (word) =>
    `${quotedJa(word)}が何の数値か判断できません。30A、250kWh、7466円のように単位を付けてください。月は 2026-01 の形で指定します。`,
  ambiguousArea: (word, candidates) =>
    `${quotedJa(word)}は${candidates.map((area) => names.ja.areas[area]).join("と")}のどちらにも読めます。エリア名で指定してください。`,
  dividedPrefecture: (word, one, other) =>
    `${quotedJa(word)}は${names.ja.areas[one]}エリアと${names.ja.areas[other]}エリアに分かれています。検針票の電力会社をご確認のうえ、エリア名で指定してください。`,
  changesMeaning: (word) => `${quotedJa(word)}を含む条件は計算できません。実際の条件を、金額は税込で指定してください。`,
  labelDisagrees: (word) => `${quotedJa(word)}は項目名と値が合いません。`,
  lineAmount: (word) => `${quotedJa(word)}には、単価ではなく金額を銭単位までで指定してください。`,
  needsBothReadings: (word) =>
    `${quotedJa(word)}だけでは使用量がわかりません。前回指示数と今回指示数を1つずつ指定してください。`,
  meterBackwards: (previous, current) =>
    `今回指示数（${current}）が前回指示数（${previous}）より小さくなっています。計器の取替えや一巡があった場合は、使用量をkWhで指定してください。`,
  lengthNeedsDates: (word) =>
    `${quotedJa(word)}は通常の1か月と異なります。ご使用期間か 日割=15/30 を指定してください。`,
  ambiguousMove: (word) => `${quotedJa(word)}は入居と退去のどちらでしょうか。「入居」か「退去」で指定してください。`,
  area: (word) => `${quotedJa(word)}はエリア名ではありません。九州、東京、関西のように指定してください。`,
  month: (word) => `${quotedJa(word)}では年月を特定できません。2026-01 や 2026年1月 のように指定してください。`,
  unquotedMonth: (word) =>
    `${quotedJa(word)}は年月ではありません。"2026-01" のように引用符で囲んでください。囲まないとExcelが計算式として扱います。`,
  maybeOctober: (year) =>
    `数値の${year}.1は10月の可能性があります（Excelは${year}.10の末尾の0を省きます）。10月なら "${year}-10"、1月なら "${year}-01" と入力してください。`,
  dayOrDays: (word, count) =>
    `${quotedJa(word)}は日付にも日割の日数にも読めます。月だけを指定するか、日割なら 日割=${count} を付けてください。`,
  dateOrUse: (word, number) =>
    `${quotedJa(word)}の${number}は年・日・使用量のどれにも読めます。年は4桁で、使用量は ${number}kWh と指定してください。`,
  range: (word) =>
    `${quotedJa(word)}は、2025-04..2026-03 のように月どうしか、2026-10-15..2026-11-13 のように日付どうしで指定してください。`,
  backwards: (word) => `${quotedJa(word)}は終わりが始まりより前になっています。`,
  periodTooLong: (word) => `${quotedJa(word)}は1回の請求期間（最長${LIMITS.periodDays}日）を超えています。`,
  trendTooLong: (word) => `${quotedJa(word)}は上限の${LIMITS.trendMonths}か月を超えています。`,
  periodOfOtherMonth: (word, billed, asked) =>
    `${quotedJa(word)}は${JA.billOf(asked)}ではなく、${JA.billOf(billed)}の期間です。`,
  contract: (word) =>
    `${quotedJa(word)}という契約はありません。${JA.contractSizes(REGULATED_SIZES)}で指定してください。`,
  otherPlan: (word, plan) =>
    `${quotedJa(word)}はエリアとご契約に合いません。この条件は「${billNames.ja.plans[plan]}」です。`,
  needsBothDays: "使用開始日と使用終了日は両方入力してください。",
  needsKwh: "250kWh のように使用量を指定してください。",
  kwh: (word) => `${quotedJa(word, 10)}は使用量として読めません。0～${JA.whole(LIMITS.kwh)}kWhで指定してください。`,
  wholeNumber: (word, low, high) => `${quotedJa(word, 10)}は${low}～${JA.whole(high)}の整数で指定してください。`,
  setting: (word, form) => `${quotedJa(word)}を読み取れません。${form}のように指定してください。`,
  settingForms: {
    crude: "原油=70000（円/kl）、原油=+10%、原油=$80（1バレルあたり）",
    lng: "LNG=85000（円/t）、LNG=+10%、LNG=$550（1tあたり）",
    coal: "石炭=19000（円/t）、石炭=+10%、石炭=$120（1tあたり）",
    avg: "平均=45000（円/kl）、平均=+10%",
    fx: "為替=150（1ドルあたり10～1,000円）",
    slipPrice: `燃調=1.03、燃調=▲1.20（±${LIMITS.slipUnitPrice}円/kWh以内、銭単位）`,
    price: `単価=1.86（±${LIMITS.slipUnitPrice}円/kWh以内、銭単位）`,
    net: `燃料費等調整単価=▲2.56（±${LIMITS.slipUnitPrice}円/kWh以内、銭単位）`,
    market: `市場=0.89（±${LIMITS.slipUnitPrice}円/kWh以内、銭単位）`,
    modelBill: "モデル料金=6985（円、整数）",
    slipBlockPrice: "最低料金燃調=▲9.09（円/契約、銭単位）",
    powerFactor: "力率=90（1～100の整数）",
    days: `日割=15/30（使用日数/1か月の日数、${LIMITS.periodDays}日以内）`,
    subsidy: "補助=4.50（円/kWh、0以上）",
    highSubsidy: "高圧補助=2.30（円/kWh、0以上）",
  },
  rateWithoutDollars: (word) => `${quotedJa(word)}を使うには、ドル建ての価格も指定してください。`,
  powerFactorNeedsKw: (word) => `${quotedJa(word)}はkW契約（低圧電力）でのみ使えます。`,
  blockPriceAlone: (word) => `${quotedJa(word)}は、最低料金制のプランで 燃調= と一緒に指定してください。`,
  flatKind: (word) =>
    `${quotedJa(word)}は定額制の種別ではありません。電灯、小型機器、臨時電灯、臨時電力、農事用、深夜電力A から選んでください。`,
  flatUnit: (word, kind) => `${quotedJa(word)}は${names.ja.flatKinds[kind]}の単位と合いません。`,
  emptyCell: (argument) => `${argument} が空です。`,
  emptyOrZero: (argument) => `${argument} が空か0です。`,
  errorCell: (argument) => `${argument} がエラーになっています。`,
  oneCell: (position) => `この関数は表を返すため、${position}番目の引数には範囲ではなく1つの値を指定してください。`,
  rangeSizes:
    "範囲の大きさがそろっていません。同じ大きさの範囲か単一の値、または1行と1列の組み合わせで指定してください。",
  tooManyCells: (cells) => `結果が${JA.whole(cells)}件になります。上限は${JA.whole(LIMITS.excelCells)}件です。`,
  notExact: (reasons) => `確定値がなく、概算しか出せません。${reasons}`,
};

export const errorText: Record<Language, typeof en> = { en, ja };
