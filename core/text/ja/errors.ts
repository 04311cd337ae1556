import { LIMITS } from "../../domain/limits.js";
import type * as english from "../en/errors.js";
import { masked } from "../masked.js";
import { basics } from "./basics.js";
import { billNames } from "./bill-names.js";
import { names } from "./names.js";

const quoted = (word: string, digits?: number): string => basics.quoted(masked(word, digits));
const { whole, billOf } = basics;
const { areas, flatKinds } = names;

export const errors: typeof english.errors = {
  tryThis: "入力例：",
  tooLong: (length) => `入力が${whole(length)}文字あります。上限は${LIMITS.commandLength}文字です。`,
  command: (word, commands) => `${quoted(word)}というコマンドはありません。${commands.join(" か ")} で始めてください。`,
  unknown: (word) => `${quoted(word)}を読み取れません。`,
  unknownPlan: (word, nearest, fuelCommand) =>
    `${quoted(word)}というプランは収録されていません。${nearest.length > 0 ? `${nearest.map(basics.quoted).join("")}ではありませんか。` : `${fuelCommand} プラン一覧 で確認できます。`}`,
  misplaced: (word) => `${quoted(word)}はこの計算では使えません。`,
  conflict: (one, other) => `${quoted(one)}と${quoted(other)}は同時に指定できません。どちらか一方にしてください。`,
  bareNumber: (word) =>
    `${quoted(word)}が何の数値か判断できません。30A、250kWh、7466円のように単位を付けてください。月は 2026-01 の形で指定します。`,
  ambiguousArea: (word, candidates) =>
    `${quoted(word)}は${candidates.map((area) => areas[area]).join("と")}のどちらにも読めます。エリア名で指定してください。`,
  dividedPrefecture: (word, one, other) =>
    `${quoted(word)}は${areas[one]}エリアと${areas[other]}エリアに分かれています。検針票の電力会社をご確認のうえ、エリア名で指定してください。`,
  changesMeaning: (word) => `${quoted(word)}を含む条件は計算できません。実際の条件を、金額は税込で指定してください。`,
  labelDisagrees: (word) => `${quoted(word)}は項目名と値が合いません。`,
  lineAmount: (word) => `${quoted(word)}には、単価ではなく金額を銭単位までで指定してください。`,
  needsBothReadings: (word) =>
    `${quoted(word)}だけでは使用量がわかりません。前回指示数と今回指示数を1つずつ指定してください。`,
  meterBackwards: (previous, current) =>
    `今回指示数（${current}）が前回指示数（${previous}）より小さくなっています。計器の取替えや一巡があった場合は、使用量をkWhで指定してください。`,
  lengthNeedsDates: (word) => `${quoted(word)}は通常の1か月と異なります。ご使用期間か 日割=15/30 を指定してください。`,
  ambiguousMove: (word) => `${quoted(word)}は入居と退去のどちらでしょうか。「入居」か「退去」で指定してください。`,
  area: (word) => `${quoted(word)}はエリア名ではありません。九州、東京、関西のように指定してください。`,
  month: (word) => `${quoted(word)}では年月を特定できません。2026-01 や 2026年1月 のように指定してください。`,
  unquotedMonth: (word) =>
    `${quoted(word)}は年月ではありません。"2026-01" のように引用符で囲んでください。囲まないとExcelが計算式として扱います。`,
  maybeOctober: (year) =>
    `数値の${year}.1は10月の可能性があります（Excelは${year}.10の末尾の0を省きます）。10月なら "${year}-10"、1月なら "${year}-01" と入力してください。`,
  dayOrDays: (word, count) =>
    `${quoted(word)}は日付にも日割の日数にも読めます。月だけを指定するか、日割なら 日割=${count} を付けてください。`,
  dateOrUse: (word, number) =>
    `${quoted(word)}の${number}は年・日・使用量のどれにも読めます。年は4桁で、使用量は ${number}kWh と指定してください。`,
  range: (word) =>
    `${quoted(word)}は、2025-04..2026-03 のように月どうしか、2026-10-15..2026-11-13 のように日付どうしで指定してください。`,
  backwards: (word) => `${quoted(word)}は終わりが始まりより前になっています。`,
  periodTooLong: (word) => `${quoted(word)}は1回の請求期間（最長${LIMITS.periodDays}日）を超えています。`,
  trendTooLong: (word) => `${quoted(word)}は上限の${LIMITS.trendMonths}か月を超えています。`,
  periodOfOtherMonth: (word, billed, asked) =>
    `${quoted(word)}は${billOf(asked)}ではなく、${billOf(billed)}の期間です。`,
  contract: (word) =>
    `${quoted(word)}という契約はありません。10・15・20・30・40・50・60A、6～49kVA、0.5kWまたは1～49kWで指定してください。`,
  otherPlan: (word, plan) =>
    `${quoted(word)}はエリアとご契約に合いません。この条件は「${billNames.plans[plan]}」です。`,
  needsBothDays: "使用開始日と使用終了日は両方入力してください。",
  needsKwh: "250kWh のように使用量を指定してください。",
  kwh: (word) => `${quoted(word, 10)}は使用量として読めません。0～${whole(LIMITS.kwh)}kWhで指定してください。`,
  wholeNumber: (word, low, high) => `${quoted(word, 10)}は${low}～${whole(high)}の整数で指定してください。`,
  setting: (word, form) => `${quoted(word)}を読み取れません。${form}のように指定してください。`,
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
  rateWithoutDollars: (word) => `${quoted(word)}を使うには、ドル建ての価格も指定してください。`,
  powerFactorNeedsKw: (word) => `${quoted(word)}はkW契約（低圧電力）でのみ使えます。`,
  blockPriceAlone: (word) => `${quoted(word)}は、最低料金制のプランで 燃調= と一緒に指定してください。`,
  flatKind: (word) =>
    `${quoted(word)}は定額制の種別ではありません。電灯、小型機器、臨時電灯、臨時電力、農事用、深夜電力A から選んでください。`,
  flatUnit: (word, kind) => `${quoted(word)}は${flatKinds[kind]}の単位と合いません。`,
  emptyCell: (argument) => `${argument} が空です。`,
  emptyOrZero: (argument) => `${argument} が空か0です。`,
  errorCell: (argument) => `${argument} がエラーになっています。`,
  oneCell: (position) => `この関数は表を返すため、${position}番目の引数には範囲ではなく1つの値を指定してください。`,
  rangeSizes:
    "範囲の大きさがそろっていません。同じ大きさの範囲か単一の値、または1行と1列の組み合わせで指定してください。",
  tooManyCells: (cells) => `結果が${whole(cells)}件になります。上限は${whole(LIMITS.excelCells)}件です。`,
  notExact: (reasons) => `確定値がなく、概算しか出せません。${reasons}`,
};
