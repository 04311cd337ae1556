import { daysIn } from "../domain/calendar/day.js";
import { monthsApart, type Month } from "../domain/calendar/month.js";
import { LIMITS } from "../domain/limits.js";
import type { Refusal } from "../domain/refusal.js";
import { badInput } from "../text/refusal.js";
import { dateAt, type Calendar, type DateWord } from "./dates.js";
import { namedValueAt } from "./named-values.js";
import { normalize } from "./normalize.js";
import { NUMBER, quantityAt } from "./quantities.js";
import { AMBIGUOUS_AREAS, AMBIGUOUS_MOVES, anyOf, VERSUS, VOCABULARY } from "./vocabulary.js";
import { noWords, say, type Meaning, type Words } from "./words.js";

const SEPARATORS = " ,、。・;";
const RANGE_MARK = / ?(?:\.{2,3}|~|から|to(?![a-z])) ?/iy;
const KEYWORD = new RegExp(
  anyOf([...VOCABULARY.keys(), ...AMBIGUOUS_AREAS.keys(), ...AMBIGUOUS_MOVES, ...VERSUS]),
  "iy",
);
const BARE_NUMBER = new RegExp(`${NUMBER}(?=$|[${SEPARATORS}])`, "y");
const WORD = new RegExp(`(?:[^${SEPARATORS}]|,(?=\\d))*`, "y");
const CLOSING_LANGUAGE = / (?:en|ja|英語|日本語) ?$/i;

interface Token {
  end: number;
  meaning: Meaning | "vs";
  inferred?: boolean;
}

function matchAt(pattern: RegExp, text: string, start: number): string | undefined {
  pattern.lastIndex = start;
  return pattern.exec(text)?.[0];
}

/** The whole of the word that a position is in, as the user would see it. */
function wordAround(text: string, position: number): string {
  let start = position;
  while (start > 0 && !SEPARATORS.includes(text.charAt(start - 1))) start--;
  return matchAt(WORD, text, start) ?? "";
}

function unknown(text: string, position: number): Refusal {
  const word = wordAround(text, position);
  return badInput((t) =>
    /^\d+[-/.月]\d/.test(word) && !/[a-z]/i.test(word) ? t.errors.month(word) : t.errors.unknown(word),
  );
}

export function requireMonthRange(first: Month, last: Month, word: string): void {
  if (first > last) throw badInput((t) => t.errors.backwards(word));
  if (monthsApart(first, last) >= LIMITS.trendMonths) throw badInput((t) => t.errors.trendTooLong(word));
}

function spanMeaning(first: DateWord, last: DateWord | undefined, word: string): Meaning {
  if (!first.month || !last?.month || Boolean(first.day) !== Boolean(last.day))
    throw badInput((t) => t.errors.range(word));
  if (first.day && last.day) {
    if (first.day > last.day) throw badInput((t) => t.errors.backwards(word));
    const period = { first: first.day, last: last.day };
    if (daysIn(period) > LIMITS.periodDays) throw badInput((t) => t.errors.periodTooLong(word));
    return ["period", period];
  }
  requireMonthRange(first.month, last.month, word);
  return ["months", { first: first.month, last: last.month }];
}

function datesAt(text: string, start: number, calendar: Calendar): Token | undefined {
  const first = dateAt(text, start, calendar);
  if (!first) return undefined;
  const mark = matchAt(RANGE_MARK, text, first.end);
  if (mark === undefined) {
    if (!first.month) throw badInput((t) => t.errors.month(text.slice(start, first.end)));
    return { end: first.end, meaning: ["month", first.month], inferred: first.inferred };
  }
  const lastStart = first.end + mark.length;
  const last = dateAt(text, lastStart, calendar);
  const end = last?.end ?? lastStart + (matchAt(WORD, text, lastStart) ?? "").length;
  return {
    end: text.startsWith("まで", end) ? end + 2 : end,
    meaning: spanMeaning(first, last, text.slice(start, end)),
  };
}

function keywordAt(text: string, start: number): Token | undefined {
  const word = matchAt(KEYWORD, text, start);
  if (word === undefined) return undefined;
  const areas = AMBIGUOUS_AREAS.get(word.toLowerCase());
  if (areas) throw badInput((t) => t.errors.ambiguousArea(word, areas));
  if (AMBIGUOUS_MOVES.includes(word.toLowerCase())) throw badInput((t) => t.errors.ambiguousMove(word));
  return { end: start + word.length, meaning: VOCABULARY.get(word.toLowerCase()) ?? "vs" };
}

/** Outside `set`, a notice's labels give the price on a customer's slip. */
function moveLabelledPrices(words: Words): void {
  for (const slot of ["price", "net"] as const) {
    const [price, typed = ""] = [words.meanings[slot], words.typed[slot]];
    if (price === undefined) continue;
    const mayBeFormula = slot === "price" && words.meanings.slipPrice === undefined && words.meanings.net === undefined;
    delete words.meanings[slot];
    delete words.typed[slot];
    say(words, ["slipPrice", price], typed);
    if (mayBeFormula) words.meanings.slipPriceMayBeFormula = true;
  }
}

/** Reads a command's words, which may come in any order and need no spaces between them. */
export function scan(command: string, calendar: Calendar): Words {
  if (command.length > LIMITS.commandLength) throw badInput((t) => t.errors.tooLong(command.length));
  const text = normalize(command);
  const main = noWords();
  let words = main;
  for (let start = 0; start < text.length;) {
    if (SEPARATORS.includes(text.charAt(start))) {
      start++;
      continue;
    }
    const token: Token | undefined =
      (text.startsWith("1日検針", start) ? undefined : quantityAt(text, start)) ??
      datesAt(text, start, calendar) ??
      namedValueAt(text, start) ??
      keywordAt(text, start);
    const typed = token ? text.slice(start, token.end) : matchAt(BARE_NUMBER, text, start);
    if (typed === undefined) throw unknown(text, start);
    if (!token) words.bare.push(typed);
    else if (token.meaning[0] === "monthsBack") say((main.other ??= noWords()), token.meaning as Meaning, typed);
    else if (token.meaning !== "vs") {
      say(words, token.meaning, typed);
      if (token.inferred) words.monthInferred = true;
    } else if (words === main) words = main.other ??= noWords();
    else throw badInput((t) => t.errors.misplaced(typed));
    start += typed.length;
    if (words.meanings.upkeep === "revert") {
      words.meanings.revertKey = text.slice(start).replace(CLOSING_LANGUAGE, "").trim();
      break;
    }
  }
  if (main.meanings.upkeep !== "set") moveLabelledPrices(main);
  if (main.other) moveLabelledPrices(main.other);
  return main;
}
