import type { Millis } from "../domain/money/millis.js";
import type { Tariff } from "./tariff.js";

// What a monthly minimum (最低月額料金) can be where a regulated tariff's own is not on record.

// Every minimum on record is at most the 10 A basic charge and about 1 kWh, so 3 kWh leaves room to spare.
const SMALLEST_AMPERES = 10;
const MOST_KWH_IN_A_MINIMUM = 3;

export function isMinimumUnknown({ plan }: Tariff): boolean {
  return "A" in plan.contracts && plan.marks.includes("min_monthly");
}

/** The tariff's monthly minimum or, where that is unknown, the most that it could be. */
export function highestMinimum(tariff: Tariff): Millis {
  if (!isMinimumUnknown(tariff)) return tariff.monthlyMinimum;
  const firstRate = tariff.bands[0]?.tiers[0]?.rate ?? 0;
  return Math.max(tariff.monthlyMinimum, tariff.monthlyBasic(SMALLEST_AMPERES) + MOST_KWH_IN_A_MINIMUM * firstRate);
}
