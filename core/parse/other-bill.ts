import type { BillRequest } from "../bill/request.js";
import { hasMinimumChargePlan } from "../domain/areas.js";
import { addMonths } from "../domain/calendar/month.js";
import { placeBareNumbers } from "./bare-numbers.js";
import { BILL_SLOTS, monthOfWords, setupOf } from "./bill-setup.js";
import { WHAT_IF_SLOTS, whatIfOf } from "./what-if-words.js";
import { allowOnly, type Slot, type Words } from "./words.js";
/** The other bill takes this one's words, less those that cannot carry over, and its own on top. */
export function otherRequest(main: Words, given: Words, request: BillRequest): BillRequest {
  const area = given.meanings.area ?? request.area;
  const own = placeBareNumbers(given, area, true);
  allowOnly(own, BILL_SLOTS);
  const saysNothing = !BILL_SLOTS.some((slot) => slot !== "exact" && slot in own.meanings);
  const month = monthOfWords(own) ?? (saysNothing ? addMonths(request.month, -1) : request.month);
  const dropped: Slot[] = ["plan"];
  if (month !== request.month) dropped.push("period", "move", "slipPrice", "slipBlockPrice");
  if (area !== request.area) dropped.push("slipPrice", "slipBlockPrice");
  if (own.meanings.slipPrice !== undefined) dropped.push("slipPriceMayBeFormula");
  if (own.meanings.period) dropped.push("days", "move");
  if (own.meanings.slipPrice !== undefined) dropped.push(...WHAT_IF_SLOTS);
  if (whatIfOf(own)) dropped.push("slipPrice", "slipBlockPrice");
  if (request.contract.unit === "A" && hasMinimumChargePlan(area)) dropped.push("size");
  if (own.meanings.size && own.meanings.size.unit !== "kW") dropped.push("powerFactor");
  const carried = <T extends object>(slots: T): T =>
    Object.fromEntries(Object.entries(slots).filter(([slot]) => !dropped.includes(slot as Slot))) as T;
  const words: Words = {
    meanings: { ...carried(main.meanings), ...own.meanings },
    typed: { ...carried(main.typed), ...own.typed },
    bare: [],
  };
  return { ...setupOf(words, area, month), kwh: own.meanings.kwh ?? request.kwh };
}
