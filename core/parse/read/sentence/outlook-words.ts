import { addMonths } from "../../../domain/calendar/month.js";
import { hasDay } from "../dates/date-word.js";
import { earliestFrom } from "../dates/years.js";
import type { Calendar } from "../read-against.js";
import { matchAt, type Read, readAs, reread, slotOf, type Token } from "../token.js";
import { endOfEndings } from "./inflected.js";
import { hasOutlook, tenseOf } from "./tense.js";

// The ways in which a sentence asks about months to come, and the places where the same words ask no such thing.

const NOUNS =
  "(?:見通し|見とおし|見込み?|予想|予測)(?:額|値|金額)?|今後|この先|先行き|これから(?:先|(?=[はのも、, ]*(?:(?:電気(?:代|料金)|料金|燃調|燃料費調整額?|単価)[はがも]?)?(?:どう|値?[上下]が|[高安]く)))";
const VERBS =
  "(?:(?:どう|どんな感じに|(?:いくら|何円|ど[のれ])(?:[くぐ]らい)?に?)(?:なり|かかり)|値?[上下]がり|[あさ]がり|[高安]くなり|増え|減り|変わり)そう";
const ENGLISH =
  "forecast(?:s|ed)?|expected|project(?:ed|ions?)|predict(?:ed|ions?)?|(?:coming|next few) months|months ahead|likely(?= to (?:rise|fall|go))";
const ASKS = new RegExp(`${NOUNS}|(${VERBS})|(?:${ENGLISH})(?![a-z])`, "iy");

export function outlookAt(text: string, start: number): Read | undefined {
  const [word, verb] = matchAt(ASKS, text, start) ?? [];
  if (!word) return undefined;
  const end = start + word.length;
  return readAs(["outlook", true], verb ? endOfEndings(text, end) : end);
}

// 見込み使用量300kWh and "expected use" describe the use. 予想より高い and "than expected" describe a bill that has come.
const OTHERWISE_BEFORE = /(?:(?:使用量?|電力量|利用量?|使う)[のはが]?|(?:than|as)(?: \w+)? )$/i;
const OTHERWISE_AFTER =
  /^(?:の?ご?(?:使用|電力量|利用量|消費)|より|以上|外|[どと]おり|通り|と違| (?:use|usage|consumption|to use)\b)/i;

/** Turns an everyday word for the outlook back into a small word where it is about something else. */
export function readOutlookWords(text: string, tokens: Token[]): void {
  const isCheck = tokens.some((token) => slotOf(token) === "total" || slotOf(token) === "slipLines");
  for (const token of tokens) {
    if (slotOf(token) !== "outlook" || /^(?:outlook|見通し)/i.test(token.typed)) continue;
    if (isCheck || OTHERWISE_BEFORE.test(text.slice(0, token.start)) || OTHERWISE_AFTER.test(text.slice(token.end)))
      reread(tokens, token, { kind: "small" });
    // The answer then shows the plain command that the sentence came to.
    else token.isLabelled = true;
  }
}

/** In an outlook or the future tense, 6月まで runs from this month, and 4月以降 for a year. Anywhere else an open end is refused. */
export function readOpenEnds(tokens: Token[], { thisMonth }: Calendar): void {
  if (!thisMonth || !(hasOutlook(tokens) || tenseOf(tokens) === "ahead")) return;
  const index = tokens.findIndex(({ typed }) => typed === "まで" || typed === "以降");
  const [date, mark] = [tokens[index - 1], tokens[index]];
  if (!mark || date?.kind !== "dates" || date.last || hasDay(date.first)) return;
  const { yearless, month = yearless && earliestFrom(thisMonth)(yearless.month) } = date.first;
  if (!month) return;
  const [first, last] = mark.typed === "まで" ? [thisMonth, month] : [month, addMonths(month, 11)];
  const { end } = mark;
  const span = { first: { end, month: first, inferred: true }, last: { end, month: last } };
  tokens.splice(index - 1, 2, { ...date, ...span, end, typed: date.typed + mark.typed });
}
