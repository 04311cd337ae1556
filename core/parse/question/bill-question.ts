import type { BillRequest } from "../../bill/request.js";
import type { RateBook } from "../../book/book.js";
import type { Area } from "../../domain/areas.js";
import type { Month } from "../../domain/calendar/month.js";
import { type Contract, CONTRACT_UNITS, NO_CONTRACT, planFor } from "../../domain/contract.js";
import { hasGivenPrices } from "../../domain/given-prices.js";
import { unitsOf } from "../../domain/plan.js";
import type { Slip } from "../../report/check/slip.js";
import { badWords } from "../problems.js";
import { allowOnly, type Words } from "../read/words.js";
import { slotsOf } from "../slots/table.js";
import { placeBareNumbers, takesAmperes } from "./bare-numbers.js";
import { billSetup, setupOf } from "./bill-setup.js";
import { withDefaultPlan } from "./default-plan.js";
import { type OtherBill, otherBill } from "./other-bill.js";
import { areaOfWords, namedPlanOf } from "./plan-choice.js";
import { withReadingDay } from "./reading-day-words.js";
import { seriesQuestion, type SeriesQuestion } from "./series-question.js";
import { planOfSetup, useOfWords } from "./use-words.js";
import { requireOwnRates } from "./voltage-words.js";
import { refuseAssumptions } from "./what-if-words.js";

export type BillQuestion =
  | SeriesQuestion
  | { kind: "bill"; request: BillRequest }
  | ({ kind: "compare"; request: BillRequest } & OtherBill)
  | { kind: "check"; request: BillRequest; quoted: number }
  | ({ kind: "check-lines"; request: BillRequest; quoted?: number } & Slip)
  | ({ kind: "check-any-contract"; request: BillRequest; requests: BillRequest[]; quoted: number } & Slip)
  | { kind: "kwh"; request: Omit<BillRequest, "kwh">; quoted: number };

const SOME_SIZE = { A: 10, kVA: 6, kW: 1, none: 0 };

/** A contract of each kind that a caller who named none may have. Empty where the plan needs none. */
function possibleContracts(book: RateBook, words: Words, area: Area, month: Month): Contract[] {
  const named = namedPlanOf(words, area);
  const plan = named && planOfSetup(book, { area, month, plan: named });
  const units = plan
    ? unitsOf(plan)
    : CONTRACT_UNITS.filter((unit) => planFor(area, unit)?.startsWith(words.meanings.plan ?? "lighting"));
  return units.includes("none") ? [] : units.map((unit) => ({ unit, size: SOME_SIZE[unit] }));
}

function slipOf({ meanings: { slipLines = [] }, unused }: Words): Slip {
  const lines = slipLines.filter((line) => "id" in line);
  return { lines, unknown: slipLines.filter((line) => !("id" in line)), unused };
}

/** People give the month, the use and the total, and seldom the contract. */
function anyContractQuestion(book: RateBook, words: Words, area: Area, month: Month): BillQuestion | undefined {
  const { size, total } = words.meanings;
  if (size || total === undefined || hasGivenPrices(words.meanings)) return undefined;
  const requests = possibleContracts(book, words, area, month).flatMap((contract) => {
    const setup = billSetup(words, area, month, contract);
    const use = useOfWords(book, words, setup);
    return use ? [{ ...setup, ...use }] : [];
  });
  const [first] = requests;
  return (
    first && {
      kind: "check-any-contract",
      request: { ...first, contract: NO_CONTRACT },
      requests,
      quoted: total,
      ...slipOf(words),
    }
  );
}

/** `month` is the one the words give, or the one chosen for them. */
export function billQuestion(book: RateBook, given: Words, defaultArea: Area, month: Month): BillQuestion {
  const area = areaOfWords(given, defaultArea);
  const placed = placeBareNumbers(given, given.bare.length > 0 && takesAmperes(book, given, area, month), false);
  const words = withDefaultPlan(book, withReadingDay(placed), { area, month });
  requireOwnRates(words);
  const series = seriesQuestion(book, words, area, month);
  if (series) return series;
  allowOnly(words, slotsOf(words.other ? "bill" : "check"));
  if ("total" in words.meanings || words.meanings.slipLines) refuseAssumptions(words);
  const anyContract = anyContractQuestion(book, words, area, month);
  if (anyContract) return anyContract;
  const setup = setupOf(words, area, month);
  const use = useOfWords(book, words, setup);
  const { total, slipLines: lines } = words.meanings;
  if (!use) {
    if (total === undefined || lines) throw badWords({ code: "needs-kwh" });
    return { kind: "kwh", request: setup, quoted: total };
  }
  const request = Object.assign(setup, use);
  if (words.other) return { kind: "compare", request, ...otherBill(book, words, words.other, request) };
  if (lines || words.unused !== undefined) return { kind: "check-lines", request, quoted: total, ...slipOf(words) };
  return total === undefined ? { kind: "bill", request } : { kind: "check", request, quoted: total };
}
