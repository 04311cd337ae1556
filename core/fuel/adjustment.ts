import { hasRows, type RateBook } from "../book/book.js";
import type { Area } from "../domain/areas.js";
import { cachedByArguments } from "../domain/cached.js";
import type { Month } from "../domain/calendar/month.js";
import type { Remark } from "../domain/certainty/certainty.js";
import type { Millis } from "../domain/money/millis.js";
import type { Plan } from "../domain/plan.js";
import { attempt, Refusal, unlessRefused } from "../domain/refusal.js";
import { isMetered, type Supply } from "../domain/supply.js";
import { blockByKwh, blockKwh } from "./block.js";
import type { Derivation } from "./derivation.js";
import { fuelPart } from "./fuel-part.js";
import { couldBeIsland, islandTerm } from "./island.js";
import { marketTerm, type MarketWorking } from "./market.js";
import { type Net, type NetAndTerms, withNet, withPublished } from "./net.js";
import { missing } from "./problems.js";
import { type Published, publishedFor } from "./published.js";
import type { Shift, UnitPriceQuery } from "./query.js";
import { remarksOn } from "./remarks.js";
import { subsidyTerm } from "./subsidy.js";
import { type Per, perOf, type SupplyRule } from "./supply-rule.js";
import { amountAt, term, type Term, type TermId, type Terms } from "./term.js";

/** All that a month adds to a tariff's prices, for one supply or plan. */
export interface Adjustment {
  query: UnitPriceQuery;
  plan?: Plan;
  per: Per;
  /** Absent where no formula is on record. */
  rule?: SupplyRule;
  /** Absent without a formula or without import prices. A published price wins over it. */
  derivation?: Derivation;
  market?: MarketWorking;
  published?: Published;
  terms: Terms;
  /** The price on a customer's slip (燃料費等調整単価). */
  net: Net | Refusal;
  remarks: Remark[];
}

/** Finds a term other than fuel. If it is not on record, only the net price is refused. Bad input still throws. */
function lesserTerm<T extends Term>({ supply }: UnitPriceQuery, find: () => T | undefined): T | Refusal | undefined {
  const found = isMetered(supply) ? attempt(find) : missing({ code: "no-flat-rate-net" });
  if (found instanceof Refusal && found.code === "bad-input") throw found;
  return found;
}

function isAsDerived({ derivation, net, terms }: Adjustment): boolean {
  const fuel = termOf({ terms }, "fuel");
  const isWhole = !(net instanceof Refusal) && net.isWhole;
  return !isWhole && !(fuel instanceof Refusal) && fuel.amount === derivation?.fuel.amount;
}

/** Where the published price per kWh differs from the formula's, a block is estimated as its kWh × that price. */
function blockByPublished(book: RateBook, query: UnitPriceQuery, subsidy: Term | Refusal): NetAndTerms | undefined {
  const perKwh =
    book.tables["unit-prices"].length > 0 && unlessRefused(() => adjustmentFor(book, { ...query, supply: "low" }));
  if (!perKwh || !perKwh.published || isAsDerived(perKwh)) return undefined;
  const kwh = blockKwh(book, query, perKwh.plan);
  const scaled = ([id, part]: [TermId, Term | Refusal]): [TermId, Term | Refusal] => {
    if (id === "subsidy") return [id, subsidy];
    return [id, part instanceof Refusal ? part : blockByKwh(part, kwh)];
  };
  const { net } = withNet(new Map((perKwh.net instanceof Refusal ? [...perKwh.terms] : perKwh.net.parts).map(scaled)));
  return { terms: new Map([...perKwh.terms].map(scaled)), net };
}

/** A month past the fuel prices may have a published price. The outlook then supplies only what that leaves open. */
function queriesFor(book: RateBook, query: UnitPriceQuery): Record<"fuel" | "rest", UnitPriceQuery> {
  const plain = query.outlook && hasRows(book, "unit-prices") && { ...query, outlook: undefined };
  const published = plain && publishedFor(book, plain, fuelPart(book, plain));
  if (!published) return { fuel: query, rest: query };
  return { fuel: plain, rest: published.net === undefined ? query : plain };
}

function workOut(book: RateBook, query: UnitPriceQuery): Adjustment {
  const asked = queriesFor(book, query);
  const part = fuelPart(book, asked.fuel);
  const { plan, rule, derivation, fuel } = part;
  const market = isMetered(query.supply) ? lesserTerm(query, () => marketTerm(book, asked.rest, rule)) : undefined;
  const island = lesserTerm(query, () => islandTerm(book, asked.rest, plan));
  const subsidy = lesserTerm(query, () => subsidyTerm(book, asked.rest, plan));
  const terms = new Map<TermId, Term | Refusal>([["fuel", fuel]]);
  if (market) terms.set("market", market);
  if (island) terms.set("island", island);
  if (subsidy) terms.set("subsidy", subsidy);

  // Whether a published price serves this plan must not be judged by an expected average.
  const published = derivation?.average.outlook ? undefined : publishedFor(book, query, part);
  const couldBe = (id: TermId, amount: Millis): boolean =>
    id === "island" ? couldBeIsland(book, query, amount) : id !== "subsidy";
  const sums = published
    ? withPublished(terms, published, couldBe)
    : ((query.supply === "block" && subsidy ? blockByPublished(book, query, subsidy) : undefined) ?? withNet(terms));
  const settled = termOf(sums, "fuel");
  if (settled instanceof Refusal && sums.net instanceof Refusal) throw settled;

  const per = rule?.per ?? perOf(query.supply);
  const working = market instanceof Refusal ? undefined : market?.working;
  const figures = { query, plan, per, rule, derivation, market: working, published, terms: sums.terms, net: sums.net };
  return Object.assign(figures, { remarks: remarksOn(book, figures) });
}

const recorded = cachedByArguments(
  (
    book: RateBook,
    area: Area,
    supply: Supply,
    plan: string | undefined,
    uncapped: boolean | undefined,
    firstDay: boolean | undefined,
    outlook: true | undefined,
    month: Month,
  ) => workOut(book, { area, month, supply, plan, uncapped, firstDay, outlook }),
);

/** A month's recorded prices are cached for each book. What-ifs and single days are not, since there are too many. */
export function adjustmentFor(book: RateBook, query: UnitPriceQuery): Adjustment {
  const { area, month, supply, plan, uncapped, firstDay, outlook, whatIf, day, market } = query;
  if (whatIf || day || market !== undefined) return workOut(book, query);
  return recorded(book, area, supply, plan, uncapped, firstDay, outlook, month);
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
