import type { RateBook } from "../../book/book.js";
import type { Area } from "../../domain/areas.js";
import type { Month } from "../../domain/calendar/month.js";
import type { Contract } from "../../domain/contract.js";
import { GIVEN_PLAN } from "../../domain/given-prices.js";
import { isPerKwh } from "../../domain/supply.js";
import type { UnitPriceQuery } from "../../fuel/query.js";
import { badWords } from "../problems.js";
import { allowOnly, type Words } from "../read/words.js";
import { type FactAsked, isOfAPlan } from "../slots/facts.js";
import { slotsOf } from "../slots/table.js";
import { contractOf } from "./bill-setup.js";
import { withDefaultPlan } from "./default-plan.js";
import { unitPriceQuery } from "./fuel-question.js";
import { areaOfWords, planToList } from "./plan-choice.js";
import { highVoltageOf } from "./voltage-words.js";

export interface FactQuestion {
  kind: "fact";
  fact: FactAsked;
  /** The area, the month, and whose adjustment and subsidy are meant. */
  query: UnitPriceQuery;
  /** The plan that is named, or else the one that the contract falls under, or else the usual household's. */
  plan: string;
  contract: Contract;
  /** The contract whose basic charge is set against this one's. */
  otherContract?: Contract;
  kwh?: number;
  /** The last month, where several were asked about. */
  last?: Month;
}

/** Only two basic charges can be compared. */
function otherContractOf({ other, meanings }: Words, fact: FactAsked): Contract | undefined {
  if (!other) return undefined;
  const { size } = other.meanings;
  if (fact.topic !== "price-list" || fact.term !== "basic-charge" || !size || size.unit !== meanings.size?.unit)
    throw badWords({ code: "misplaced", word: Object.values(other.typed)[0] ?? "vs" });
  allowOnly(other, ["size", "exact"]);
  return contractOf({ ...other, meanings: { ...meanings, size } });
}

export function factQuestion(
  book: RateBook,
  given: Words,
  fact: FactAsked,
  defaultArea: Area,
  month: Month,
): FactQuestion {
  allowOnly(given, slotsOf(fact.topic));
  const area = areaOfWords(given, defaultArea);
  const words = isOfAPlan(fact) ? withDefaultPlan(book, given, { area, month }) : given;
  const { supply, kwh, months } = words.meanings;
  if (supply && !isPerKwh(supply)) throw badWords({ code: "misplaced", word: words.typed.supply ?? supply });
  const contract = contractOf(words);
  // No high-voltage tariff is on record, but only a price list needs one.
  const lacksPlan = highVoltageOf(words) && !words.meanings.namedPlans && fact.topic !== "price-list";
  const plan = lacksPlan ? GIVEN_PLAN : planToList(words, area, contract);
  return {
    kind: "fact",
    fact,
    query: unitPriceQuery(words, area, month),
    plan,
    contract,
    otherContract: otherContractOf(words, fact),
    kwh,
    last: months?.last,
  };
}
