import type { Reply } from "../../core/answer/ask.js";
import { terminalText } from "./text.js";

// PowerShell reads an unquoted comma as a list, so through npm's shim `1,250kWh` arrives as `1 250kWh`.
const SPLIT_NUMBER = /(?<=^|[ =])[1-9]\d{0,2}(?: \d{3}(?!\d))+/g;

/**
 * Asks the question as it arrived, since `30 250kWh` means 30A and 250 kWh. Only where that is refused are the
 * commas put back, and the answer then says so.
 */
export function askRejoiningNumbers(text: string, ask: (text: string) => Reply): Reply {
  const asTyped = ask(text);
  if (asTyped.result.ok || asTyped.result.error.code !== "bad-input" || text.includes("\n")) return asTyped;
  const split = text.match(SPLIT_NUMBER);
  if (!split) return asTyped;
  const withCommas = (number: string): string => number.replaceAll(" ", ",");
  const reply = ask(text.replace(SPLIT_NUMBER, withCommas));
  const { result, view, proposal } = reply;
  if (!result.ok) return asTyped;
  const cautions = split.map((number) => terminalText[view.language].rejoined(number, withCommas(number)));
  for (const shown of [view, proposal?.saved.view]) if (shown) shown.cautions = [...cautions, ...shown.cautions];
  if ("notes" in result) result.notes = [...cautions, ...result.notes];
  return reply;
}
