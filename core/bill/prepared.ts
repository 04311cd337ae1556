import type { RateBook } from "../book/book.js";
import type { Area } from "../domain/areas.js";
import { cachedByArguments } from "../domain/cached.js";
import type { Month } from "../domain/calendar/month.js";
import type { ContractUnit } from "../domain/contract.js";
import { unlessRefused } from "../domain/refusal.js";
import { isApproximate } from "../fuel/net-price.js";
import { lastPart, ratesFor, spansSeasons, type BillRates, type Scenario } from "./bill-rates.js";
import type { BillSetup } from "./request.js";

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
  if (spansSeasons(rates)) found.push(["season", [{ season: "earlier" }, { season: "later" }]]);
  if (rates.debitDiscount > 0 && lastPart(rates).tariff.plan.unverified?.includes("debit_discount")) {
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

const preparePlain = cachedByArguments(
  (book: RateBook, area: Area, plan: string, unit: ContractUnit, debit: boolean, uncapped: boolean, month: Month) =>
    prepare(book, { area, month, plan, contract: { unit }, debit, uncapped }),
);

const PLAIN_FIELDS = new Set(["area", "month", "plan", "contract", "debit", "uncapped", "kwh", "bands"]);

/** Plain setups are kept, since the book bounds their number. Any other option, such as dates, has no bound. */
export function prepareBill(book: RateBook, setup: BillSetup): PreparedBill {
  for (const field in setup) {
    if (setup[field as keyof BillSetup] !== undefined && !PLAIN_FIELDS.has(field)) return prepare(book, setup);
  }
  const { area, month, plan, contract, debit, uncapped = false } = setup;
  return preparePlain(book, area, plan, contract.unit, debit, uncapped, month);
}
