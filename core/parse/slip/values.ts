import type { Area } from "../../domain/areas.js";
import { LIMITS } from "../../domain/limits.js";
import type { Millis } from "../../domain/money/millis.js";
import { amountAt } from "../read/amounts.js";
import { datesAt } from "../read/dates/date-ranges.js";
import type { DateWord } from "../read/dates/date-word.js";
import { dateAt } from "../read/dates/dates.js";
import { plainNumber, quantityAt } from "../read/quantities.js";
import type { Calendar } from "../read/read-against.js";
import { endOf, matchAt, slotOf } from "../read/token.js";
import type { Meaning } from "../slots/meanings.js";
import { senOf } from "../slots/values.js";

/** A figure or a name on a slip. */
export type SlipValue =
  /** A `rate` is in yen per kWh. A `number` has no unit, and its amount is what it would be in yen. */
  | { type: "yen" | "rate" | "number"; amount: Millis; digits: string }
  | { type: "kwh" | "days" | "percent"; digits: string }
  | { type: "dates"; first: DateWord; last?: DateWord }
  /** A contract size, a plan, an area or one of a command's own words. */
  | { type: "size" | "plan" | "word"; meaning: Meaning }
  /** Without `retailer`, one that is not on record. */
  | { type: "company"; retailer?: string; mayBeTheCustomer?: true }
  /** Where the customer is: by an address, or `isNamed` by the grid's company or a utility's web site. */
  | { type: "place"; areas: Area[]; isNamed?: true; byPostcode?: Area }
  /** A `code` is any other run of digits, and `times` is the sign between a rate and its kWh. */
  | { type: "text" | "code" | "times" };

export type Found<T> = T & { end: number };

const KWH = "\\d{1,3} ?kWh";
const OVER = "(?:を?(?:超過|超え?|こえ)[るて]?分?|以上|から)";
const UP_TO = "(?:まで|以下|迄)分?";
/** A tier's range: 最初の120kWhまで, 120kWh超過300kWhまで, 121~300kWh or 301kWh~. */
const BOUNDS = new RegExp(
  `(?:最初の|はじめの|~ ?|first )${KWH}(?:${UP_TO})?|\\d{1,3}(?: ?kWh)? ?(?:${OVER} ?~?|[~-]) ?${KWH}(?:${UP_TO})?|${KWH}(?:${UP_TO}|${OVER}| ?~)|over ${KWH}`,
  "iy",
);

export function endOfBounds(text: string, start: number): number | undefined {
  return endOf(BOUNDS, text, start);
}

const HOUR = "翌?日?(午前|午後)?(\\d\\d?)(?:時|:00)";
const HOURS = new RegExp(`${HOUR} ?(?:~|-|から) ?${HOUR}(?:まで)?`, "y");

/** A band that is printed as its hours, such as 午前1時~午前6時. `hours` is as a plan file writes them. */
export function hoursAt(text: string, start: number): Found<{ hours: string }> | undefined {
  const [word, fromHalf, from, toHalf, to] = matchAt(HOURS, text, start) ?? [];
  const hourOf = (half: string | undefined, hour: string | undefined): number =>
    Number(hour) + (half === "午後" ? 12 : 0);
  return word ? { hours: `${hourOf(fromHalf, from)}-${hourOf(toHalf, to)}`, end: start + word.length } : undefined;
}

const LONG_CODE = /\d(?:-?\d){8,}[-\d]*|0\d{1,3}-\d{2,4}-[-\d]+|\d{3}-\d{4}(?!\d)/y;
const CODE = /[-+]?\d[-\d.,/:]*(?:[a-z][a-z\d]*|号室?|番地?|丁目|階|%|ポイント|件|人)?/iy;
const SHORT_DAY = /(1[0-2]|0?[1-9])\/(3[01]|[12]\d|0?[1-9])(?![\d/])/y;
const SIGNED_KWH = /[-+▲△]\d[\d,.]*kWh/y;
const TIMES = /[×✕@]|x(?= ?[-▲△¥(]?\d)/iy;
const UNIT_FOLLOWS = /,\d|号|番|丁目|階|ポイント|件|人|年|か月|ヶ月|時|:\d| ?(?:m3|pt?|v|kv|kg)(?![a-z])/iy;

function quantityValue(text: string, start: number): Found<SlipValue> | undefined {
  const read = quantityAt(text, start);
  if (!read) return undefined;
  const [, digits = "", unit] = /^([\d,.]+) ?(kwh|キロワット[時ア]|日|day)?/i.exec(text.slice(start, read.end)) ?? [];
  if (unit) return { type: /日|day/i.test(unit) ? "days" : "kwh", digits: plainNumber(digits), end: read.end };
  return read.kind === "meaning" && slotOf(read) === "size"
    ? { type: "size", meaning: read.meaning, end: read.end }
    : undefined;
}

function amountValue(text: string, start: number): Found<SlipValue> | undefined {
  const printed = amountAt(text, start);
  if (!printed || printed.of || (!printed.unit && endOf(UNIT_FOLLOWS, text, printed.end))) return undefined;
  const { end, size: digits, unit, per } = printed;
  if (unit === "percent") return { type: "percent", digits, end };
  const amount = senOf(printed, LIMITS.totalYen, per);
  return amount === undefined ? undefined : { type: per ? "rate" : unit ? "yen" : "number", amount, digits, end };
}

function datesValue(text: string, start: number, calendar: Calendar): Found<SlipValue> | undefined {
  // Six digits are as likely a meter's reading as a month, so only a label makes them one.
  if (endOf(/\d{6}(?![\d月])/y, text, start)) return undefined;
  const read = datesAt(text, start, calendar);
  if (read?.kind === "dates") return { type: "dates", first: read.first, last: read.last, end: read.end };
  const date = read && dateAt(text, start, calendar);
  if (date) return { type: "dates", first: date, end: date.end };
  const [word, month, day] = matchAt(SHORT_DAY, text, start) ?? [];
  const end = start + (word?.length ?? 0);
  return word
    ? { type: "dates", first: { end, yearless: { month: Number(month), day: Number(day) } }, end }
    : undefined;
}

const STARTS_A_DATE =
  /\d{1,4} ?[-/.年月~]|\d{8}|令和|平成|[rh] ?\d|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?,? \d/iy;
const STARTS_A_FIGURE = /[-+▲△]? ?¥?[-▲△]?\d/y;

/** Reads the figure at `start` with the commands' own readers. */
export function figureAt(text: string, start: number, calendar: Calendar): Found<SlipValue> | undefined {
  const times = endOf(TIMES, text, start);
  if (times) return { type: "times", end: times };
  const dates = endOf(STARTS_A_DATE, text, start) ? datesValue(text, start, calendar) : undefined;
  if (dates || !endOf(STARTS_A_FIGURE, text, start)) return dates;
  const code = endOf(LONG_CODE, text, start) ?? endOf(SIGNED_KWH, text, start);
  if (code) return { type: "code", end: code };
  return (
    quantityValue(text, start) ??
    amountValue(text, start) ?? { type: "code", end: endOf(CODE, text, start) ?? start + 1 }
  );
}
