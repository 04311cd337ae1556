import { priceBill, type Bill } from "../../bill/bill.js";
import type { BillRequest } from "../../bill/request.js";
import type { RateBook } from "../../book/book.js";
import { attempt, Refusal } from "../../domain/refusal.js";
import { MOST_PAIRS } from "../check.js";
import { after, fittingContract, likeliestFirst, pairsOfChanges, type Explanation } from "./changes.js";
import { PricedSetup, useOf, type SizedUsage } from "./priced-setup.js";

export interface AnyContractCheck {
  /** The likeliest explanation's bill or, without one, the bill nearest to the total. */
  bill: Bill;
  explanations: Explanation[];
}

interface Candidate {
  pricedSetup: PricedSetup;
  use: SizedUsage;
}

/** The fits by contract size, with and without direct debit. The caller stated neither, so both are equally likely. */
function plainFits({ pricedSetup, use }: Candidate, quoted: number): Explanation[] {
  const otherPayment = pricedSetup.variants.filter(({ id, pricedSetup: other }) => {
    return id === "debit" && other.prepared.rates.debitDiscount !== pricedSetup.prepared.rates.debitDiscount;
  });
  return [
    ...fittingContract(pricedSetup, use, quoted),
    ...otherPayment.flatMap((variant) => after(variant, fittingContract(variant.pricedSetup, use, quoted))),
  ];
}

function nearest(candidates: Candidate[], quoted: number): Candidate {
  const distance = ({ pricedSetup, use }: Candidate): number => Math.abs(pricedSetup.totalOf(use) - quoted);
  return candidates
    .flatMap(({ pricedSetup, use }) => pricedSetup.sizes.map((size) => ({ pricedSetup, use: { ...use, size } })))
    .reduce((best, other) => (distance(other) < distance(best) ? other : best));
}

/** `requests` has one for each kind of contract that the caller may have, in any size that is offered. */
export function checkAnyContract(book: RateBook, requests: readonly BillRequest[], quoted: number): AnyContractCheck {
  const outcomes = requests.map((request) =>
    attempt(() => ({ pricedSetup: new PricedSetup(book, request), use: useOf(request) })),
  );
  const candidates = outcomes.filter((outcome): outcome is Candidate => !(outcome instanceof Refusal));
  if (candidates.length === 0) throw outcomes[0] as Refusal;
  let explanations = candidates.flatMap((candidate) => plainFits(candidate, quoted));
  if (explanations.length === 0) {
    const pairs = candidates.flatMap(({ pricedSetup, use }) => pairsOfChanges(pricedSetup, use, quoted));
    explanations = likeliestFirst(pairs.filter(({ changes }) => changes.includes("contract"))).slice(0, MOST_PAIRS);
  }
  const { pricedSetup, use } = explanations[0] ?? nearest(candidates, quoted);
  return { bill: priceBill(book, pricedSetup.requestOf(use)), explanations };
}
