import { LIMITS } from "../../domain/limits.js";
import { type Millis, toDecimalText, YEN } from "../../domain/money/millis.js";
import type { PrintedLine, PrintedLineId, UnknownLine } from "../../report/check/slip.js";
import { nameAsWord } from "../slots/names.js";
import { senOf } from "../slots/values.js";
import { amountAt } from "./amounts.js";
import { AFTER_LABEL } from "./labels.js";
import { entriesFor } from "./lexicon.js";
import { NUMBER, plainNumber } from "./quantities.js";
import { endOf, matchAt, meaningIn, readAs, type Reader, slotOf, type Token, unread } from "./token.js";

function tierWords(tier: number): string {
  const names = [`第${tier}段階`, `第${tier}段階料金`, `${tier}段料金`, `${tier}段階`, `tier_${tier}`];
  return names.flatMap((name) => [name, `電力量料金${name}`, `電力量料金_${name}`]).join(" ");
}

const LINE_WORDS: Partial<Record<PrintedLineId, string>> = {
  basic: "基本料金 basic_charge",
  "minimum-charge": "最低料金 minimum_charge",
  energy: "電力量料金 従量料金 energy_charge",
  tier1: tierWords(1),
  tier2: tierWords(2),
  tier3: tierWords(3),
  fuel: "燃料費調整額 燃料調整額 燃調額",
  "net-fuel": "燃料費等調整額",
  island: "離島ユニバーサルサービス調整額 離島ユニバーサルサービス調整 離島調整額 island_adjustment",
  subsidy: "補助による値引き 補助額 政府支援額 値引き額",
  "debit-discount": "口座振替割引 口座振替割引額 口振割引 debit_discount direct-debit_discount",
  renewable:
    "再エネ賦課金 再エネ発電賦課金 再エネ促進賦課金 再エネ発電促進賦課金 再生可能エネルギー発電促進賦課金 renewable_surcharge",
  solar: "太陽光発電促進付加金 太陽光促進付加金 solar_surcharge",
  tax: "消費税 消費税等 消費税相当額 消費税等相当額 内消費税 内消費税等 内消費税等相当額 consumption_tax",
};

/** How a line was made up, as in `120kWh × 18.37円`. */
const WORKING = new RegExp(`\\(?(${NUMBER}) ?kwh(?: ?[x×] ?([-▲△]?${NUMBER})円?)?\\)? ?=? ?`, "iy");
const STARTS_SOMETHING_ELSE = /[年月]|キロ|アンペア| ?(?:kwh?|kva|a)(?![a-z])/iy;

function millisIn(text: string): Millis | undefined {
  const amount = amountAt(text, 0);
  return amount && senOf(amount, LIMITS.totalYen);
}

function workingOf(kwh: string | undefined, rate: string | undefined): Pick<PrintedLine, "kwh" | "rate"> {
  const millis = rate && millisIn(rate);
  return kwh && typeof millis === "number" ? { kwh: Number(plainNumber(kwh)), rate: millis } : {};
}

function lineOf(id: PrintedLineId): Reader {
  return (text, start, labelEnd) => {
    const at = endOf(AFTER_LABEL, text, labelEnd) ?? labelEnd;
    const [working = "", kwh, rate] = matchAt(WORKING, text, at) ?? [];
    const printed = amountAt(text, at + working.length);
    if (!printed || /^20\d{4}$/.test(printed.size)) return undefined;
    const { end } = printed;
    if (!printed.unit && endOf(STARTS_SOMETHING_ELSE, text, end)) return undefined;
    const typed = text.slice(start, labelEnd) + text.slice(labelEnd, end).replace(/^[)\]】] ?/, " ");
    const amount = senOf(printed, LIMITS.totalYen);
    if (amount === undefined) return unread({ code: "line-amount", word: typed }, end);
    const comesOff = id === "subsidy" || id === "debit-discount";
    const sen = /[.銭]/.test(text.slice(at + working.length, end)) && { showsSen: true };
    const line = { id, amount: comesOff ? 0 - Math.abs(amount) : amount, ...sen, ...workingOf(kwh, rate), typed };
    return readAs(["slipLines", [line]], end);
  };
}

// The largest unit price on record is under 18 yen either way.
export const LARGEST_LIKELY_UNIT_PRICE = 20 * YEN;

/** People and some slips give the line's amount under the unit price's name. Its size tells which it is. */
const fuelAmount: Reader = (text, start, labelEnd) => {
  const line = endOf(/=| ?[はが:]? ?20\d\d(?![\d円,]|\.\d\d円)/y, text, labelEnd)
    ? undefined
    : lineOf("fuel")(text, start, labelEnd);
  const [found] = meaningIn(line, "slipLines") ?? [];
  return found && Math.abs(found.amount) > LARGEST_LIKELY_UNIT_PRICE ? line : undefined;
};

type Unspelled = Omit<PrintedLine, "typed"> | Omit<UnknownLine, "typed">;

/** A pasted line as one short word for a button or a link: `line:tier1=2204.40/120x18.37`, `unpriced:延滞利息=213`. */
export function slipLineWord(line: Unspelled): string {
  const { amount, showsSen, kwh, rate } = line;
  const name =
    "id" in line
      ? `line:${line.id.replace(/(?<=^band-).+/, nameAsWord)}`
      : `unpriced${line.label ? `:${nameAsWord(line.label)}` : ""}`;
  const working = kwh === undefined || rate === undefined ? "" : `/${kwh}x${toDecimalText(rate)}`;
  return `${name}=${showsSen || amount % YEN !== 0 ? toDecimalText(amount) : amount / YEN}${working}`;
}

const SPELLED = /(?::([^\s=]+))?=(-?[\d.]+)(?:\/(\d{1,6})x(-?[\d.]+))?(?![^ ])/y;
const LINE_ID = /^(?:tier[1-9]|band-.+|power-factor)$/;

function unescaped(name: string): string | undefined {
  try {
    return decodeURIComponent(name);
  } catch {
    return undefined;
  }
}

/** The reverse of `slipLineWord`. */
const spelledLine: Reader = (text, start, nameEnd) => {
  const [rest, word = "", digits = "", kwh, rate] = matchAt(SPELLED, text, nameEnd) ?? [];
  const [amount, name] = [millisIn(digits), unescaped(word)];
  if (rest === undefined || amount === undefined || name === undefined) return undefined;
  const end = nameEnd + rest.length;
  const line = { amount, showsSen: digits.includes("."), ...workingOf(kwh, rate), typed: text.slice(start, end) };
  if (!/^line/i.test(line.typed)) return readAs(["slipLines", [{ ...line, label: name || undefined }]], end);
  const isLine = Object.hasOwn(LINE_WORDS, name) || LINE_ID.test(name);
  return isLine ? readAs(["slipLines", [{ ...line, id: name as PrintedLineId }]], end) : undefined;
};

/** The charges that a command may quote from a slip, such as `燃料費調整額 -3,840円98銭`. */
export const SLIP_LINES = [
  ...Object.entries(LINE_WORDS).flatMap(([id, words = ""]) => entriesFor(words, lineOf(id as PrintedLineId))),
  ...entriesFor("line unpriced", spelledLine),
  ...entriesFor("燃料費調整 燃調 燃調費 燃料調整費 燃料調整", fuelAmount),
];

/** Below this, the amount after a plan's fee or discount is that line's, and not the bill's total. */
const SMALLEST_TOTAL = 1000 * YEN;

/** Makes one line of a plan's own fee or discount and its amount: 容量拠出金反映額 213円. */
export function readAmountsOfExtras(text: string, tokens: Token[]): void {
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    const [label] = meaningIn(token, "discounts") ?? [];
    const printed =
      label === undefined || token.typed.includes("=")
        ? undefined
        : amountAt(text, endOf(AFTER_LABEL, text, token.end) ?? token.end);
    const amount = printed?.unit === "yen" ? senOf(printed, LIMITS.totalYen) : undefined;
    if (!printed || amount === undefined) continue;
    const { end } = printed;
    const inside = tokens.filter(({ start }) => start >= token.start && start < end);
    const hasTotal = tokens.some((other) => slotOf(other) === "total" && !inside.includes(other));
    if (!hasTotal && amount >= SMALLEST_TOTAL && amount % YEN === 0) continue;
    const line = { label, amount, showsSen: /[.銭]/.test(text.slice(token.end, end)) };
    const read = readAs(["slipLines", [{ ...line, typed: slipLineWord(line) }]], end);
    tokens.splice(index, inside.length, { ...read, start: token.start, typed: text.slice(token.start, end) });
  }
}
