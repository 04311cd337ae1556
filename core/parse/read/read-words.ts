import { addMonths, type Month } from "../../domain/calendar/month.js";
import { LIMITS } from "../../domain/limits.js";
import { YEN } from "../../domain/money/millis.js";
import { badWords } from "../problems.js";
import { fillDates, monthNamed, namesAYear } from "./dates/date-meanings.js";
import { comparedTo, comparedWith, earliestFrom, latestOnRecord, nearestTo, type YearRule } from "./dates/years.js";
import { normalize, withoutQuotes, withPlainDates } from "./normalize.js";
import { withArabicNumerals } from "./numerals.js";
import { withoutPersonalDetails } from "./personal-details.js";
import { plainWords } from "./plain-words.js";
import type { Calendar } from "./read-against.js";
import { markedSides } from "./sides/marked.js";
import { versusSides } from "./sides/versus.js";
import { LARGEST_LIKELY_UNIT_PRICE } from "./slip-lines.js";
import { hasRole, refusalOfUnread, slotOf, type Token } from "./token.js";
import { tokenize } from "./tokenize.js";
import { fillSlot, noWords, type Words } from "./words.js";

/** Outside `set`, a notice's labels give the price on a customer's slip. */
function moveLabelledPrices(words: Words): void {
  for (const slot of ["price", "net"] as const) {
    const price = words.meanings[slot];
    if (price === undefined) continue;
    const word = words.typed[slot] ?? "";
    // 単価30円 is more likely the price of the energy itself.
    if (Math.abs(price) > LARGEST_LIKELY_UNIT_PRICE && !word.includes("="))
      throw badWords({ code: "which-unit-price", word });
    const mayBeFormula = slot === "price" && words.meanings.slipPrice === undefined && words.meanings.net === undefined;
    fillSlot(words, ["slipPrice", price], word);
    if (mayBeFormula) words.meanings.slipPriceMayBeFormula = true;
    delete words.meanings[slot];
    delete words.typed[slot];
  }
}

/** 再エネ賦課金=4.20 is read as a line of a slip, but after `set` and in an outlook it can only be the rate. */
function takeSurchargeAsRate(words: Words): void {
  const [line, another] = words.meanings.slipLines ?? [];
  if (!line || another || !("id" in line) || line.id !== "renewable" || line.kwh !== undefined) return;
  if (line.amount < 0 || line.amount > LIMITS.slipUnitPrice * YEN) return;
  delete words.meanings.slipLines;
  delete words.typed.slipLines;
  fillSlot(words, ["surcharge", line.amount], line.typed);
}

/** All that one bill's tokens say, but for their dates. */
function wordsOf(tokens: readonly Token[]): Words {
  const words = noWords();
  for (const token of tokens) {
    if (token.kind === "number") words.bare.push(token.typed);
    else if (token.kind === "meaning") fillSlot(words, token.meaning, token.typed);
  }
  if (words.meanings.revertKey !== undefined) {
    fillSlot(words, ["upkeep", "revert"], words.typed.revertKey ?? "");
    delete words.typed.revertKey;
  }
  if (words.meanings.upkeep !== "set") moveLabelledPrices(words);
  if (words.meanings.upkeep === "set" || words.meanings.outlook) takeSurchargeAsRate(words);
  return words;
}

function bothSides(tokens: Token[], calendar: Calendar, yearRule: YearRule | undefined): Words {
  const sides = calendar.sentences?.sidesOf(tokens, calendar) ?? markedSides(tokens) ?? versusSides(tokens);
  const main = wordsOf(sides.main);
  // The outlook holds for both sides, wherever its word stands.
  const outlook = tokens.find((token) => slotOf(token) === "outlook");
  if (outlook) fillSlot(main, ["outlook", true], outlook.typed);
  const today = calendar.thisMonth ?? calendar.newest;
  // A month is entered when its notice comes out, so last year's is never the one meant.
  const coming = outlook && ((): YearRule => earliestFrom(today));
  const alone =
    coming ??
    ((): YearRule => yearRule ?? (main.meanings.upkeep === "set" ? nearestTo(today) : latestOnRecord(calendar)));
  if (!sides.other) {
    fillDates(main, sides.main, alone);
    return main;
  }
  const other = (main.other = wordsOf(sides.other.filter((token) => slotOf(token) !== "outlook")));
  if (namesAYear(sides.other)) {
    fillDates(other, sides.other, alone);
    fillDates(main, sides.main, coming ?? (() => comparedTo(monthNamed(other) ?? today, calendar)));
  } else {
    fillDates(main, sides.main, alone);
    fillDates(other, sides.other, coming ?? (() => comparedWith(monthNamed(main) ?? today, calendar)));
  }
  return main;
}

function isLoose(token: Token): boolean {
  return (
    token.kind === "small" ||
    token.kind === "use-change" ||
    Boolean(token.isLabelled ?? token.remark ?? token.assumption)
  );
}

/** A question mark asks for help where there is no question, or as a word of its own among a command's plain words. */
function asksForHelp(tokens: readonly Token[]): boolean {
  const isMark = (token: Token): boolean => hasRole(token, "question");
  const others = tokens.filter((token) => !isMark(token));
  const standsApart = tokens.some((token, index) => isMark(token) && tokens[index - 1]?.end !== token.start);
  if (standsApart && !others.some(isLoose)) return true;
  return tokens.some(isMark) && others.every((token) => /^(?:language|share|upkeep)$/.test(slotOf(token) ?? ""));
}

/** What the small words of a sentence add. */
function hearSentence(words: Words, tokens: readonly Token[], thisMonth: Month | undefined): void {
  words.remarks = tokens.flatMap(({ remark }) => remark ?? []);
  words.assumptions = tokens.flatMap(({ assumption }) => assumption ?? []);
  if (asksForHelp(tokens)) fillSlot(words, ["help", true], "?");
  const trend = tokens.find((token) => hasRole(token, "trend"));
  const last = words.meanings.month ?? thisMonth;
  // An outlook with no month is a trend of its own.
  if (!trend || words.meanings.months || (words.meanings.outlook && !words.meanings.month)) return;
  if (!last) throw badWords({ code: "misplaced", word: trend.typed });
  fillSlot(words, ["months", { first: addMonths(last, -11), last }], trend.typed);
  delete words.meanings.month;
  delete words.typed.month;
  words.monthInferred = true;
}

/** A command as it is cut into tokens, and as a refusal may quote it. */
export function readableText(command: string): string {
  if (command.length > LIMITS.commandLength) throw badWords({ code: "too-long", length: command.length });
  return withPlainDates(withArabicNumerals(withoutQuotes(withoutPersonalDetails(normalize(command)))));
}

/** Reads a command's words, which may come in any order. `yearRule` is for a field whose neighbour has the year. */
export function readWords(command: string, calendar: Calendar, yearRule?: YearRule): Words {
  const plain = command.length <= LIMITS.commandLength && !calendar.namedPlans && plainWords(command);
  if (plain) return plain;
  const tokens = tokenize(readableText(command), calendar);
  for (const token of tokens) if (token.kind === "unread") throw refusalOfUnread(token);
  const words = bothSides(tokens, calendar, yearRule);
  if (tokens.some(isLoose)) hearSentence(words, tokens, calendar.thisMonth);
  return words;
}
