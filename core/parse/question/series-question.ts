import { hasExtra } from "../../bill/fit.js";
import type { BillRequest, Usage } from "../../bill/request.js";
import type { RateBook } from "../../book/book.js";
import { plansIn } from "../../book/plans.js";
import { type Area, AREAS, hasMinimumChargePlan } from "../../domain/areas.js";
import { eachMonth, type Month } from "../../domain/calendar/month.js";
import { type Contract, modelHousehold, NO_CONTRACT } from "../../domain/contract.js";
import { unitsOf } from "../../domain/plan.js";
import { unlessRefused } from "../../domain/refusal.js";
import { badWords } from "../problems.js";
import { allowOnly, type Words } from "../read/words.js";
import type { Slot } from "../slots/meanings.js";
import { slotsOf } from "../slots/table.js";
import { billSetup, contractOf, setupOf } from "./bill-setup.js";
import { useOfWords } from "./use-words.js";
import { slotsOfSeries } from "./what-if-words.js";

// Questions that take many bills: several months, every area, or every plan.

type Requests = [BillRequest, ...BillRequest[]];

/** `request` is the first of the requests, or for `areas` the household as it was asked about. */
export type SeriesQuestion =
  | { kind: "months" | "areas"; request: BillRequest; requests: Requests }
  | { kind: "plans"; request: BillRequest; requests: Requests; current?: string; allRetailers?: true };

function allowWithoutOther(words: Words, slots: readonly Slot[]): void {
  if (words.other) throw badWords({ code: "misplaced", word: words.other?.typed.monthsBack ?? "vs" });
  allowOnly(words, slots);
}

function requireUse(use: Usage | undefined): Usage {
  if (!use) throw badWords({ code: "needs-kwh" });
  return use;
}

/** A household has an ampere contract where there are any, and else the minimum-charge plan. */
function contractIn(area: Area, contract: Contract): Contract {
  if (contract.unit === "kVA" || contract.unit === "kW") return contract;
  if (hasMinimumChargePlan(area)) return NO_CONTRACT;
  return contract.unit === "A" ? contract : modelHousehold(area).contract;
}

function areasQuestion(words: Words, defaultArea: Area, month: Month): SeriesQuestion {
  allowWithoutOther(words, slotsOf("areas"));
  const { kwh } = words.meanings;
  const use = requireUse(kwh === undefined ? undefined : { kwh });
  const contract = contractOf(words);
  const requestIn = (area: Area): BillRequest => ({
    ...billSetup(words, area, month, contractIn(area, contract)),
    ...use,
  });
  return {
    kind: "areas",
    request: { ...requestIn(defaultArea), contract },
    requests: AREAS.map(requestIn) as Requests,
  };
}

/** Bands with no plan named are read as the first plan that has them all would read them. */
function useOnAnyPlan(book: RateBook, words: Words, setup: Omit<BillRequest, "kwh">): Usage | undefined {
  const plans = plansIn(book, setup.area).filter(
    (plan) => plan.bands.length > 1 && unitsOf(plan).includes(setup.contract.unit),
  );
  for (const { id, bands } of plans) {
    const use = unlessRefused(() => useOfWords(book, words, { ...setup, plan: id }));
    if (use && Object.keys(use.bands ?? {}).length === bands.length) return use;
  }
  return undefined;
}

/** Undefined where the words ask about one bill. */
export function seriesQuestion(book: RateBook, words: Words, area: Area, month: Month): SeriesQuestion | undefined {
  const { allRetailers, view = allRetailers && "plans", months, bands, namedPlans, discounts = [] } = words.meanings;
  if (view === "all") return areasQuestion(words, area, month);
  if (view !== "plans" && !months) return undefined;
  if (view !== "plans") allowWithoutOther(words, slotsOfSeries(words, "months"));
  else allowWithoutOther(words, months ? [...slotsOf("plans", "months"), "view", "allRetailers"] : slotsOf("plans"));
  const setup = setupOf(words, area, month);
  const anyPlanUse = view && bands && !namedPlans ? useOnAnyPlan(book, words, setup) : undefined;
  const request = { ...setup, ...requireUse(anyPlanUse ?? useOfWords(book, words, setup)) };
  // kWh by season belong to one bill's days.
  if (months && request.seasons) throw badWords({ code: "misplaced", word: words.typed.bands ?? "" });
  const requests = eachMonth(month, months?.last ?? month).map((each) => ({ ...request, month: each })) as Requests;
  if (!view) return { kind: "months", request, requests };
  const stranger = discounts.find((name) => !plansIn(book, area).some((plan) => hasExtra(plan, name)));
  if (stranger) throw badWords({ code: "misplaced", word: stranger });
  return { kind: "plans", request, requests, current: anyPlanUse ? undefined : request.plan, allRetailers };
}
