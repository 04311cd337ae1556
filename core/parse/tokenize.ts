import { datesAt } from "./date-ranges.js";
import type { Calendar } from "./dates.js";
import { askAboutDays } from "./day-or-number.js";
import { keywordAt } from "./keywords.js";
import { NUMBER, quantityAt } from "./quantities.js";
import { endOf, endOfWord, SEPARATORS, unread, type Read, type Token } from "./token.js";

const BARE_NUMBER = new RegExp(`${NUMBER}(?=$|[${SEPARATORS}])`, "y");

function longer(one: Read | undefined, other: Read | undefined): Read | undefined {
  return one && (!other || one.end >= other.end) ? one : other;
}

function readAt(text: string, start: number, calendar: Calendar): Read | undefined {
  const read = longer(quantityAt(text, start) ?? datesAt(text, start, calendar), keywordAt(text, start));
  const end = read ? undefined : endOf(BARE_NUMBER, text, start);
  return end === undefined ? read : { kind: "number", end };
}

function unknownAt(text: string, position: number): Read {
  let start = position;
  while (start > 0 && !SEPARATORS.includes(text.charAt(start - 1))) start--;
  const end = endOfWord(text, position);
  const word = text.slice(start, end);
  const isDateLike = /^\d+[-/.月]\d/.test(word) && !/[a-z]/i.test(word);
  return unread((t) => (isDateLike ? t.errors.month(word) : t.errors.unknown(word)), end);
}

/** Cuts a normalised text into words, which need no spaces between them. What cannot be read is a token too. */
export function tokenize(text: string, calendar: Calendar): Token[] {
  const tokens: Token[] = [];
  for (let start = 0; start < text.length; ) {
    if (SEPARATORS.includes(text.charAt(start))) {
      start++;
      continue;
    }
    const read = readAt(text, start, calendar) ?? unknownAt(text, start);
    tokens.push(Object.assign(read, { start, typed: text.slice(start, read.end) }));
    start = read.end;
  }
  askAboutDays(text, tokens);
  return tokens;
}
