import type { RateBook } from "../book/book.js";
import { addDays, daysIn, type Day, type Period } from "../domain/calendar/day.js";
import type { Shift } from "../fuel/query.js";
import type { Millis } from "../domain/money/millis.js";
import { adjustmentsFor, type Adjustments } from "./adjustments.js";
import type { BillSetup } from "./request.js";
import {
  monthShare,
  revisionsWithin,
  splitAt,
  summerIn,
  summerWithoutDates,
  WHOLE,
  type Share,
  type Summer,
} from "./schedule.js";
import { surchargesFor, type Surcharge } from "./surcharges.js";
import { requireTariff, type Tariff } from "./tariff.js";

/** A stretch of days at one tariff and formula. A bill has one, or more in a split month. */
export interface Part {
  period?: Period;
  tariff: Tariff;
  adjustments: Adjustments;
  /** Its share of a month's fixed charges. */
  share: Share;
  /** The share of the bill's kWh that is used by the end of this part. */
  usedByEnd: Share;
  summer: Summer;
  /** The percentage of the basic charge that the power factor leaves: 95, 100 or 105. */
  basicPercent: number;
}

/** Every rate of a bill as whole numbers, so that pricing it takes integer arithmetic alone. */
export interface BillRates {
  parts: Part[];
  share: Share;
  debitDiscount: Millis;
  surcharges: Surcharge[];
  /** The surcharges are due on these kWh in full, however little is used. */
  blockKwh: number;
  revisions: Day[];
}

/** One way in which an uncertain bill could turn out. The empty scenario is the figure we quote. */
export interface Scenario {
  shift?: Shift;
  oldPrices?: boolean;
  season?: "summer" | "other";
  noDebit?: boolean;
}

export const STANDARD_POWER_FACTOR = 85;

function basicPercent({ row }: Tariff, powerFactor = STANDARD_POWER_FACTOR): number {
  return row.power_factor === "yes" ? 100 - 5 * Math.sign(powerFactor - STANDARD_POWER_FACTOR) : 100;
}

export function ratesFor(book: RateBook, setup: BillSetup, scenario: Scenario = {}): BillRates {
  const { area, month, contract, period } = setup;
  const share = monthShare(setup);
  const revisions = revisionsWithin(book, setup);
  const partOf = (stretch: Period | undefined, day: Day | undefined, partShare: Share, usedByEnd: Share): Part => {
    const tariff = requireTariff(book, area, contract.unit, { month, day });
    return {
      period: stretch,
      tariff,
      adjustments: adjustmentsFor(book, setup, tariff, day, scenario.shift ?? 0),
      share: partShare,
      usedByEnd,
      summer: stretch ? summerIn(stretch) : summerWithoutDates(setup, scenario.season),
      basicPercent: basicPercent(tariff, setup.powerFactor),
    };
  };
  const datedPart = (whole: Period, stretch: Period): Part => {
    const partShare =
      revisions.length === 0 ? share : { days: daysIn(stretch), of: share === WHOLE ? daysIn(whole) : share.of };
    return partOf(stretch, stretch.first, partShare, {
      days: daysIn({ first: whole.first, last: stretch.last }),
      of: daysIn(whole),
    });
  };
  const undatedPart = (): Part =>
    partOf(undefined, scenario.oldPrices && revisions[0] ? addDays(revisions[0], -1) : undefined, share, WHOLE);
  const parts = period ? splitAt(period, revisions).map((stretch) => datedPart(period, stretch)) : [undatedPart()];
  const { debitDiscount, blockKwh } = lastPart({ parts }).tariff;
  return {
    parts,
    share,
    debitDiscount: setup.debit && !scenario.noDebit ? debitDiscount : 0,
    surcharges: surchargesFor(book, setup),
    blockKwh,
    revisions,
  };
}

export function lastPart({ parts }: Pick<BillRates, "parts">): Part {
  return parts.at(-1) as Part;
}
