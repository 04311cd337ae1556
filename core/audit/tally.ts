import type { Area } from "../domain/areas.js";
import type { Month } from "../domain/calendar/month.js";
import type { PricedSetup } from "../report/check/priced-setup.js";
import type { Finding, FindingId } from "./findings.js";
import type { PricedRow } from "./priced-rows.js";

export type RowResult = "matches" | "within-range" | "differs" | "unpriced";

export interface GroupTally {
  month: Month;
  area: Area;
  plan: string;
  /** One of its rows' setups, for the plan's name. */
  pricedSetup: PricedSetup;
  rows: number;
  /** Billed less calculated. */
  yen: number;
}

export interface CauseTally {
  id: FindingId;
  result: RowResult;
  description: string;
  rows: number;
  /** As Excel numbers it. */
  firstRow: number;
  groups: Map<string, GroupTally>;
}

// Each wording of a problem or a wrong rate is a cause, and a hopeless file could have millions.
const MOST_CAUSES = 500;

/** The counts of an audit so far. */
export class Tally {
  readonly counts: Record<RowResult, number> = { matches: 0, "within-range": 0, differs: 0, unpriced: 0 };
  estimatedRows = 0;
  /** Sums, footnotes and repeated headers. */
  otherRows = 0;
  firstOtherRow = 0;
  readonly causes = new Map<string, CauseTally>();

  /** `overflow` has the causes that stand for all later ones of each result. */
  constructor(private readonly overflow: Record<"differs" | "unpriced", Finding>) {}

  add(result: Exclude<RowResult, "matches">, finding: Finding, rowNumber: number, row?: PricedRow): void {
    this.counts[result]++;
    let cause = this.causes.get(finding.cause);
    if (!cause) {
      const isPastLimit =
        this.causes.size >= MOST_CAUSES && result !== "within-range" && (finding.id === "rate" || !row);
      const { id, cause: description } = isPastLimit ? this.overflow[result] : finding;
      cause = this.causes.get(description) ?? {
        id,
        result,
        description,
        rows: 0,
        firstRow: rowNumber,
        groups: new Map(),
      };
      this.causes.set(description, cause);
    }
    cause.rows++;
    if (!row) return;
    let group = cause.groups.get(row.group);
    if (!group) {
      const { month, area, plan } = row.pricedSetup.setup;
      cause.groups.set(row.group, (group = { month, area, plan, pricedSetup: row.pricedSetup, rows: 0, yen: 0 }));
    }
    group.rows++;
    group.yen += row.billed - row.calculated;
  }
}
