import type { Problem } from "../domain/refusal.js";
import type { Language } from "../text/language.js";
import { sentenceFor } from "../text/reasons.js";
import { WordedRefusal } from "../text/refusal.js";
import type { Wording } from "../text/wording.js";
import { type BillWordProblem, billWordProblemText } from "./problems/bill.js";
import { type CellProblem, cellProblemText } from "./problems/cells.js";
import { type DateProblem, dateProblemText } from "./problems/dates.js";
import { type GivenProblem, givenProblemText } from "./problems/given.js";
import { type LackingProblem, lackingProblemText } from "./problems/lacking.js";
import { type PriceWordProblem, priceWordProblemText } from "./problems/price.js";
import { type WordProblem, wordProblemText } from "./problems/words.js";

/** Why words, a form's fields or a function's arguments were refused. */
export type WordsProblem =
  WordProblem | DateProblem | BillWordProblem | PriceWordProblem | CellProblem | LackingProblem | GivenProblem;

const wordingIn = (language: Language): Wording<WordsProblem> => ({
  ...wordProblemText[language],
  ...dateProblemText[language],
  ...billWordProblemText[language],
  ...priceWordProblemText[language],
  ...cellProblemText[language],
  ...lackingProblemText[language],

  ...givenProblemText[language],
});

const wordings = { en: wordingIn("en"), ja: wordingIn("ja") };

/** The words are right, but the book lacks what they name. */
export function namesWhatWeLack({ code }: Problem): boolean {
  return [
    "unknown-plan",
    "unknown-retailer",
    "not-this-retailers-plan",
    "slip-plan-not-on-record",
    "slip-company-not-on-record",
  ].includes(code);
}

/** The bill's prices are not on record, so the caller's own would do. */
export function lacksPrices(problem: Problem): boolean {
  return (
    namesWhatWeLack(problem) || ["no-tariff", "plan-ended", "plan-not-started", "price-unknown"].includes(problem.code)
  );
}

/** The same, or the words give no contract that a regulated plan would follow from. */
export function fitsNoPlan(problem: Problem): boolean {
  return lacksPrices(problem) || problem.code === "needs-contract" || problem.code === "no-ampere-contracts";
}

/** Refuses a problem in its own words. */
export function refusalIn<Kind extends Problem>(
  texts: Record<Language, Wording<Kind>>,
  problem: Kind,
  example?: string,
): WordedRefusal {
  const code = namesWhatWeLack(problem) ? "not-on-record" : "bad-input";
  return new WordedRefusal(code, (t) => sentenceFor(t, texts[t.language], problem), example, problem);
}

/** `example` is words that work, where the command's usual example would not help. */
export function badWords(problem: WordsProblem, example?: string): WordedRefusal {
  return refusalIn(wordings, problem, example);
}

/** The user's words that a problem is about, as they were typed. A problem of any floor may name some. */
export function wordsAtFault(problem: Problem): readonly string[] {
  return problem.words ?? (problem.word === undefined ? [] : [problem.word]);
}
