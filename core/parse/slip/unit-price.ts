import { billingMonthOf } from "../../domain/calendar/day.js";
import { monthOfYear } from "../../domain/calendar/month.js";
import { LIMITS } from "../../domain/limits.js";
import { YEN } from "../../domain/money/millis.js";
import { type Entry, labelText, valuesOf } from "./entries.js";
import { type Draft, type Guess, isPlain, ofKind, thisMonthsValues } from "./facts.js";

/** The slip's fuel cost adjustment for its own month, as a command would give it. Nothing where it is in doubt. */
export function unitPriceOf({ entries, words }: Draft): { meanings: Guess; entries: Entry[] } | undefined {
  const own = words.meanings.month ?? (words.meanings.period && billingMonthOf(words.meanings.period));
  const prices = ofKind(entries.filter(isPlain), "unitPrice").flatMap((entry) => {
    const isOwn = (index: number): boolean => {
      const before = entry.values[index - 1];
      const month =
        before?.type === "dates" ? (before.first.yearless?.month ?? monthOfYear(before.first.month ?? "")) : undefined;
      return month === undefined || (own !== undefined && month === monthOfYear(own));
    };
    const figures = valuesOf(entry, "yen", "rate", "number").filter((value) => isOwn(entry.values.indexOf(value)));
    const isBlock = entry.labels.some(({ kind, text }) => kind === "bounds" && /最初|まで/.test(text));
    return thisMonthsValues(entry, figures, entries).map(({ amount }) => ({ entry, amount, isBlock }));
  });
  const [block] = prices.filter(({ isBlock }) => isBlock);
  const perKwh = prices.filter(({ isBlock }) => !isBlock);
  const net = perKwh.filter(({ entry }) => labelText(entry).includes("等"));
  const [price, ...others] = net.length > 0 ? net : perKwh;
  if (
    !price ||
    others.some(({ amount }) => amount !== price.amount) ||
    Math.abs(price.amount) > LIMITS.slipUnitPrice * YEN
  )
    return undefined;
  if (words.meanings.slipPrice !== undefined) return undefined;
  return {
    meanings: {
      slipPrice: price.amount,
      slipPriceMayBeFormula: net.length === 0 || undefined,
      slipBlockPrice: words.meanings.size ? undefined : block?.amount,
    },
    entries: [price.entry, ...(block ? [block.entry] : [])],
  };
}
