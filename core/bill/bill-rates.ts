import type { RateBook } from "../book/book.js";
import { addDays, type Day, daysIn, type Period } from "../domain/calendar/day.js";
import { addMonths } from "../domain/calendar/month.js";
import type { Millis } from "../domain/money/millis.js";
import { type Share, WHOLE } from "../domain/money/share.js";
import type { Adjustments } from "./adjustments.js";
import { highestMinimum } from "./minimum.js";
import { type Part, partFor, type Stretch } from "./part.js";
import type { BillSetup } from "./request.js";
import type { Scenario } from "./scenario.js";
import { monthShare, revisionsWithin, splitAt } from "./schedule.js";
import { type Surcharge, surchargesFor } from "./surcharges.js";

/** Every rate of a bill as whole numbers, so that pricing it takes integer arithmetic alone. */
export interface BillRates {
  parts: Part[];
  share: Share;
  debitDiscount: Millis;
  surcharges: Surcharge[];
  /** The surcharges are due on these kWh in full, however little is used. */
  blockKwh: number;
  revisions: Day[];
  /** No part's monthly minimum, known or not, is higher than this. */
  highestMinimum: Millis;
  /** In whole yen, and 0 where none was given. */
  fee: number;
  rebate: number;
}

function datedStretches(period: Period, share: Share, revisions: readonly Day[]): Stretch[] {
  if (revisions.length === 0) return [{ period, day: period.first, share, end: WHOLE }];
  const of = daysIn(period);
  let start: Share | undefined;
  return splitAt(period, revisions).map((stretch) => {
    const end =
      stretch.last === period.last ? WHOLE : { days: daysIn({ first: period.first, last: stretch.last }), of };
    const ownShare = { days: daysIn(stretch), of: share === WHOLE ? of : share.of };
    const found = { period: stretch, day: stretch.first, share: ownShare, start, end };
    start = end;
    return found;
  });
}

/** `adjustmentsOn` lets a caller that prices many periods of one month look each day's adjustments up only once. */
export function ratesFor(
  book: RateBook,
  given: BillSetup,
  scenario: Scenario = {},
  adjustmentsOn?: (day: Day) => Adjustments | undefined,
): BillRates {
  const setup = scenario.nextMonth ? { ...given, month: addMonths(given.month, 1) } : given;
  const share = monthShare(setup);
  const revisions = revisionsWithin(book, setup);
  const day = scenario.pricesBefore && addDays(scenario.pricesBefore, -1);
  const stretches = setup.period ? datedStretches(setup.period, share, revisions) : [{ day, share, end: WHOLE }];
  const parts = stretches.map((stretch) =>
    partFor(book, setup, scenario, stretch, stretch.day ? adjustmentsOn?.(stretch.day) : undefined),
  );
  const { debitDiscount, plan } = lastPart({ parts }).tariff;
  return {
    parts,
    share,
    debitDiscount: setup.debit && !scenario.noDebit ? debitDiscount : 0,
    surcharges: surchargesFor(book, setup),
    blockKwh: plan.blockKwh,
    revisions,
    highestMinimum: Math.max(...parts.map(({ tariff }) => highestMinimum(tariff))),
    fee: setup.fee ?? 0,
    rebate: setup.rebate ?? 0,
  };
}

export function lastPart({ parts }: Pick<BillRates, "parts">): Part {
  return parts.at(-1) as Part;
}

/** Whether the bill's days lie in more than one of its plan's seasons. */
export function spansSeasons({ parts }: BillRates): boolean {
  return parts.some(({ seasons }) => seasons.length > 1);
}
