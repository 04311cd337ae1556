import { modelBill } from "../bill/bill.js";
import type { RateBook } from "../book/book.js";
import { highVoltageFor } from "../book/lookup.js";
import type { Row } from "../book/tables.js";
import type { Area } from "../domain/areas.js";
import { addMonths, type Month } from "../domain/calendar/month.js";
import type { Certainty, Doubt, Remark } from "../domain/certainty/certainty.js";
import { FUEL_UNITS, FUELS, type Fuel } from "../domain/fuels.js";
import { YEN, type Millis } from "../domain/money/millis.js";
import { Refusal, unlessRefused } from "../domain/refusal.js";
import { FLAT_ITEMS, type Supply } from "../domain/supply.js";
import { adjustmentFor, termOf, type Adjustment } from "../fuel/adjustment.js";
import type { Per } from "../fuel/supply-rule.js";
import { multiplied, type Term } from "../fuel/term.js";
import { unitPrice, type UnitPrice } from "../fuel/unit-price.js";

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

interface Entry extends NoticeFigure {
  group: NoticeGroup;
  per: Per | "kl" | "t";
  doubts: Doubt[];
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
  /** These mark their own estimates, and leave the rest of the notice as certain as it is. */
  highVoltageRows: NoticeRow[];
}

type Column = Map<NoticeRowId, Entry>;

function columnFor(book: RateBook, area: Area, month: Month): Column {
  const entries: Column = new Map();
  const add = (
    id: NoticeRowId,
    group: NoticeGroup,
    per: Entry["per"],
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

function rowsOf(now: Column, before: Column | undefined): NoticeRow[] {
  return [...now]
    .map(([id, current]): NoticeRow => {
      const previous = before?.get(id);
      const difference = previous && {
        amount: current.amount - previous.amount,
        estimated: current.estimated || previous.estimated,
      };
      return { id, group: current.group, per: current.per, current, previous, difference };
    })
    .filter(({ id, current, previous }) => (id !== "island" && id !== "subsidy") || current.amount || previous?.amount);
}

function hasEstimate({ current, previous }: NoticeRow): boolean {
  return current.estimated || Boolean(previous?.estimated);
}

function highVoltageRemarks(rows: NoticeRow[], formula: Row<"high-voltage"> | undefined): Remark[] {
  if (rows.length === 0) return [];
  const remarks: Remark[] = rows.some(hasEstimate) ? [{ code: "estimated-high-voltage" }] : [];
  if (!rows.some(({ id }) => id.endsWith("-net"))) remarks.push({ code: "some-lack-market" });
  if (formula) remarks.push({ code: "older-contracts" });
  if (formula?.model_proposed) remarks.push({ code: "some-model-proposed" });
  return remarks;
}

/** With `exact`, the high-voltage rows that hold an estimate are left out. */
export function notice(book: RateBook, area: Area, month: Month, exact = false): Notice {
  const price = unitPrice(book, { area, month, supply: "low" });
  const previousMonth = addMonths(month, -1);
  const now = columnFor(book, area, month);
  const before = unlessRefused(() => columnFor(book, area, previousMonth));
  const all = rowsOf(now, before);
  const rows = all.filter(({ group }) => group !== "high-voltage");
  const highVoltageRows = all.filter((row) => row.group === "high-voltage" && !(exact && hasEstimate(row)));
  const remarks = [...price.remarks];
  if (rows.some(({ group }) => group === "flat")) remarks.push({ code: "flat-rate-leaves-out" });
  if (!before) remarks.push({ code: "no-previous-month", month: previousMonth });
  if (rows.some((row) => row.id === "crude" && hasEstimate(row))) remarks.push({ code: "approximate-prices" });
  remarks.push(...highVoltageRemarks(highVoltageRows, highVoltageFor(book, area, { month })));
  const doubts = [now, before].flatMap((column) => rows.flatMap(({ id }) => column?.get(id)?.doubts ?? []));
  return { price, previousMonth, rows, highVoltageRows, range: price.range, doubts, remarks };
}
