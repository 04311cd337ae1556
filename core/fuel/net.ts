import { isEstimated } from "../domain/certainty/certainty.js";
import type { Millis } from "../domain/money/millis.js";
import { Refusal } from "../domain/refusal.js";
import { missing } from "./problems.js";
import type { Published } from "./published.js";
import { sumOfTerms, term, type Term, type TermId, type Terms } from "./term.js";

/** A net price, and the terms that add up to it. */
export interface Net extends Term {
  parts: [TermId, Term][];
  /** The net price is published and cannot be split into terms, so the fuel part holds everything but the subsidy. */
  isWhole?: true;
}

export interface NetAndTerms {
  terms: Terms;
  net: Net | Refusal;
}

/** Adds up the terms. If one is not on record, its refusal becomes the net price's. */
export function withNet(terms: Terms): NetAndTerms {
  const known = Array.from(terms.values());
  const gap = known.find((part) => part instanceof Refusal);
  if (gap) return { terms, net: gap };
  const net = sumOfTerms(known as Term[]) as Net;
  net.parts = Array.from(terms) as Net["parts"];
  return { terms, net };
}

function amountOf(part: Term | Refusal | undefined): Millis {
  return part && !(part instanceof Refusal) ? part.amount : 0;
}

function whole(terms: Map<TermId, Term | Refusal>, open: TermId[], net: Term): NetAndTerms {
  // Estimated market and island terms are dropped, so that they do not make a published net price an estimate.
  for (const id of open) if (id === "market" || id === "island") terms.set(id, missing({ code: "net-not-itemised" }));
  const subsidy = terms.get("subsidy");
  const parts: Net["parts"] = [["fuel", term(net.amount - amountOf(subsidy), net.fixedDoubts)]];
  if (subsidy && !(subsidy instanceof Refusal)) parts.push(["subsidy", subsidy]);
  return { terms, net: { ...net, parts, isWhole: true } };
}

/**
 * Published figures win over derived ones. Where just one term is missing or estimated, a published net price also
 * fixes it, as the net less the other terms, provided that the term `couldBe` that amount.
 */
export function withPublished(
  derived: Terms,
  { price, net, doubts }: Published,
  couldBe: (id: TermId, amount: Millis) => boolean,
): NetAndTerms {
  const terms = new Map(derived);
  if (price !== undefined) terms.set("fuel", term(price, doubts));
  if (net === undefined) return withNet(terms);

  const open = [...terms].flatMap(([id, part]) =>
    (id !== "fuel" || price === undefined) && (part instanceof Refusal || isEstimated(part)) ? [id] : [],
  );
  const leftOver = net - [...terms.values()].reduce((sum, part) => sum + amountOf(part), 0);
  if (open.length === 0 && leftOver === 0) return withNet(terms);
  const [id, ...others] = open.length === 0 && price === undefined ? (["fuel"] as const) : open;
  const amount = leftOver + amountOf(id && terms.get(id));
  if (!id || others.length > 0 || !couldBe(id, amount)) return whole(terms, open, term(net, doubts));
  return withNet(terms.set(id, term(amount, doubts)));
}
