import type { PlanVersion } from "../../domain/plan.js";
import { spelled } from "../slots/table.js";
import { datesAt } from "./dates/date-ranges.js";
import { keywordAt } from "./keywords.js";
import { planIdAt, planWordAt } from "./plan-names.js";
import { namedDiscountAt, partAt } from "./plan-parts.js";
import { numberAt, quantityAt } from "./quantities.js";
import type { Calendar } from "./read-against.js";
import { retailerAt } from "./retailers.js";
import { endOf, endOfWord, longer, type Read, SEPARATORS, slotOf } from "./token.js";
import { unknownPlan } from "./unknown-word.js";
import { meterReadingsAt } from "./use.js";

// Which reading wins where our own words and the names in a plan file overlap.

const PLAN_EQUALS = /(?:plan|(?:料金|ご?契約)?プラン名?) ?[=:] */iy;

export function ownWordAt(text: string, start: number, calendar: Calendar): Read | undefined {
  const figure = quantityAt(text, start) ?? meterReadingsAt(text, start) ?? datesAt(text, start, calendar);
  return longer(figure, (calendar.sentences?.wordAt ?? keywordAt)(text, start));
}

/** After `plan=`, a regulated plan's word still means that plan, and any other word must be a plan's. */
function afterPlanEquals(text: string, start: number, { plans = [] }: Calendar): Read {
  const own = keywordAt(text, start);
  const named = planIdAt(text, start, plans) ?? planWordAt(text, start, plans);
  const read = longer(slotOf(own) === "plan" ? own : undefined, named);
  if (read && !/[-\da-z]/i.test(text.charAt(read.end))) return read;
  const end = endOfWord(text, start);
  return unknownPlan(text.slice(start, end) || "plan=", end, plans);
}

/**
 * Whether our own word is spelled as answers spell it, such as `kyushu` or `no-debit`. Buttons and links are made of
 * these, so no plan's name may take one over.
 */
function isReserved(own: Read | undefined, text: string, start: number): own is Read {
  if (!own || (own.end < text.length && text.charAt(own.end) !== " ")) return false;
  const typed = text.slice(start, own.end);
  if (own.kind === "meaning")
    return own.meaning[0] !== "slipLines" && typed === spelled({ [own.meaning[0]]: own.meaning[1] });
  return typed === "vs" || (own.kind === "dates" && /^[-\d.]+$/.test(typed));
}

function isMadeOfOwnWords(text: string, start: number, end: number, calendar: Calendar): boolean {
  const name = text.slice(start, end);
  for (let at = 0; at < name.length;) {
    const own = SEPARATORS.includes(name.charAt(at)) ? { kind: "gap", end: at + 1 } : ownWordAt(name, at, calendar);
    const next = own ? /^(?:meaning|dates|versus|gap)$/.test(own.kind) && own.end : numberAt(name, at);
    if (!next) return false;
    at = next;
  }
  return true;
}

/** Our own word, unless a longer name from some plan stands here. */
export function wordAt(text: string, start: number, calendar: Calendar): Read | undefined {
  const afterEquals = endOf(PLAN_EQUALS, text, start);
  if (afterEquals) return afterPlanEquals(text, afterEquals, calendar);
  const own = ownWordAt(text, start, calendar);
  if (own?.end === text.length) return own;
  const { plans = [] } = calendar;
  const named =
    namedDiscountAt(text, start, plans) ??
    [planWordAt, partAt, retailerAt].map((read) => read(text, start, plans)).reduce(longer);
  if (named && longer(own, named) === named && !isMadeOfOwnWords(text, start, named.end, calendar)) {
    // A plan called "Kyushu Plan" must not swallow the start of `kyushu plan=acme`.
    const breaksAWord = isReserved(own, text, start) && /[!-~]/.test(text.charAt(named.end));
    if (!breaksAWord) return named;
  }
  const end = own ? undefined : numberAt(text, start);
  return end === undefined ? own : { kind: "number", end };
}

/** In `250kWh up=100`, the plan's band is called up, and the use has not gone up. */
function useBeforeBand(text: string, start: number, plans: readonly PlanVersion[]): Read | undefined {
  const use = quantityAt(text, start);
  const next = use && text.charAt(use.end) === " " ? partAt(text, use.end + 1, plans) : undefined;
  return slotOf(next) === "bands" && text.slice(use?.end, next?.end).includes("=") ? use : undefined;
}

/** A band, a discount or a fee of the plan that the question names. It wins over our own word for something else. */
export function ownPartAt(
  text: string,
  start: number,
  calendar: Calendar,
  plans: readonly PlanVersion[],
): Read | undefined {
  const discount = namedDiscountAt(text, start, plans);
  const part = partAt(text, start, plans);
  if (slotOf(part) === "bands" && text.slice(start, part?.end).includes("=")) return part;
  if (discount || !part) return discount ?? useBeforeBand(text, start, plans);
  const usual = wordAt(text, start, calendar);
  // ファミリータイム1 is a plan, and not 1 kWh in its band ファミリータイム.
  if (slotOf(usual) === "namedPlans") return longer(usual, part);
  if (!isReserved(usual, text, start)) return longer(part, usual);
  const word = text.slice(start, usual.end);
  return part.end === usual.end ? { ...usual, remark: (t) => t.alsoADiscount(word) } : usual;
}
