import type { RateBook } from "../book/book.js";
import { isEstimated } from "../domain/certainty/certainty.js";
import type { Millis } from "../domain/money/millis.js";
import { unlessRefused } from "../domain/refusal.js";
import { adjustmentFor, requireNet } from "../fuel/adjustment.js";
import { queryFor, type Adjustments } from "./adjustments.js";
import { misuse } from "./problems.js";
import type { BillSetup } from "./request.js";
import type { Tariff } from "./tariff.js";

/** A slip that shows the recorded price per kWh has the recorded amount for the block too. */
function recordedBlock(book: RateBook, setup: BillSetup, tariff: Tariff, price: Millis): Millis | undefined {
  const [perKwh, block] = (["low", "block"] as const).map((supply) =>
    unlessRefused(() => requireNet(adjustmentFor(book, queryFor(setup, tariff, supply)))),
  );
  return perKwh?.amount === price && block && !isEstimated(perKwh) && !isEstimated(block) ? block.amount : undefined;
}

/** The net price on a slip stands for every term. */
export function slipAdjustments(book: RateBook, setup: BillSetup, tariff: Tariff, price: Millis): Adjustments {
  const rates = tariff.bands.flatMap(({ tiers, seasons }) => [...tiers, ...(seasons?.values() ?? [])]);
  if (rates.some(({ rate }) => rate + price < 0)) throw misuse({ code: "slip-price-too-low", price });
  const block = tariff.blockKwh > 0 ? (setup.slipBlockPrice ?? recordedBlock(book, setup, tariff, price)) : 0;
  return {
    terms: [{ item: { id: "fuel" }, perKwh: price, perBlock: block ?? price * tariff.blockKwh }],
    sources: [],
    doubts: block === undefined ? [{ code: "block-guessed" }] : [],
    remarks: [],
  };
}
