import { oncePerBook, type RateBook } from "../book/book.js";
import { isUnverified } from "../book/lookup.js";
import { isApproximate } from "../fuel/net-price.js";
import { cached } from "../domain/cached.js";
import { unlessRefused } from "../domain/refusal.js";
import type { BillSetup } from "./request.js";
import { spansSeasons } from "./schedule.js";
import { lastPart, ratesFor, type Scenario, type BillRates } from "./bill-rates.js";

/** What can leave a bill uncertain between known ends. */
export type Uncertainty = "prices" | "split" | "season" | "debit";

export interface Alternative {
  /** The uncertainties that were moved to one of their ends. */
  moved: Uncertainty[];
  rates: BillRates;
}

/** A setup's rates, looked up once and ready for any contract size and kWh. */
export interface PreparedBill {
  rates: BillRates;
  /** Every combination of the uncertainties' ends. Worked out when first asked for: a bare total needs none. */
  alternatives: () => Alternative[];
}

function uncertaintiesOf(setup: BillSetup, rates: BillRates): [Uncertainty, Scenario[]][] {
  const found: [Uncertainty, Scenario[]][] = [];
  const averages = rates.parts.flatMap(({ adjustments }) => adjustments.sources.map(({ average }) => average));
  if (averages.some(isApproximate)) {
    found.push(["prices", [{ shift: -1 }, { shift: 1 }]]);
  }
  if (!setup.period && rates.revisions.length > 0) found.push(["split", [{ oldPrices: true }]]);
  if (spansSeasons(setup)) found.push(["season", [{ season: "summer" }, { season: "other" }]]);
  if (rates.debitDiscount > 0 && isUnverified(lastPart(rates).tariff.row, "debit_discount")) {
    found.push(["debit", [{ noDebit: true }]]);
  }
  return found;
}

function alternativesTo(book: RateBook, setup: BillSetup, rates: BillRates): Alternative[] {
  let combinations: { moved: Uncertainty[]; scenario: Scenario }[] = [{ moved: [], scenario: {} }];
  for (const [uncertainty, ends] of uncertaintiesOf(setup, rates)) {
    combinations = combinations.flatMap((combination) => [
      combination,
      ...ends.map((end) => ({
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
  let alternatives: Alternative[] | undefined;
  return { rates, alternatives: () => (alternatives ??= alternativesTo(book, setup, rates)) };
}

const preparedBills = oncePerBook(() => new Map<string, PreparedBill>());

/** Plain setups are kept, since the book bounds their number. Those with dates or own prices are not. */
export function prepareBill(book: RateBook, setup: BillSetup): PreparedBill {
  const { area, month, contract, debit, uncapped = false, whatIf, period, days, slipPrice, powerFactor } = setup;
  if (whatIf || period || days || slipPrice !== undefined || powerFactor !== undefined) return prepare(book, setup);
  const key = `${area} ${month} ${contract.unit} ${debit} ${uncapped}`;
  return cached(preparedBills(book), key, () => prepare(book, setup));
}
