/** The ten supply areas, north to south. */
export const AREAS = [
  "hokkaido",
  "tohoku",
  "tokyo",
  "chubu",
  "hokuriku",
  "kansai",
  "chugoku",
  "shikoku",
  "kyushu",
  "okinawa",
] as const;

export type Area = (typeof AREAS)[number];

export const DEFAULT_AREA: Area = "kyushu";

const MINIMUM_CHARGE_AREAS: readonly Area[] = ["kansai", "chugoku", "shikoku", "okinawa"];

/** Households there pay a minimum charge (最低料金); elsewhere they have an ampere contract. */
export function hasMinimumChargePlan(area: Area): boolean {
  return MINIMUM_CHARGE_AREAS.includes(area);
}
