import type { CommandNames } from "../../text/wording.js";
import { SLOT_RULES } from "../slots/table.js";
import { hasRole, meaningIn, slotOf, type Token } from "./token.js";

/** Whether the words ask for a bill or a unit price. Nothing where they could be either. */
export function commandOf(tokens: readonly Token[]): keyof CommandNames | undefined {
  const [fact] = tokens.flatMap((token) => meaningIn(token, "fact") ?? []);
  if (fact) return fact.topic === "price-list" ? "bill" : "fuel";
  const slots = tokens.flatMap((token) => slotOf(token) ?? []);
  const pointers = slots.map((slot) => SLOT_RULES[slot].asksFor);
  const isAbout = (command: keyof CommandNames): boolean => tokens.some((token) => hasRole(token, command));
  if (pointers.includes("fuel")) return "fuel";
  if (pointers.includes("bill")) return "bill";
  // With a use, 燃料費調整額 asks for the adjustment's amount.
  if (isAbout("fuel") || pointers.includes("fuel-unless-bill")) return "fuel";
  const hasNumber = tokens.some(({ kind }) => kind === "number");
  return hasNumber || slots.includes("kwh") || isAbout("bill") ? "bill" : undefined;
}
