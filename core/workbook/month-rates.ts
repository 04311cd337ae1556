import { lastPart, type BillRates } from "../bill/bill-rates.js";
import { priceBill } from "../bill/bill.js";
import type { Line } from "../bill/line.js";
import { prepareBill } from "../bill/prepared.js";
import type { BillRequest } from "../bill/request.js";
import { totalFor } from "../bill/total.js";
import type { RateBook } from "../book/book.js";
import type { Doubt } from "../domain/certainty/certainty.js";
import { LIMITS } from "../domain/limits.js";
import type { Millis } from "../domain/money/millis.js";

// The workbook's rates are read off the core's own bills, so that it follows whatever the core makes of the rate book.

export interface NetAdjustment {
  perKwh: Millis;
  block: Millis;
}

/** A month's doubts, grouped by the condition under which they make a bill an estimate. */
export interface ConditionalDoubts {
  /** Where the ends of the adjustment give different totals. */
  prices: Doubt[];
  always: Doubt[];
  /** The doubts in `use` count from this many kWh. */
  fromKwh: number;
  use: Doubt[];
  /** The doubts in `small` count where the charge, before any monthly minimum, is below this. */
  below: Millis;
  small: Doubt[];
  /** With direct debit. */
  debit: Doubt[];
  /** Where the debit discount takes the charge below the monthly minimum. */
  minimum: Doubt[];
}

/** All that prices a whole month of one lighting plan. */
export interface MonthRates {
  /** For one ampere or kVA. */
  basicRate: Millis;
  blockCharge: Millis;
  blockKwh: number;
  tiers: { start: number; rate: Millis }[];
  net: NetAdjustment;
  ends: [low: NetAdjustment, high: NetAdjustment];
  monthlyMinimum: Millis;
  debitDiscount: Millis;
  renewable: Millis;
  solar: Millis;
  doubts: ConditionalDoubts;
}

type Setup = Omit<BillRequest, "kwh">;

/** A bill this large has every line. */
function everyLine(rates: BillRates, size: number): Line[] {
  const lines: Line[] = [];
  totalFor(rates, size, LIMITS.kwh, undefined, lines);
  return lines;
}

function netIn(lines: Line[]): NetAdjustment {
  const parts = lines.filter(({ group }) => group === "adjustment");
  return {
    perKwh: parts.reduce((sum, { rate = 0 }) => sum + rate, 0),
    block: parts.reduce((sum, { block = 0 }) => sum + block, 0),
  };
}

function without(doubts: Doubt[], others: Doubt[]): Doubt[] {
  const known = others.map((doubt) => JSON.stringify(doubt));
  return doubts.filter((doubt) => !known.includes(JSON.stringify(doubt)));
}

function doubtsOf(book: RateBook, setup: Setup, prices: Doubt[], tiers: MonthRates["tiers"]): ConditionalDoubts {
  const at = (kwh: number, debit = false): Doubt[] => without(priceBill(book, { ...setup, kwh, debit }).doubts, prices);
  const [least, most] = [at(0), at(LIMITS.kwh)];
  const use = without(most, least);
  const debit = without(at(LIMITS.kwh, true), most);
  const small = without(least, most);
  const firstDoubted = tiers.find(({ start }) => use.length > 0 && without(at(start + 1), least).length > 0);
  return {
    prices,
    always: without(most, use),
    fromKwh: firstDoubted ? firstDoubted.start + 1 : 0,
    use,
    below: small.length > 0 ? prepareBill(book, setup).rates.highestMinimum : 0,
    small,
    debit,
    minimum: without(at(0, true), [...least, ...debit]),
  };
}

/** `setup` has the plan's smallest contract, and direct debit. Throws the core's refusal. */
export function monthRates(book: RateBook, setup: Setup): MonthRates {
  const { size } = setup.contract;
  const { rates, alternatives } = prepareBill(book, setup);
  const lines = everyLine(rates, size);
  const line = (id: Line["id"]): Partial<Line> => lines.find((found) => found.id === id) ?? {};
  const { amount: blockCharge = 0, kwh: blockKwh = 0 } = line("minimum-charge");
  const tiers: MonthRates["tiers"] = [];
  let start = blockKwh;
  for (const { kwh = 0, rate = 0 } of lines.filter(({ group }) => group === "energy")) {
    tiers.push({ start, rate });
    start += kwh;
  }
  const net = netIn(lines);
  const ends = alternatives(false).filter(
    ({ moved }) => moved.length === 1 && moved[0]?.ends.some(({ shift }) => shift),
  );
  const [low = net, high = net] = ends.map((end) => netIn(everyLine(end.rates, size)));
  const priceDoubts = ends[0]?.moved[0]?.doubts ?? [];
  return {
    basicRate: (line("basic").amount ?? 0) / (size || 1),
    blockCharge,
    blockKwh,
    tiers,
    net,
    ends: [low, high],
    monthlyMinimum: lastPart(rates).monthlyMinimum,
    debitDiscount: rates.debitDiscount,
    renewable: line("renewable").rate ?? 0,
    solar: line("solar").rate ?? 0,
    doubts: doubtsOf(book, setup, priceDoubts, tiers),
  };
}
