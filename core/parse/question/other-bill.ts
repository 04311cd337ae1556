import { hasExtra, hasSameHours, hasSameSeasons } from "../../bill/fit.js";
import type { BillRequest, BillSetup, Usage } from "../../bill/request.js";
import type { RateBook } from "../../book/book.js";
import { type Area, hasMinimumChargePlan } from "../../domain/areas.js";
import { GIVEN_PLAN, hasGivenPrices } from "../../domain/given-prices.js";
import { type Plan, unitsOf } from "../../domain/plan.js";
import { noWords, type Words } from "../read/words.js";
import type { Meanings, Slot } from "../slots/meanings.js";
import { picked } from "../slots/table.js";
import { billWords, optionMeanings } from "../spell/bill-words.js";
import { placeBareNumbers, takesAmperes } from "./bare-numbers.js";
import { setupOf } from "./bill-setup.js";
import { withOtherDefaultPlan } from "./default-plan.js";
import { requireAmountsHold, slotsOfOwnPlan } from "./given-words.js";
import { carriedOver, ownWordsOf, placeOfOther, slotsLeftBehind, unlike } from "./other-side.js";
import { areaOfWords, namedPlanOf } from "./plan-choice.js";
import { planOfSetup, useOfWords } from "./use-words.js";

export interface OtherBill {
  other: BillRequest;
  /** The words after `vs` that give it, but for its month and kWh. */
  otherWords: string;
  change?: Meanings["change"];
}

/** The first bill's words that the other bill's plan has no use for. Without a name, that plan is a regulated one. */
function fittedTo(plan: Plan | undefined, main: Words, own: Words, { contract }: BillRequest, area: Area): Words {
  const isBlock = plan
    ? !unitsOf(plan).includes(contract.unit) && unitsOf(plan).includes("none")
    : hasMinimumChargePlan(area) && (contract.unit === "A" || /^lighting(-a)?$/.test(own.meanings.plan ?? ""));
  const unfit: Slot[] = isBlock ? ["size", "powerFactor"] : [];
  if (own.meanings.size && own.meanings.size.unit !== "kW") unfit.push("powerFactor");
  const words = carriedOver(main, noWords(), unfit);
  const discounts = words.meanings.discounts?.filter((name) => plan && hasExtra(plan, name));
  words.meanings.discounts = discounts?.length ? discounts : undefined;
  return words;
}

/** The first bill's use, with as much of its division into bands and seasons as holds for the other bill. */
function sameUse(book: RateBook, request: BillRequest, other: BillSetup): Usage {
  const { kwh, bands, seasons } = request;
  const [plan, otherPlan] = [planOfSetup(book, request), planOfSetup(book, other)];
  if (!plan || !otherPlan) return { kwh };
  const isSamePlan = request.plan === other.plan && request.plan !== GIVEN_PLAN;
  const hasSameDays = request.month === other.month && JSON.stringify(request.period) === JSON.stringify(other.period);
  return {
    kwh,
    bands: isSamePlan || hasSameHours(plan, otherPlan) ? bands : undefined,
    seasons: hasSameDays && (isSamePlan || hasSameSeasons(plan, otherPlan)) ? seasons : undefined,
  };
}

/** The bill after `vs` takes this one's words, less those that cannot carry over, and its own on top. */
export function otherBill(book: RateBook, first: Words, given: Words, request: BillRequest): OtherBill {
  // A supply that only the first bill's plan gave holds for given prices too.
  const main = { ...first, meanings: { ...first.meanings, ...picked(request, ["supply"]) } };
  const hasAmperes = takesAmperes(book, given, areaOfWords(given, request.area), request.month);
  const own = withOtherDefaultPlan(book, main, placeBareNumbers(given, hasAmperes, true), request);
  const there = placeOfOther("bill", own, request);
  const leftBehind: Slot[] = [
    ...slotsLeftBehind("bill", own, request, there),
    ...slotsOfOwnPlan(main, own),
    "kwh",
    "bands",
  ];
  const carried = carriedOver(main, own, leftBehind);
  const named = namedPlanOf(carried, there.area);
  const plan = named === undefined ? undefined : planOfSetup(book, { ...there, plan: named });
  const fitted = hasGivenPrices(carried.meanings) ? main : fittedTo(plan, main, own, request, there.area);
  const other = unlike(request, billWords, (alsoLeft): BillRequest => {
    const words = carriedOver(fitted, own, [...leftBehind, ...alsoLeft]);
    const setup = setupOf(words, there.area, there.month);
    const use = useOfWords(book, words, setup);
    const isOwnUse = use && (words.meanings.bands !== undefined || use.kwh !== request.kwh);
    return { ...setup, ...(isOwnUse ? use : sameUse(book, request, setup)) };
  });
  requireAmountsHold(main, own, request, other);
  const { bands } = optionMeanings(other);
  // The area stands between the kWh and the bands, so that a band called `up` is not read as "250kWh up".
  const otherWords = ownWordsOf(own, request, there, {
    ...(bands && { area: there.area, bands }),
    // The first bill spells its reading day as dates, which do not reach another month.
    ...(there.month !== request.month && picked(carried.meanings, ["readingDay"])),
  });
  return { other, otherWords, change: own.meanings.change };
}
