import type { RateBook } from "../book/book.js";
import type { Plan } from "../book/plans.js";
import type { Area } from "../domain/areas.js";
import { cachedByArguments } from "../domain/cached.js";
import type { Month } from "../domain/calendar/month.js";
import type { Remark } from "../domain/certainty/certainty.js";
import { doubtsOfMarks } from "../domain/certainty/marks.js";
import type { Millis } from "../domain/money/millis.js";
import { attempt, Refusal } from "../domain/refusal.js";
import { isMetered, type Supply } from "../domain/supply.js";
import { blockByKwh, blockKwh, isAreasBlock } from "./block.js";
import { derive, type Derivation } from "./derivation.js";
import { islandTerm } from "./island.js";
import { netOfTerms, type Net } from "./net.js";
import { followsArea, fuelMarksOf, ownFormulaOf, planOf, ruleFor } from "./plan-rule.js";
import { missing } from "./problems.js";
import type { Shift, UnitPriceQuery } from "./query.js";
import { remarksOn } from "./remarks.js";
import { subsidyTerm } from "./subsidy.js";
import { perOf, type Per } from "./supply-rule.js";
import { amountAt, term, type Term, type TermId, type Terms } from "./term.js";

/** All that a month adds to a tariff's prices, for one supply or plan. */
export interface Adjustment {
  query: UnitPriceQuery;
  plan?: Plan;
  per: Per;
  /** Absent where no formula gives the fuel term. */
  derivation?: Derivation;
  terms: Terms;
  /** The price on a customer's slip (燃料費等調整単価). */
  net: Net | Refusal;
  remarks: Remark[];
}

type FuelPart = Pick<Adjustment, "per" | "derivation"> & { fuel: Term };

function hasBlockUnit(book: RateBook, query: UnitPriceQuery, plan: Plan | undefined): boolean {
  return followsArea(plan) ? isAreasBlock(book, query, plan) : Boolean(ownFormulaOf(plan)?.unit_block);
}

function fuelPart(book: RateBook, query: UnitPriceQuery, plan: Plan | undefined): FuelPart {
  const per = perOf(query.supply);
  if (plan?.fuel === "none") return { per, fuel: term(0, doubtsOfMarks(fuelMarksOf(plan), {})) };
  if (query.supply === "block" && !hasBlockUnit(book, query, plan)) {
    const { fuel } = fuelPart(book, { ...query, supply: "low" }, plan);
    return { per, fuel: blockByKwh(fuel, blockKwh(book, query, plan)) };
  }
  const rule = ruleFor(book, query, plan);
  if (!rule) throw missing({ code: "no-plan-formula", plan: plan?.name ?? "" });
  const derivation = derive(book, query, rule);
  return { per: rule.per, derivation, fuel: derivation.fuel };
}

function workOut(book: RateBook, query: UnitPriceQuery): Adjustment {
  const plan = planOf(book, query);
  const { per, derivation, fuel } = fuelPart(book, query, plan);
  const terms = new Map<TermId, Term | Refusal>([["fuel", fuel]]);
  const add = (id: TermId, find: typeof islandTerm): void => {
    const found = isMetered(query.supply)
      ? attempt(() => find(book, query, plan))
      : missing({ code: "no-flat-rate-net" });
    if (found) terms.set(id, found);
  };
  add("island", islandTerm);
  add("subsidy", subsidyTerm);
  const figures = { query, plan, per, derivation, terms, net: netOfTerms(terms) };
  return { ...figures, remarks: remarksOn(book, figures) };
}

const recorded = cachedByArguments(
  (book: RateBook, area: Area, supply: Supply, plan: string | undefined, uncapped: boolean | undefined, month: Month) =>
    workOut(book, { area, month, supply, plan, uncapped }),
);

/** A month's recorded prices are worked out once for each book. What-ifs and days have no bound, and are not kept. */
export function adjustmentFor(book: RateBook, query: UnitPriceQuery): Adjustment {
  const { area, month, supply, plan, uncapped, whatIf, day } = query;
  return whatIf || day ? workOut(book, query) : recorded(book, area, supply, plan, uncapped, month);
}

const NO_TERM = term(0);

/** Zero where the term does not apply. */
export function termOf({ terms }: Pick<Adjustment, "terms">, id: TermId): Term | Refusal {
  return terms.get(id) ?? NO_TERM;
}

export function requireNet({ net }: Pick<Adjustment, "net">): Net {
  if (net instanceof Refusal) throw net;
  return net;
}

/** The signed amounts that add up to the net price. Throws where that is not on record. */
export function termsAt(price: Pick<Adjustment, "net">, shift: Shift): { id: TermId; amount: Millis }[] {
  return requireNet(price).parts.map(([id, part]) => ({ id, amount: amountAt(part, shift) }));
}

export function netAt(price: Pick<Adjustment, "net">, shift: Shift): Millis {
  return amountAt(requireNet(price), shift);
}
