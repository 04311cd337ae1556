import type { Priced } from "../priced.js";

/** Yen for each kWh, as a positive amount. `high` is null where it is not on record. */
export interface SubsidyMonthResult {
  month: string;
  low: string;
  high: string | null;
}

export interface SubsidyResult extends Priced<"subsidy"> {
  supply: string;
  /** The month's own subsidy for that supply, in yen for each kWh. */
  unitPrice: string;
  /** The programme that the month is in, or else the next one, or else the last one. Null where there is none. */
  from: string | null;
  to: string | null;
  /** That programme's months, or those of the range that was asked about. */
  results: SubsidyMonthResult[];
  /** The last month for which it is known whether there is a subsidy. */
  knownThrough: string;
  kwh?: string;
  amount?: string;
}

export interface SurchargeResult extends Priced<"surcharge"> {
  unitPrice: string;
  /** The first and last billing months at this price. */
  from: string;
  to: string;
  kwh?: string;
  /** Whole yen, as a bill has it. */
  amount?: string;
}

export interface PriceResultRow {
  /** As the bill's line has it. */
  id: string;
  name?: string;
  band?: string;
  season?: string;
  tier?: number;
  /** Null where it is not on record. A discount is negative. */
  price: string | null;
  per: "month" | "kWh" | "10A" | "kVA" | "kW" | "A" | "percent";
  /** It applies above `above` and up to `upTo` of this unit, or to a contract of `size`. */
  limits?: { unit: string; above?: number; upTo?: number; size?: number };
  /** The most that a percentage comes to in a month, in yen. */
  cap?: string | null;
  optional?: boolean;
  /** The price before a revision of the last twelve months. */
  before?: string;
  estimated: boolean;
}

export interface TariffResult extends Priced<"tariff"> {
  plan: string;
  name: string;
  /** Empty where none was given. */
  contract: string;
  /** The first billing month or day of use of these prices, and the last if they have one. */
  from: string;
  to: string | null;
  /** That contract's basic charge, or the minimum charge. Null where it needs a contract, or is not on record. */
  basic: string | null;
  prices: PriceResultRow[];
  /** Where two contracts are compared: the other one's basic charge, and `basic` less that. */
  otherBasic?: string;
  difference?: string;
}

export interface ExplainResult extends Priced<"explain"> {
  term: string;
  /** The sentences to read out. */
  script: string;
}

export type FactResult = SubsidyResult | SurchargeResult | TariffResult | ExplainResult;
