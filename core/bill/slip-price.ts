import type { RateBook } from "../book/book.js";
import { islandFor, subsidiesFor } from "../book/lookup.js";
import { isEstimated } from "../domain/certainty/certainty.js";
import { type Millis, YEN } from "../domain/money/millis.js";
import { Refusal, unlessRefused } from "../domain/refusal.js";
import { adjustmentFor, requireNet, termOf } from "../fuel/adjustment.js";
import type { Shift } from "../fuel/query.js";
import { type Adjustments, queryFor, recordedAdjustments } from "./adjustments.js";
import { misuse } from "./problems.js";
import type { BillSetup } from "./request.js";
import type { Tariff } from "./tariff.js";

// A real price can outweigh a free or cheap band. The lowest on record is −17.77, so one below this is a line's amount.
const LOWEST_REAL_PRICE = -20 * YEN;

/** If the slip's price per kWh is the one on record, its amount for the block must be the recorded one too. */
function recordedBlock(book: RateBook, setup: BillSetup, tariff: Tariff, price: Millis): Millis | undefined {
  const [perKwh, block] = (["kwh", "block"] as const).map((per) =>
    unlessRefused(() => requireNet(adjustmentFor(book, queryFor(setup, tariff, per)))),
  );
  return perKwh?.amount === price && block && !isEstimated(perKwh) && !isEstimated(block) ? block.amount : undefined;
}

/** A slip's net price already holds the island adjustment and the subsidy, so it makes the bill's only such line. */
function netAdjustments(book: RateBook, setup: BillSetup, tariff: Tariff, price: Millis): Adjustments {
  const rates = tariff.bands.flatMap(({ tiers, seasons }) => [...tiers, ...(seasons?.values() ?? [])]);
  if (price < LOWEST_REAL_PRICE && rates.some(({ rate }) => rate + price < 0))
    throw misuse({ code: "slip-price-too-low", price });
  if (tariff.plan.blockKwh === 0 && setup.slipBlockPrice !== undefined)
    throw misuse({ code: "no-block", name: tariff.plan.name });
  const block = tariff.plan.blockKwh > 0 ? (setup.slipBlockPrice ?? recordedBlock(book, setup, tariff, price)) : 0;
  return {
    terms: [
      { item: { id: "fuel", group: "adjustment" }, perKwh: price, perBlock: block ?? price * tariff.plan.blockKwh },
    ],
    sources: [],
    doubts: block === undefined ? [{ code: "block-guessed" }] : [],
    remarks: [],
  };
}

/** Without an island adjustment or a subsidy, the formula's price is the net one. */
function mayHaveOtherTerms(book: RateBook, { area, month, supply }: BillSetup): boolean {
  // High voltage may have a market term too.
  if (supply) return true;
  const subsidies = subsidiesFor(book, area, month);
  return islandFor(book, area, { month }) !== undefined || !subsidies || subsidies.some(({ low }) => Number(low) > 0);
}

/** Slips print the formula's price or the net price under the same label. The recorded prices tell which it is. */
export function slipAdjustments(
  book: RateBook,
  setup: BillSetup,
  tariff: Tariff,
  price: Millis,
  shift: Shift,
): Adjustments {
  const recorded = unlessRefused(() => adjustmentFor(book, queryFor(setup, tariff, "kwh")));
  const [formula, net] = [recorded && termOf(recorded, "fuel"), recorded?.net].map((term) =>
    term instanceof Refusal ? undefined : term?.amount,
  );
  const isFormulaPrice = price === formula && price !== net;
  if (isFormulaPrice && setup.slipPriceMayBeFormula && setup.slipBlockPrice === undefined) {
    const adjustments = recordedAdjustments(book, setup, tariff, undefined, shift);
    return { ...adjustments, remarks: [{ code: "read-as-formula-price", price, isCaution: true }] };
  }
  const adjustments = netAdjustments(book, setup, tariff, price);
  if (setup.slipPriceMayBeFormula && price !== net && mayHaveOtherTerms(book, setup))
    adjustments.doubts.push({ code: "price-may-not-be-net" });
  else if (isFormulaPrice) adjustments.remarks.push({ code: "net-equals-formula-price", price, isCaution: true });
  return adjustments;
}
