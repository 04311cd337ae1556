import { isEstimated } from "../domain/certainty/certainty.js";
import type { Millis } from "../domain/money/millis.js";
import { Refusal } from "../domain/refusal.js";
import { missing } from "./problems.js";
import type { Published } from "./published.js";
import { sumOfTerms, term, type Term, type TermId, type Terms } from "./term.js";

/** A net price, and the terms that add up to it. */
export interface Net extends Term {
  parts: [TermId, Term][];
  /** It is published, and cannot be taken apart: all but the subsidy then stands in the fuel part. */
  isWhole?: true;
}

export interface NetAndTerms {
  terms: Terms;
  net: Net | Refusal;
}

/** The first term that is not on record stands in for the sum. */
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
  // An estimate of a lesser term would only cast doubt on a price that is known.
  for (const id of open) if (id === "market" || id === "island") terms.set(id, missing({ code: "net-not-itemised" }));
  const subsidy = terms.get("subsidy");
  const parts: Net["parts"] = [["fuel", term(net.amount - amountOf(subsidy), net.fixedDoubts)]];
  if (subsidy && !(subsidy instanceof Refusal)) parts.push(["subsidy", subsidy]);
  return { terms, net: { ...net, parts, isWhole: true } };
}

/**
 * Published figures win over derived ones. A published net price also settles a term, where that alone is in doubt and
 * `couldBe` what is left over.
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
