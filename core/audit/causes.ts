import { cached } from "../domain/cached.js";
import type { Catalogue } from "../text/catalogue.js";
import { plainFinding, rateFinding, type Finding, type Suspect } from "./findings.js";
import { auditText } from "./text.js";
import { isExplainedBy, likeliestWrongRate, type WrongRate } from "./wrong-rates.js";

// One row's gap often has several explanations, and one may fit by chance. So the cause that most rows share is found
// first, and only the rows that share none are explained one by one.

interface KnownRate extends WrongRate {
  finding: Finding;
  /** The months in which it was found. */
  months: Set<string>;
}

interface CommonCause {
  score: number;
  findingFor: (suspect: Suspect) => Finding | undefined;
}

const SAMPLE_SIZE = 48;
const FEWEST_ROWS = 3;
const ENOUGH_ROWS = 12;
const MOST_KNOWN_RATES = 30;
const MOST_ROUNDS = 8;

// Of causes that fit about as many rows, a plain change is likelier than a wrong rate, and a rate already found than a new one.
const WEIGHTS = { change: 1.2, knownRate: 1.1 };

function sampleOf(suspects: Suspect[]): Suspect[] {
  if (suspects.length <= SAMPLE_SIZE) return suspects;
  // Steps of the golden ratio, which no pattern in the file's order can fall in with.
  const places = Array.from({ length: SAMPLE_SIZE }, (_, index) =>
    Math.floor(((index * 0.618034) % 1) * suspects.length),
  );
  return [...new Set(places)].map((place) => suspects[place] as Suspect);
}

function commonChange(sample: Suspect[]): CommonCause | undefined {
  const counts = new Map<string, number>();
  for (const { ownFindings } of sample) {
    for (const { cause, isExact } of ownFindings) if (isExact) counts.set(cause, (counts.get(cause) ?? 0) + 1);
  }
  let [common, most] = ["", 0];
  for (const [cause, count] of counts) if (count > most) [common, most] = [cause, count];
  if (most < Math.max(FEWEST_ROWS, sample.length / 4)) return undefined;
  return {
    score: most * WEIGHTS.change,
    findingFor: ({ ownFindings }) => ownFindings.find(({ cause }) => cause === common),
  };
}

/** Gives each differing row its finding. It remembers wrong rates, so that one stays one line through a whole file. */
export class CauseFinder {
  private readonly knownRates: KnownRate[] = [];
  private readonly unexplained: Finding;

  constructor(private readonly t: Catalogue) {
    this.unexplained = plainFinding("unexplained", auditText[t.language].causes.unexplained);
  }

  explain(suspects: Suspect[]): void {
    const groups = new Map<string, Suspect[]>();
    for (const suspect of suspects) cached(groups, suspect.row.group, () => []).push(suspect);
    const largestFirst = [...groups.values()].sort((a, b) => b.length - a.length);
    let left = largestFirst.flatMap((group) => this.withoutCommonCauses(group));
    // A national rate shows in groups that are each too small to prove it.
    if (groups.size > 1) left = this.withoutCommonCauses(left);
    for (const suspect of left) {
      const { ownFindings } = suspect;
      const { month } = suspect.row.pricedSetup.setup;
      suspect.finding =
        ownFindings.find(({ id, isExact }) => isExact && id !== "kwh" && id !== "rounding") ??
        this.knownRates.find((rate) => rate.months.has(month) && isExplainedBy(suspect, rate))?.finding ??
        ownFindings[0] ??
        this.unexplained;
    }
  }

  private withoutCommonCauses(suspects: Suspect[]): Suspect[] {
    let left = suspects;
    for (let round = 0; round < MOST_ROUNDS && left.length >= FEWEST_ROWS; round++) {
      const cause = this.commonCause(sampleOf(left));
      if (!cause) break;
      left = left.filter((suspect) => !(suspect.finding = cause.findingFor(suspect)));
    }
    for (const suspect of suspects) suspect.forgetRates();
    return left;
  }

  private commonCause(sample: Suspect[]): CommonCause | undefined {
    let best = commonChange(sample);
    for (const rate of this.knownRates) {
      const count = sample.filter((suspect) => isExplainedBy(suspect, rate)).length;
      const score = count * WEIGHTS.knownRate;
      if (count >= Math.max(FEWEST_ROWS, sample.length / 4) && score > (best?.score ?? 0))
        best = causeOfRate(rate, score);
    }
    if (best && best.score >= sample.length) return best;
    const found = likeliestWrongRate(sample);
    const needed = Math.max(FEWEST_ROWS, Math.min(ENOUGH_ROWS, sample.length * 0.6));
    if (!found || found.count < needed || found.count <= (best?.score ?? 0)) return best;
    const witness = sample.find((suspect) => isExplainedBy(suspect, found)) as Suspect;
    const rate = { ...found, finding: rateFinding(this.t, found, witness), months: new Set<string>() };
    if (this.knownRates.length < MOST_KNOWN_RATES) this.knownRates.push(rate);
    return causeOfRate(rate, found.count);
  }
}

function causeOfRate(rate: KnownRate, score: number): CommonCause {
  const findingFor = (suspect: Suspect): Finding | undefined => {
    if (!isExplainedBy(suspect, rate)) return undefined;
    rate.months.add(suspect.row.pricedSetup.setup.month);
    return rate.finding;
  };
  return { score, findingFor };
}
