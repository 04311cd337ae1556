import type { Millis } from "./millis.js";
import { divideHalfAway, scaleToSen } from "./rounding.js";

/** A whole number of days out of another. */
export interface Share {
  days: number;
  of: number;
}

export const WHOLE: Share = { days: 1, of: 1 };

export function prorate(amount: Millis, share: Share): Millis {
  return share === WHOLE || amount === 0 ? amount : scaleToSen(amount, share.days, share.of);
}

export function prorateKwh(kwh: number, share: Share): number {
  return share === WHOLE || kwh === 0 || kwh === Infinity ? kwh : divideHalfAway(kwh * share.days, share.of);
}

/** The kWh used between two points of a period. Each point is rounded, so that the stretches add up. */
export function kwhBetween(kwh: number, start: Share | undefined, end: Share): number {
  return prorateKwh(kwh, end) - (start ? prorateKwh(kwh, start) : 0);
}
