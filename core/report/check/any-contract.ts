import { priceBill, type Bill } from "../../bill/bill.js";
import type { BillRequest } from "../../bill/request.js";
import type { RateBook } from "../../book/book.js";
import { attempt, Refusal } from "../../domain/refusal.js";
import { MOST_PAIRS } from "../check.js";
import { after, fittingContract, likeliestFirst, pairsOfChanges, type Explanation } from "./changes.js";
import { Trial, useOf, type Use } from "./trial.js";

export interface AnyContractCheck {
  /** The likeliest explanation's bill or, without one, the bill nearest to the total. */
  bill: Bill;
  explanations: Explanation[];
}

interface Candidate {
  trial: Trial;
  use: Use;
}

/** People say neither their contract nor how they pay, so neither counts as a change. */
function plainFits({ trial, use }: Candidate, quoted: number): Explanation[] {
  const otherPayment = trial.variants.filter(({ id, trial: other }) => {
    return id === "debit" && other.prepared.rates.debitDiscount !== trial.prepared.rates.debitDiscount;
  });
  return [
    ...fittingContract(trial, use, quoted),
    ...otherPayment.flatMap((variant) => after(variant, fittingContract(variant.trial, use, quoted))),
  ];
}

function nearest(candidates: Candidate[], quoted: number): Candidate {
  const distance = ({ trial, use }: Candidate): number => Math.abs(trial.totalOf(use) - quoted);
  return candidates
    .flatMap(({ trial, use }) => trial.sizes.map((size) => ({ trial, use: { ...use, size } })))
    .reduce((best, other) => (distance(other) < distance(best) ? other : best));
}

/** `requests` has one for each kind of contract that the caller may have, in any size that is offered. */
export function checkAnyContract(book: RateBook, requests: readonly BillRequest[], quoted: number): AnyContractCheck {
  const outcomes = requests.map((request) => attempt(() => ({ trial: new Trial(book, request), use: useOf(request) })));
  const candidates = outcomes.filter((outcome): outcome is Candidate => !(outcome instanceof Refusal));
  if (candidates.length === 0) throw outcomes[0] as Refusal;
  let explanations = candidates.flatMap((candidate) => plainFits(candidate, quoted));
  if (explanations.length === 0) {
    const pairs = candidates.flatMap(({ trial, use }) => pairsOfChanges(trial, use, quoted));
    explanations = likeliestFirst(pairs.filter(({ changes }) => changes.includes("contract"))).slice(0, MOST_PAIRS);
  }
  const { trial, use } = explanations[0] ?? nearest(candidates, quoted);
  return { bill: priceBill(book, trial.requestOf(use)), explanations };
}
