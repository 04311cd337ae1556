import { datesAt } from "./date-ranges.js";
import type { Calendar } from "./dates.js";
import { askAboutDays } from "./day-or-number.js";
import { keywordAt } from "./keywords.js";
import { nearestPlanNames, planWordAt } from "./plan-names.js";
import { NUMBER, quantityAt } from "./quantities.js";
import { endOf, endOfWord, SEPARATORS, slotOf, unread, type Read, type Token } from "./token.js";
import { unknownAt } from "./unknown-word.js";

const BARE_NUMBER = new RegExp(`${NUMBER}(?=$|[${SEPARATORS}])`, "y");
const PLAN_EQUALS = /(?:plan|(?:料金)?プラン名?) ?[=:] */iy;

function longer(one: Read | undefined, other: Read | undefined): Read | undefined {
  return one && (!other || one.end >= other.end) ? one : other;
}

function ownWordAt(text: string, start: number, calendar: Calendar): Read | undefined {
  return longer(quantityAt(text, start) ?? datesAt(text, start, calendar), keywordAt(text, start));
}

/** After `plan=`, a regulated plan's word still means that plan, and any other word must be a plan's. */
function namedPlanAt(text: string, start: number, { plans = [] }: Calendar): Read {
  const [own, named] = [keywordAt(text, start), planWordAt(text, start, plans)];
  const read = longer(slotOf(own) === "plan" ? own : undefined, slotOf(named) === "namedPlans" ? named : undefined);
  if (read && !/[-\da-z]/i.test(text.charAt(read.end))) return read;
  const end = endOfWord(text, start);
  const word = text.slice(start, end);
  const names = nearestPlanNames(word, plans, true);
  return unread((t) => t.errors.unknownPlan(word, names, t.commands.fuel), end, names);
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
  const end = own ? undefined : endOf(BARE_NUMBER, text, start);
  return end === undefined ? own : { kind: "number", end };
}

/** Cuts a normalised text into words, which need no spaces between them. What cannot be read is a token too. */
export function tokenize(text: string, calendar: Calendar): Token[] {
  const tokens: Token[] = [];
  for (let start = 0; start < text.length;) {
    if (SEPARATORS.includes(text.charAt(start))) {
      start++;
      continue;
    }
    const read =
      readAt(text, start, calendar) ?? unknownAt(text, start, calendar.plans, (at) => readAt(text, at, calendar));
    tokens.push(Object.assign(read, { start, typed: text.slice(start, read.end) }));
    start = read.end;
  }
  askAboutDays(text, tokens);
  return tokens;
}
