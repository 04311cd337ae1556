import type { Period } from "../domain/calendar/day.js";
import type { Millis } from "../domain/money/millis.js";
import type { TermId } from "../fuel/term.js";

export type LineId =
  | "basic"
  | "power-factor"
  | "minimum-charge"
  | `tier${number}`
  | "energy"
  | "summer"
  | "other-season"
  | `band-${string}`
  | "discount"
  | "fee"
  | TermId
  | "monthly-minimum"
  | "debit-discount"
  | "rounding"
  | "renewable"
  | "solar"
  | "rebate";

/** The part of a bill that a line belongs to. Code that treats several lines alike goes by this, and not by their ids. */
export type LineGroup =
  | "basic"
  | "energy"
  | "extra"
  | "adjustment"
  | "monthly-minimum"
  | "debit-discount"
  | "rounding"
  | "surcharge"
  /** The fee and the rebate that the user gives. A plan's own fee has the id `fee` too, but is an `extra` with a name. */
  | "one-off";

/** What a line is for. */
export interface Item {
  id: LineId;
  group: LineGroup;
  /** The plan's own name for a band, a discount or a fee. */
  name?: string;
  band?: string;
  tier?: number;
  season?: string;
}

/** A line of the slip. A bill's lines add up to its total exactly. */
export interface Line extends Item {
  amount: Millis;
  /** The amount is `block` + `kwh` × `rate`, where these are given. */
  kwh?: number;
  rate?: Millis;
  block?: Millis;
  /** Which days it is for, in a split month. */
  period?: Period;
}

// The functions that price a bill take `lines` last and fill it only when given, so that a column of totals
// and an itemised bill come from the same arithmetic, and the column allocates nothing.

export function metered(item: Item, kwh: number, rate: Millis, block: Millis, lines?: Line[]): Millis {
  const amount = block + kwh * rate;
  // Spelled out, since spreading items of several shapes is slow.
  lines?.push({
    id: item.id,
    group: item.group,
    name: item.name,
    band: item.band,
    tier: item.tier,
    season: item.season,
    amount,
    kwh,
    rate,
    block,
  });
  return amount;
}
