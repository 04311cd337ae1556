import type { Area } from "../../domain/areas.js";
import { HIGH_VOLTAGE_LIMITS, LIMITS } from "../../domain/limits.js";
import type { FlatKind } from "../../domain/supply.js";
import { EN, JA } from "../../text/basics.js";
import type { Language } from "../../text/language.js";
import { quotedEn, quotedJa } from "../../text/masked.js";
import { names } from "../../text/names.js";
import type { Wording } from "../../text/wording.js";

/** A word that cannot be read, or that has no place in the question. */
export type WordProblem =
  | { code: "too-long"; length: number }
  | {
      code:
        | "unknown"
        | "misplaced"
        | "bare-number"
        | "changes-meaning"
        | "amount-is-a-difference"
        | "which-unit-price"
        | "readings-or-uses"
        | "label-disagrees"
        | "area"
        | "kwh"
        | "kwh-at-any-voltage"
        | "rate-without-dollars"
        | "flat-kind";
      word: string;
    }
  | { code: "conflict"; words: [string, string] }
  | { code: "ambiguous-area"; word: string; candidates: Area[] }
  | { code: "divided-prefecture"; word: string; one: Area; other: Area }
  | { code: "whole-number"; word: string; low: number; high: number }
  | { code: "setting"; word: string; form: Record<Language, string> }
  | { code: "flat-unit"; word: string; kind: FlatKind };

const en: Wording<WordProblem> = {
  "which-unit-price": ({ word }) =>
    `${quotedEn(word)} is too large for a fuel cost adjustment. Write rate= for the contract's price of energy, or fuel= if it is the adjustment.`,
  "amount-is-a-difference": ({ word }) =>
    `With ${quotedEn(word)}, the amount is a difference and not the bill's own figure. Give the total that was billed, or the use of both months.`,
  "readings-or-uses": ({ word }) =>
    `${quotedEn(word)} could be meter readings or two months' use. Say “previous reading” and “current reading”, or “last month” and “this month”.`,
  "too-long": ({ length }) =>
    `The command has ${EN.whole(length)} characters, and the limit is ${LIMITS.commandLength}.`,
  unknown: ({ word }) => `I don't understand ${quotedEn(word)}.`,
  misplaced: ({ word }) => `${quotedEn(word)} does not apply to this question.`,
  conflict: ({ words: [one, other] }) => `${quotedEn(one)} and ${quotedEn(other)} cannot both apply. Keep one.`,
  "bare-number": ({ word }) =>
    `It is not clear what ${quotedEn(word)} is. Add the unit, as in 30A, 250kWh or 7466yen, or write a month as 2026-01.`,
  "ambiguous-area": ({ word, candidates }) => `${quotedEn(word)} could be ${candidates.join(" or ")}. Say which.`,
  "divided-prefecture": ({ word, one, other }) =>
    `${quotedEn(word)} is divided between two areas. Say ${one} or ${other}: the slip names the utility.`,
  "changes-meaning": ({ word }) =>
    `${quotedEn(word)} changes the question in a way that I cannot price. Give the figures that apply, tax included.`,
  "label-disagrees": ({ word }) => `In ${quotedEn(word)}, the value does not go with its label.`,
  area: ({ word }) => `${quotedEn(word)} is not an area. Use a name such as kyushu, tokyo or 関西.`,
  kwh: ({ word }) => `${quotedEn(word, 10)} is not a use from 0 to ${EN.whole(LIMITS.kwh)} kWh.`,
  "kwh-at-any-voltage": ({ word }) =>
    `${quotedEn(word, 10)} is not a use from 0 to ${EN.whole(LIMITS.kwh)} kWh, or to ${EN.whole(HIGH_VOLTAGE_LIMITS.kwh)} at high voltage.`,
  "whole-number": ({ word, low, high }) =>
    `${quotedEn(word, 10)} must be a whole number from ${low} to ${EN.whole(high)}.`,
  setting: ({ word, form }) => `${quotedEn(word)} needs ${form.en}.`,
  "rate-without-dollars": ({ word }) => `${quotedEn(word)} needs a price in dollars to convert.`,
  "flat-kind": ({ word }) =>
    `${quotedEn(word)} is not a flat-rate kind: lamp, appliance, temp-lighting, temp-power, farm or night-a.`,
  "flat-unit": ({ word, kind }) =>
    `${quotedEn(word)} is in the wrong unit for ${names.en.flatKinds[kind].toLowerCase()}.`,
};

const ja: typeof en = {
  "which-unit-price": ({ word }) =>
    `${quotedJa(word)}は燃料費調整単価としては大きすぎます。電力量料金の単価なら 電力量単価=、燃料費調整単価なら 燃調= で指定してください。`,
  "amount-is-a-difference": ({ word }) =>
    `${quotedJa(word)}の付いた金額は差額のため、請求額としては使えません。請求額そのものか、両方の月のご使用量を指定してください。`,
  "readings-or-uses": ({ word }) =>
    `${quotedJa(word)}は、メーターの指示数にも各月のご使用量にも読めます。「前回指示数」「今回指示数」か、「先月」「今月」で指定してください。`,
  "too-long": ({ length }) => `入力が${JA.whole(length)}文字あります。上限は${LIMITS.commandLength}文字です。`,
  unknown: ({ word }) => `${quotedJa(word)}を読み取れません。`,
  misplaced: ({ word }) => `${quotedJa(word)}はこの計算では使えません。`,
  conflict: ({ words: [one, other] }) =>
    `${quotedJa(one)}と${quotedJa(other)}は同時に指定できません。どちらか一方にしてください。`,
  "bare-number": ({ word }) =>
    `${quotedJa(word)}が何の数値か判断できません。30A、250kWh、7466円のように単位を付けてください。月は 2026-01 の形で指定します。`,
  "ambiguous-area": ({ word, candidates }) =>
    `${quotedJa(word)}は${candidates.map((area) => names.ja.areas[area]).join("と")}のどちらにも読めます。エリア名で指定してください。`,
  "divided-prefecture": ({ word, one, other }) =>
    `${quotedJa(word)}は${names.ja.areas[one]}エリアと${names.ja.areas[other]}エリアに分かれています。検針票の電力会社をご確認のうえ、エリア名で指定してください。`,
  "changes-meaning": ({ word }) =>
    `${quotedJa(word)}を含む条件は計算できません。実際の条件を、金額は税込で指定してください。`,
  "label-disagrees": ({ word }) => `${quotedJa(word)}は項目名と値が合いません。`,
  area: ({ word }) => `${quotedJa(word)}はエリア名ではありません。九州、東京、関西のように指定してください。`,
  kwh: ({ word }) => `${quotedJa(word, 10)}は使用量として読めません。0～${JA.whole(LIMITS.kwh)}kWhで指定してください。`,
  "kwh-at-any-voltage": ({ word }) =>
    `${quotedJa(word, 10)}は使用量として読めません。0～${JA.whole(LIMITS.kwh)}kWh（高圧は${JA.whole(HIGH_VOLTAGE_LIMITS.kwh)}kWhまで）で指定してください。`,
  "whole-number": ({ word, low, high }) => `${quotedJa(word, 10)}は${low}～${JA.whole(high)}の整数で指定してください。`,
  setting: ({ word, form }) => `${quotedJa(word)}を読み取れません。${form.ja}のように指定してください。`,
  "rate-without-dollars": ({ word }) => `${quotedJa(word)}を使うには、ドル建ての価格も指定してください。`,
  "flat-kind": ({ word }) =>
    `${quotedJa(word)}は定額制の種別ではありません。電灯、小型機器、臨時電灯、臨時電力、農事用、深夜電力A から選んでください。`,
  "flat-unit": ({ word, kind }) => `${quotedJa(word)}は${names.ja.flatKinds[kind]}の単位と合いません。`,
};

export const wordProblemText: Record<Language, typeof en> = { en, ja };
