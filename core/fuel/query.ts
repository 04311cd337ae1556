import type { Area } from "../domain/areas.js";
import type { When } from "../book/lookup.js";
import type { Supply } from "../domain/supply.js";
import type { WhatIf } from "./what-if.js";

export interface UnitPriceQuery extends When {
  area: Area;
  supply: Supply;
  /** A low-voltage menu without the regulated plans' cap. */
  uncapped?: boolean;
  whatIf?: WhatIf;
}

/** Estimated fuel prices at the low end of their tolerance, as recorded, or at the high end. */
export type Shift = -1 | 0 | 1;
