import { type Bill, priceBill } from "../bill/bill.js";
import type { LineId } from "../bill/line.js";
import { DEFAULT_AREA } from "../domain/areas.js";
import { tokyoMonth } from "../domain/calendar/month.js";
import { isEstimated } from "../domain/certainty/certainty.js";
import { Refusal, unlessRefused } from "../domain/refusal.js";
import { fitsNoPlan } from "../parse/problems.js";
import { billQuestion } from "../parse/question/bill-question.js";
import { monthOfWords } from "../parse/question/bill-setup.js";
import { areaOfWords } from "../parse/question/plan-choice.js";
import type { Words } from "../parse/read/words.js";
import type { Guess } from "../parse/slip/facts.js";
import { asOneAdjustment, linesAsGiven } from "../parse/slip/lines-as-given.js";
import type { SlipReading } from "../parse/slip/read-slip.js";
import { agrees, checkLines } from "../report/check/slip-lines.js";
import type { ReadingRemark } from "../text/asking.js";
import type { Context } from "./context.js";
import { withGuess } from "./slip-reading.js";

// A slip on a plan that we lack is checked as far as it can be, with its basic and energy charges taken as given.

type Reading = Pick<SlipReading, "words"> & Partial<Pick<SlipReading, "guesses" | "unitPrice">>;

interface Priced {
  words: Words;
  bill: Bill;
  /** Between the slip's total and ours, in yen. It is 0 where the slip has none. */
  gap: number;
  differingLines: number;
}

function assuming(words: Words, remark: ReadingRemark): Words {
  return { ...words, remarks: words.remarks ?? [], assumptions: [...(words.assumptions ?? []), remark] };
}

function priced(words: Words, { book, area = DEFAULT_AREA, now }: Context): Priced | undefined {
  return unlessRefused(() => {
    const question = billQuestion(book, words, area, monthOfWords(words) ?? tokyoMonth(now));
    if (question.kind !== "bill" && question.kind !== "check" && question.kind !== "check-lines") return undefined;
    const bill = priceBill(book, question.request);
    const { total = bill.total, slipLines = [] } = words.meanings;
    const checks = checkLines(
      bill,
      slipLines.filter((line) => "id" in line),
    );
    const differingLines = checks.filter((check) => check.id !== "tax" && !agrees(check)).length;
    return { words, bill, gap: Math.abs(total - bill.total), differingLines };
  });
}

/** The unit price that the slip prints by itself, or in the working of its adjustment. */
function printedPrice({ meanings: { slipLines = [] } }: Words, unitPrice: Guess | undefined): Guess | undefined {
  const [line, another] = slipLines.filter((one) => "id" in one && /fuel$/.test(one.id));
  if (unitPrice || !line?.rate || another) return unitPrice;
  const isNet = "id" in line && line.id === "net-fuel";
  // A slip may print the sign on the amount alone.
  return { slipPrice: Math.sign(line.amount) * Math.abs(line.rate), slipPriceMayBeFormula: isNet ? undefined : true };
}

/** The slip's own price, with our price for each adjustment that it prints on a line of its own. */
function withOurTerms(words: Words, { slipPrice = 0, slipBlockPrice }: Guess, { lines }: Bill): Words | undefined {
  const { slipLines = [] } = words.meanings;
  const isPrinted = (id: LineId): boolean => slipLines.some((line) => "id" in line && line.id === id);
  const terms = lines.filter(({ id, group }) => group === "adjustment" && id !== "fuel" && isPrinted(id));
  if (terms.length === 0 || terms.some(({ period }) => period)) return undefined;
  const ours = terms.reduce((sum, { rate = 0 }) => sum + rate, 0);
  const net = withGuess(words, {
    slipPrice: slipPrice + ours,
    slipBlockPrice:
      slipBlockPrice === undefined ? undefined : terms.reduce((sum, { block = 0 }) => sum + block, slipBlockPrice),
    slipLines: asOneAdjustment(slipLines),
  });
  return assuming(net, (t) => t.slipTermsAdded(slipPrice, ours));
}

/** Of the ways to price the adjustment, the one that agrees best with the slip. Its own unit price comes first. */
function bestAdjustment(words: Words, unitPrice: Guess | undefined, context: Context): Priced | undefined {
  const { slipPrice, uncapped, minimumCharge } = words.meanings;
  if (slipPrice !== undefined) return priced(words, context);
  const cappings = uncapped === undefined ? [words, withGuess(words, { uncapped: false })] : [words];
  const ofArea = cappings.flatMap((one) => priced(one, context) ?? []);
  const printed = printedPrice(words, unitPrice);
  const own = printed && { ...printed, ...(minimumCharge === undefined && { slipBlockPrice: undefined }) };
  const ofSlip = own
    ? [...cappings.map((one) => withGuess(one, own)), ofArea[0] && withOurTerms(words, own, ofArea[0].bill)]
    : [];
  const [best] = [...ofSlip.flatMap((one) => (one && priced(one, context)) ?? []), ...ofArea].sort(
    (a, b) =>
      Math.sign(a.gap) - Math.sign(b.gap) ||
      a.differingLines - b.differingLines ||
      Number(isEstimated(a.bill)) - Number(isEstimated(b.bill)) ||
      a.gap - b.gap,
  );
  const isAreas = ofArea.length === 0 || ofArea.some(({ bill }) => bill.total === best?.bill.total);
  return best && !isAreas ? { ...best, words: assuming(best.words, (t) => t.slipPriceNotAreas) } : best;
}

/** The words that check a slip without its plan. Nothing where it does not show enough for that. */
export function wordsAsGiven({ words, guesses = [], unitPrice }: Reading, context: Context): Words | undefined {
  const read = (reading: Words): Priced | undefined => {
    const area = unlessRefused(() => areaOfWords(reading, context.area ?? DEFAULT_AREA));
    const given = area && linesAsGiven(reading, area);
    if (!given) return undefined;
    const planArea = reading.meanings.namedPlans && { area };
    let taken = assuming(withGuess(reading, { ...given, ...planArea }), (t) => t.slipChargesGiven);
    if (given.slipPrice !== reading.meanings.slipPrice) taken = assuming(taken, (t) => t.slipHasNoAdjustment);
    return bestAdjustment(taken, unitPrice, context);
  };
  const isConfirmed = (one: Priced | undefined): boolean => one?.gap === 0 && one.words.meanings.total !== undefined;
  const plain = read(words);
  const best = isConfirmed(plain)
    ? plain
    : (guesses.map((guess) => read(withGuess(words, guess))).find(isConfirmed) ?? plain);
  if (!best || best.words.meanings.area || words.unused === undefined) return best?.words;
  // A retailer that we lack may sell anywhere, and another area's adjustment would make a right slip look wrong.
  if (best.words.meanings.slipPrice === undefined && !isConfirmed(best)) return undefined;
  return assuming(best.words, (t) => t.slipAreaAssumed(best.bill.request.area));
}

/** Whether a refusal is for want of a plan's prices, which a slip's own charges can make up for. */
export function wantsOwnCharges({ problem }: Refusal): boolean {
  const isBanded = problem.code === "slip-unreadable" && "what" in problem && problem.what === "plan";
  return fitsNoPlan(problem) || isBanded || problem.code === "retailer-needs-plan";
}
