import { LIMITS } from "../../domain/limits.js";
import { YEN } from "../../domain/money/millis.js";
import { fillSlot } from "../read/words.js";
import { type Entry, labelText, valuesOf } from "./entries.js";
import { agreed, type Draft, type Fact, isPlain, ofKind, thisMonthsValues } from "./facts.js";
import { CHARGES, type LabelKind, TOTALS } from "./labels.js";
import { badSlip } from "./refusal.js";

function totalsIn(entries: Entry[], all: Entry[]): Fact<number>[] {
  return entries.flatMap((entry) => {
    const isLabelled = TOTALS.includes(entry.kind as LabelKind);
    const amounts = valuesOf(entry, "yen", ...(isLabelled ? (["number"] as const) : []));
    return thisMonthsValues(
      entry,
      amounts.filter(({ bracket }, index) => index === 0 || bracket === 0),
      all,
    )
      .filter(({ amount }) => amount % YEN === 0 && amount >= (isLabelled ? 0 : LIMITS.slipUnitPrice * YEN))
      .map(({ amount, digits }) => ({ entry, value: amount / YEN, typed: `${digits}円` }));
  });
}

function largest(facts: Fact<number>[]): Fact<number>[] {
  return facts.toSorted((a, b) => b.value - a.value).slice(0, 1);
}

function distinct(facts: Fact<number>[]): number {
  return new Set(facts.map(({ value }) => value)).size;
}

/** Reads what the customer is asked to pay: for the electricity alone, where a slip has gas too. */
export function readTotal({ entries, words, guesses }: Draft): void {
  const plain = entries.filter((entry) => isPlain(entry) && !entry.labels.some(({ kind }) => kind === "band"));
  const totalsOf = (from: Entry[], ...kinds: Entry["kind"][]): Fact<number>[] =>
    totalsIn(ofKind(from, ...kinds), entries);
  const [billed, sums, subtotals] = [totalsOf(plain, "total"), totalsOf(plain, "sum"), totalsOf(plain, "subtotal")];
  const electricity = [...billed, ...subtotals].filter(({ entry }) => /^(?:電気|でんき)/.test(labelText(entry)));
  const hasGas = entries.some(({ kind }) => kind === "gas");
  const hasMore =
    hasGas ||
    ofKind(plain, "fee", "rebate", "reduction", "text", "sold", "debit-discount", "renewable").some(
      (entry) => valuesOf(entry, "yen").length > 0,
    );
  // With nothing that could come between them, 合計 and ご請求金額 are the same figure twice.
  if (!hasMore && distinct(sums) === 1) agreed([...billed, ...sums]);
  const named = subtotals.filter(({ entry }) => !/小計|^計$|subtotal/i.test(labelText(entry)));
  const alone = totalsOf(plain, "none", "thisMonth");
  const total = agreed(
    hasGas ? largest(electricity) : [],
    billed,
    totalsOf(
      entries.filter(({ scope, isProse }) => scope === "foreign" && !isProse),
      "total",
    ).filter(({ entry }) => /請求/.test(labelText(entry))),
    hasMore ? sums.slice(-1) : sums,
    totalsOf(plain, "bought"),
    largest(named),
    totalsOf(
      entries.filter(({ scope, isProse }) => scope === "own" && isProse),
      "total",
      "subtotal",
    ).slice(0, 1),
    distinct(alone) === 1 ? alone : [],
    // Beside a total or a breakdown, 精算金額 is a correction. Alone, it is the last bill of a home.
    ofKind(plain, ...CHARGES).length > 0
      ? []
      : totalsOf(plain, "text").filter(({ entry }) => /^[ごお]?[精清]算(?:金額|料金|額)$/.test(labelText(entry))),
  );
  const isInDoubt = (entry: Entry): boolean => entry.scope === "doubtful";
  const doubtful = totalsOf(entries.filter(isInDoubt), "total", "sum");
  // Where the use too had to be taken from under another month's name, that heading was no more than a link.
  const isMisplaced = ofKind(entries, "use").some((entry) => entry.isUsed && isInDoubt(entry));
  const found = total ?? (isMisplaced ? agreed(doubtful) : undefined);
  for (const { entry, value } of [...sums, ...subtotals, ...alone, ...totalsOf(plain, "text")])
    if (value === found?.value) entry.isUsed = true;
  const isUnread = (entry: Entry): boolean => valuesOf(entry, "yen", "number").length > 0;
  if (!found && ofKind(plain, "total").some(isUnread)) throw badSlip({ code: "slip-unreadable", what: "total" });
  if (found) return fillSlot(words, ["total", found.value], found.typed);
  const [likely] = [...largest([...alone, ...subtotals, ...totalsOf(plain, "text")]), ...doubtful];
  if (likely && words.meanings.total === undefined) guesses.push({ total: likely.value });
}
