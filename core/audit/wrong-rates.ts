import type { Line } from "../bill/line.js";
import { totalFor } from "../bill/total.js";
import { SEN, YEN, type Millis } from "../domain/money/millis.js";
import type { PricedRow } from "./priced-rows.js";

// A wrong rate moves each bill by its error times what the rate is charged on. Rows that agree on one error share it.

/** A rate of one bill that could be wrong. */
export interface SuspectRate {
  /** The same for the same rate of another bill. */
  key: string;
  /** Absent for an amount on each bill. */
  line?: Line;
  /** The kWh, or the contract's units, that it is charged on. */
  quantity: number;
  /** What the bill's rounding dropped, which decides when an error shows. */
  dropped: Millis;
}

export interface WrongRate {
  key: string;
  error: Millis;
}

/** A row whose total is not ours. */
export interface Evidence {
  gap: number;
  rates: SuspectRate[];
}

// A block's own adjustment is rounded by itself, so it is only close to its kWh times the price.
const BLOCK_SLACK = 100;

/** In the order in which to blame rates that fit equally well. */
export function ratesOf({ pricedSetup, use }: PricedRow): SuspectRate[] {
  const { rates } = pricedSetup.prepared;
  const lines: Line[] = [];
  totalFor(rates, use.size, use.kwh, use, lines);
  const dropped = -(lines.find(({ id }) => id === "rounding")?.amount ?? 0);
  const share = rates.share.days / rates.share.of;
  const withBlock = Math.max(use.kwh, rates.blockKwh * share);
  const first: SuspectRate[] = [];
  const rest: SuspectRate[] = [{ key: "bill", quantity: 1, dropped }];
  for (const line of lines) {
    const { id, kwh = 0, rate, block = 0, amount } = line;
    if (id === "fuel" && first.length === 0) {
      first.push({ key: id, line, quantity: withBlock, dropped });
      if (rates.blockKwh > 0)
        first.push({ key: "past-block", line, quantity: Math.max(0, use.kwh - rates.blockKwh * share), dropped });
    } else if (id === "renewable")
      first.push({ key: id, line, quantity: withBlock, dropped: block + kwh * (rate ?? 0) - amount });
    else if (id === "basic" || line.group === "energy") {
      const units =
        (use.size / (pricedSetup.setup.contract.unit === "A" ? 10 : 1)) * (use.kwh === 0 ? share / 2 : share);
      const key = id === "basic" ? id + pricedSetup.setup.contract.unit : `${id}${line.tier ?? ""}${line.season ?? ""}`;
      // A split month has each line twice.
      const earlier = rest.find((other) => other.key === key);
      if (earlier) earlier.quantity += kwh;
      else rest.push({ key, line, quantity: id === "basic" ? units : kwh, dropped });
    }
  }
  return first.concat(rest);
}

export function rateIn({ rates }: Evidence, key: string): SuspectRate | undefined {
  for (const rate of rates) if (rate.key === key) return rate;
  return undefined;
}

/** To within a yen, since the billing system may round in its own way. */
export function isExplainedBy(row: Evidence, { key, error }: WrongRate): boolean {
  const rate = rateIn(row, key);
  if (!rate?.quantity) return false;
  return Math.abs(row.gap * YEN - error * rate.quantity) < YEN + (rate.line?.block ? BLOCK_SLACK : 0);
}

/** Prices are set in round figures. */
function roundestBetween(low: number, high: number): number {
  const step = [100, 10].find((size) => Math.ceil(low / size) * size <= high) ?? 1;
  return Math.ceil(low / step) * step;
}

/** The error, in whole sen, that gives the most of these totals to the yen. */
function likeliestError(rows: readonly Evidence[], key: string): { error: Millis; exactCount: number } {
  const lows: number[] = [];
  const highs: number[] = [];
  for (const row of rows) {
    const rate = rateIn(row, key);
    if (!rate?.quantity) continue;
    lows.push(Math.ceil((row.gap * YEN - rate.dropped) / rate.quantity / SEN));
    highs.push(Math.ceil(((row.gap + 1) * YEN - rate.dropped) / rate.quantity / SEN) - 1);
  }
  let [exactCount, bestLow, bestHigh] = [0, 0, 0];
  for (const low of lows) {
    let count = 0;
    let high = Infinity;
    for (let index = 0; index < lows.length; index++) {
      if ((lows[index] as number) > low || (highs[index] as number) < low) continue;
      count++;
      high = Math.min(high, highs[index] as number);
    }
    if (count > exactCount) [exactCount, bestLow, bestHigh] = [count, low, high];
  }
  return { error: roundestBetween(bestLow, bestHigh) * SEN, exactCount };
}

/** The one wrong rate that explains the most rows. */
export function likeliestWrongRate(rows: readonly Evidence[]): (WrongRate & { count: number }) | undefined {
  const keys = new Set<string>();
  for (const { rates } of rows) for (const { key } of rates) keys.add(key);
  let best: (WrongRate & { count: number; exactCount: number }) | undefined;
  for (const key of keys) {
    const { error, exactCount } = likeliestError(rows, key);
    if (exactCount < 2) continue;
    const count = rows.filter((row) => isExplainedBy(row, { key, error })).length;
    if (!best || count + exactCount > best.count + best.exactCount) best = { key, error, count, exactCount };
  }
  return best;
}
