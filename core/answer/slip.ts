import { type Bill, priceBill } from "../bill/bill.js";
import { type Area, DEFAULT_AREA } from "../domain/areas.js";
import { tokyoMonth } from "../domain/calendar/month.js";
import { isEstimated } from "../domain/certainty/certainty.js";
import { LIMITS } from "../domain/limits.js";
import { YEN } from "../domain/money/millis.js";
import { attempt, Refusal, unlessRefused } from "../domain/refusal.js";
import { badWords } from "../parse/problems.js";
import { billQuestion } from "../parse/question/bill-question.js";
import { monthOfWords } from "../parse/question/bill-setup.js";
import { calendarFor } from "../parse/read/dates/calendar.js";
import type { Words } from "../parse/read/words.js";
import { LINE_BREAK } from "../parse/slip/clean.js";
import type { Guess } from "../parse/slip/facts.js";
import { type Paste, pasteOf, readSlip, type SlipReading } from "../parse/slip/read-slip.js";
import { likelyArea } from "../parse/slip/supplier.js";
import type { Slot } from "../parse/slots/meanings.js";
import { spelled } from "../parse/slots/table.js";
import { withPlanLines } from "../report/check/plan-lines.js";
import type { ReadingRemark } from "../text/asking.js";
import type { Language } from "../text/language.js";
import type { Context } from "./context.js";

// Tells a pasted slip from a question, and answers it.

const MOST_GUESSES = 4;

/** The more lines a text has, the fewer of a slip's signs it needs. In a slip, unknown words are set aside. */
function isSurelyASlip({ signs, lineCount }: Paste, text: string): boolean {
  if (text.length > LIMITS.commandLength) return signs >= 2;
  return signs >= (lineCount > 5 ? 2 : lineCount > 2 ? 3 : 5);
}

function withGuess(words: Words, guess: Guess): Words {
  const [meanings, typed] = [{ ...words.meanings, ...guess }, { ...words.typed }];
  for (const slot of Object.keys(guess) as Slot[]) {
    if (guess[slot] === undefined) [meanings, typed].forEach((slots) => delete slots[slot]);
    else typed[slot] = spelled({ [slot]: guess[slot] });
  }
  // An unknown line that turned out to be the total is no longer one that we do not price.
  if (guess.total)
    meanings.slipLines = meanings.slipLines?.filter((line) => "id" in line || line.amount !== (guess.total ?? 0) * YEN);
  return { ...words, meanings, typed };
}

function billOf(words: Words, { book, area = DEFAULT_AREA, now }: Context): Bill | undefined {
  return unlessRefused(() => {
    const question = billQuestion(book, words, area, monthOfWords(words) ?? tokyoMonth(now));
    return question.kind === "check-lines"
      ? priceBill(book, withPlanLines(book, question.request, question).request)
      : undefined;
  });
}

function isConfirmed(words: Words, context: Context): boolean {
  return words.meanings.total !== undefined && billOf(words, context)?.total === words.meanings.total;
}

/** The reading whose total matches, with the fewest guesses. Failing that, the one with none. */
function bestReading({ words, guesses, unitPrice }: SlipReading, context: Context): Words {
  const readings = guesses
    .slice(0, MOST_GUESSES)
    .reduce((all, guess) => [...all, ...all.map((reading) => withGuess(reading, guess))], [words]);
  const confirmed = readings.find((reading) => isConfirmed(reading, context));
  const [ours, plain] = [billOf(confirmed ?? words, context), confirmed ?? words];
  if (!unitPrice || (confirmed && ours && !isEstimated(ours))) return plain;
  const atItsPrice = readings.map((reading) => withGuess(reading, unitPrice));
  const chosen = atItsPrice.find((reading) => isConfirmed(reading, context));
  const theirs = billOf(chosen ?? withGuess(words, unitPrice), context);
  if (!theirs || (confirmed && !chosen)) return plain;
  if (!ours || isEstimated(ours)) return chosen ?? withGuess(words, unitPrice);
  if (theirs.total === ours.total) return plain;
  const reading = chosen ?? plain;
  const differs: ReadingRemark = (t) => t.slipPriceDiffers(unitPrice.slipPrice ?? 0, Boolean(chosen));
  // Under a minimum charge the slip's price alone gives only an estimate, so a gap there shows nothing.
  const isTelling = chosen !== undefined || !isEstimated(theirs) || words.meanings.size !== undefined;
  return { ...reading, assumptions: [...(reading.assumptions ?? []), ...(isTelling ? [differs] : [])] };
}

/** A breakdown with no debit discount says nothing of how the customer pays where the plan gives none anyway. */
function withoutIdleDebit(words: Words, { guesses }: SlipReading, context: Context): Words {
  if (words.meanings.debit !== false || !guesses.some(({ debit }) => debit)) return words;
  const usual = withGuess(words, { debit: undefined });
  return billOf(usual, context)?.lines.some(({ id }) => id === "debit-discount") === false ? usual : words;
}

/** Says what the slip left to our defaults. A total that matches shows that the plan is the regulated one. */
function withDefaultsSaid(words: Words, { hasUnknownLine }: SlipReading, context: Context): Words {
  const { area, plan, namedPlans } = words.meanings;
  const assumptions = [...(words.assumptions ?? [])];
  if (!area) assumptions.push((t) => t.slipAreaAssumed(context.area ?? DEFAULT_AREA));
  if (!plan && !namedPlans && hasUnknownLine && !isConfirmed(words, context))
    assumptions.push((t) => t.slipPlanAssumed);
  return { ...words, assumptions };
}

/** What a pasted slip says, or why it cannot be priced, and the language to say that in. */
export interface PastedSlip {
  words: Words | Refusal;
  language?: Language;
  area?: Area;
}

/** A text whose every word a command can read keeps that meaning where it asks more than a slip does. */
function asksItsOwnQuestion({ meanings, other }: Words, hasLines: boolean): boolean {
  const { total, slipLines, slipPrice, kwh, bands, view, months, help, upkeep } = meanings;
  if ((total ?? slipLines) !== undefined) return (kwh ?? bands) === undefined || (!hasLines && slipPrice !== undefined);
  return !hasLines || [other, slipPrice, view, months, help, upkeep].some((given) => given !== undefined);
}

function languageOfSlip(words: Words | Refusal, { isJapanese }: Paste): Language | undefined {
  return (words instanceof Refusal ? undefined : words.meanings.language) ?? (isJapanese ? "ja" : undefined);
}

/** Reads a text as a slip, if it is one. `command` is what it came to as a command. */
export function slipIn(text: string, command: Words | Refusal, context: Context): PastedSlip | undefined {
  const hasLines = LINE_BREAK.test(text.trim());
  const isRead = !(command instanceof Refusal);
  if (isRead && (asksItsOwnQuestion(command, hasLines) || !(hasLines || command.remarks))) return undefined;
  const calendar = calendarFor(context.book, tokyoMonth(context.now));
  const paste = pasteOf(text.slice(0, LIMITS.slipLength), calendar);
  const isSure = isSurelyASlip(paste, text);
  if (!isSure && (isRead || (paste.signs < 2 && paste.lineCount < 3))) return undefined;
  const slip = (words: Words | Refusal): PastedSlip => ({
    words,
    language: languageOfSlip(words, paste),
    area: likelyArea(paste.entries, calendar),
  });
  if (text.length > LIMITS.slipLength)
    return isSure ? slip(badWords({ code: "slip-too-long", length: text.length })) : undefined;
  const reading = attempt(() => readSlip(paste, calendar));
  if (reading instanceof Refusal) return isSure ? slip(reading) : undefined;
  const words = withDefaultsSaid(withoutIdleDebit(bestReading(reading, context), reading, context), reading, context);
  const { kwh, bands, total, slipLines } = words.meanings;
  if ((kwh ?? bands) === undefined)
    return isSure && !isRead ? slip(badWords({ code: "slip-unreadable", what: "use" })) : undefined;
  if (reading.unlessConfirmed && !isConfirmed(words, context))
    return isSure ? slip(badWords(reading.unlessConfirmed)) : undefined;
  if (isSure) return slip(words);
  // A text with few of a slip's signs may be a question, which must not lose a word.
  if (reading.hasStrayWords) return paste.lineCount > 2 && isConfirmed(words, context) ? slip(words) : undefined;
  return hasLines || (total ?? slipLines) !== undefined || paste.signs > 2 ? slip(words) : undefined;
}
