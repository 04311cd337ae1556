import { REMAINDER_PARTS } from "../domain/charges/kind.js";
import { type Millis, SEN } from "../domain/money/millis.js";
import { divideHalfAway, scaleToSen } from "../domain/money/rounding.js";
import { kwhBetween, prorate, prorateKwh } from "../domain/money/share.js";
import { type Item, type Line, metered } from "./line.js";
import type { Part } from "./part.js";
import type { BandRates } from "./tariff.js";

// What a plan itself charges: the basic charge, energy, and its discounts and fees.

/** A part's share of an amount that is given for the whole bill. The parts' shares add up to it exactly. */
function givenCharge({ start, end }: Part, item: Item, whole: Millis, lines?: Line[]): Millis {
  const amount = prorate(whole, end) - (start ? prorate(whole, start) : 0);
  lines?.push({ ...item, amount });
  return amount;
}

/** Dropping what lies below a thousandth of a yen cannot change the floored charge. */
function percentOf(monthly: Millis, percent: number, toSen: Part["basicToSen"]): Millis {
  if (toSen === "half-up") return scaleToSen(monthly, percent, 100);
  const step = toSen === "down" ? SEN : 1;
  return Math.floor((monthly * percent) / (100 * step)) * step;
}

export function fixedCharge(part: Part, size: number, isUnused: boolean, lines?: Line[]): Millis {
  const { tariff, share } = part;
  const { amounts, blockKwh, basicLine: id } = tariff;
  if (amounts?.basic !== undefined)
    return givenCharge(part, { id: id ?? "basic", group: "basic" }, amounts.basic, lines);
  const monthly = tariff.monthlyBasic(size);
  const divisor = isUnused && tariff.whenUnused === "half" ? 2 : 1;
  const amount = prorate(monthly, share) / divisor;
  if (id) lines?.push({ id, group: "basic", amount, kwh: blockKwh ? prorateKwh(blockKwh, share) : undefined });
  const basicPercent = isUnused ? part.unusedPercent : part.basicPercent;
  if (basicPercent === 100) return amount;
  const adjusted = prorate(percentOf(monthly, basicPercent, isUnused ? "half-up" : part.basicToSen), share) / divisor;
  lines?.push({ id: "power-factor", group: "basic", amount: adjusted - amount });
  return adjusted;
}

/** The energy charge for a band's kWh in one season. */
function seasonCharge(band: BandRates, season: string, kwh: number, lines?: Line[]): Millis {
  if (kwh === 0) return 0;
  const found = band.seasons?.get(season);
  return found ? metered(found.item, kwh, found.rate, 0, lines) : NaN;
}

/** The energy charge for a band whose kWh by season are not known. */
function sharedSeasonsCharge({ seasons, allKwhIn }: Part, band: BandRates, kwh: number, lines?: Line[]): Millis {
  if (allKwhIn) {
    const charges = seasons.map(({ season }) => seasonCharge(band, season, kwh));
    return allKwhIn === "cheapest-season" ? Math.min(...charges) : Math.max(...charges);
  }
  let sum = 0;
  for (const { season, start, end } of seasons) sum += seasonCharge(band, season, kwhBetween(kwh, start, end), lines);
  return sum;
}

/** The energy charge for known kWh in each of a part's seasons. A minimum charge's kWh come off them in proportion. */
export function givenSeasonsCharge(
  { seasons }: Part,
  band: BandRates,
  used: readonly number[],
  blockKwh: number,
  lines?: Line[],
): Millis {
  let left = used.reduce((sum, kwh) => sum + kwh, 0);
  let chargeable = Math.max(0, left - blockKwh);
  let sum = 0;
  for (const [index, { season }] of seasons.entries()) {
    const kwh = used[index] ?? 0;
    // Without a minimum charge the product is not needed, and at high voltage it could pass the safe integers.
    const charged = kwh === 0 || blockKwh === 0 ? kwh : divideHalfAway(chargeable * kwh, left);
    sum += seasonCharge(band, season, charged, lines);
    chargeable -= charged;
    left -= kwh;
  }
  return sum;
}

export function bandCharge(part: Part, band: BandRates, kwh: number, lines?: Line[]): Millis {
  const given = part.tariff.amounts?.energy;
  if (given !== undefined) return givenCharge(part, { id: "energy", group: "energy" }, given, lines);
  if (band.seasons) return sharedSeasonsCharge(part, band, kwh, lines);
  let sum = 0;
  let left = kwh;
  for (const { item, width, rate } of band.tiers) {
    const used = Math.min(left, prorateKwh(width, part.share));
    if (used > 0) sum += metered(item, used, rate, 0, lines);
    left -= used;
  }
  return sum;
}

/**
 * The discounts and fees on a part whose basic and energy charges are `charges`. What one of them has below a
 * thousandth of a yen is carried to the next and dropped at the end, which cannot change the floored charge.
 */
export function extrasCharge(part: Part, charges: Millis, size: number, kwh: number, lines?: Line[]): Millis {
  const basis = { charges, contract: { unit: part.unit, size }, kwh, month: part.month, share: part.share };
  let sum = 0;
  let carried = 0;
  for (const { item, sign, price } of part.extras) {
    const { amount: unsigned, rate, remainder = 0 } = price(basis);
    carried += sign * remainder;
    const whole = Math.floor(carried / REMAINDER_PARTS);
    carried -= whole * REMAINDER_PARTS;
    const amount = sign * unsigned + whole;
    lines?.push({ ...item, amount, ...(rate !== undefined && { kwh, rate: sign * rate, block: 0 }) });
    sum += amount;
  }
  return sum;
}
