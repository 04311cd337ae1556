/**
 * Past any of these a plan file is refused. With prices under 1,000 yen a kWh and charges under 100,000 yen, as in
 * the rate book, they keep a bill's whole-number arithmetic exact. Listed in docs/rate-book.md.
 */
export const PLAN_LIMITS = {
  bands: 12,
  /** Of tiers, steps, discounts, fees, aliases and a band's hours, each. */
  listItems: 20,
  contractSize: 999,
  tierKwh: 99_999,
  nameLength: 75,
} as const;
