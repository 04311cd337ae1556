import { LIMITS } from "../../domain/limits.js";
import { YEN } from "../../domain/money/millis.js";
import type { SlipLineId } from "../slots/meanings.js";
import { senOf } from "../slots/values.js";
import { amountAt } from "./amounts.js";
import { AFTER_LABEL } from "./labels.js";
import { entriesFor } from "./lexicon.js";
import { NUMBER } from "./quantities.js";
import { endOf, readAs, type Reader, unread } from "./token.js";

function tierWords(tier: number): string {
  const names = [`第${tier}段階`, `第${tier}段階料金`, `${tier}段料金`, `${tier}段階`, `tier_${tier}`];
  return names.flatMap((name) => [name, `電力量料金${name}`, `電力量料金_${name}`]).join(" ");
}

const LINE_WORDS: Partial<Record<SlipLineId, string>> = {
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

/** How a line was made up, as in `120kWh × 18.37円`. Its amount is what gets checked. */
const WORKING = new RegExp(`\\(?${NUMBER} ?kwh(?: ?[x×] ?[-▲△]?${NUMBER}円?)?\\)? ?=? ?`, "iy");
const STARTS_SOMETHING_ELSE = /[年月]|キロ|アンペア| ?(?:kwh?|kva|a)(?![a-z])/iy;

function lineOf(id: SlipLineId): Reader {
  return (text, start, labelEnd) => {
    const at = endOf(AFTER_LABEL, text, labelEnd) ?? labelEnd;
    const printed = amountAt(text, at) ?? amountAt(text, endOf(WORKING, text, at) ?? at);
    if (!printed || /^20\d{4}$/.test(printed.size)) return undefined;
    const { end } = printed;
    if (!printed.unit && endOf(STARTS_SOMETHING_ELSE, text, end)) return undefined;
    const typed = text.slice(start, labelEnd) + text.slice(labelEnd, end).replace(/^[)\]】] ?/, " ");
    const amount = senOf(printed, LIMITS.totalYen);
    if (amount === undefined) return unread({ code: "line-amount", word: typed }, end);
    const comesOff = id === "subsidy" || id === "debit-discount";
    return readAs(["slipLines", [{ id, amount: comesOff ? 0 - Math.abs(amount) : amount, typed }]], end);
  };
}

/** Some slips print the amount under the unit price's name. No unit price is that large. */
const fuelAmount: Reader = (text, start, labelEnd) => {
  const line = text.charAt(labelEnd) === "=" ? undefined : lineOf("fuel")(text, start, labelEnd);
  const [found] = line?.kind === "meaning" && line.meaning[0] === "slipLines" ? line.meaning[1] : [];
  return found && Math.abs(found.amount) > LIMITS.slipUnitPrice * YEN ? line : undefined;
};

/** The charges on a pasted slip, such as `燃料費調整額 -3,840円98銭`. */
export const SLIP_LINES = [
  ...Object.entries(LINE_WORDS).flatMap(([id, words = ""]) => entriesFor(words, lineOf(id as SlipLineId))),
  ...entriesFor("燃料費調整", fuelAmount),
];
