import type { SlipProblem } from "../problems/slip.js";
import type { Calendar } from "../read/read-against.js";
import type { Words } from "../read/words.js";
import type { Meanings } from "../slots/meanings.js";
import type { Entry } from "./entries.js";
import { badSlip } from "./refusal.js";

/** What one entry says of the bill, and the words for it, which hold nothing else from the slip. */
export interface Fact<T> {
  entry: Entry;
  value: T;
  typed: string;
}

export function isPlain({ scope, isProse }: Entry): boolean {
  return scope === "own" && !isProse;
}

export function ofKind(entries: readonly Entry[], ...kinds: Entry["kind"][]): Entry[] {
  return entries.filter(({ kind }) => kinds.includes(kind));
}

/** The fact of the first list that has any. A value that is repeated there must agree. */
export function agreed<T>(...lists: Fact<T>[][]): Fact<T> | undefined {
  const facts = lists.find((list) => list.length > 0) ?? [];
  const [first] = facts;
  const isSame = ({ value }: Fact<T>): boolean => JSON.stringify(value) === JSON.stringify(first?.value);
  const other = facts.find((fact) => !isSame(fact));
  if (first && other) throw badSlip({ code: "slip-disagrees", words: [first.typed, other.typed] });
  for (const fact of lists.flat()) if (isSame(fact)) fact.entry.isUsed = true;
  return first;
}

/** Another way to read a slip, which holds only if the total then matches. A slot that is `undefined` is cleared. */
export type Guess = Partial<Meanings>;

/** A slip's reading while it is put together. */
export interface Draft {
  entries: Entry[];
  calendar: Calendar;
  words: Words & Required<Pick<Words, "remarks" | "assumptions">>;
  guesses: Guess[];
  unlessConfirmed?: SlipProblem;
}

/** Of `今月 前月` over `300kWh 280kWh`, this month's. Without such a heading, all of them. */
export function thisMonthsValues<V>(entry: Entry, values: V[], entries: readonly Entry[]): V[] {
  if (values.length < 2) return values;
  const headings = entries
    .filter(({ row, values: own }) => row < entry.row && row >= entry.row - 6 && own.length === 0)
    .flatMap(({ labels }) => labels.filter(({ kind }) => kind === "thisMonth" || kind === "otherMonth"));
  const column = headings.slice(-values.length).findIndex(({ kind }) => kind === "thisMonth");
  return column >= 0 && headings.length >= values.length ? values.slice(column, column + 1) : values;
}
