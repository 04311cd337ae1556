import { type BillRates, spansSeasons } from "../bill/bill-rates.js";
import { type Bill, priceBill } from "../bill/bill.js";
import type { RateBook } from "../book/book.js";
import { isEstimated } from "../domain/certainty/certainty.js";
import type { ContractUnit } from "../domain/contract.js";
import { GIVEN_PLAN } from "../domain/given-prices.js";
import { PricedSetup, type Setup, type SizedUsage } from "../report/check/priced-setup.js";

export function billOf({ pricedSetup, use }: { pricedSetup: PricedSetup; use: SizedUsage }): Bill {
  return priceBill(pricedSetup.book, pricedSetup.requestOf(use), pricedSetup.prepared);
}

/** What the rows of one setup share, whatever their contract's size. */
export class SharedRates {
  readonly pricedSetup: PricedSetup;
  /** Its month, area and plan. */
  readonly group: string;
  // What every row needs is kept at hand, since reaching it through the setup took a tenth of an audit's time.
  readonly rates: BillRates;
  readonly unit: ContractUnit;
  readonly supply: Setup["supply"];
  readonly isOnGivenPrices: boolean;
  readonly hasBands: boolean;
  /** No price or season changes in any whole month that the bill could cover. */
  readonly ignoresDates: boolean;
  private mostExact = -1;
  private leastDoubted: number;

  /** `key` tells it from every other. Throws where the setup is refused. */
  constructor(
    readonly key: string,
    book: RateBook,
    setup: Setup,
  ) {
    this.pricedSetup = new PricedSetup(book, setup);
    const { rates } = this.pricedSetup.prepared;
    this.group = `${setup.month} ${setup.area} ${setup.plan}`;
    this.rates = rates;
    this.unit = setup.contract.unit;
    this.supply = setup.supply;
    this.isOnGivenPrices = setup.plan === GIVEN_PLAN;
    this.hasBands = this.pricedSetup.plan.bands.length > 1;
    this.ignoresDates = rates.revisions.length === 0 && !spansSeasons(rates);
    this.leastDoubted = rates.revisions.length > 0 ? 0 : Infinity;
  }

  /**
   * `total` is the bill's. Doubts with no range hold for any use, or come with a tier, so they never go as the use
   * grows, and most rows need no itemised bill.
   */
  isEstimate(use: SizedUsage, total: number): boolean {
    const { pricedSetup, hasBands } = this;
    // Half a given basic rate is an assumption, and the only doubt that goes as the use grows.
    if (use.kwh === 0 && pricedSetup.setup.basicRate) return true;
    if (use.kwh >= this.leastDoubted || pricedSetup.hasOtherEnds(use, total)) return true;
    if (use.kwh <= this.mostExact) return false;
    const isDoubted = isEstimated(billOf({ pricedSetup, use }));
    if (!hasBands) this[isDoubted ? "leastDoubted" : "mostExact"] = use.kwh;
    return isDoubted;
  }
}
