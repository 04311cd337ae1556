import { datesAt } from "./dates/date-ranges.js";
import type { Calendar } from "./dates/dates.js";
import { readDaysBesideDates } from "./dates/day-or-number.js";
import { keywordAt } from "./keywords.js";
import { planWordAt } from "./plan-names.js";
import { numberAt, quantityAt } from "./quantities.js";
import { endOf, endOfWord, hasRole, SEPARATORS, slotOf, type Read, type Token } from "./token.js";
import { unknownAt, unknownPlan } from "./unknown-word.js";
import { meterReadingsAt, pairMeterReadings, readKilowatts } from "./use.js";

const PLAN_EQUALS = /(?:plan|(?:料金|ご?契約)?プラン名?) ?[=:] */iy;

function longer(one: Read | undefined, other: Read | undefined): Read | undefined {
  return one && (!other || one.end >= other.end) ? one : other;
}

function ownWordAt(text: string, start: number, calendar: Calendar): Read | undefined {
  return longer(
    quantityAt(text, start) ?? meterReadingsAt(text, start) ?? datesAt(text, start, calendar),
    keywordAt(text, start),
  );
}

/** After `plan=`, a regulated plan's word still means that plan, and any other word must be a plan's. */
function namedPlanAt(text: string, start: number, { plans = [] }: Calendar): Read {
  const [own, named] = [keywordAt(text, start), planWordAt(text, start, plans)];
  const read = longer(slotOf(own) === "plan" ? own : undefined, slotOf(named) === "namedPlans" ? named : undefined);
  if (read && !/[-\da-z]/i.test(text.charAt(read.end))) return read;
  const end = endOfWord(text, start);
  return unknownPlan(text.slice(start, end) || "plan=", end, plans);
}

/** A retailer's name for something never changes what the grammar's own words mean. */
function isMadeOfOwnWords(text: string, calendar: Calendar): boolean {
  const tokens = tokenize(text, { ...calendar, plans: undefined });
  return tokens.every(({ kind }) => kind === "meaning" || kind === "dates" || kind === "number" || kind === "versus");
}

function readAt(text: string, start: number, calendar: Calendar): Read | undefined {
  const afterEquals = endOf(PLAN_EQUALS, text, start);
  if (afterEquals) return namedPlanAt(text, afterEquals, calendar);
  const own = ownWordAt(text, start, calendar);
  if (own?.end === text.length) return own;
  const named = calendar.plans && planWordAt(text, start, calendar.plans);
  if (named && longer(own, named) === named && !isMadeOfOwnWords(text.slice(start, named.end), calendar)) return named;
  const end = own ? undefined : numberAt(text, start);
  return end === undefined ? own : { kind: "number", end };
}

/** With no plan's name beside it, プラン is the end of a name that is not on record. */
function requirePlanNames(text: string, tokens: Token[], { plans }: Calendar): void {
  const index = tokens.findIndex((token) => hasRole(token, "plan"));
  const namesOne = (token: Token): boolean =>
    token.kind === "unread" || /^(?:plan|namedPlans|view)$/.test(slotOf(token) ?? "");
  const [word] = index < 0 || tokens.some(namesOne) ? [] : tokens.slice(index);
  if (word)
    tokens[index] = {
      ...word,
      ...unknownPlan(text.slice(tokens[index - 1]?.start ?? word.start, word.end), word.end, plans),
    };
}

/** Cuts a normalised text into words, which need no spaces between them. What cannot be read is a token too. */
export function tokenize(text: string, calendar: Calendar): Token[] {
  const tokens: Token[] = [];
  for (let start = 0; start < text.length;) {
    if (SEPARATORS.includes(text.charAt(start))) {
      start++;
      continue;
    }
    const read = readAt(text, start, calendar);
    const token = read
      ? Object.assign(read, { start, typed: text.slice(start, read.end) })
      : unknownAt(text, start, tokens, calendar.plans, (at) => readAt(text, at, calendar));
    while ((tokens.at(-1)?.start ?? -1) >= token.start) tokens.pop();
    tokens.push(token);
    start = token.end;
  }
  readDaysBesideDates(text, tokens);
  readKilowatts(tokens);
  pairMeterReadings(tokens);
  requirePlanNames(text, tokens, calendar);
  return tokens;
}
