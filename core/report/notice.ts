import { modelBill } from "../bill/bill.js";
import type { RateBook } from "../book/book.js";
import type { Area } from "../domain/areas.js";
import { addMonths, type Month } from "../domain/calendar/month.js";
import { isEstimated, type Certainty, type Doubt } from "../domain/certainty/certainty.js";
import { YEN, type Millis } from "../domain/money/millis.js";
import { Refusal, unlessRefused } from "../domain/refusal.js";
import { FLAT_ITEMS, type Supply } from "../domain/supply.js";
import { netOf } from "../fuel/net-price.js";
import type { Per } from "../fuel/supply-rule.js";
import { unitPrice, type UnitPrice } from "../fuel/unit-price.js";
import { FUEL_UNITS, FUELS, type Fuel } from "../fuel/what-if.js";

export type NoticeRowId =
  Supply | Fuel | "uncapped" | "island" | "subsidy" | "net" | "average" | "base-price" | "model-bill";
export type NoticeGroup = "metered" | "flat" | "prices" | "bill";

export interface NoticeFigure {
  amount: Millis;
  estimated: boolean;
}

interface Entry extends NoticeFigure {
  group: NoticeGroup;
  per: Per | "kl" | "t";
}

export interface NoticeRow {
  id: NoticeRowId;
  group: NoticeGroup;
  per: Entry["per"];
  current: NoticeFigure;
  /** Both absent where the month before is not on record. */
  previous?: NoticeFigure;
  difference?: NoticeFigure;
}

/** What a monthly notice (燃料費調整単価のお知らせ) prints. */
export interface Notice extends Certainty {
  price: UnitPrice;
  previousMonth: Month;
  rows: NoticeRow[];
}

interface Column {
  entries: Map<NoticeRowId, Entry>;
  doubts: Doubt[];
}

function columnFor(book: RateBook, area: Area, month: Month): Column {
  const entries = new Map<NoticeRowId, Entry>();
  const doubts: Doubt[] = [];
  const addPrice = (id: NoticeRowId, group: NoticeGroup, supply: Supply): void => {
    const price = unlessRefused(() => unitPrice(book, { area, month, supply, uncapped: id === "uncapped" }));
    if (!price) return;
    entries.set(id, { group, per: price.per, amount: price.fuel, estimated: isEstimated(price) });
    doubts.push(...price.doubts);
  };
  const low = unitPrice(book, { area, month, supply: "low" });
  addPrice("low", "metered", "low");
  addPrice("uncapped", "metered", "low");
  for (const supply of ["block", "high", "extra-high"] as const) addPrice(supply, "metered", supply);
  if (!(low.net instanceof Refusal)) {
    const perKwh = { group: "metered", per: "kwh", estimated: isEstimated(low) } as const;
    entries.set("island", { ...perKwh, amount: low.net.island });
    entries.set("subsidy", { ...perKwh, amount: low.net.subsidy, estimated: false });
    entries.set("net", { ...perKwh, amount: netOf(low.net) });
  }
  for (const item of FLAT_ITEMS) addPrice(item, "flat", item);

  const addYen = (id: NoticeRowId, yen: number, tolerance: number, per: "kl" | "t"): void => {
    entries.set(id, { group: "prices", per, amount: yen * YEN, estimated: tolerance > 0 });
  };
  for (const fuel of FUELS) {
    const price = low.average.working?.prices[fuel];
    if (price) addYen(fuel, price.yen, price.tolerance, FUEL_UNITS[fuel]);
  }
  addYen("average", low.average.yen, low.average.tolerance, "kl");
  addYen("base-price", low.formula.basePrice, 0, "kl");

  const bill = unlessRefused(() => modelBill(book, { area, month }));
  if (bill)
    entries.set("model-bill", { group: "bill", per: "month", amount: bill.total * YEN, estimated: isEstimated(bill) });
  return { entries, doubts: [...doubts, ...(bill?.doubts ?? [])] };
}

export function notice(book: RateBook, area: Area, month: Month): Notice {
  const price = unitPrice(book, { area, month, supply: "low" });
  const previousMonth = addMonths(month, -1);
  const now = columnFor(book, area, month);
  const before = unlessRefused(() => columnFor(book, area, previousMonth));
  const rows = [...now.entries]
    .map(([id, current]): NoticeRow => {
      const previous = before?.entries.get(id);
      const difference = previous && {
        amount: current.amount - previous.amount,
        estimated: current.estimated || previous.estimated,
      };
      return { id, group: current.group, per: current.per, current, previous, difference };
    })
    .filter(({ id, current, previous }) => (id !== "island" && id !== "subsidy") || current.amount || previous?.amount);
  const remarks = [...price.remarks];
  if (rows.some(({ group }) => group === "flat")) remarks.push({ code: "flat-rate-leaves-out" });
  if (!before) remarks.push({ code: "no-previous-month", month: previousMonth });
  const doubts = [...now.doubts, ...(before?.doubts ?? [])];
  if (rows.some(({ id, current, previous }) => id === "crude" && (current.estimated || previous?.estimated))) {
    remarks.push({ code: "approximate-prices" });
  }
  return { price, previousMonth, rows, range: price.range, doubts, remarks };
}
