import { modelBill } from "../bill/bill.js";
import type { RateBook } from "../book/book.js";
import type { Area } from "../domain/areas.js";
import type { Month } from "../domain/calendar/month.js";
import type { Doubt } from "../domain/certainty/certainty.js";
import { FUEL_UNITS, FUELS, type Fuel } from "../domain/fuels.js";
import { YEN, type Millis } from "../domain/money/millis.js";
import { Refusal, unlessRefused } from "../domain/refusal.js";
import { FLAT_ITEMS, type Supply } from "../domain/supply.js";
import { adjustmentFor, termOf, type Adjustment } from "../fuel/adjustment.js";
import type { Per } from "../fuel/supply-rule.js";
import { multiplied, type Term } from "../fuel/term.js";
import { unitPrice } from "../fuel/unit-price.js";

const HIGH_VOLTAGES = ["high", "extra-high"] as const;

export type NoticeRowId =
  | Supply
  | Fuel
  | `${(typeof HIGH_VOLTAGES)[number]}-${"market" | "net"}`
  | "uncapped"
  | "island"
  | "subsidy"
  | "net"
  | "average"
  | "base-price"
  | "model-bill";

/** `high-voltage` is for an area's own high-voltage formula or published price. Under the shared one it is `metered`. */
export type NoticeGroup = "metered" | "flat" | "prices" | "bill" | "high-voltage";

export interface NoticeFigure {
  amount: Millis;
  estimated: boolean;
}

export interface NoticeEntry extends NoticeFigure {
  group: NoticeGroup;
  per: Per | "kl" | "t";
  doubts: Doubt[];
}

/** One month of a notice. */
export type NoticeColumn = Map<NoticeRowId, NoticeEntry>;

export function columnFor(book: RateBook, area: Area, month: Month): NoticeColumn {
  const entries: NoticeColumn = new Map();
  const add = (
    id: NoticeRowId,
    group: NoticeGroup,
    per: NoticeEntry["per"],
    part: Pick<Term, "amount" | "doubts"> | Refusal,
  ): void => {
    if (!(part instanceof Refusal))
      entries.set(id, { group, per, amount: part.amount, doubts: part.doubts, estimated: part.doubts.length > 0 });
  };
  const priceFor = (supply: Supply, uncapped?: true): Adjustment | undefined =>
    unlessRefused(() => adjustmentFor(book, { area, month, supply, uncapped }));
  const addFuel = (id: NoticeRowId, group: NoticeGroup, price: Adjustment | undefined): void => {
    if (price) add(id, group, price.per, termOf(price, "fuel"));
  };

  const low = unitPrice(book, { area, month, supply: "low" });
  addFuel("low", "metered", low);
  addFuel("uncapped", "metered", priceFor("low", true));
  addFuel("block", "metered", priceFor("block"));
  for (const supply of HIGH_VOLTAGES) {
    const price = priceFor(supply);
    const isOwn = price && (!price.rule || price.rule.highVoltage);
    addFuel(supply, isOwn ? "high-voltage" : "metered", price);
    if (isOwn && price.terms.has("market")) add(`${supply}-market`, "high-voltage", "kwh", termOf(price, "market"));
    if (isOwn) add(`${supply}-net`, "high-voltage", "kwh", price.net);
  }
  const subsidy = termOf(low, "subsidy");
  add("island", "metered", "kwh", termOf(low, "island"));
  add("subsidy", "metered", "kwh", subsidy instanceof Refusal ? subsidy : multiplied(subsidy, -1));
  add("net", "metered", "kwh", low.net);
  for (const item of FLAT_ITEMS) addFuel(item, "flat", priceFor(item));

  const addYen = (id: NoticeRowId, yen: number, tolerance: number, per: "kl" | "t"): void => {
    entries.set(id, { group: "prices", per, amount: yen * YEN, estimated: tolerance > 0, doubts: [] });
  };
  const average = low.derivation?.average;
  for (const fuel of FUELS) {
    const price = average?.working?.prices[fuel];
    if (price) addYen(fuel, price.yen, price.tolerance, FUEL_UNITS[fuel]);
  }
  if (average) addYen("average", average.yen, average.tolerance, "kl");
  if (low.rule) addYen("base-price", low.rule.formula.basePrice, 0, "kl");

  const bill = unlessRefused(() => modelBill(book, { area, month }));
  if (bill) add("model-bill", "bill", "month", { amount: bill.total * YEN, doubts: bill.doubts });
  return entries;
}
