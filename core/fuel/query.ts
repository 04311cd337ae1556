import type { When } from "../book/lookup.js";
import type { Area } from "../domain/areas.js";
import type { Millis } from "../domain/money/millis.js";
import type { Supply } from "../domain/supply.js";
import type { WhatIf } from "./what-if.js";

export interface UnitPriceQuery extends When {
  area: Area;
  supply: Supply;
  /** A plan's id. Without one, the area's regulated price. */
  plan?: string;
  /** True for a low-voltage menu without the regulated plans' cap, and false for one with it. Else as the plan says. */
  uncapped?: boolean;
  /** High voltage that is read on the 1st, or is of 500 kW or more. */
  firstDay?: boolean;
  /** The user's own market term. */
  market?: Millis;
  whatIf?: WhatIf;
  /** A month past the rate book may be priced, as an estimate. */
  outlook?: true;
}

/** Every uncertain term at the low end of its range, as recorded, or at the high end. */
export type Shift = -1 | 0 | 1;
