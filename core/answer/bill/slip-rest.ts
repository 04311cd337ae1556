import type { Bill } from "../../bill/bill.js";
import { toDecimalText } from "../../domain/money/millis.js";
import { joined } from "../../parse/spell/to-words.js";
import type { Check } from "../../report/check.js";
import type { Slip, UnknownLine } from "../../report/check/slip.js";
import type { Catalogue } from "../../text/catalogue.js";
import { echo } from "../../text/echo.js";
import type { Answer } from "../answer.js";
import type { Result } from "../result.js";
import type { Block } from "../view.js";
import type { SlipResult } from "./slip-result.js";
import { slipText } from "./slip-text.js";

// The part of an answer that accounts for a slip's other lines: those that we do not price, and those set aside.

/** With no total to confirm the reading, a line that we do not price may be part of the bill. */
export function unconfirmed(bill: Bill, { unknown = [] }: Slip): Bill {
  const count = unknown.filter(({ amount }) => amount !== 0).length;
  return count > 0 ? { ...bill, doubts: [...bill.doubts, { code: "unpriced-lines", count }] } : bill;
}

export function unpricedVerdicts(
  t: Catalogue,
  { unknown = [] }: Slip,
  { gap, explainingLines, explanations }: Check,
): string[] {
  const text = slipText[t.language];
  if (unknown.length === 0) return [];
  if (explainingLines.length === 0) return [gap === 0 ? text.matchesWithout : text.gapNotExplained];
  const labels = t.list(explainingLines.map(({ label, amount }) => (label ? t.quoted(label) : text.lineOf(amount))));
  return [explanations[0]?.fit === "range" ? text.gapMayBeExplained(labels) : text.gapExplained(labels)];
}

/** The same answer, with the slip's other lines accounted for in its JSON, its view and its words. */
export function withRestOfSlip<R extends Result & SlipResult & { notes: string[] }>(
  t: Catalogue,
  { result, view, words }: Answer<R>,
  { lines = [], unknown = [], unused }: Slip,
  explaining: readonly UnknownLine[] = [],
): Answer<R> {
  const text = slipText[t.language];
  const notes = unused ? [text.setAside(unused)] : [];
  const unpriced = unknown.map((line) => ({
    label: line.label,
    amount: toDecimalText(line.amount),
    explainsGap: explaining.includes(line),
  }));
  const facts = unknown.map((line) => ({
    label: line.label ? echo(line.label) : text.otherLine,
    value: t.sen(line.amount),
    detail: explaining.includes(line) ? text.explainsGap : undefined,
  }));
  const blocks: Block[] = facts.length > 0 ? [{ type: "facts", title: text.unpricedLines, facts }] : [];
  return {
    result: {
      ...result,
      notes: [...result.notes, ...notes],
      ...(unused !== undefined && { unused }),
      ...(unpriced.length > 0 && { unpriced }),
    },
    view: { ...view, blocks: [...blocks, ...view.blocks], notes: [...view.notes, ...notes] },
    words: joined([words, ...[...lines, ...unknown].map(({ typed }) => typed)]),
  };
}
