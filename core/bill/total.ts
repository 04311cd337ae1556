import { hasSize } from "../domain/contract.js";
import { type Millis, YEN } from "../domain/money/millis.js";
import { floorToYen } from "../domain/money/rounding.js";
import { kwhBetween, prorate, prorateKwh } from "../domain/money/share.js";
import { Refusal } from "../domain/refusal.js";
import type { BillRates } from "./bill-rates.js";
import { requireSizeFits, requireUseFits } from "./fit.js";
import { type Line, metered } from "./line.js";
import type { Part } from "./part.js";
import { bandCharge, extrasCharge, fixedCharge, givenSeasonsCharge } from "./plan-charges.js";
import { missing, misuse } from "./problems.js";
import type { Breakdown, Usage } from "./request.js";
import { kwhBySeason, kwhOfStretch } from "./season-kwh.js";
import type { BandRates } from "./tariff.js";

/** The limits on prices, sizes and use keep a charge below this, but a what-if on a plan's own formula might not. */
export const LARGEST_CHARGE: Millis = 6_000_000_000_000 * YEN;

/** A band's kWh in each of a part's seasons, if they were given. It stands apart so that `partCharge` makes no closure. */
function kwhOfStretches(rates: BillRates, part: Part, band: BandRates, use: Usage): number[] | undefined {
  const bySeason = kwhBySeason(rates, part, band, use);
  return bySeason && part.seasons.map((stretch) => kwhOfStretch(rates, stretch, bySeason));
}

function partCharge(
  rates: BillRates,
  part: Part,
  size: number,
  billKwh: number,
  breakdown?: Breakdown,
  lines?: Line[],
): Millis {
  const { tariff, share, start, end } = part;
  const bands = breakdown?.bands;
  const hasBands = tariff.bands.length > 1;
  if (!hasSize(part.sizes, size)) requireSizeFits(tariff.plan, { unit: part.unit, size });
  if (hasBands) requireUseFits(tariff.plan, billKwh, bands);

  let charge = fixedCharge(part, size, billKwh === 0, lines);
  const blockKwh = prorateKwh(tariff.blockKwh, share);
  let kwh = 0;
  for (const band of tariff.bands) {
    const bySeason = breakdown?.seasons && kwhOfStretches(rates, part, band, { ...breakdown, kwh: billKwh });
    if (bySeason) {
      charge += givenSeasonsCharge(part, band, bySeason, blockKwh, lines);
      for (const used of bySeason) kwh += used;
      continue;
    }
    const used = kwhBetween(hasBands ? (bands?.[band.id] ?? 0) : billKwh, start, end);
    charge += bandCharge(part, band, Math.max(0, used - blockKwh), lines);
    kwh += used;
  }
  if (part.extras.length > 0) charge += extrasCharge(part, charge, size, kwh, lines);
  const pastBlock = Math.max(0, kwh - blockKwh);
  for (const { item, perKwh, perBlock } of part.adjustments.terms)
    charge += metered(item, pastBlock, perKwh, prorate(perBlock, share), lines);
  if (Number.isNaN(charge)) throw missing({ code: "price-unknown", name: tariff.plan.name });

  if (Math.abs(charge) > LARGEST_CHARGE) throw misuse({ code: "charge-past-limit", yen: LARGEST_CHARGE / YEN });
  const minimum = prorate(part.monthlyMinimum, share);
  if (charge >= minimum) return charge;
  lines?.push({ id: "monthly-minimum", group: "monthly-minimum", amount: minimum - charge });
  return minimum;
}

/** The charge before the debit discount and the surcharges. */
export function chargeBeforeDiscount(
  rates: BillRates,
  size: number,
  kwh: number,
  breakdown?: Breakdown,
  lines?: Line[],
): Millis {
  const { parts } = rates;
  let charge = 0;
  for (const part of parts) {
    const firstLine = lines?.length;
    charge += partCharge(rates, part, size, kwh, breakdown, lines);
    if (lines && parts.length > 1) for (const line of lines.slice(firstLine)) line.period = part.period;
  }
  return charge;
}

/** Adds the user's fee to a total in whole yen, and takes off the rebate. */
function afterOneOffs({ fee, rebate }: BillRates, total: number, lines?: Line[]): number {
  const taken = Math.min(rebate, total + fee);
  if (fee > 0) lines?.push({ id: "fee", group: "one-off", amount: fee * YEN });
  if (taken > 0) lines?.push({ id: "rebate", group: "one-off", amount: -taken * YEN });
  return total + fee - taken;
}

/** A bill's total in whole yen. A request or a `Usage` serves as its own `breakdown`. */
export function totalFor(rates: BillRates, size: number, kwh: number, breakdown?: Breakdown, lines?: Line[]): number {
  const beforeDiscount = chargeBeforeDiscount(rates, size, kwh, breakdown, lines);
  const discount = Math.min(rates.debitDiscount, beforeDiscount);
  if (discount > 0) lines?.push({ id: "debit-discount", group: "debit-discount", amount: -discount });
  const charge = beforeDiscount - discount;
  let total = floorToYen(charge);
  if (total * YEN !== charge) lines?.push({ id: "rounding", group: "rounding", amount: total * YEN - charge });

  const pastBlock = Math.max(0, kwh - prorateKwh(rates.blockKwh, rates.share));
  for (const { id, rate } of rates.surcharges) {
    const block = prorate(rates.blockKwh * rate, rates.share);
    const yen = floorToYen(block + pastBlock * rate);
    lines?.push({ id, group: "surcharge", amount: yen * YEN, kwh: pastBlock, rate, block });
    total += yen;
  }
  return afterOneOffs(rates, total, lines);
}

/** NaN where the rates lack the size, the bands or a price, as those before a revision may. It then fits no total. */
export function totalOrNaN(rates: BillRates, size: number, kwh: number, breakdown?: Breakdown): number {
  try {
    return totalFor(rates, size, kwh, breakdown);
  } catch (error) {
    if (error instanceof Refusal) return NaN;
    throw error;
  }
}
