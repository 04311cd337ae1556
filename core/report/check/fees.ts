import type { Explanation, ExplanationId } from "./changes.js";
import { PricedSetup, type SizedUsage } from "./priced-setup.js";

// What retailers charge for a paper bill or a payment slip (発行手数料), with tax or without.
const COMMON_FEES = [100, 110, 220, 330];

function withAmount(
  id: ExplanationId,
  pricedSetup: PricedSetup,
  use: SizedUsage,
  yen: number,
  quoted: number,
): Explanation[] {
  const { fee = 0, rebate = 0 } = pricedSetup.setup;
  const other = pricedSetup.with(yen > 0 ? { fee: fee + yen } : { rebate: rebate - yen });
  const fit = other?.fitOf(use, quoted);
  return other && fit ? [{ changes: [id], pricedSetup: other, use, fit }] : [];
}

/** A few kWh can make up such a gap too, but a fee that the caller did not mention is likelier. */
export function fittingFee(pricedSetup: PricedSetup, use: SizedUsage, quoted: number, gap: number): Explanation[] {
  return COMMON_FEES.includes(gap) && !pricedSetup.setup.fee ? withAmount("fee", pricedSetup, use, gap, quoted) : [];
}

/** The bill with so many yen of a slip's unknown lines, as a fee or a rebate. */
export function withUnpriced(pricedSetup: PricedSetup, use: SizedUsage, quoted: number, yen: number): Explanation[] {
  return yen === 0 ? [] : withAmount("unpriced-lines", pricedSetup, use, yen, quoted);
}
