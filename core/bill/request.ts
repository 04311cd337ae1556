import type { Area } from "../domain/areas.js";
import type { Period } from "../domain/calendar/day.js";
import type { Month } from "../domain/calendar/month.js";
import type { Doubt } from "../domain/certainty/certainty.js";
import type { Contract } from "../domain/contract.js";
import type { GivenPrices } from "../domain/given-prices.js";
import type { Millis } from "../domain/money/millis.js";
import type { HighVoltage } from "../domain/supply.js";
import type { WhatIf } from "../fuel/what-if.js";

/** What only a high or extra-high voltage bill has. */
export interface HighVoltageOptions {
  /** Absent at low voltage. */
  supply?: HighVoltage;
  /** The meter is read on the 1st, so the market term has another window. */
  firstDay?: boolean;
  /** The user's own market term. */
  market?: Millis;
}

export interface BillOptions extends GivenPrices, HighVoltageOptions {
  /** The direct-debit discount (口座振替割引). */
  debit: boolean;
  uncapped?: boolean;
  /** The plan's optional discounts and fees that apply, by name. */
  discounts?: readonly string[];
  /** The net unit price read off a slip. */
  slipPrice?: Millis;
  /** The price was labelled 燃料費調整単価, which may be the formula's price or the net one. */
  slipPriceMayBeFormula?: true;
  /** The slip's net amount for the minimum-charge block. */
  slipBlockPrice?: Millis;
  whatIf?: WhatIf;
  /** A month past the rate book may be priced, as an estimate. */
  outlook?: true;
  /** First and last day of use. */
  period?: Period;
  /** The period starts on the day of moving in, or ends on the last day of supply. */
  move?: "in" | "out";
  /** A part month or a long one; without `of`, the days of the calendar month in which it starts. */
  days?: { supplied: number; of?: number };
  /** In whole percent. */
  powerFactor?: number;
  /** Whole yen added after all else, such as the fee for a paper bill (発行手数料). */
  fee?: number;
  /** Whole yen taken off after all else, such as a campaign's rebate. It never makes a total negative. */
  rebate?: number;
}

/** All that decides a bill's rates. Many bills share one, and differ in contract size and kWh alone. */
export interface BillSetup extends BillOptions {
  area: Area;
  month: Month;
  /** A plan's id. Those of the regulated plans are the `plan` values of the tariffs table. Given prices have `GIVEN_PLAN`. */
  plan: string;
  /** Words that name no plan would get the retailer's default, so this bill's words must name a regulated one. */
  namesRegulated?: true;
  contract: Pick<Contract, "unit">;
  /** The contract is of 500 kW or more, and so has the market term of a meter that is read on the 1st. */
  isAgreed?: true;
}

/** kWh by a band's id. */
export type BandKwh = Readonly<Record<string, number>>;

/** The kWh of one season, under the plan's name for it: `summer=499`, or `day.summer=110` for one band. */
export interface SeasonKwh {
  /** Absent for the whole use. */
  band?: string;
  season: string;
  kwh: number;
}

/** How a bill's kWh are divided. */
export interface Breakdown {
  /** They add up to the bill's kWh. A plan with one band needs none. */
  bands?: BandKwh;
  /** One of the bill's seasons may be left out, and takes the rest. A band with none is shared out by days. */
  seasons?: readonly SeasonKwh[];
}

export interface Usage extends Breakdown {
  kwh: number;
  /** From a meter file: why the kWh are uncertain, and the least and most that they could be. */
  metered?: { doubts: Doubt[]; least: Usage; most: Usage };
}

export interface BillRequest extends BillSetup, Usage {
  contract: Contract;
}
