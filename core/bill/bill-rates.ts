import type { RateBook } from "../book/book.js";
import { addDays, type Day, daysIn, type Period } from "../domain/calendar/day.js";
import { addMonths } from "../domain/calendar/month.js";
import type { ContractUnit, Sizes } from "../domain/contract.js";
import type { Millis } from "../domain/money/millis.js";
import { type Share, WHOLE } from "../domain/money/share.js";
import type { PowerFactorRule } from "../domain/plan.js";
import type { Shift } from "../fuel/query.js";
import { type Adjustments, recordedAdjustments } from "./adjustments.js";
import { requireSetupFits, sizesFor } from "./fit.js";
import { highestMinimum, isMinimumUnknown } from "./minimum.js";
import type { BillSetup } from "./request.js";
import { requireVersion } from "./require-plan.js";
import { monthShare, revisionsWithin, splitAt } from "./schedule.js";
import { seasonsIn, type SeasonStretch } from "./seasons.js";
import { slipAdjustments } from "./slip-price.js";
import { type Surcharge, surchargesFor } from "./surcharges.js";
import { type ExtraRate, type Tariff, tariffOf } from "./tariff.js";

/** A stretch of days at one tariff and formula. A bill has one, or more in a split month. */
export interface Part {
  period?: Period;
  tariff: Tariff;
  adjustments: Adjustments;
  /** Its share of a month's fixed charges. */
  share: Share;
  /** The shares of the bill's kWh that are used before this part, if any, and by its end. */
  start?: Share;
  end: Share;
  seasons: SeasonStretch[];
  allKwhIn: Scenario["allKwhIn"];
  /** The plan's discounts and fees that apply. */
  extras: ExtraRate[];
  unit: ContractUnit;
  /** The sizes of that kind of contract that the plan takes. */
  sizes: Sizes;
  monthlyMinimum: Millis;
  /** The percentage of the basic charge that the power factor leaves: 95, 100 or 105. */
  basicPercent: number;
  /** With no use the factor counts as the standard one, as it does for high voltage. */
  unusedPercent: number;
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
  /** No part's monthly minimum, known or not, is higher than this. */
  highestMinimum: Millis;
  /** In whole yen, and 0 where none was given. */
  fee: number;
  rebate: number;
}

/** One way in which an uncertain bill could turn out. The empty scenario is the figure we quote. */
export interface Scenario {
  shift?: Shift;
  /** For a bill without dates: the whole month at the prices that held until this revision. */
  pricesBefore?: Day;
  nextMonth?: boolean;
  /** Each band's kWh all fall in one season, unless they were given by season. */
  allKwhIn?: "cheapest-season" | "dearest-season";
  noDebit?: boolean;
  /** Where a monthly minimum is not on record: there is none, or it is as high as it could be. */
  unknownMinimum?: "none" | "highest";
  /** The debit discount comes off before the monthly minimum is applied. */
  discountFirst?: boolean;
  powerFactorWhenUnused?: boolean;
}

export const STANDARD_POWER_FACTOR = 85;

/** The percentage of the basic charge that is due at a power factor. */
const BASIC_PERCENT: Record<PowerFactorRule, (powerFactor: number) => number> = {
  none: () => 100,
  "five-percent": (powerFactor) => 100 - 5 * Math.sign(powerFactor - STANDARD_POWER_FACTOR),
};

/** Where a part lies in its bill. */
type Stretch = Pick<Part, "period" | "share" | "start" | "end"> & { day?: Day };

function datedStretches(period: Period, share: Share, revisions: readonly Day[]): Stretch[] {
  if (revisions.length === 0) return [{ period, day: period.first, share, end: WHOLE }];
  const of = daysIn(period);
  const upTo = (last: Day): Share => ({ days: daysIn({ first: period.first, last }), of });
  return splitAt(period, revisions).map((stretch) => ({
    period: stretch,
    day: stretch.first,
    share: { days: daysIn(stretch), of: share === WHOLE ? of : share.of },
    start: upTo(addDays(stretch.first, -1)),
    end: upTo(stretch.last),
  }));
}

function minimumIn(tariff: Tariff, { unknownMinimum }: Scenario): Millis {
  if (!unknownMinimum || !isMinimumUnknown(tariff)) return tariff.monthlyMinimum;
  return unknownMinimum === "none" ? 0 : highestMinimum(tariff);
}

function adjustmentsFor(
  book: RateBook,
  setup: BillSetup,
  tariff: Tariff,
  day: Day | undefined,
  shift: Shift = 0,
): Adjustments {
  return setup.slipPrice === undefined
    ? recordedAdjustments(book, setup, tariff, day, shift)
    : slipAdjustments(book, setup, tariff, setup.slipPrice, shift);
}

function partFor(book: RateBook, setup: BillSetup, scenario: Scenario, stretch: Stretch, known?: Adjustments): Part {
  const { area, month, contract, discounts } = setup;
  const { period, day, share, start, end } = stretch;
  const plan = requireVersion(book, area, setup.plan, { month, day });
  requireSetupFits(plan, setup);
  const tariff = tariffOf(plan);
  const minimum = minimumIn(tariff, scenario);
  const percent = BASIC_PERCENT[plan.powerFactor](setup.powerFactor ?? STANDARD_POWER_FACTOR);
  return {
    period,
    tariff,
    adjustments: known ?? adjustmentsFor(book, setup, tariff, day, scenario.shift),
    share,
    start,
    end,
    seasons: seasonsIn(plan, month, period),
    allKwhIn: scenario.allKwhIn,
    extras: tariff.extras.filter(({ optional, item }) => !optional || discounts?.includes(item.name)),
    unit: contract.unit,
    sizes: sizesFor(plan, contract.unit),
    monthlyMinimum:
      scenario.discountFirst && minimum > 0 && !scenario.noDebit ? minimum + tariff.debitDiscount : minimum,
    basicPercent: percent,
    unusedPercent: scenario.powerFactorWhenUnused ? percent : 100,
  };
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
