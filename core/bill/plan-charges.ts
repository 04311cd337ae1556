import type { ContractUnit } from "../domain/contract.js";
import type { Millis } from "../domain/money/millis.js";
import { scaleToSen } from "../domain/money/rounding.js";
import { kwhBetween, prorate, prorateKwh } from "../domain/money/share.js";
import type { Part } from "./bill-rates.js";
import { metered, type Line } from "./line.js";
import type { BandRates, ExtraRate, Tariff } from "./tariff.js";

// What a plan itself charges: the basic charge, energy, and its discounts and fees.

/** Doubled, because the smallest power contract is half a kW. */
function bySize(rate: Millis, size: number, per: number): Millis {
  return scaleToSen(rate, size * 2, per * 2);
}

function monthlyBasic({ steps, basicRate, basicPer }: Tariff, size: number): Millis {
  if (steps.length === 0) return bySize(basicRate, size, basicPer);
  let top = { upTo: 0, charge: 0 };
  for (top of steps) if (size <= top.upTo) return top.charge;
  return top.charge + bySize(basicRate, size - top.upTo, basicPer);
}

export function fixedCharge(part: Part, size: number, isUnused: boolean, lines?: Line[]): Millis {
  const { tariff, share } = part;
  if (tariff.blockKwh > 0) {
    const amount = prorate(tariff.blockCharge, share);
    lines?.push({ id: "minimum-charge", amount, kwh: prorateKwh(tariff.blockKwh, share) });
    return amount;
  }
  const monthly = monthlyBasic(tariff, size);
  const divisor = isUnused ? 2 : 1;
  const basic = prorate(monthly, share) / divisor;
  if (lines && tariff.plan.basic.kind !== "none") lines.push({ id: "basic", amount: basic });
  const basicPercent = isUnused ? part.unusedPercent : part.basicPercent;
  if (basicPercent === 100) return basic;
  const adjusted = prorate(scaleToSen(monthly, basicPercent, 100), share) / divisor;
  lines?.push({ id: "power-factor", amount: adjusted - basic });
  return adjusted;
}

export function bandCharge({ share, seasons }: Part, band: BandRates, kwh: number, lines?: Line[]): Millis {
  let sum = 0;
  if (band.seasons) {
    for (const { season, start, end } of seasons) {
      const used = kwhBetween(kwh, start, end);
      const found = band.seasons.get(season);
      if (used > 0) sum += found ? metered(found.item, used, found.rate, 0, lines) : NaN;
    }
    return sum;
  }
  let left = kwh;
  for (const { item, width, rate } of band.tiers) {
    const used = Math.min(left, prorateKwh(width, share));
    if (used > 0) sum += metered(item, used, rate, 0, lines);
    left -= used;
  }
  return sum;
}

// A percentage is in thousandths.
const WHOLE_PERCENTAGE = 100_000;

function fixedExtra({ kind, amount }: ExtraRate, unit: ContractUnit, size: number): Millis {
  return kind === "monthly" ? amount : bySize(amount, size, unit === "A" ? 10 : 1);
}

/**
 * A percentage of `base` is not rounded. What it has below a thousandth of a yen is carried from one to the next and
 * dropped at the end, which cannot change the floored charge.
 */
export function extrasCharge(part: Part, base: Millis, size: number, kwh: number, lines?: Line[]): Millis {
  let sum = 0;
  let carried = 0;
  const percentage = ({ sign, amount, cap }: ExtraRate): Millis => {
    // In two halves, since the whole product could pass the largest safe integer.
    const low = (base % WHOLE_PERCENTAGE) * amount;
    const millis = Math.floor(base / WHOLE_PERCENTAGE) * amount + Math.floor(low / WHOLE_PERCENTAGE);
    const limit = cap === Infinity ? cap : prorate(cap, part.share);
    if (!(millis < limit)) return sign * Math.min(millis, limit);
    carried += sign * (low % WHOLE_PERCENTAGE);
    const whole = Math.floor(carried / WHOLE_PERCENTAGE);
    carried -= whole * WHOLE_PERCENTAGE;
    return sign * millis + whole;
  };
  for (const extra of part.extras) {
    const { item, kind, sign } = extra;
    if (kind === "per_kwh") sum += metered(item, kwh, sign * extra.amount, 0, lines);
    else {
      const amount =
        kind === "percent" ? percentage(extra) : sign * prorate(fixedExtra(extra, part.unit, size), part.share);
      lines?.push({ ...item, amount });
      sum += amount;
    }
  }
  return sum;
}
