/** What a slip prints, and what its figures rest on. `explain` takes each of these as its word. */
export const SLIP_TERMS = [
  "basic-charge",
  "minimum-charge",
  "energy-charge",
  "seasons",
  "time-bands",
  "fuel-adjustment",
  "net-adjustment",
  "average-fuel-price",
  "base-fuel-price",
  "fuel-cap",
  "island-adjustment",
  "market-adjustment",
  "subsidy",
  "surcharge",
  "solar-surcharge",
  "debit-discount",
  "discounts-and-fees",
  "power-factor",
  "monthly-minimum",
  "consumption-tax",
  "rounding",
  "proration",
  "billing-month",
  "contract-size",
  "meter-reading",
  "wheeling-charge",
] as const;
export type SlipTerm = (typeof SLIP_TERMS)[number];

/** The terms that are prices of a plan, and so can head its price list. */
export const PRICE_TERMS = [
  "basic-charge",
  "minimum-charge",
  "energy-charge",
  "monthly-minimum",
  "debit-discount",
  "discounts-and-fees",
] as const satisfies SlipTerm[];
export type PriceTerm = (typeof PRICE_TERMS)[number];

export function isPriceTerm(term: SlipTerm | undefined): term is PriceTerm {
  return PRICE_TERMS.some((each) => each === term);
}

/** Whether the answer depends on the customer's plan. */
export function isOfAPlan({ topic, term }: FactAsked): boolean {
  return topic === "price-list" || isPriceTerm(term);
}

/** A question that the rate book answers without pricing a bill. `when` asks for a month or a day, and not an amount. */
export type FactAsked =
  | { topic: "subsidy" | "surcharge"; term?: undefined; when?: "start" | "end" }
  | { topic: "price-list"; term?: PriceTerm; when?: "start" }
  | { topic: "explain"; term: SlipTerm; when?: undefined };

export interface FactMeanings {
  fact: FactAsked;
  /** The question is about one line of a bill, so nothing that lacks those lines answers it. */
  billLine: true;
}
