import type { Month } from "../domain/calendar/month.js";
import { clockText, DAY_MINUTES, dayAt } from "./clock.js";
import type { MonthDemand, Peak, RuleContract } from "./demand.js";

/** In JSON. A half hour is its start on Japan's clock, as `2026-08-05T14:00`. */
export interface DemandFacts {
  months: { month: Month; kw: string | null; at: string | null; contractKw: string | null; complete: boolean }[];
  /** By the twelve-month rule, for the last bill. Null where the contract is agreed. */
  contract: {
    kw: string;
    setIn: Month;
    setAt: string;
    lastMonth: Month;
    nextKw: string | null;
    completeMonths: number;
  } | null;
}

export interface DemandRow extends MonthDemand {
  rule?: RuleContract;
}

function stampOf({ start }: Peak): string {
  return `${dayAt(start)}T${clockText(start % DAY_MINUTES).padStart(5, "0")}`;
}

export function demandFacts(rows: readonly DemandRow[], smallest: number): DemandFacts {
  const rule = rows.at(-1)?.rule;
  return {
    months: rows.map(({ month, peak, rule: own, isWhole }) => ({
      month,
      kw: peak ? String(peak.kw) : null,
      at: peak ? stampOf(peak) : null,
      contractKw: own ? String(own.kw) : null,
      complete: isWhole,
    })),
    contract: rule
      ? {
          kw: String(rule.kw),
          setIn: rule.setBy.month,
          setAt: stampOf(rule.setBy),
          lastMonth: rule.lastMonth,
          nextKw: rule.next ? String(Math.max(smallest, rule.next.kw)) : null,
          completeMonths: rule.wholeMonths,
        }
      : null,
  };
}
