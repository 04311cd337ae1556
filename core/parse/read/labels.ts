import { AMPERAGES } from "../../domain/contract.js";
import { dateAt } from "./dates/dates.js";
import { entriesFor } from "./lexicon.js";
import { NUMBER, numberAt, plainNumber, quantityAt, quantityRead } from "./quantities.js";
import { endOf, matchAt, type Read, type Reader, slotOf, unread } from "./token.js";
import { kilowattsAsUse } from "./use.js";

// A slip's labels. Each gives its unit to a number that has none, and is a small word where no number follows.

export const AFTER_LABEL = /[)\]】]?(?: ?\((?:税込み?|消費税等?込み?)\))? ?(?:([:=])|は|が|(?:is|was|of)(?= ))? ?/iy;

type Labelled = "size" | "kwh" | "total";

function unitlessAt(slot: Labelled, text: string, start: number, at: number): Read | undefined {
  const end = numberAt(text, at);
  if (end === undefined || /^20\d{4}$/.test(text.slice(at, end)) || dateAt(text, at, { newest: "2000-01" }))
    return undefined;
  const [value, word] = [plainNumber(text.slice(at, end)), text.slice(start, end)];
  // Words come in any order, so the number after 契約 in `30A契約 250` is not the contract.
  if (slot === "size") return AMPERAGES.includes(Number(value)) ? quantityRead("A", value, word, end) : undefined;
  return slot === "kwh" || Number(value) >= 100 ? quantityRead(slot, value, word, end) : undefined;
}

function labelOf(slot: Labelled, takesUnitless: boolean = true): Reader {
  return (text, start, labelEnd) => {
    const [gap = "", colon] = matchAt(AFTER_LABEL, text, labelEnd) ?? [];
    const at = labelEnd + gap.length;
    const quantity = quantityAt(text, at);
    const hasUnit = quantity && slotOf(quantity) !== "count";
    const value = hasUnit
      ? slot === "kwh" && kilowattsAsUse(quantity, text.slice(at, quantity.end))
      : takesUnitless && unitlessAt(slot, text, start, at);
    if (value) return { ...value, isLabelled: true };
    const end = colon && (quantity?.end ?? numberAt(text, at));
    if (end && quantity?.kind !== "unread" && slotOf(quantity) !== slot)
      return unread({ code: "label-disagrees", word: text.slice(start, end) }, end);
    return { kind: "small", role: slot === "total" ? "bill" : undefined, end: colon ? at : labelEnd };
  };
}

/** 料金は7466 is a total, though 料金 alone only says what the question is about. */
const statedTotal: Reader = (text, start, labelEnd) => {
  const at = endOf(/ ?(?:は|が|:|is|was) ?/iy, text, labelEnd);
  const total = at === undefined ? undefined : unitlessAt("total", text, start, at);
  return total && { ...total, isLabelled: true };
};

const METER_READING = new RegExp(
  `(${NUMBER})(?: ?kwh)?(?![\\da-z年月日円キア/]|[-.,]\\d| (?:a|kva|yen)(?![a-z]))`,
  "iy",
);

function meterReading(isCurrent: boolean): Reader {
  return (text, _, labelEnd) => {
    const at = endOf(AFTER_LABEL, text, labelEnd) ?? labelEnd;
    const [word, digits = ""] = matchAt(METER_READING, text, at) ?? [];
    return word ? { kind: "meter", isCurrent, value: plainNumber(digits), end: at + word.length } : undefined;
  };
}

const SAYS_TOTAL = /(?:請求額?|金額|料金|電気代|支払額?)[はが:]? ?(?:前回 ?[\d,]+[ 、,]*)?$/;
const SAYS_USE = /(?:使用量|電力量)[はが:]? ?(?:前回 ?[\d,]+ ?(?:kwh)?[ 、,]*)?$/i;
const SAYS_READING = /指示数|指針|メーター/;
// A home's meter passes this within months, and few homes use as much in one.
const LEAST_READING = 1000;
const MOST_USE = 3000;

/** After 前回 or 今回 alone, a number is a meter reading, a use or a total, as its label, unit and size tell. */
function lastOrThisTime(isCurrent: boolean): Reader {
  return (text, start, labelEnd) => {
    const reading = meterReading(isCurrent)(text, start, labelEnd);
    if (reading?.kind !== "meter" || SAYS_READING.test(text)) return reading;
    const [before, word] = [text.slice(0, start), text.slice(start, reading.end)];
    const [value, hasUnit] = [Number(reading.value), /kwh$/i.test(word)];
    const side = isCurrent ? "later" : "earlier";
    if (SAYS_TOTAL.test(before) && !hasUnit)
      return { ...quantityRead("total", reading.value, word, reading.end), side };
    if (SAYS_USE.test(before) || (hasUnit && value < LEAST_READING))
      return { ...quantityRead("kwh", reading.value, word, reading.end), side };
    const isInDoubt = hasUnit ? value <= MOST_USE : isCurrent && value < LEAST_READING;
    return isInDoubt ? unread({ code: "readings-or-uses", word }, reading.end) : reading;
  };
}

const DAY_COUNT = /(\d\d?)(?: ?(?:日間?|days))?(?![\da-z/.])/iy;

const periodLength: Reader = (text, _, labelEnd) => {
  const at = endOf(AFTER_LABEL, text, labelEnd) ?? labelEnd;
  const [word, days] = matchAt(DAY_COUNT, text, at) ?? [];
  return word ? { kind: "length", days: Number(days), end: at + word.length } : undefined;
};

/** What a slip prints that no bill depends on. The answer says that it was not used. */
function unusedValue(value: RegExp): Reader {
  return (text, start, labelEnd) => {
    const end = endOf(value, text, endOf(AFTER_LABEL, text, labelEnd) ?? labelEnd);
    return end ? { kind: "small", remark: (t) => t.notUsed(text.slice(start, end)), end } : undefined;
  };
}

export const LABELS: [string, Reader][] = [
  ...entriesFor(
    "契約 ご契約 契約電流 ご契約電流 契約アンペア ご契約アンペア アンペア数 アンペア 電流 ブレーカー contract",
    labelOf("size"),
  ),
  ...entriesFor("契約容量 ご契約容量 契約電力 ご契約電力", labelOf("size", false)),
  ...entriesFor(
    "使用量 ご使用量 使用電力量 ご使用電力量 電気使用量 電気ご使用量 ご利用量 電力量 消費量 消費電力量 キロワットアワー 差引 usage consumption",
    labelOf("kwh"),
  ),
  ...entriesFor(
    `請求額 ご請求額 請求金額 ご請求金額 請求予定金額 ご請求予定金額 ご請求予定額 領収金額 お支払金額 お支払い金額 合計 合計金額
    total amount amount_due`,
    labelOf("total"),
  ),
  ...entriesFor(
    "前回指示数 前月指示数 先月指示数 前回指針 前月指針 previous_reading last_reading",
    meterReading(false),
  ),
  ...entriesFor("今回指示数 当月指示数 今月指示数 今回指針 当月指針 current_reading this_reading", meterReading(true)),
  ["前回", lastOrThisTime(false)],
  ["今回", lastOrThisTime(true)],
  ...entriesFor("料金 電気料金 電気代 請求 ご請求 金額 bill cost charge", statedTotal),
  ...entriesFor("使用日数 ご使用日数 ご利用日数", periodLength),
  ...entriesFor(
    "振替日 振替予定日 口座振替日 口座振替予定日 支払期限 お支払期限 お支払い期限 お支払期限日 お支払期日 発行日 due_date",
    unusedValue(/(?:(?:\d{4}|令和\d\d?)[-/年])?\d\d?[-/月]\d\d?日?/y),
  ),
  ...entriesFor(
    "再エネ賦課金単価 再エネ発電賦課金単価 翌月燃料費調整単価 翌月分燃料費調整単価 翌月の燃料費調整単価",
    unusedValue(/[-+▲△]?\d\d?(?:\.\d+)?(?:円(?:\d\d?銭)?)?(?:\/kwh)?(?![\da-z])/iy),
  ),
  ...entriesFor("乗率 計器乗率", unusedValue(/1(?:\.0+)?倍?(?![\d.,a-z])/y)),
];
