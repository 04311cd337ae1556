export type RefusalCode = "bad-input" | "not-on-record";

/** What stands in the way, as a code and its values. Each floor lists its own, and core/text words them. */
export interface Problem {
  code: string;
  /** The user's word that is at fault, if one is. */
  word?: string;
  /** The same, where several are. */
  words?: readonly string[];
}

/** Why there is no figure. */
export class Refusal extends Error {
  override readonly name = "Refusal";

  constructor(
    readonly code: RefusalCode,
    /** @internal */
    readonly problem: Problem,
    /** @internal Words that work, where the command's usual example would not help. */
    readonly example?: string,
  ) {
    super();
  }

  override get message(): string {
    return this.problem.code;
  }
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

/** @internal In a series a refusal keeps its own place, unless the input is bad or there is no figure at all. */
export function requireSomeFigure(outcomes: readonly unknown[]): void {
  const refusals = outcomes.filter((outcome) => outcome instanceof Refusal);
  const fatal = refusals.length === outcomes.length ? refusals[0] : refusals.find(({ code }) => code === "bad-input");
  if (fatal) throw fatal;
}
