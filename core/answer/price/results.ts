import type { Area } from "../../domain/areas.js";
import type { Supply } from "../../domain/supply.js";
import type { NoticeRowId } from "../../report/notice.js";
import type { PriceCauseId } from "../../report/price-compare.js";
import type { Failure, Priced } from "../priced.js";

export interface UnitPriceResult extends Priced<"unit-price"> {
  supply: Supply;
  uncapped: boolean;
  /** The plan's id, where one was named. */
  plan?: string;
  /** Set for high voltage that is read on the 1st. */
  firstDay?: true;
  /** Set where a published price was used. */
  published?: true;
  window: { first: string; last: string };
  /** Null where no formula gives the price. */
  averageFuelPrice: string | null;
  /** Null where none applies. */
  cap: string | null;
  /** The fuel term. Null where only a net price is published. */
  unitPrice: string | null;
  /** For high voltage. Null where it is not on record. */
  market?: string | null;
  /** These three are null where they are not on record, as for flat-rate items. */
  island: string | null;
  subsidy: string | null;
  net: string | null;
  /** Of `net`, where it has one. `range` is of `unitPrice`. */
  netRange?: { low: string; high: string };
  /** The changes in `unitPrice` and `net` on the month before. Null where either month lacks that figure. */
  change?: string | null;
  netChange?: string | null;
  /** To read out, where the slip's price or its change is not the formula's. */
  script?: string;
  /** With a use: `amount` is the net price × kWh, and null without a net price. */
  kwh?: string;
  amount?: string | null;
  amountRange?: { low: string; high: string };
  /** In `all`. */
  modelBill?: { total: string; estimated: boolean } | null;
  /** Beside a what-if. */
  real?: UnitPriceResult | null;
}

export interface ListResult extends Priced<"all" | "trend"> {
  results: (UnitPriceResult | (Failure & { area: Area; month: string }))[];
}

export interface NoticeResult extends Priced<"notice"> {
  rows: { id: NoticeRowId; previous: string | null; current: string; difference: string | null; estimated: boolean }[];
}

export interface FlatRateResult extends Priced<"flat-rate"> {
  item: Supply;
  unitPrice: string;
  amount: string;
}

export interface PriceCompareResult extends Priced<"price-compare"> {
  supply: Supply;
  otherMonth: string;
  otherArea: Area;
  unitPrice: string;
  otherUnitPrice: string;
  difference: string;
  /** They add up to the difference exactly. */
  causes: { id: PriceCauseId; amount: string }[];
  /** Null unless both net prices are on record. */
  netDifference: string | null;
  net: string | null;
  otherNet: string | null;
  /** To read out, where a later month is set against an earlier one and the slip's price is not the formula's. */
  script?: string;
}

export type PriceResult = UnitPriceResult | PriceCompareResult | ListResult | NoticeResult | FlatRateResult;
