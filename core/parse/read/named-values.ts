import type { Meaning, Slot } from "../slots/meanings.js";
import type { ValuedWord } from "../slots/rule.js";
import { SLOT_RULES, SLOTS } from "../slots/table.js";
import type { Amount } from "../slots/values.js";
import { amountAt } from "./amounts.js";
import { entriesFor } from "./lexicon.js";
import { endOf, matchAt, readAs, type Reader, unread } from "./token.js";

const SEPARATOR =
  /(?:の?(?:価格|値段)(?=[がはを]| ?[-+▲\d]))? ?(?:([=:])|(?:だけ|のみ)[がを]?|は|が|を|at |is |were )? ?(?:1 ?(?:バレル|ドル)(?:あたり)?[ =]?(?=[$\d]))?/y;
const A_DATE_OR_USE =
  /20\d\d(?:\d\d){1,2}(?!\d)|\d+(?:[-/.]\d\d?)? ?(?:[年月~]|キロ|アンペア|a(?![a-z])|kw)|20\d\d[-/.]/iy;
const VALUE_TEXT = /\S*/y;

type AmountReader = (text: string, start: number) => Amount | undefined;

function readerOf(
  slot: Slot,
  { needEquals = "", mayPrecedeDate, read, form }: ValuedWord<unknown>,
  inWords?: AmountReader,
): Reader {
  return (text, start, nameEnd) => {
    const [gap = "", equals] = matchAt(SEPARATOR, text, nameEnd) ?? [];
    const at = nameEnd + gap.length;
    if (equals !== "=") {
      if (needEquals.split(" ").includes(text.slice(start, nameEnd).toLowerCase())) return undefined;
      if (mayPrecedeDate && endOf(A_DATE_OR_USE, text, at)) return undefined;
    }
    const amount = (equals ? undefined : inWords?.(text, at)) ?? amountAt(text, at);
    if (!amount && !equals) return undefined;
    const value = amount && read(amount);
    const end = amount?.end ?? endOf(VALUE_TEXT, text, at) ?? at;
    if (value !== undefined) return readAs([slot, value] as Meaning, end);
    return unread({ code: "setting", word: text.slice(start, end), form }, end);
  };
}

/** Names that take a value, such as `crude=+10%` or `燃調=▲1円20銭`. `inWords` reads a value that is said as a phrase. */
export function namedValues(inWords?: AmountReader): [string, Reader][] {
  return SLOTS.flatMap((slot) => {
    const { valued } = SLOT_RULES[slot];
    return valued ? entriesFor(valued.names, readerOf(slot, valued, inWords)) : [];
  });
}
