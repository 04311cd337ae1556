import { modelBill } from "../bill/bill.js";
import type { RateBook } from "../book/book.js";
import type { Certainty } from "../domain/certainty/certainty.js";
import { FUELS } from "../domain/fuels.js";
import { SEN, type Millis } from "../domain/money/millis.js";
import { roundHalfUpTo100Yen } from "../domain/money/rounding.js";
import { attempt, Refusal, unlessRefused } from "../domain/refusal.js";
import { adjustmentFor } from "../fuel/adjustment.js";
import { adjustment } from "../fuel/formula.js";
import { fuelPart } from "../fuel/fuel-part.js";
import { missing } from "../fuel/problems.js";
import type { UnitPriceQuery } from "../fuel/query.js";
import { isTypoOf, pricesMeant, type ImportYen } from "./price-typos.js";

/** What a notice prints that follows from its import prices, and so can check them. */
export interface NoticeFigures {
  /** Yen/kl. */
  average?: number;
  price?: Millis;
  /** The model household's, in yen. */
  bill?: number;
}

export type CheckedId = keyof NoticeFigures;

export interface Checked {
  id: CheckedId;
  given: number;
  /** What the rate book gives, or why it gives nothing. */
  ours: number | Refusal;
  outcome: "agrees" | "differs" | "unchecked";
}

export type Likely =
  | { cause: "mistyped-prices"; meant?: Partial<ImportYen> }
  | { cause: "mistyped-figure"; id: CheckedId }
  | { cause: "other-price"; which: "net" | "uncapped" }
  | { cause: "new-formula" | "new-tariff" | "formula-or-tariff" };

export interface EntryCheck {
  checked: Checked[];
  /** Absent where nothing differs, or no import prices were entered to differ from. */
  likely?: Likely;
}

const IDS = ["average", "price", "bill"] as const;

/** Estimated import prices allow anything in the range. Other doubts, such as a discount, allow only its ends. */
function allows(figure: number, { range, doubts }: Certainty, given: number): boolean {
  if (given === figure || !range) return given === figure;
  return doubts.some(({ code }) => code === "estimated-prices")
    ? range.low <= given && given <= range.high
    : given === range.low || given === range.high;
}

function held(book: RateBook, query: UnitPriceQuery, id: CheckedId, given: number): [ours: number, agrees: boolean] {
  if (id === "bill") {
    const bill = modelBill(book, query);
    return [bill.total, allows(bill.total, bill, given)];
  }
  const { plan, derivation, fuel } = fuelPart(book, query);
  if (fuel instanceof Refusal) throw fuel;
  if (id === "price") return [fuel.amount, allows(fuel.amount, fuel, given)];
  if (!derivation) throw missing({ code: "no-plan-formula", plan: plan?.name ?? "" });
  return [derivation.average.yen, derivation.average.yen === roundHalfUpTo100Yen(given)];
}

function check(book: RateBook, query: UnitPriceQuery, figures: NoticeFigures): Checked[] {
  return IDS.flatMap((id): Checked[] => {
    const given = figures[id];
    if (given === undefined) return [];
    const found = attempt(() => held(book, query, id, given));
    if (found instanceof Refusal) return [{ id, given, ours: found, outcome: "unchecked" }];
    return [{ id, given, ours: found[0], outcome: found[1] ? "agrees" : "differs" }];
  });
}

function mistypedPrices(
  before: RateBook,
  book: RateBook,
  query: UnitPriceQuery,
  figures: NoticeFigures,
  typed: ImportYen,
): Likely | undefined {
  const meant = pricesMeant(before, query.month, typed).find((prices) => {
    const whatIf = Object.fromEntries(FUELS.map((fuel) => [fuel, { unit: "yen", value: String(prices[fuel]) }]));
    const outcomes = check(book, { ...query, whatIf }, figures).map(({ outcome }) => outcome);
    return outcomes.includes("agrees") && !outcomes.includes("differs");
  });
  const changed = meant && FUELS.filter((fuel) => meant[fuel] !== typed[fuel]).map((fuel) => [fuel, meant[fuel]]);
  return changed && { cause: "mistyped-prices", meant: Object.fromEntries(changed) as Partial<ImportYen> };
}

/** Notices print several prices side by side. */
function otherPrice(book: RateBook, query: UnitPriceQuery, { price }: NoticeFigures): Likely | undefined {
  const unpublished = { ...query, whatIf: {} };
  const net = unlessRefused(() => adjustmentFor(book, unpublished))?.net;
  if (net && !(net instanceof Refusal) && net.amount === price) return { cause: "other-price", which: "net" };
  const uncapped = fuelPart(book, { ...query, uncapped: true }).derivation?.fuel.amount;
  return uncapped === price ? { cause: "other-price", which: "uncapped" } : undefined;
}

function likelyCause(book: RateBook, query: UnitPriceQuery, figures: NoticeFigures, checked: Checked[]): Likely {
  const differs = (id: CheckedId): boolean => checked.some((each) => each.id === id && each.outcome === "differs");
  if (!differs("average") && !differs("price"))
    return { cause: figures.price === undefined && figures.average === undefined ? "formula-or-tariff" : "new-tariff" };
  // New weights come with a new base price. If the old base still leads from this average to this price, neither is new.
  const formula = fuelPart(book, query).rule?.formula;
  const { average, price } = figures;
  const isOldBase = formula && average !== undefined && differs("price") && adjustment(formula, average) === price;
  return { cause: isOldBase ? "mistyped-prices" : "new-formula" };
}

/**
 * Holds a notice's figures against `book`, which has the entry in it. `typed` are the import prices that were entered,
 * and `before` is the book without them.
 */
export function checkEntry(
  before: RateBook,
  book: RateBook,
  query: UnitPriceQuery,
  figures: NoticeFigures,
  typed?: ImportYen,
): EntryCheck {
  const checked = check(book, query, figures);
  const [first, ...others] = checked.filter(({ outcome }) => outcome === "differs");
  if (!first || (!typed && first.id !== "bill" && others.length === 0)) return { checked };
  const scale = first.id === "price" ? SEN : 1;
  // A mistyped price= also moves the bill, which takes it as published.
  const isAlone = others.length === 0 || first.id === "price";
  const likely =
    (first.id === "price" ? otherPrice(book, query, figures) : undefined) ??
    (isAlone && isTypoOf(first.given / scale, Number(first.ours) / scale)
      ? { cause: "mistyped-figure" as const, id: first.id }
      : undefined) ??
    (typed && mistypedPrices(before, book, query, figures, typed)) ??
    likelyCause(book, query, figures, checked);
  return { checked, likely };
}
