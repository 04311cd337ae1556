import { requireRegulatedPlan } from "../../bill/require-plan.js";
import type { Area } from "../../domain/areas.js";
import { type Contract, CONTRACT_UNITS, type ContractUnit, modelHousehold, planFor } from "../../domain/contract.js";
import { GIVEN_PLAN, hasGivenPrices } from "../../domain/given-prices.js";
import { badWords } from "../problems.js";
import { refuseTogether, type Words } from "../read/words.js";
import { type NamedPlan, OWNERS } from "../slots/meanings.js";
import { requireGivenFits } from "./given-words.js";
import { highVoltageOf, requireOwnRates } from "./voltage-words.js";

function withFirstOwner(plans: readonly NamedPlan[]): NamedPlan[] {
  const first = OWNERS.find((owner) => plans.some((plan) => plan.owner === owner));
  return plans.filter(({ owner }) => owner === first);
}

/** The area that the words give, or that their plan implies. A plan that is sold in several takes the default. */
export function areaOfWords({ meanings: { area, namedPlans }, typed }: Words, defaultArea: Area): Area {
  if (area || !namedPlans) return area ?? defaultArea;
  if (namedPlans.some((plan) => plan.area === defaultArea && plan.owner !== "competitor")) return defaultArea;
  const areas = [...new Set(withFirstOwner(namedPlans).map((plan) => plan.area))];
  if (areas.includes(defaultArea)) return defaultArea;
  if (areas.length > 1) throw badWords({ code: "ambiguous-area", word: typed.namedPlans ?? "", candidates: areas });
  return areas[0] ?? defaultArea;
}

/** The id of the plan that the words name, other than a regulated one. */
export function namedPlanOf(words: Words, area: Area): string | undefined {
  const { namedPlans } = words.meanings;
  if (!namedPlans) return undefined;
  refuseTogether(words, "namedPlans", ["plan", "regulated"]);
  const word = words.typed.namedPlans ?? "";
  const fitting = withFirstOwner(namedPlans.filter((plan) => plan.area === area));
  const [plan] = fitting;
  if (!plan)
    throw badWords({ code: "plan-elsewhere", word, area, sold: [...new Set(namedPlans.map((one) => one.area))] });
  if (fitting.length > 1) throw badWords({ code: "which-plan", word, plans: fitting });
  return plan.id;
}

/** Unless a plan is named, the contract decides. A regulated plan's name only has to agree, and 従量電灯 fits any. */
export function planOfWords(words: Words, area: Area, unit: ContractUnit): string {
  if (hasGivenPrices(words.meanings)) {
    requireGivenFits(words, area, unit);
    return GIVEN_PLAN;
  }
  const named = namedPlanOf(words, area);
  if (named) return named;
  requireOwnRates(words);
  // A ranking at high voltage has no current plan unless one is named.
  if (highVoltageOf(words)) return GIVEN_PLAN;
  const plan = requireRegulatedPlan(area, unit);
  if (words.meanings.plan && !plan.startsWith(words.meanings.plan))
    throw badWords({ code: "other-plan", word: words.typed.plan ?? "", plan });
  return plan;
}

/** A price list needs no contract, so a regulated plan's name may stand alone. */
export function planToList(words: Words, area: Area, { unit }: Contract): string {
  const { plan: name, namedPlans } = words.meanings;
  if (unit !== "none" || namedPlans || highVoltageOf(words)) return planOfWords(words, area, unit);
  const plans = [modelHousehold(area).plan, ...CONTRACT_UNITS.map((other) => planFor(area, other))];
  const plan = plans.find((id) => id?.startsWith(name ?? ""));
  if (!plan) throw badWords({ code: "no-such-plan", word: words.typed.plan ?? "", area });
  return plan;
}
