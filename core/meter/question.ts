import type { BillRequest } from "../bill/request.js";
import { billingMonthOf, type Period } from "../domain/calendar/day.js";
import { setupOf } from "../parse/question/bill-setup.js";
import { badInput } from "../text/refusal.js";
import { withContract } from "./contract.js";
import { gapsText } from "./gap-words.js";
import { type Gap, gapsIn, type Readings } from "./readings.js";
import type { MeterScope } from "./scope.js";
import { meterText } from "./text.js";

export type MeteredSetup = Omit<BillRequest, "kwh"> & { period: Period };

export interface MeterQuestion extends Pick<MeterScope, "ranks" | "readingDay" | "demand"> {
  allRetailers?: true;
  exact: boolean;
  /** The plan that the customer is on, where the words tell. */
  current?: string;
  /** One for each bill. None has a gap. */
  setups: MeteredSetup[];
  /** What is not priced, and the gaps that are the reason. */
  leftOut: { periods: Period[]; gaps: Gap[] };
}

/** What words ask of a meter file. A ranking leaves out the bills that have gaps; a total cannot, and is refused. */
export function meterQuestion(readings: Readings, scope: MeterScope): MeterQuestion {
  const { words, area, ranks, wanted, cut, readingDay, demand } = scope;
  const { period, exact = false } = words.meanings;
  const bills = wanted.map((bill) => ({ ...bill, gaps: gapsIn(readings, bill.period) }));
  const gaps = bills.flatMap((bill) => bill.gaps);
  const complete = bills.filter((bill) => bill.gaps.length === 0);
  if (gaps.length > 0 && (!ranks || complete.length === 0))
    throw badInput((t) => t.sentences([gapsText(t, gaps), meterText[t.language].noGapsPlease]));
  const setups = complete.map((bill) => {
    // Typed dates must be their month's. A file that stops on 30 December still has the bill that follows 1 December.
    const checked = period ?? (billingMonthOf(bill.period) === bill.month ? bill.period : undefined);
    const dated = { ...words, meanings: { ...words.meanings, period: checked } };
    return { ...setupOf(withContract(dated, demand, bill.month), area, bill.month), period: bill.period };
  });
  const periods = bills.filter((bill) => bill.gaps.length > 0).map((bill) => bill.period);
  // A contract in kW is seldom 低圧電力 in a home, so that is the current plan only where it is named.
  const current = setups[0]?.plan === "power" && !words.meanings.plan ? undefined : setups[0]?.plan;
  return {
    ranks,
    allRetailers: words.meanings.allRetailers,
    exact,
    current,
    setups,
    leftOut: { periods, gaps: [...gaps, ...cut] },
    readingDay,
    demand,
  };
}
