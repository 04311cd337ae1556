import type { Area } from "../domain/areas.js";
import { tokyoMonth } from "../domain/calendar/month.js";
import { LIMITS } from "../domain/limits.js";
import { attempt, Refusal, unlessRefused } from "../domain/refusal.js";
import type { Calendar } from "../parse/read/read-against.js";
import { sentenceCalendar } from "../parse/read/sentence/sentences.js";
import type { Words } from "../parse/read/words.js";
import { LINE_BREAK } from "../parse/slip/clean.js";
import { type Paste, pasteOf } from "../parse/slip/paste.js";
import { readPlanlessSlip } from "../parse/slip/planless.js";
import { readSlip } from "../parse/slip/read-slip.js";
import { badSlip } from "../parse/slip/refusal.js";
import { likelyArea, utilityArea } from "../parse/slip/supplier.js";
import type { Language } from "../text/language.js";
import type { Context } from "./context.js";
import { wordsAsGiven } from "./slip-as-given.js";
import { isConfirmed, settledWords } from "./slip-reading.js";

// Tells a pasted slip from a question.

/** The more lines a text has, the fewer of a slip's signs it needs. In a slip, unknown words are set aside. */
function isSurelyASlip({ signs, lineCount }: Paste, text: string): boolean {
  if (text.length > LIMITS.commandLength) return signs >= 2;
  return signs >= (lineCount > 5 ? 2 : lineCount > 2 ? 3 : 5);
}

/** What a pasted slip says, or why it cannot be priced, and the language to say that in. */
export interface PastedSlip {
  words: Words | Refusal;
  language?: Language;
  area?: Area;
  /** Reads it again with its own charges taken as given, where its plan is not on record. */
  asGiven: () => Words | undefined;
}

function readAsGiven(text: string, calendar: Calendar, area: Area | undefined, context: Context): Words | undefined {
  // Reading marks the entries that it uses, so this one starts from the text.
  const reading = unlessRefused(() => readPlanlessSlip(pasteOf(text, calendar), calendar, area));
  return reading && wordsAsGiven(reading, context);
}

/** A text whose every word a command can read keeps that meaning where it asks more than a slip does. */
function asksItsOwnQuestion(
  { meanings, other }: Words,
  { hasAmount, lineCount, asksMore }: Paste,
  text: string,
): boolean {
  const { slipPrice, kwh, bands, view, months, help, upkeep } = meanings;
  if (asksMore || (view ?? months ?? help ?? upkeep) !== undefined || (kwh ?? bands) === undefined) return true;
  if (other) return !hasAmount || /[?？]/.test(text);
  return hasAmount ? lineCount === 1 && slipPrice !== undefined : lineCount === 1 || slipPrice !== undefined;
}

function languageOfSlip(words: Words | Refusal, { isJapanese }: Paste): Language | undefined {
  return (words instanceof Refusal ? undefined : words.meanings.language) ?? (isJapanese ? "ja" : undefined);
}

/** Reads a text as a slip, if it is one. `command` is what it came to as a command. */
export function slipIn(text: string, command: Words | Refusal, context: Context): PastedSlip | undefined {
  const hasLines = LINE_BREAK.test(text.trim());
  const isRead = !(command instanceof Refusal);
  if (isRead && !hasLines && !command.remarks) return undefined;
  const calendar = sentenceCalendar(context.book, tokyoMonth(context.now));
  const paste = pasteOf(text.slice(0, LIMITS.slipLength), calendar);
  const isSure = isSurelyASlip(paste, text);
  if (isRead ? !isSure || asksItsOwnQuestion(command, paste, text) : paste.signs < 2 && paste.lineCount < 3)
    return undefined;
  const slip = (words: Words | Refusal): PastedSlip => ({
    words,
    language: languageOfSlip(words, paste),
    area: likelyArea(paste.entries, calendar),
    asGiven: () =>
      readAsGiven(
        text,
        calendar,
        words instanceof Refusal ? utilityArea(paste.entries, calendar) : words.meanings.area,
        context,
      ),
  });
  if (text.length > LIMITS.slipLength)
    return isSure ? slip(badSlip({ code: "slip-too-long", length: text.length })) : undefined;
  const reading = attempt(() => readSlip(paste, calendar));
  if (reading instanceof Refusal) return isSure ? slip(reading) : undefined;
  const words = settledWords(reading, context);
  const { kwh, bands, total, slipLines } = words.meanings;
  if ((kwh ?? bands) === undefined)
    return isSure && !isRead ? slip(badSlip({ code: "slip-unreadable", what: "use" })) : undefined;
  if (reading.unlessConfirmed && !isConfirmed(words, context))
    return isSure ? slip(badSlip(reading.unlessConfirmed)) : undefined;
  if (isSure) return slip(words);
  // A text with few of a slip's signs may be a question, which must not lose a word.
  if (reading.hasStrayWords) return paste.lineCount > 2 && isConfirmed(words, context) ? slip(words) : undefined;
  return hasLines || (total ?? slipLines) !== undefined || paste.signs > 2 ? slip(words) : undefined;
}
