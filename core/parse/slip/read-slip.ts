import type { SlipProblem } from "../problems/slip.js";
import type { Calendar } from "../read/read-against.js";
import { noWords, type Words } from "../read/words.js";
import type { PlanParts } from "./bands.js";
import { readCharges } from "./charges.js";
import { readDates } from "./dates.js";
import { type Entry, labelText, valuesOf } from "./entries.js";
import { type Draft, type Guess, isPlain, ofKind } from "./facts.js";
import { isCharged, type Paste } from "./paste.js";
import type { Value } from "./pieces.js";
import { badSlip } from "./refusal.js";
import { markSections } from "./scopes.js";
import { readSupplier } from "./supplier.js";
import { readTerms } from "./terms.js";
import { readTotal } from "./total.js";
import { unitPriceOf } from "./unit-price.js";
import { readUse } from "./use.js";

export interface SlipReading {
  words: Words;
  guesses: Guess[];
  /** The slip's own unit price, which stands in for ours only where ours is missing or does not give the total. */
  unitPrice?: Guess;
  /** A line of unknown words was set aside, which could be the name of its plan. */
  hasUnknownLine: boolean;
  /** Some of what was set aside may be a word of a question. */
  hasStrayWords: boolean;
  /** Why it is refused, unless its total matches. */
  unlessConfirmed?: SlipProblem;
}

function partsOfPlan({ words, calendar: { plans = [] } }: Draft): PlanParts {
  const { namedPlans, area, size } = words.meanings;
  const ids = namedPlans?.filter((plan) => !area || plan.area === area).map(({ id }) => id) ?? [];
  const power = size?.unit === "kW" ? { summer: [], other: [] } : undefined;
  return plans.findLast(({ id }) => ids.includes(id)) ?? { bands: [], seasons: power, fuel: "area" };
}

/** The lines that nothing was taken from. A slip that is run together on one line is counted by its entries. */
export function unusedCount({ entries, lineCount }: Paste): number {
  if (lineCount === 1) return entries.filter(({ isUsed }) => !isUsed).length;
  const used = entries.filter(({ isUsed }) => isUsed).flatMap(({ labels, values }) => [...labels, ...values]);
  return lineCount - new Set(used.map(({ line }) => line)).size;
}

export function hasTimeBands(entries: Entry[]): boolean {
  return ofKind(entries.filter(isPlain), "band", "use").some(
    (entry) => /昼|夜|デイ|ナイト/.test(labelText(entry)) && valuesOf(entry, "kwh").length > 0,
  );
}

function isStray(entry: Entry): boolean {
  const isLoose = ({ type, text }: Value): boolean =>
    ["number", "code", "percent", "days"].includes(type) || (!entry.isUsed && type !== "place" && text !== "");
  if (entry.kind === "none") return entry.values.some(isLoose);
  const hasUnknownWord = entry.labels.some(({ kind }) => kind === "text") && !isCharged(entry);
  const isBare = entry.values.length === 0 && entry.kind !== "title" && entry.kind !== "heading";
  return hasUnknownWord || (!entry.isUsed && (entry.isProse || isBare || entry.kind === "band"));
}

/** Reads a slip line by line. Nothing that it throws or gives holds a name, an address or a customer's number. */
export function readSlip(paste: Paste, calendar: Calendar): SlipReading {
  const { entries } = paste;
  if (paste.asksMore) throw badSlip({ code: "slip-and-question" });
  const draft: Draft = { entries, calendar, words: { ...noWords(), remarks: [], assumptions: [] }, guesses: [] };
  markSections(entries);
  readDates(draft);
  readTerms(draft);
  readSupplier(draft);
  const plan = partsOfPlan(draft);
  readUse(draft, plan);
  const { words, guesses } = draft;
  if (hasTimeBands(entries) && !words.meanings.namedPlans && !words.meanings.plan)
    throw badSlip({ code: "slip-unreadable", what: "plan" });
  readTotal(draft);
  readCharges(draft, plan);
  const unitPrice = unitPriceOf(draft);
  for (const entry of unitPrice?.entries ?? []) entry.isUsed = true;
  words.unused = unusedCount(paste);
  return {
    words,
    guesses,
    unlessConfirmed: draft.unlessConfirmed,
    unitPrice: unitPrice?.meanings,
    hasUnknownLine: ofKind(entries, "text").some((entry) => isPlain(entry) && !entry.isUsed),
    hasStrayWords: entries.some(isStray),
  };
}
