import { lineLabel } from "../answer/bill/bill-lines.js";
import { describeExplanation } from "../answer/bill/check-explanations.js";
import { KWH_TRIED_EITHER_WAY, singleChanges, type Explanation, type ExplanationId } from "../report/check/changes.js";
import type { Catalogue } from "../text/catalogue.js";
import type { PricedRow } from "./priced-rows.js";
import { billOf } from "./shared-rates.js";
import { auditText } from "./text.js";
import { rateIn, ratesOf, type Evidence, type SuspectRate, type WrongRate } from "./wrong-rates.js";

export type FindingId = ExplanationId | "rate" | "rounding" | "unexplained" | "estimate" | "unpriced";

/** What a row's total is put down to. */
export interface Finding {
  id: FindingId;
  /** Its line of the summary. */
  cause: string;
  explanation: string;
}

/** A row that differs. Its evidence is gathered only where it is looked at. */
export class Suspect implements Evidence {
  readonly gap: number;
  finding: Finding | undefined;
  private knownRates: SuspectRate[] | undefined;
  private knownFindings: (Finding & { isExact: boolean })[] | undefined;

  constructor(
    readonly row: PricedRow,
    private readonly t: Catalogue,
  ) {
    this.gap = row.billed - row.calculated;
  }

  get rates(): SuspectRate[] {
    return (this.knownRates ??= ratesOf(this.row));
  }

  /** The rates take ten times the memory of the row, and are seldom needed again once its group has been searched. */
  forgetRates(): void {
    this.knownRates = undefined;
  }

  /** What this row alone suggests, likeliest first. */
  get ownFindings(): (Finding & { isExact: boolean })[] {
    if (this.knownFindings) return this.knownFindings;
    const { t, row } = this;
    this.knownFindings = singleChanges(row.pricedSetup, row.use, row.billed).map((change) => {
      const [id] = change.changes;
      // Over 20 kWh and every size, some range holds almost any total.
      const isExact = change.fit === "exact" || (id !== "kwh" && id !== "contract");
      return { id, cause: causeOf(t, change, row), explanation: describeExplanation(t, change), isExact };
    });
    if (Math.abs(this.gap) === 1)
      this.knownFindings.unshift({ ...plainFinding("rounding", auditText[t.language].causes.rounding), isExact: true });
    return this.knownFindings;
  }
}

export function plainFinding(id: FindingId, cause: string): Finding {
  return { id, cause, explanation: cause };
}

function causeOf(t: Catalogue, change: Explanation, { pricedSetup }: PricedRow): string {
  const { causes } = auditText[t.language];
  switch (change.changes[0]) {
    case "month":
      return change.pricedSetup.setup.month < pricedSetup.setup.month ? causes.monthBefore : causes.monthAfter;
    case "contract":
      return causes.contract;
    case "kwh":
      return causes.kwh(KWH_TRIED_EITHER_WAY);
    default:
      return describeExplanation(t, { ...change, fit: "exact" });
  }
}

/** Words a wrong rate, by a row that it explains. */
export function rateFinding(t: Catalogue, { key, error }: WrongRate, suspect: Suspect): Finding {
  const { causes } = auditText[t.language];
  const line = rateIn(suspect, key)?.line;
  if (!line) return plainFinding("rate", causes.perBill(error));
  const bill = billOf(suspect.row);
  const alike = line.id === "fuel" ? bill.lines.filter(({ group }) => group === "adjustment") : [line];
  const leftOut = alike.find(({ rate }) => rate === -error);
  if (leftOut) return plainFinding("rate", causes.leftOut(lineLabel(t, leftOut, bill)));
  const { unit } = bill.request.contract;
  const per = line.id !== "basic" ? "kWh" : unit === "A" ? "10A" : unit;
  return plainFinding("rate", causes.perUnit(lineLabel(t, line, bill), error, per));
}
