import type { BillProblem } from "../bill/problems.js";
import { isDay } from "../domain/calendar/day.js";
import { contractWord, type ContractUnit } from "../domain/contract.js";
import { LIMITS } from "../domain/limits.js";
import { toDecimalText } from "../domain/money/millis.js";
import type { Plan } from "../domain/plan.js";
import { EN, JA } from "./basics.js";
import { billNames } from "./bill-names.js";
import { gapText } from "./gaps.js";
import type { Language } from "./language.js";
import { names } from "./names.js";
import { planName } from "./plan-name.js";
import type { Wording } from "./wording.js";

const CONTRACTS_EN: Record<ContractUnit, string> = {
  A: "a contract in amperes, such as 30A",
  kVA: "a contract in kVA, such as 8kVA",
  kW: "a contract in kW, such as 6kW",
  none: "no contract size",
};

const nameOfEn = (plan: Plan): string => `“${planName({ language: "en" }, plan)}”`;

const seasonName = (language: Language, season: string): string => billNames[language].seasons.get(season) ?? season;

const en: Wording<BillProblem> = {
  "amount-needs-kwh": () =>
    "energy-charge= is the amount for one use, so the use cannot be worked out from it. Give the kWh, or rate=.",
  "no-surcharge": ({ gap }) => gapText.en("The renewable energy surcharge", gap),
  "no-tariff-yet": ({ gap }) => gapText.en("The price list", gap),
  "no-tariff": ({ gap, area, plan, day }) =>
    gapText.en(`${names.en.areas[area]}'s tariff for “${billNames.en.plans[plan]}”${day ? ` on ${day}` : ""}`, gap),
  "plan-ended": ({ name, to, gap }) =>
    `The prices on record for “${name}” ended with ${to}, so they do not cover the ${gap.month} bill.`,
  "plan-not-started": ({ name, from, gap }) =>
    `The prices on record for “${name}” start with ${from}, so they do not cover the ${gap.month} bill.`,
  "fee-not-on-record": ({ name, fee, month }) =>
    `“${fee}” of “${name}” changes by month, and is not on record for ${month}.`,
  "price-unknown": ({ name }) => `“${name}” has no price on record for this contract size or use.`,
  "plan-not-in-area": ({ name, area }) => `${EN.quoted(name)} is not a plan in ${names.en.areas[area]}.`,
  "contract-not-for-plan": ({ name, units }) =>
    `“${name}” takes ${units.map((unit) => CONTRACTS_EN[unit]).join(", or ")}.`,
  "size-not-for-plan": ({ plan, contract }) =>
    `“${contractWord(contract)}” is not a contract on offer for ${nameOfEn(plan)}: ${EN.contractSizes(
      plan.contracts,
    )}.`,
  "discount-not-for-plan": ({ plan, discount, offered }) =>
    `${nameOfEn(plan)} has no discount ${EN.quoted(discount)}.${offered.length > 0 ? ` It has ${offered.join(", ")}.` : ""}`,
  "needs-bands": ({ name, bands }) =>
    `“${name}” needs the kWh of each band, 0 where there is none: ${bands.map((band) => `${band.id}=…${band.name ? ` (${band.name})` : ""}`).join(", ")}.`,
  "season-not-for-plan": ({ name, season, seasons }) =>
    `“${name}” has no season ${EN.quoted(season)}. Its seasons are ${seasons.join(", ")}.`,
  "season-not-in-bill": ({ season, covered }) =>
    `kWh were given for ${EN.quoted(season)}, but this bill has no days in that season, only in ${covered.map((one) => EN.quoted(one)).join(" and ")}. Check the month or the dates.`,
  "seasons-need-band": ({ name, bands, season }) =>
    `“${name}” has time bands, so kWh by season must name their band: ${bands.map((band) => `${band}.${season}=…`).join(", ")}.`,
  "seasons-disagree": ({ band, given, kwh }) =>
    `The seasons add up to ${EN.whole(given)} kWh, but ${band ? EN.quoted(band) : "the use"} is ${EN.whole(kwh)} kWh. Give each season of the bill once.`,
  "needs-contract": ({ area }) => `A bill in ${names.en.areas[area]} needs the contract, such as 30A or 8kVA.`,
  "no-ampere-contracts": ({ area }) =>
    `${names.en.areas[area]} has no ampere contracts. Leave the contract out for its minimum-charge plan.`,
  "no-block": ({ name }) => `“${name}” has no minimum charge, so fuel-block= does not apply.`,
  "needs-meter-file": () => "It needs the use in its own time bands, which a meter file gives.",
  "move-needs-days": () => "A move needs the first and last day of use, as in 2026-01-10..2026-01-24, or days=15/31.",
  "days-disagree": ({ supplied, dated }) =>
    `“days=${supplied}” does not agree with the dates, which cover ${dated} days.`,
  "days-past-period": ({ supplied, of }) =>
    `${EN.quoted(`days=${supplied}/${of}`)} is longer than one bill's period, which is at most ${LIMITS.periodDays} days and twice the usual length.`,
  "slip-price-too-low": ({ price }) =>
    `“fuel=${EN.sen(price)}” would make each kWh cost less than nothing. Give the price per kWh, not the line's amount.`,
  "no-high-voltage-price": ({ area, month, lacksOnlyMarket }) =>
    lacksOnlyMarket
      ? `${names.en.areas[area]}'s market price adjustment for ${month} is not on record. Give it as market=, or the slip's net unit price as fuel=.`
      : `${names.en.areas[area]}'s high-voltage fuel adjustment for ${month} is not on record. Give the slip's net unit price as fuel=.`,
  "supply-not-for-plan": ({ plan }) =>
    `“${planName({ language: "en" }, plan)}” is only for the supply “${names.en.supplies[plan.supply]}”.`,
  "needs-power-factor": () =>
    "The basic charge depends on the month's power factor (力率). Give the slip's, such as pf=100.",
  "charge-past-limit": ({ yen }) => `These prices come to more than the limit of ${EN.whole(yen)} yen.`,
  "total-past-limit": ({ total, kwh }) => `${EN.whole(total)} yen is more than ${EN.whole(kwh)} kWh would cost.`,
};

const CONTRACTS_JA: Record<ContractUnit, string> = {
  A: "アンペア（30A など）",
  kVA: "kVA（8kVA など）",
  kW: "kW（6kW など）",
  none: "指定なし",
};

const nameOfJa = (plan: Plan): string => `「${planName({ language: "ja" }, plan)}」`;

const dateOfJa = (date: string): string => (isDay(date) ? JA.day(date) : JA.billOf(date));

const ja: typeof en = {
  "amount-needs-kwh": () =>
    "電力量料金の金額からはご使用量を逆算できません。ご使用量（kWh）か 電力量単価= を指定してください。",
  "no-surcharge": ({ gap }) => gapText.ja("再エネ賦課金", gap),
  "no-tariff-yet": ({ gap }) => gapText.ja("料金表", gap),
  "no-tariff": ({ gap, area, plan, day }) =>
    gapText.ja(
      `料金表（${names.ja.areas[area]}・${billNames.ja.plans[plan]}${day ? `・${JA.day(day)}時点` : ""}）`,
      gap,
    ),
  "plan-ended": ({ name, to, gap }) =>
    `「${name}」の収録済みの料金は${dateOfJa(to)}で終了しているため、${JA.billOf(gap.month)}は計算できません。`,
  "plan-not-started": ({ name, from, gap }) =>
    `「${name}」の料金は${dateOfJa(from)}以降のみ収録しているため、${JA.billOf(gap.month)}は計算できません。`,
  "fee-not-on-record": ({ name, fee, month }) =>
    `「${name}」の「${fee}」は月ごとに変わり、${JA.billOf(month)}は未収録です。`,
  "price-unknown": ({ name }) => `「${name}」は、この契約容量またはご使用量の単価が未収録です。`,
  "plan-not-in-area": ({ name, area }) => `${JA.quoted(name)}は${names.ja.areas[area]}エリアのプランではありません。`,
  "contract-not-for-plan": ({ name, units }) =>
    `「${name}」の契約は、${units.map((unit) => CONTRACTS_JA[unit]).join("または")}にしてください。`,
  "size-not-for-plan": ({ plan, contract }) =>
    `${nameOfJa(plan)}に「${contractWord(contract)}」の契約はありません。${JA.contractSizes(
      plan.contracts,
    )}から選んでください。`,
  "discount-not-for-plan": ({ plan, discount, offered }) =>
    `${nameOfJa(plan)}に${JA.quoted(discount)}はありません。${offered.length > 0 ? `指定できるのは${offered.join("、")}です。` : ""}`,
  "needs-bands": ({ name, bands }) =>
    `「${name}」には時間帯ごとのご使用量が必要です（使用がなければ0）。${bands.map((band) => `${band.name ?? band.id}=…`).join(" ")} のように指定してください。`,
  "season-not-for-plan": ({ name, season, seasons }) =>
    `「${name}」に${JA.quoted(seasonName("ja", season))}の区分はありません。${seasons.map((one) => `${one}（${seasonName("ja", one)}）`).join("、")}で指定してください。`,
  "season-not-in-bill": ({ season, covered }) =>
    `${JA.quoted(seasonName("ja", season))}のご使用量が指定されていますが、この請求の期間は${covered.map((one) => JA.quoted(seasonName("ja", one))).join("と")}のみです。請求月か使用期間をご確認ください。`,
  "seasons-need-band": ({ name, bands, season }) =>
    `「${name}」は時間帯別のプランです。季節ごとのご使用量は、${bands.map((band) => `${band}.${season}=…`).join(" ")} のように時間帯を付けて指定してください。`,
  "seasons-disagree": ({ band, given, kwh }) =>
    `季節ごとのご使用量の合計（${JA.whole(given)}kWh）が、${band ? `${JA.quoted(band)}の` : ""}ご使用量（${JA.whole(kwh)}kWh）と合いません。各季節を1回ずつ指定してください。`,
  "needs-contract": ({ area }) => `${names.ja.areas[area]}エリアの料金計算には、30A や 8kVA などの契約が必要です。`,
  "no-ampere-contracts": ({ area }) =>
    `${names.ja.areas[area]}エリアにアンペア契約はありません。契約を省くと最低料金制のプランで計算します。`,
  "no-block": ({ name }) => `「${name}」には最低料金がないため、最低料金燃調= は使えません。`,
  "needs-meter-file": () =>
    "このプランの時間帯ごとのご使用量が必要です。30分ごとの使用量ファイルがあれば計算できます。",
  "move-needs-days": () => "入居・退去の計算には、2026/1/10～2026/1/24 のような使用期間か 日割=15/31 が必要です。",
  "days-disagree": ({ supplied, dated }) => `「日割=${supplied}」が指定の期間（${dated}日間）と合いません。`,
  "days-past-period": ({ supplied, of }) =>
    `${JA.quoted(`日割=${supplied}/${of}`)}は1回の請求の期間（${LIMITS.periodDays}日以内で、通常の2倍まで）を超えています。`,
  "slip-price-too-low": ({ price }) =>
    `「燃調=${toDecimalText(price)}」では1kWhあたりの料金がマイナスになります。調整額ではなく単価を指定してください。`,
  "no-high-voltage-price": ({ area, month, lacksOnlyMarket }) =>
    lacksOnlyMarket
      ? `${names.ja.areas[area]}エリアの${JA.billOf(month)}の市場価格調整は未収録です。市場= で指定するか、請求書の燃料費等調整単価を 燃調= で指定してください。`
      : `${names.ja.areas[area]}エリアの${JA.billOf(month)}の高圧・特別高圧の燃料費調整は未収録です。請求書の燃料費等調整単価を 燃調= で指定してください。`,
  "supply-not-for-plan": ({ plan }) =>
    `「${planName({ language: "ja" }, plan)}」は${names.ja.supplies[plan.supply]}のプランです。`,
  "needs-power-factor": () => "基本料金の計算に力率が必要です。請求書の力率を 力率=100 のように指定してください。",
  "charge-past-limit": ({ yen }) => `この単価では、料金が上限の${JA.whole(yen)}円を超えます。`,
  "total-past-limit": ({ total, kwh }) => `${JA.whole(total)}円は、上限の${JA.whole(kwh)}kWhの料金を超えています。`,
};

export const billProblemText: Record<Language, typeof en> = { en, ja };
