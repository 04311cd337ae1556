import type { RateBook } from "../book/book.js";
import type { Doubt, Remark } from "../domain/certainty/certainty.js";
import { attempt, Refusal } from "../domain/refusal.js";
import { type Adjustment, adjustmentFor } from "../fuel/adjustment.js";
import type { UnitPriceQuery } from "../fuel/query.js";
import { missing } from "./problems.js";
import type { BillRequest, BillSetup } from "./request.js";

// What a bill needs at high and extra-high voltage, beyond what its plan says.

const LACKS_MARKET_TERM = ["no-market-prices", "no-market-formula"];

/** Where the area's formula or market term is not on record, the refusal asks for the slip's price. */
export function highVoltagePrice(book: RateBook, query: UnitPriceQuery): Adjustment {
  const price = attempt(() => adjustmentFor(book, query));
  const net = price instanceof Refusal ? price : price.net;
  if (!(net instanceof Refusal)) return price as Adjustment;
  const { code } = net.problem;
  const lacksOnlyMarket = LACKS_MARKET_TERM.includes(code);
  if (!lacksOnlyMarket && code !== "no-base-unit") throw net;
  throw missing({ code: "no-high-voltage-price", area: query.area, month: query.month, lacksOnlyMarket });
}

/** The unit price's remarks that bear on a bill. */
export function remarksOnHighVoltage({ firstDay }: BillSetup, { remarks }: Adjustment): Remark[] {
  const codes = ["older-contracts", "has-first-day", "own-market", firstDay && "one-window"];
  return remarks.filter(({ code }) => codes.includes(code));
}

/** No source confirms what is due in a month with no use, so that is an estimate unless the slip gave the amount. */
export function doubtsOfHighVoltage({ supply, kwh, basicCharge }: BillRequest): Doubt[] {
  return supply && kwh === 0 && basicCharge === undefined ? [{ code: "high-voltage-unused" }] : [];
}
