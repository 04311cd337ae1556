import { type Problem, Refusal, type RefusalCode } from "../domain/refusal.js";
import { catalogues, type Phrase } from "./catalogue.js";
import { withAdminLine } from "./for-admins.js";
import type { Language } from "./language.js";
import { wordProblem } from "./reasons.js";

/** A refusal that carries its words. The message is English; `messageIn` gives either language. */
export class WordedRefusal extends Refusal {
  constructor(
    code: RefusalCode,
    /** @internal */
    readonly phrase: Phrase,
    example?: string,
    /** @internal */
    problem: Problem = { code },
  ) {
    super(code, problem, example);
  }

  // Worded on demand: most refusals are caught and passed over, and naming the nearest months takes a search.
  override get message(): string {
    return this.messageIn("en");
  }

  messageIn(language: Language): string {
    const t = catalogues[language];
    return withAdminLine(t, this.phrase(t), this.problem);
  }
}

/** @internal */
export function badInput(phrase: Phrase, example?: string): WordedRefusal {
  return new WordedRefusal("bad-input", phrase, example);
}

/** @internal */
export function notOnRecord(phrase: Phrase): WordedRefusal {
  return new WordedRefusal("not-on-record", phrase);
}

/** @internal Any refusal, with its words. */
export function inWords(refusal: Refusal): WordedRefusal {
  if (refusal instanceof WordedRefusal) return refusal;
  return new WordedRefusal(refusal.code, (t) => wordProblem(t, refusal.problem), refusal.example, refusal.problem);
}
