import { catalogues, type Language, type Phrase } from "../text/catalogue.js";

export type RefusalCode = "bad-input" | "not-on-record";

/** Why there is no figure. The message is English; `messageIn` gives either language. */
export class Refusal extends Error {
  override readonly name = "Refusal";

  constructor(
    readonly code: RefusalCode,
    /** @internal */
    readonly phrase: Phrase,
    /** @internal Words that work, where the command's usual example would not help. */
    readonly example?: string,
  ) {
    super();
  }

  // Worded on demand: most refusals are caught and passed over, and naming the nearest months takes a search.
  override get message(): string {
    return this.messageIn("en");
  }

  messageIn(language: Language): string {
    return this.phrase(catalogues[language]);
  }
}

/** @internal */
export function badInput(phrase: Phrase, example?: string): Refusal {
  return new Refusal("bad-input", phrase, example);
}

/** @internal */
export function notOnRecord(phrase: Phrase): Refusal {
  return new Refusal("not-on-record", phrase);
}

/** @internal Returns a refusal as a value; any other error is a fault and still throws. */
export function attempt<T>(calculate: () => T): T | Refusal {
  try {
    return calculate();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** @internal */
export function unlessRefused<T>(calculate: () => T): T | undefined {
  const outcome = attempt(calculate);
  return outcome instanceof Refusal ? undefined : outcome;
}
