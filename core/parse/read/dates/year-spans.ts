import { addMonths, type Month, monthOfYear, toMonth, yearOf } from "../../../domain/calendar/month.js";
import type { Calendar } from "../read-against.js";
import { matchAt, type Read } from "../token.js";
import { ANY_YEAR, spelledYear, yearsFromNow } from "./dates.js";

// A run of bills that one word names.

const FORMS = [
  `${ANY_YEAR} ?年(?<fiscal>度)?(?!間)(?:の?1年[間分]|の12[かヶ]月分?|分)?`,
  `(?:(?<fiscal>fy|fiscal(?: year)?)|in|(?:the )?year) ?(?<year>(?:19|20)\\d\\d)(?![\\da-z年]|[-/.]\\d| ?(?:kwh|yen|円)|[-/ ](?:ja|fe|ma|ap|ju|au|se|oc|no[v]|de[c])[a-z])`,
  "(?<relative>今年|本年|昨年|去年|来年)(?:(?<fiscal>度)|の?(?:1年間|一年間|1年分))",
  "(?<relative>今年|本年|来年|(?:this|next) year|(?:this|last|next)(?= fiscal year))(?<fiscal> fiscal year)?",
  "(?:(?:last|past) |過去|直近|ここ)(?<count>[1-9]\\d{0,2}) ?(?:months?(?![a-z])|[かヶケカヵ箇]月|(?<years>years?(?![a-z])|年))[間分]?",
  "(?<half>(?:過去|直近|この|ここ)半年[間分]?)",
  "(?<years>past year|(?:過去|直近|この|ここ)[1一]年[間分]?)",
  // 今後 is a word of its own, since it also asks for the outlook.
  "(?<coming>next |向こう|(?<=今後|この先))(?:(?<count>[1-9]\\d?) ?(?:months(?![a-z])|[かヶケカヵ箇]月|(?<years>years(?![a-z])|年))|(?<half>半年))[間分]?",
].map((form) => new RegExp(form, "iy"));

const MAY_START_A_SPAN =
  /[12]\d{3} ?年|[令平今本昨去来過直こ向半]|next|(?<=今後|この先)\d|[rh] ?[\d元]|f[yi]|in|th|year|[lp]ast/iy;
const APRIL = 4;
const PART_OF_YEAR =
  /[の ]?(?:(?<half>[上下])半?期|(?<side>[前後])半|h(?<number>[12])(?!\d)|第(?<quarter>[1-4])四半期|q(?<q>[1-4])(?!\d))/iy;

/** A half or a quarter counts from the year's own start, which is April for a fiscal year. */
function partOf(start: Month, { half, side, number, quarter, q }: Partial<Record<string, string>>): [Month, Month] {
  const isSecondHalf = half === "下" || side === "後" || number === "2";
  const [length, index] = (quarter ?? q) ? [3, Number(quarter ?? q) - 1] : [6, isSecondHalf ? 1 : 0];
  return [addMonths(start, length * index), addMonths(start, length * (index + 1) - 1)];
}

function spanOf(groups: Partial<Record<string, string>>, thisMonth: Month | undefined): [Month, Month] | undefined {
  const { fiscal, relative, half, count = half ? "6" : "1", years } = groups;
  if (groups.count ?? years ?? half) {
    const length = Number(count) * (years ? 12 : 1);
    const last = thisMonth && addMonths(thisMonth, groups.coming === undefined ? 0 : length);
    return last ? [addMonths(last, 1 - length), last] : undefined;
  }
  const thisYear = thisMonth && yearOf(thisMonth) - (fiscal && monthOfYear(thisMonth) < APRIL ? 1 : 0);
  const year = relative ? thisYear && thisYear + yearsFromNow(relative) : spelledYear(groups);
  if (!year) return undefined;
  const first = toMonth(year, fiscal ? APRIL : 1);
  return [first, addMonths(first, 11)];
}

/** Reads 2025年, 2025年度, FY2025 or `last 12 months`. */
export function yearSpanAt(text: string, start: number, { thisMonth }: Calendar): Read | undefined {
  if (!matchAt(MAY_START_A_SPAN, text, start)) return undefined;
  for (const form of FORMS) {
    const groups = matchAt(form, text, start)?.groups;
    if (!groups) continue;
    const part = groups.count ? null : matchAt(PART_OF_YEAR, text, form.lastIndex);
    const end = form.lastIndex + (part?.[0].length ?? 0);
    const span = spanOf(groups, thisMonth);
    const [first, last] = (span && part ? partOf(span[0], part.groups ?? {}) : span) ?? [];
    const inferred = !groups.year && !groups.era;
    return { kind: "dates", first: { end, month: first, inferred }, last: { end, month: last }, end };
  }
  return undefined;
}
