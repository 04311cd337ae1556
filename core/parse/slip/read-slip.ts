import { badWords, type WordsProblem } from "../problems.js";
import type { Calendar } from "../read/dates/dates.js";
import { isJapanese } from "../read/normalize.js";
import { noWords, type Words } from "../read/words.js";
import { showableLabel } from "./amounts.js";
import type { PlanParts } from "./bands.js";
import { readCharges } from "./charges.js";
import { type SlipLine, slipLinesOf } from "./clean.js";
import { readDates } from "./dates.js";
import { entriesOf, type Entry, labelText, NAMES_A_CHARGE, valuesOf } from "./entries.js";
import { type Draft, type Guess, isPlain, ofKind } from "./facts.js";
import { inReadingOrder } from "./layouts.js";
import { withOwnValues } from "./own-values.js";
import { withoutPersonalWords } from "./personal.js";
import { piecesOf, type Value } from "./pieces.js";
import { markSections } from "./scopes.js";
import { readSupplier } from "./supplier.js";
import { readTerms } from "./terms.js";
import { readTotal } from "./total.js";
import { unitPriceOf } from "./unit-price.js";
import { readUse } from "./use.js";

/** A text cut into a slip's entries, which shows how likely it is to be one. */
export interface Paste {
  entries: Entry[];
  lineCount: number;
  /** How many different things that slips print it has: labels, a title, a name, a company. */
  signs: number;
  isJapanese: boolean;
  /** Its first or last line asks something else, such as what another contract would cost. */
  asksMore: boolean;
}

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
  unlessConfirmed?: WordsProblem;
}

const ASKS_MORE =
  /(?<![a-z])vs(?![a-z])|what if|(?:[たっ]ら|すると|した場合|どっち|どちら|プラン).*(?:\?|いくら|教えて)/i;
const NO_SIGN: readonly Entry["kind"][] = [
  "none",
  "text",
  "band",
  "bounds",
  "thisMonth",
  "otherMonth",
  "aside",
  "subtotal",
];

function isCharged(entry: Entry): boolean {
  return (
    entry.kind === "text" &&
    valuesOf(entry, "yen").length > 0 &&
    ((entry.labels.length === 1 && NAMES_A_CHARGE.test(labelText(entry))) || showableLabel(entry) !== undefined)
  );
}

function signsIn(entry: Entry): string[] {
  const names = entry.values.filter(
    ({ type, text }) => type === "company" || type === "plan" || (type === "place" && text.length > 4) || text === "",
  );
  const isSign =
    isCharged(entry) ||
    (!NO_SIGN.includes(entry.kind) && (entry.values.length > 0 || entry.kind === "title" || entry.kind === "heading"));
  return [...names.map(({ type }) => `a ${type}`), ...(isSign ? [entry.kind] : [])];
}

export function pasteOf(text: string, calendar: Calendar): Paste {
  const lines = slipLinesOf(text);
  const isAtAnEnd = ({ index }: SlipLine): boolean => index === 0 || index === lines.length - 1;
  const rows = lines.map((line) => withoutPersonalWords(piecesOf(line, calendar, isAtAnEnd(line))));
  const entries = withOwnValues(entriesOf(inReadingOrder(rows)));
  return {
    entries,
    lineCount: lines.length,
    signs: new Set(entries.flatMap(signsIn)).size,
    isJapanese: lines.some((line) => isJapanese(line.text)),
    asksMore: lines.filter(isAtAnEnd).some((line) => ASKS_MORE.test(line.text)),
  };
}

function partsOfPlan({ words, calendar: { plans = [] } }: Draft): PlanParts {
  const { namedPlans, area, size } = words.meanings;
  const ids = namedPlans?.filter((plan) => !area || plan.area === area).map(({ id }) => id) ?? [];
  const power = size?.unit === "kW" ? { summer: [], other: [] } : undefined;
  return plans.findLast(({ id }) => ids.includes(id)) ?? { bands: [], seasons: power, fuel: "area" };
}

/** The lines that nothing was taken from. A slip that is run together on one line is counted by its entries. */
function unusedCount({ entries, lineCount }: Paste): number {
  if (lineCount === 1) return entries.filter(({ isUsed }) => !isUsed).length;
  const used = entries.filter(({ isUsed }) => isUsed).flatMap(({ labels, values }) => [...labels, ...values]);
  return lineCount - new Set(used.map(({ line }) => line)).size;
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
  if (paste.asksMore) throw badWords({ code: "slip-and-question" });
  const draft: Draft = { entries, calendar, words: { ...noWords(), remarks: [], assumptions: [] }, guesses: [] };
  markSections(entries);
  readDates(draft);
  readTerms(draft);
  readSupplier(draft);
  const plan = partsOfPlan(draft);
  readUse(draft, plan);
  const { words, guesses } = draft;
  const hasBands = ofKind(entries.filter(isPlain), "band", "use").some(
    (entry) => /昼|夜|デイ|ナイト/.test(labelText(entry)) && valuesOf(entry, "kwh").length > 0,
  );
  if (hasBands && !words.meanings.namedPlans && !words.meanings.plan)
    throw badWords({ code: "slip-unreadable", what: "plan" });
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
