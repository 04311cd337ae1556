import type { Month } from "../calendar/month.js";
import type { Contract, ContractUnit, SizedUnit } from "../contract.js";
import type { Millis } from "../money/millis.js";
import type { Share } from "../money/share.js";

/** What a price is charged for. */
export type PricedPer = "month" | "kWh" | "10A" | "kVA" | "kW" | "A" | "percent";

/** A price as a price list shows it. */
export interface PriceTerms {
  /** NaN where it is not on record. A percentage is in thousandths. */
  price: Millis;
  per: PricedPer;
  /** It applies above the first of these and up to the second. With neither, to the contract of `size` alone. */
  limits?: { unit: SizedUnit | "kWh"; above?: number; upTo?: number; size?: number };
  /** The most that a percentage comes to in a month. */
  cap?: Millis;
}

/** What a basic charge decides about its plan, besides its own amount. */
export interface BasicTerms {
  /** The kinds of contract that the plan takes. */
  units: readonly ContractUnit[];
  /** The only sizes that have a price. Without it, the plan takes every size that its supply has. */
  listedSizes?: readonly number[];
  /** The line that it makes on a bill, if it makes one. */
  line?: "basic" | "minimum-charge";
  /** The kWh that the charge already pays for. */
  blockKwh: number;
  /** How much of the charge is due in a month with no use. */
  whenUnused: "half" | "full";
}

/** A kind of basic charge. `Charge` is how a plan file writes it. */
export interface BasicKind<Charge> {
  terms: (charge: Charge) => BasicTerms;
  /** Its rows of a price list. */
  prices: (charge: Charge) => PriceTerms[];
  /** Reads the prices once, and gives the function that prices a whole month of any contract size. */
  pricer: (charge: Charge) => (size: number) => Millis;
}

/** What a discount or a fee can be charged on. */
export interface ExtraBasis {
  /** The basic and energy charges. */
  charges: Millis;
  contract: Contract;
  kwh: number;
  /** The billing month. */
  month: Month;
  /** How much of a month the bill is for. */
  share: Share;
}

/** The size of a discount or a fee, before its sign. */
export interface ExtraAmount {
  amount: Millis;
  /** The price of each kWh, for an amount that is charged by the kWh. */
  rate?: Millis;
  /** What is left below a thousandth of a yen, out of `REMAINDER_PARTS`. */
  remainder?: number;
}

export const REMAINDER_PARTS = 100_000;

/** A kind of discount or fee. `Charge` is how a plan file writes it. */
export interface ExtraKind<Charge> {
  /** A plan that has it cannot price a bill without a contract size. */
  needsSize: boolean;
  /** Its row of a month's price list, before its sign. */
  price: (charge: Charge, month: Month) => PriceTerms;
  /** Reads the prices once, and gives the function that prices it on any bill. */
  pricer: (charge: Charge) => (basis: ExtraBasis) => ExtraAmount;
}
