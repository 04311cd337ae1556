import type { CommandNames } from "../../text/wording.js";
import { hasRole, slotOf, type Token } from "./token.js";
import type { Slot } from "./words.js";

const ONLY_FUEL: readonly Slot[] = ["upkeep", "revertKey", "flatKind"];
const ONLY_BILL: readonly Slot[] = [
  "size",
  "total",
  "plan",
  "bands",
  "discounts",
  "slipLines",
  "debit",
  "move",
  "powerFactor",
];

/** Whether the words ask for a bill or a unit price. Nothing where they could be either. */
export function commandOf(tokens: readonly Token[]): keyof CommandNames | undefined {
  const says = (slots: readonly Slot[]): boolean => tokens.some((token) => slots.includes(slotOf(token) as Slot));
  const isAbout = (command: keyof CommandNames): boolean => tokens.some((token) => hasRole(token, command));
  if (says(ONLY_FUEL)) return "fuel";
  if (says(ONLY_BILL)) return "bill";
  // With a use, 燃料費調整額 asks for the adjustment's amount.
  if (isAbout("fuel") || says(["supply", "firstDay", "market"])) return "fuel";
  const hasNumber = tokens.some(({ kind }) => kind === "number");
  return hasNumber || says(["kwh"]) || isAbout("bill") ? "bill" : undefined;
}
