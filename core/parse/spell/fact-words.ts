import { contractWord, isRegulated } from "../../domain/contract.js";
import type { FactQuestion } from "../question/fact-question.js";
import { isOfAPlan } from "../slots/facts.js";
import { spelled } from "../slots/table.js";
import { unitPriceWords } from "./price-words.js";
import { joined } from "./to-words.js";

export function factWords({ fact, query, plan, contract, otherContract, kwh, last }: FactQuestion): string {
  // Unless its plan is named, a retailer's default plan could take the question over.
  const namesPlan = isRegulated(plan) && isOfAPlan(fact);
  return joined([
    spelled({ fact }),
    contractWord(contract),
    kwh !== undefined && `${kwh}kWh`,
    unitPriceWords(query, last && `${query.month}..${last}`),
    namesPlan && plan,
    otherContract && `vs ${contractWord(otherContract)}`,
  ]);
}
