import type { Day } from "../domain/calendar/day.js";
import type { Shift } from "../fuel/query.js";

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
  /** The basic charge after the power factor is taken to the sen before it enters the sum. */
  basicToSen?: "down" | "half-up";
}
