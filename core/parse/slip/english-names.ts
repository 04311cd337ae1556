import { utilityOf } from "../../book/retailers.js";
import { AREAS } from "../../domain/areas.js";
import { cached } from "../../domain/cached.js";
import type { PlanVersion } from "../../domain/plan.js";
import { plansNamed } from "../read/plan-lexicon.js";
import type { Calendar } from "../read/read-against.js";
import { endOf, matchAt } from "../read/token.js";
import { foldName } from "../slots/names.js";
import { companyIn } from "./names.js";
import type { Found, SlipValue } from "./values.js";

// A name in English has spaces in it, so it is read before a line is cut into words.

const WORDS = /[a-z]+(?:[- ](?:[a-z]+|\d\d?(?![\d,./]| ?(?:a|kva|kwh?)\b))\b){1,4}/iy;

const plansByWords = new WeakMap<readonly PlanVersion[], Map<string, PlanVersion[]>>();

/** A plan's id is its retailer and then its name in English: tepco-standard-s is Standard S. */
function plansCalled(name: string, plans: readonly PlanVersion[]): PlanVersion[] | undefined {
  return cached(plansByWords, plans, () => {
    const byName = new Map<string, PlanVersion[]>();
    for (const plan of plans) cached(byName, foldName(plan.id.replace(/^[^-]*/, "")), () => []).push(plan);
    return byName;
  }).get(foldName(name).replace(/plan$/, ""));
}

/** The name must be all of the words, so that Standard S Plus is not taken for Standard S. */
export function englishPlanAt(text: string, start: number, { plans = [] }: Calendar): Found<SlipValue> | undefined {
  const end = endOf(WORDS, text, start);
  const named = end === undefined ? undefined : plansCalled(text.slice(start, end), plans);
  return end && named ? { type: "plan", meaning: ["namedPlans", plansNamed(named)], end } : undefined;
}

const COMPANY =
  /([a-z]+) (?:electric(?: power)?|energy|power|gas|denki|denryoku)\b(,? (?:co|company|inc|ltd|corp|corporation|k\.k)\b[.,]*)*/iy;
const NO_COMPANY =
  /^(?:total|renewable|solar|green|clean|city|natural|your|my|our|the|of|and|for|save|peak|contract(?:ed)?|reactive|voltage|day(?:time)?|night(?:time)?)$/i;

/** Tohoku Electric Power, Tokyo Gas, or a retailer that we lack, whose name must be a line or have a legal form. */
export function englishCompanyAt(text: string, start: number, calendar: Calendar): Found<SlipValue> | undefined {
  const [name, first = "", legalForm] = matchAt(COMPANY, text, start) ?? [];
  if (!name || NO_COMPANY.test(first)) return undefined;
  const end = start + name.length;
  const area = AREAS.find((one) => one === first.toLowerCase());
  if (area && / (?:electric|denryoku)/i.test(name))
    return endOf(/ (?:grid|network|transmission)/iy, text, end)
      ? { type: "place", areas: [area], isNamed: true, end }
      : { type: "company", retailer: utilityOf(area), end };
  const known = [name.split(" ", 2).join(""), first]
    .map((word) => companyIn(word, calendar))
    .find((company) => company?.type === "company" && company.retailer);
  if (known) return { ...known, end };
  return legalForm || name === text ? { type: "company", end } : undefined;
}
