import type { RateBook } from "../book/book.js";
import type { Day, Period } from "../domain/calendar/day.js";
import type { Month } from "../domain/calendar/month.js";
import type { ContractUnit, Sizes } from "../domain/contract.js";
import { GIVEN_PLAN } from "../domain/given-prices.js";
import type { Millis } from "../domain/money/millis.js";
import type { Share } from "../domain/money/share.js";
import type { PowerFactorRule } from "../domain/plan.js";
import type { Shift } from "../fuel/query.js";
import { type Adjustments, recordedAdjustments } from "./adjustments.js";
import { requireSetupFits, sizesFor } from "./fit.js";
import { givenPlan } from "./given-plan.js";
import { highestMinimum, isMinimumUnknown } from "./minimum.js";
import { misuse } from "./problems.js";
import type { BillSetup } from "./request.js";
import { requireVersion } from "./require-plan.js";
import type { Scenario } from "./scenario.js";
import { seasonsIn, type SeasonStretch } from "./seasons.js";
import { slipAdjustments } from "./slip-price.js";
import { type ExtraRate, extrasIn, type Tariff, tariffOf } from "./tariff.js";

/** A stretch of days at one tariff and formula. A bill has one, or more in a split month. */
export interface Part {
  period?: Period;
  tariff: Tariff;
  adjustments: Adjustments;
  /** Its share of a month's fixed charges. */
  share: Share;
  /** How much of the bill's period has passed when this part starts and when it ends. The first has no `start`. */
  start?: Share;
  end: Share;
  seasons: SeasonStretch[];
  allKwhIn: Scenario["allKwhIn"];
  /** The plan's discounts and fees that apply. */
  extras: ExtraRate[];
  /** The billing month, which decides the amount of a fee that changes by month. */
  month: Month;
  unit: ContractUnit;
  /** The sizes of that kind of contract that the plan takes. */
  sizes: Sizes;
  monthlyMinimum: Millis;
  /** The percentage of the basic charge that the power factor leaves. */
  basicPercent: number;
  /** The same percentage in a month with no use, when the factor counts as 85% as it does for high voltage. */
  unusedPercent: number;
  /** Absent where that share of the basic charge is not rounded by itself. */
  basicToSen: Scenario["basicToSen"];
}

export const STANDARD_POWER_FACTOR = 85;

/** The percentage of the basic charge that is due at a power factor. */
const BASIC_PERCENT: Record<PowerFactorRule, (powerFactor: number) => number> = {
  none: () => 100,
  "five-percent": (powerFactor) => 100 - 5 * Math.sign(powerFactor - STANDARD_POWER_FACTOR),
  "per-point": (powerFactor) => 100 + STANDARD_POWER_FACTOR - powerFactor,
};

/** Where a part lies in its bill. */
export type Stretch = Pick<Part, "period" | "share" | "start" | "end"> & { day?: Day };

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

export function partFor(
  book: RateBook,
  setup: BillSetup,
  scenario: Scenario,
  stretch: Stretch,
  known?: Adjustments,
): Part {
  const { area, month, contract, discounts } = setup;
  const { period, day, share, start, end } = stretch;
  const plan =
    setup.plan === GIVEN_PLAN ? givenPlan(book, setup) : requireVersion(book, area, setup.plan, { month, day });
  requireSetupFits(plan, setup);
  if (plan.powerFactor === "per-point" && setup.powerFactor === undefined) throw misuse({ code: "needs-power-factor" });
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
    extras: extrasIn(tariff, month, discounts),
    month,
    unit: contract.unit,
    sizes: sizesFor(plan, contract.unit),
    monthlyMinimum:
      scenario.discountFirst && minimum > 0 && !scenario.noDebit ? minimum + tariff.debitDiscount : minimum,
    basicPercent: percent,
    basicToSen: plan.powerFactor === "per-point" ? scenario.basicToSen : "half-up",
    unusedPercent: scenario.powerFactorWhenUnused ? percent : 100,
  };
}
