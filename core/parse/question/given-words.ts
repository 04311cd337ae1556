import type { BillRequest } from "../../bill/request.js";
import { type Area, hasMinimumChargePlan } from "../../domain/areas.js";
import { type ContractUnit, contractWord } from "../../domain/contract.js";
import { GIVEN_BASIC, GIVEN_ENERGY, GIVEN_PRICES, hasGivenPrices } from "../../domain/given-prices.js";
import { badWords } from "../problems.js";
import { refuseTogether, type Words } from "../read/words.js";
import type { Slot } from "../slots/meanings.js";
import { PLAN_SLOTS } from "../slots/subject.js";

// The rules on words that give a caller's own prices in place of a plan.

/** Refuses given prices that do not make a plan, and every word that cannot apply beside them. */
export function requireGivenFits(words: Words, area: Area, unit: ContractUnit): void {
  const { meanings, typed } = words;
  const [basic, energy] = [GIVEN_BASIC, GIVEN_ENERGY].map((slots) => slots.find((slot) => slot in meanings));
  for (const slot of GIVEN_PRICES) refuseTogether(words, slot, [...PLAN_SLOTS, "discounts"]);
  refuseTogether(words, "basicRate", ["basicCharge", "minimumCharge"]);
  refuseTogether(words, "basicCharge", ["minimumCharge", "powerFactor", "days"]);
  refuseTogether(words, "energyCharge", ["energyRate", "summerRate", "bands"]);
  if (!energy) throw badWords({ code: "given-needs-energy", word: typed.summerRate ?? (basic && typed[basic]) ?? "" });
  if (!basic) throw badWords({ code: "given-needs-basic", word: typed[energy] ?? "" });
  if (meanings.basicRate && unit === "none")
    throw badWords({ code: "basic-rate-needs-size", word: typed.basicRate ?? "" });
  if (basic === "minimumCharge" && (unit !== "none" || !hasMinimumChargePlan(area)))
    throw badWords({ code: "no-minimum-charge", word: typed.minimumCharge ?? "" });
  if (basic !== "minimumCharge") refuseTogether(words, basic, ["slipBlockPrice"]);
}

/** What stays with a plan on record when the bill after `vs` is on given prices. */
export function slotsOfOwnPlan(main: Words, own: Words): Slot[] {
  const isOtherContract = hasGivenPrices(own.meanings) && !hasGivenPrices(main.meanings);
  return isOtherContract ? [...PLAN_SLOTS, "discounts", "slipPrice", "slipPriceMayBeFormula", "slipBlockPrice"] : [];
}

/** A slip's amount carries across `vs` only to the same use or contract. */
export function requireAmountsHold(main: Words, own: Words, request: BillRequest, other: BillRequest): void {
  const changes = [
    ["energyCharge", request.kwh !== other.kwh && `${other.kwh}kWh`],
    ["basicCharge", contractWord(request.contract) !== contractWord(other.contract) && contractWord(other.contract)],
  ] as const;
  for (const [slot, change] of changes) {
    if (change && other[slot] !== undefined && !(slot in own.meanings))
      throw badWords({ code: "amount-of-other-bill", words: [main.typed[slot] ?? "", change] });
  }
}
