import type { RateBook } from "../book/book.js";
import type { Area } from "../domain/areas.js";
import { cachedByArguments } from "../domain/cached.js";
import type { Month } from "../domain/calendar/month.js";
import type { ContractUnit } from "../domain/contract.js";
import { unlessRefused } from "../domain/refusal.js";
import { type BillRates, ratesFor } from "./bill-rates.js";
import type { BillSetup } from "./request.js";
import type { Scenario } from "./scenario.js";
import { ratesOfSplitPeriods } from "./split-periods.js";
import { uncertaintiesOf, type Uncertainty } from "./uncertainties.js";

export interface Alternative {
  /** The uncertainties that were moved to one of their ends. */
  moved: Uncertainty[];
  rates: BillRates;
}

/** A setup's rates, looked up once and ready for any contract size and kWh. */
export interface PreparedBill {
  rates: BillRates;
  /** Every combination of the uncertainties' ends. Worked out when first asked for: a bare total needs none. */
  alternatives: (isSmall?: boolean) => Alternative[];
  /** Without dates, in a month of new prices: the rates of each period that the bill could really cover. */
  splitPeriods: () => BillRates[];
}

function alternativesTo(book: RateBook, setup: BillSetup, rates: BillRates, isSmall: boolean): Alternative[] {
  let combinations: { moved: Uncertainty[]; scenario: Scenario }[] = [{ moved: [], scenario: {} }];
  for (const uncertainty of uncertaintiesOf(setup, rates, isSmall)) {
    combinations = combinations.flatMap((combination) => [
      combination,
      ...uncertainty.ends.map((end) => ({
        moved: [...combination.moved, uncertainty],
        scenario: { ...combination.scenario, ...end },
      })),
    ]);
  }
  return combinations.slice(1).flatMap(({ moved, scenario }) => {
    // The prices before a revision are not always on record.
    const other = unlessRefused(() => ratesFor(book, setup, scenario));
    return other ? [{ moved, rates: other }] : [];
  });
}

function prepare(book: RateBook, setup: BillSetup): PreparedBill {
  const rates = ratesFor(book, setup);
  const known: Alternative[][] = [];
  let split: BillRates[] | undefined;
  return {
    rates,
    alternatives: (isSmall = true) => (known[Number(isSmall)] ??= alternativesTo(book, setup, rates, isSmall)),
    splitPeriods: () => (split ??= ratesOfSplitPeriods(book, setup, rates)),
  };
}

const preparePlain = cachedByArguments(
  (
    book: RateBook,
    area: Area,
    plan: string,
    unit: ContractUnit,
    debit: boolean,
    uncapped: boolean | undefined,
    outlook: true | undefined,
    month: Month,
  ) => prepare(book, { area, month, plan, contract: { unit }, debit, uncapped, outlook }),
);

const PLAIN_FIELDS = new Set([
  "area",
  "month",
  "plan",
  "contract",
  "debit",
  "uncapped",
  "outlook",
  "kwh",
  "bands",
  "seasons",
  "metered",
]);

/** Setups without options are cached, since a book has only so many. Caching dates too could fill the memory. */
export function prepareBill(book: RateBook, setup: BillSetup): PreparedBill {
  for (const field in setup) {
    if (setup[field as keyof BillSetup] !== undefined && !PLAIN_FIELDS.has(field)) return prepare(book, setup);
  }
  const { area, month, plan, contract, debit, uncapped, outlook } = setup;
  return preparePlain(book, area, plan, contract.unit, debit, uncapped, outlook, month);
}
