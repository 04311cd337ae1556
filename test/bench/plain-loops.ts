import { Decimal } from "decimal.js";

// A bill as one would write it by hand, twice. Neither shares arithmetic with the product.

/** A bill's rates in the loop's own number type. */
function ratesIn(toNumber, rates) {
  return {
    basic: toNumber(rates.basic),
    per: rates.per,
    block: toNumber(rates.block),
    blockKwh: rates.blockKwh,
    fuel: toNumber(rates.fuel),
    blockFuel: toNumber(rates.blockFuel),
    minimum: toNumber(rates.minimum),
    discount: toNumber(rates.discount),
    tiers: rates.tiers.map(({ width, rate }) => ({ width, rate: toNumber(rate) })),
    surcharges: rates.surcharges.map((rate) => toNumber(rate)),
  };
}

export function decimalBill({ rates, size, kwh }) {
  let charge = rates.blockKwh ? rates.block.plus(rates.blockFuel) : rates.basic.times(size).div(rates.per).toDP(2);
  if (kwh === 0 && !rates.blockKwh) charge = charge.div(2);
  let left = Math.max(0, kwh - rates.blockKwh);
  charge = charge.plus(rates.fuel.times(left));
  for (const { width, rate } of rates.tiers) {
    const used = Math.min(left, width);
    if (used > 0) charge = charge.plus(rate.times(used));
    left -= used;
  }
  if (charge.lt(rates.minimum)) charge = rates.minimum;
  let total = Decimal.max(0, charge.minus(rates.discount)).floor();
  for (const rate of rates.surcharges) total = total.plus(rate.times(Math.max(kwh, rates.blockKwh)).floor());
  return total.toNumber();
}

export function floatBill({ rates, size, kwh }) {
  let charge = rates.blockKwh
    ? rates.block + rates.blockFuel
    : Math.round(((rates.basic * size) / rates.per) * 100) / 100;
  if (kwh === 0 && !rates.blockKwh) charge /= 2;
  let left = Math.max(0, kwh - rates.blockKwh);
  charge += rates.fuel * left;
  for (const { width, rate } of rates.tiers) {
    const used = Math.min(left, width);
    charge += rate * used;
    left -= used;
  }
  let total = Math.floor(Math.max(0, Math.max(charge, rates.minimum) - rates.discount));
  for (const rate of rates.surcharges) total += Math.floor(rate * Math.max(kwh, rates.blockKwh));
  return total;
}

export function withRates(bills, toNumber) {
  const known = new Map();
  return bills.map(({ rates, size, kwh }) => {
    if (!known.has(rates)) known.set(rates, ratesIn(toNumber, rates));
    return { rates: known.get(rates), size, kwh };
  });
}
