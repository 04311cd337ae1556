import type { RateBook } from "../../book/book.js";
import { type Area, hasMinimumChargePlan } from "../../domain/areas.js";
import type { Month } from "../../domain/calendar/month.js";
import { AMPERAGES } from "../../domain/contract.js";
import { unitsOf } from "../../domain/plan.js";
import { badWords } from "../problems.js";
import { plainNumber, readKwh } from "../read/quantities.js";
import { fillSlot, type Words } from "../read/words.js";
import { namedPlanOf } from "./plan-choice.js";
import { planOfSetup } from "./use-words.js";
// From here up, a number without a unit could as well be a year or a total in yen.
const BARE_KWH_BELOW = 2000;

function isAmperage(number: string): boolean {
  return AMPERAGES.includes(Number(number));
}

export function takesAmperes(book: RateBook, words: Words, area: Area, month: Month): boolean {
  const named = namedPlanOf(words, area);
  const plan = named && planOfSetup(book, { area, month, plan: named });
  return plan ? unitsOf(plan)[0] === "A" : !hasMinimumChargePlan(area);
}

/** Gives each number without a unit its place, where only one reading fits. */
export function placeBareNumbers(given: Words, hasAmperes: boolean, isOtherBill: boolean): Words {
  if (given.bare.length === 0) return given;
  const words: Words = { ...given, meanings: { ...given.meanings }, typed: { ...given.typed }, bare: [] };
  const [first = "", second, third] = given.bare;
  const wantsAmperes = !words.meanings.size && hasAmperes;
  const wantsKwh = words.meanings.kwh === undefined && !words.meanings.bands;
  let [amperes, kwh]: (string | undefined)[] = [];
  if (second === undefined) {
    if (isOtherBill && wantsAmperes && wantsKwh && isAmperage(first))
      throw badWords({ code: "bare-number", word: first });
    if (wantsAmperes && (!wantsKwh || isAmperage(first))) amperes = first;
    else if (wantsKwh) kwh = first;
  } else if (
    third === undefined &&
    wantsAmperes &&
    wantsKwh &&
    (isAmperage(first) !== isAmperage(second) || first === second)
  ) {
    [amperes, kwh] = isAmperage(first) ? [first, second] : [second, first];
  }
  if ((amperes ?? kwh) === undefined || (kwh && Number(plainNumber(kwh)) >= BARE_KWH_BELOW)) {
    throw badWords({ code: "bare-number", word: kwh ?? given.bare.join(" ") });
  }
  if (amperes) fillSlot(words, ["size", { unit: "A", value: plainNumber(amperes) }], amperes);
  if (kwh) fillSlot(words, ["kwh", readKwh(plainNumber(kwh), kwh)], kwh);
  return words;
}
