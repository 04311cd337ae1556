import type { PlanRule } from "../../book/plan-file/faults.js";
import { PLAN_LIMITS } from "../../book/plan-file/limits.js";
import type { Month } from "../../domain/calendar/month.js";
import { basics } from "./basics.js";

export const rows = {
  empty: "is empty, and is needed",
  unreadable: (value: string, expected: string): string => `${basics.quoted(value)} is not ${expected}`,
  planMismatch: "does not go with this area and basic_per",
  notForPlan: "must be empty for this plan",
  blockPastTier: "must be below the first tier's limit",
  endsBeforeStart: "is before the row's start",
  capBelowBase: "is below the base price",
  tolerance: "must be 0 for published prices and above 0 for estimated ones",
  onlyForSpot: "must be empty unless market is spot",
  weights: "must add up to 1 with all_day_weight",
  noPrice: "is needed where the net price is empty",
  onlyForHighVoltage: "can be yes only for high and extra-high voltage",
  regulatedId: "must be empty for a regulated plan, whose price is the area's",
  expected: {
    month: "a month such as 2026-01",
    start: "a month such as 2026-11 or a day such as 2026-11-01",
    months: "a list of months with spaces between",
    day: "a day such as 2026-11-01",
    window: "a window such as M-3/21..M-2/20 or M-5/01..M-3/last",
    hours: "a span of whole hours such as 8-16",
    price: "a price in yen to the sen, within ±1,000",
    planId: "a plan's id: up to 50 lower-case letters, digits and dashes, such as acme-night",
    supply: "low, block, high or extra-high",
    market: "none, spot or unknown",
    doubted: "fuel-prices, schemes, high-voltage, tariffs or plans",
    area: "one of the ten areas",
    areaOrAll: "all or one of the ten areas",
    areas: "a list of areas with spaces between",
    fuelPrice: "whole yen from 1,000 to 1,000,000",
    whole: "a whole number below 10,000",
    yen: "an amount of 0 or more, in yen to the sen",
    rate: "a rate of 0 or more, in yen per kWh to the sen",
    factor: "a number below 100 with at most six decimals",
    tiers: "rising tiers such as 120:18.37;300:23.97;:26.97",
    yesNo: "yes or no",
    evidence: "published or estimated",
    plan: "lighting, lighting-a, lighting-b, lighting-c or power",
    basicPer: "10A, kVA or kW",
    surcharge: "renewable or solar",
    item: "a flat-rate item such as lamp-10w",
    per: "month or day",
    fields: "a list of this table's column names",
    text: "one line of at most 500 characters",
  },
};

export const planRules: Record<PlanRule, string> = {
  unknownKey: "is not a key that belongs here",
  missing: "is missing",
  reservedId: "is reserved; choose another id",
  repeated: "is used twice in this plan",
  repeatedVersion: "is in the same month as the start of another version with this id and area",
  endsBeforeStart: "is before from",
  onePrice: "needs exactly one of rate, rates and tiers",
  notRising: "must be above the limit before it",
  lastTierOpen: "must be null in the last tier",
  blockPastTier: "must be below the first tier's limit",
  blockWithBands: "can be block only on a plan with one band",
  everyMonthOnce: "must hold each month from 1 to 12 once",
  notASeason: "is not one of the plan's seasons",
  needsHolidays: "tells weekdays from holidays, so the plan needs holidays",
  noHoursLeft: "has no hour that an earlier band does not take",
  hoursUncovered: "leaves hours in no band; without it, the last band takes the rest",
  capBelowBase: "is below base_price",
};

export const planValues = {
  versions: "a list of plan versions, each starting with “- id:” in YAML",
  list: "a list of one or more items",
  keys: "a set of keys with values",
  name: `a name of one line, at most ${PLAN_LIMITS.nameLength} characters`,
  bandId: "an id of up to 30 lower-case letters, digits and dashes, such as night",
  season: "a season's name of one word, such as summer",
  boolean: "true or false",
  size: `a contract's size: 0.5, or a whole number up to ${PLAN_LIMITS.contractSize}`,
  kwh: `whole kWh from 1 to ${basics.whole(PLAN_LIMITS.tierKwh)}`,
  percent: "a percentage above 0 and up to 100, with at most two decimals",
  weight: "a number below 10 with at most six decimals",
  monthOfYear: "a month from 1 to 12",
  dayOfYear: "a day of the year such as 12-31",
  weekday: "mon, tue, wed, thu, fri, sat or sun",
  days: "all, weekday or holiday",
  unit: "A, kVA or kW",
  basicKind: "a basic charge of the kind per, steps, block, table or none",
  extraKind: "of the kind percent, monthly, per_kwh or per_kw",
  fuel: "area, published, none or a formula of the plan's own",
  mark: "rates, capped or fuel",
};

export const checks = {
  tooMany: (most: number): string => `has more than the limit of ${most} items`,
  priceJump: (fuel: string, percent: number, month: Month, price: string): string =>
    `Warning: ${fuel} is ${percent}% away from ${month} (${price}). Check for a swapped or dropped digit.`,
  farFromReplaced: (cell: string, value: string, other: string): string =>
    `Warning: ${cell} goes from ${other} to ${value}. Check the digits and the unit.`,
  farFromNeighbour: (cell: string, value: string, other: string, month: Month): string =>
    `Warning: ${cell} is ${value}, far from ${other} in ${month}. Check the digits and the unit.`,
  cell: (column: string, row: string): string => `${basics.quoted(column)} in ${row}`,
  gap: (month: Month): string => `Warning: ${month} is not on record, so this leaves a gap. Check the month.`,
  overlap: (row: string, other: string, months: string): string =>
    `Warning: ${row} overlaps ${other} in the bills of ${months}, where the one that starts later applies. Its dates count as billing months.`,
};
