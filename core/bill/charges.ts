import type { Period } from "../domain/calendar/day.js";
import { YEN, type Millis } from "../domain/money/millis.js";
import { divideHalfAway, floorToYen, scaleToSen } from "../domain/money/rounding.js";
import { WHOLE, type Share } from "./schedule.js";
import type { Part, BillRates } from "./bill-rates.js";

export type LineId =
  | "basic"
  | "power-factor"
  | "minimum-charge"
  | `tier${number}`
  | "summer"
  | "other-season"
  | "fuel"
  | "island"
  | "subsidy"
  | "monthly-minimum"
  | "debit-discount"
  | "rounding"
  | "renewable"
  | "solar";

/** A line of the slip. A bill's lines add up to its total exactly. */
export interface Line {
  id: LineId;
  amount: Millis;
  /** The amount is `block` + `kwh` × `rate`, where these are given. */
  kwh?: number;
  rate?: Millis;
  block?: Millis;
  /** Which days it is for, in a split month. */
  period?: Period;
}

// Every function here takes `lines` last and fills it only when given, so that a column of totals
// and an itemised bill come from the same arithmetic, and the column allocates nothing.

function prorate(amount: Millis, share: Share): Millis {
  return share === WHOLE ? amount : scaleToSen(amount, share.days, share.of);
}

function prorateKwh(kwh: number, share: Share): number {
  return share === WHOLE || kwh === Infinity ? kwh : divideHalfAway(kwh * share.days, share.of);
}

function fixedCharge({ tariff, share, basicPercent }: Part, size: number, isUnused: boolean, lines?: Line[]): Millis {
  if (tariff.blockKwh > 0) {
    const amount = prorate(tariff.blockCharge, share);
    lines?.push({ id: "minimum-charge", amount, kwh: prorateKwh(tariff.blockKwh, share) });
    return amount;
  }
  // Doubled, because the smallest power contract is half a kW.
  const monthly = scaleToSen(tariff.basicRate, size * 2, tariff.basicPer * 2);
  const divisor = isUnused ? 2 : 1;
  const basic = prorate(monthly, share) / divisor;
  lines?.push({ id: "basic", amount: basic });
  if (basicPercent === 100) return basic;
  const adjusted = prorate(scaleToSen(monthly, basicPercent, 100), share) / divisor;
  lines?.push({ id: "power-factor", amount: adjusted - basic });
  return adjusted;
}

function metered(id: LineId, kwh: number, rate: Millis, block: Millis, lines?: Line[]): Millis {
  const amount = block + kwh * rate;
  lines?.push({ id, amount, kwh, rate, block });
  return amount;
}

function energyCharge({ tariff, share, summer }: Part, kwh: number, lines?: Line[]): Millis {
  let sum = 0;
  if (tariff.seasons) {
    const earlier = divideHalfAway(kwh * (summer.first ? summer.days : summer.of - summer.days), summer.of);
    const summerKwh = summer.first ? earlier : kwh - earlier;
    if (summerKwh > 0) sum += metered("summer", summerKwh, tariff.seasons.summer, 0, lines);
    if (summerKwh < kwh) sum += metered("other-season", kwh - summerKwh, tariff.seasons.other, 0, lines);
    return sum;
  }
  let left = kwh;
  for (const { id, width, rate } of tariff.tiers) {
    const used = Math.min(left, prorateKwh(width, share));
    if (used > 0) sum += metered(id, used, rate, 0, lines);
    left -= used;
  }
  return sum;
}

function partCharge(part: Part, size: number, kwh: number, isUnused: boolean, lines?: Line[]): Millis {
  const { tariff, share } = part;
  const { perKwh, perBlock } = part.adjustments;
  const pastBlock = Math.max(0, kwh - prorateKwh(tariff.blockKwh, share));
  let charge = fixedCharge(part, size, isUnused, lines) + energyCharge(part, pastBlock, lines);
  charge += metered("fuel", pastBlock, perKwh.fuel, prorate(perBlock.fuel, share), lines);
  if (perKwh.island || perBlock.island)
    charge += metered("island", pastBlock, perKwh.island, prorate(perBlock.island, share), lines);
  if (perKwh.subsidy)
    charge += metered("subsidy", pastBlock, -perKwh.subsidy, prorate(0 - perBlock.subsidy, share), lines);
  const minimum = prorate(tariff.monthlyMinimum, share);
  if (charge >= minimum) return charge;
  lines?.push({ id: "monthly-minimum", amount: minimum - charge });
  return minimum;
}

/** The charge before the debit discount and the surcharges. */
export function chargeBeforeDiscount({ parts }: BillRates, size: number, kwh: number, lines?: Line[]): Millis {
  let charge = 0;
  let used = 0;
  for (const part of parts) {
    const usedByEnd = prorateKwh(kwh, part.usedByEnd);
    const firstLine = lines?.length;
    charge += partCharge(part, size, usedByEnd - used, kwh === 0, lines);
    used = usedByEnd;
    if (lines && parts.length > 1) for (const line of lines.slice(firstLine)) line.period = part.period;
  }
  return charge;
}

/** A bill's total in whole yen. */
export function totalFor(rates: BillRates, size: number, kwh: number, lines?: Line[]): number {
  const beforeDiscount = chargeBeforeDiscount(rates, size, kwh, lines);
  const discount = Math.min(rates.debitDiscount, beforeDiscount);
  if (discount > 0) lines?.push({ id: "debit-discount", amount: -discount });
  const charge = beforeDiscount - discount;
  let total = floorToYen(charge);
  if (total * YEN !== charge) lines?.push({ id: "rounding", amount: total * YEN - charge });

  const pastBlock = Math.max(0, kwh - prorateKwh(rates.blockKwh, rates.share));
  for (const { id, rate } of rates.surcharges) {
    const block = prorate(rates.blockKwh * rate, rates.share);
    const yen = floorToYen(block + pastBlock * rate);
    lines?.push({ id, amount: yen * YEN, kwh: pastBlock, rate, block });
    total += yen;
  }
  return total;
}
