import { type Bill, priceBill } from "../bill/bill.js";
import { DEFAULT_AREA } from "../domain/areas.js";
import { tokyoMonth } from "../domain/calendar/month.js";
import { isEstimated } from "../domain/certainty/certainty.js";
import { YEN } from "../domain/money/millis.js";
import { unlessRefused } from "../domain/refusal.js";
import { billQuestion } from "../parse/question/bill-question.js";
import { monthOfWords } from "../parse/question/bill-setup.js";
import type { Words } from "../parse/read/words.js";
import type { Guess } from "../parse/slip/facts.js";
import type { SlipReading } from "../parse/slip/read-slip.js";
import type { Slot } from "../parse/slots/meanings.js";
import { spelled } from "../parse/slots/table.js";
import { withPlanLines } from "../report/check/plan-lines.js";
import type { ReadingRemark } from "../text/asking.js";
import type { Context } from "./context.js";

// Chooses among the ways to read a slip by pricing them.

const MOST_GUESSES = 4;

export function withGuess(words: Words, guess: Guess): Words {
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

export function isConfirmed(words: Words, context: Context): boolean {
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

/** The words that a slip is priced by, with what had to be assumed. */
export function settledWords(reading: SlipReading, context: Context): Words {
  return withDefaultsSaid(withoutIdleDebit(bestReading(reading, context), reading, context), reading, context);
}
