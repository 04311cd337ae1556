import { oncePerBook, type RateBook } from "../book/book.js";
import { isUnverified } from "../book/lookup.js";
import { isApproximate } from "../fuel/net-price.js";
import { kept } from "../domain/cached.js";
import { unlessRefused } from "../domain/refusal.js";
import type { BillSetup } from "./request.js";
import { spansSeasons } from "./schedule.js";
import { lastPart, termsFor, type Scenario, type Terms } from "./bill-rates.js";

/** What can leave a bill uncertain between known ends. */
export type Uncertainty = "prices" | "split" | "season" | "debit";

export interface Alternative {
  /** The uncertainties that were moved to one of their ends. */
  moved: Uncertainty[];
  terms: Terms;
}

/** A setup's rates, looked up once and ready for any contract size and kWh. */
export interface PreparedBill {
  terms: Terms;
  /** Every combination of the uncertainties' ends. Worked out when first asked for: a bare total needs none. */
  alternatives: () => Alternative[];
}

function uncertaintiesOf(setup: BillSetup, terms: Terms): [Uncertainty, Scenario[]][] {
  const found: [Uncertainty, Scenario[]][] = [];
  const averages = terms.parts.flatMap(({ adjustments }) => adjustments.sources.map(({ average }) => average));
  if (averages.some(isApproximate)) {
    found.push(["prices", [{ shift: -1 }, { shift: 1 }]]);
  }
  if (!setup.period && terms.revisions.length > 0) found.push(["split", [{ oldPrices: true }]]);
  if (spansSeasons(setup)) found.push(["season", [{ season: "summer" }, { season: "other" }]]);
  if (terms.debitDiscount > 0 && isUnverified(lastPart(terms).tariff.row, "debit_discount")) {
    found.push(["debit", [{ noDebit: true }]]);
  }
  return found;
}

function alternativesTo(book: RateBook, setup: BillSetup, terms: Terms): Alternative[] {
  let combinations: { moved: Uncertainty[]; scenario: Scenario }[] = [{ moved: [], scenario: {} }];
  for (const [uncertainty, ends] of uncertaintiesOf(setup, terms)) {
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
    const other = unlessRefused(() => termsFor(book, setup, scenario));
    return other ? [{ moved, terms: other }] : [];
  });
}

function prepare(book: RateBook, setup: BillSetup): PreparedBill {
  const terms = termsFor(book, setup);
  let alternatives: Alternative[] | undefined;
  return { terms, alternatives: () => (alternatives ??= alternativesTo(book, setup, terms)) };
}

const preparedBills = oncePerBook(() => new Map<string, PreparedBill>());

/** Plain setups are kept, since the book bounds their number. Those with dates or own prices are not. */
export function prepareBill(book: RateBook, setup: BillSetup): PreparedBill {
  const { area, month, contract, debit, uncapped = false, whatIf, period, days, slipPrice, powerFactor } = setup;
  if (whatIf || period || days || slipPrice !== undefined || powerFactor !== undefined) return prepare(book, setup);
  const key = `${area} ${month} ${contract.unit} ${debit} ${uncapped}`;
  return kept(preparedBills(book), key, () => prepare(book, setup));
}
