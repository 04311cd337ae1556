import type { Area } from "../../domain/areas.js";
import type { Supply } from "../../domain/supply.js";
import type { NoticeRowId } from "../../report/notice.js";
import type { Failure, Priced } from "../priced.js";
export interface UnitPriceResult extends Priced<"unit-price"> {
  supply: Supply;
  uncapped: boolean;
  /** The plan's id, where one was named. */
  plan?: string;
  window: { first: string; last: string };
  /** Null where no formula gives the price. */
  averageFuelPrice: string | null;
  /** Null where none applies. */
  cap: string | null;
  unitPrice: string;
  /** These three are null where they are not on record, as for flat-rate items. */
  island: string | null;
  subsidy: string | null;
  net: string | null;
  /** Of `net`, where it has one. `range` is of `unitPrice`. */
  netRange?: { low: string; high: string };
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

export type PriceResult = UnitPriceResult | ListResult | NoticeResult | FlatRateResult;
