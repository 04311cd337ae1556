import type { RateBook } from "../book/book.js";
import type { Day } from "../domain/calendar/day.js";
import { isEstimated } from "../domain/certainty/certainty.js";
import type { Millis } from "../domain/money/millis.js";
import { unlessRefused } from "../domain/refusal.js";
import { netPriceAt, type NetPrice } from "../fuel/net-price.js";
import type { Shift } from "../fuel/query.js";
import { unitPrice, type UnitPrice } from "../fuel/unit-price.js";
import type { Item } from "./line.js";
import { misuse } from "./problems.js";
import type { BillSetup } from "./request.js";
import type { Tariff } from "./tariff.js";

/** One term of the adjustment, signed. */
export interface AdjustmentTerm {
  item: Item;
  perKwh: Millis;
  perBlock: Millis;
}

/** A bill's fuel, island and subsidy prices, from the rate book or from the slip. */
export interface Adjustments {
  terms: AdjustmentTerm[];
  /** The recorded prices behind them. */
  sources: UnitPrice[];
  /** The slip gave no amount for the block, so the per-kWh price stands in for it. */
  blockIsGuessed: boolean;
}

const NO_BLOCK: NetPrice = { fuel: 0, island: 0, subsidy: 0 };

function termsOf(perKwh: NetPrice, perBlock: NetPrice): AdjustmentTerm[] {
  const terms: AdjustmentTerm[] = [
    { item: { id: "fuel" }, perKwh: perKwh.fuel, perBlock: perBlock.fuel },
    { item: { id: "island" }, perKwh: perKwh.island, perBlock: perBlock.island },
    { item: { id: "subsidy" }, perKwh: 0 - perKwh.subsidy, perBlock: 0 - perBlock.subsidy },
  ];
  return terms.filter((term) => term.item.id === "fuel" || term.perKwh || term.perBlock);
}

function netOf({ terms }: Adjustments, per: "perKwh" | "perBlock"): Millis {
  return terms.reduce((sum, term) => sum + term[per], 0);
}

function fromBook(book: RateBook, setup: BillSetup, tariff: Tariff, day: Day | undefined, shift: Shift): Adjustments {
  const { area, month, uncapped, whatIf } = setup;
  const low = unitPrice(book, { area, month, day, uncapped, whatIf, supply: "low" });
  const block =
    tariff.blockKwh > 0 ? unitPrice(book, { area, month, day, uncapped, whatIf, supply: "block" }) : undefined;
  return {
    terms: termsOf(netPriceAt(book, low, shift), block ? netPriceAt(book, block, shift) : NO_BLOCK),
    sources: block ? [low, block] : [low],
    blockIsGuessed: false,
  };
}

function fromSlip(book: RateBook, setup: BillSetup, tariff: Tariff, price: Millis): Adjustments {
  const rates = tariff.bands.flatMap(({ tiers, seasons }) => [...tiers, ...(seasons?.values() ?? [])]);
  if (rates.some(({ rate }) => rate + price < 0)) throw misuse({ code: "slip-price-too-low", price });
  let block = tariff.blockKwh > 0 ? setup.slipBlockPrice : 0;
  if (block === undefined) {
    // A slip that shows the recorded price per kWh has the recorded amount for the block too.
    const recorded = unlessRefused(() => fromBook(book, setup, tariff, undefined, 0));
    if (recorded && netOf(recorded, "perKwh") === price && !recorded.sources.some(isEstimated))
      block = netOf(recorded, "perBlock");
  }
  return {
    terms: [{ item: { id: "fuel" }, perKwh: price, perBlock: block ?? price * tariff.blockKwh }],
    sources: [],
    blockIsGuessed: block === undefined,
  };
}

export function adjustmentsFor(
  book: RateBook,
  setup: BillSetup,
  tariff: Tariff,
  day: Day | undefined,
  shift: Shift,
): Adjustments {
  return setup.slipPrice === undefined
    ? fromBook(book, setup, tariff, day, shift)
    : fromSlip(book, setup, tariff, setup.slipPrice);
}
