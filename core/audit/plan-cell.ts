import type { TariffPlan } from "../domain/contract.js";
import { LIMITS } from "../domain/limits.js";
import { unlessRefused } from "../domain/refusal.js";
import { plainCell } from "../files/cells.js";
import { badWords } from "../parse/problems.js";
import { nearestPlanNames } from "../parse/read/plan-names.js";
import type { Calendar } from "../parse/read/read-against.js";
import { readWords } from "../parse/read/read-words.js";
import type { Words } from "../parse/read/words.js";
import { joined } from "../parse/spell/to-words.js";
import { wordFor } from "./said.js";

export interface PlanCell {
  /** The plan, with any area, as a command's words. */
  words: string;
  /** The 30A of `従量電灯B 30A`. */
  contract?: string;
  /** Of a contract that is only a number, where the plan has no other. */
  unit?: string;
}

const ONLY_UNITS: Partial<Record<TariffPlan, string>> = { "lighting-c": "kVA", power: "kW" };

function wordsNamingAPlan(text: string, calendar: Calendar, beside: readonly string[]): Words | undefined {
  const words = unlessRefused(() => readWords(text, calendar));
  if (!words || words.other || words.bare.length > 0) return undefined;
  const { plan, regulated, namedPlans, ...others } = words.typed;
  return (plan ?? regulated ?? namedPlans) && Object.keys(others).every((slot) => beside.includes(slot))
    ? words
    : undefined;
}

/** A plan's column holds a plan's name, perhaps with its utility and contract. Any other word there is refused. */
export function readPlanCell(cell: string, calendar: Calendar): PlanCell {
  const name = cell.trim();
  if (/^-?$/.test(plainCell(name))) return { words: "" };
  // After plan=, a name wins over a word of ours that is spelled alike.
  if (wordsNamingAPlan(`plan=${name}`, calendar, [])?.meanings.namedPlans) return { words: `plan=${name}` };
  const words = wordsNamingAPlan(name, calendar, ["area", "size"]);
  if (words) {
    const { typed, meanings } = words;
    const unit = meanings.plan && ONLY_UNITS[meanings.plan];
    const named = typed.namedPlans && wordFor("namedPlans", meanings.namedPlans, typed.namedPlans);
    return { words: joined([typed.area, typed.plan ?? typed.regulated, named]), contract: typed.size, unit };
  }
  const nearest = name.length > LIMITS.commandLength ? [] : nearestPlanNames(name, calendar.plans ?? [], true);
  throw badWords({ code: "unknown-plan", word: name, nearest });
}

/** What a plan's cell says of the area and the contract, for a row that is priced by its own prices. */
export function besidePlan(cell: string, calendar: Calendar): PlanCell {
  const { contract, unit, words = "" } = unlessRefused(() => readPlanCell(cell, calendar)) ?? {};
  const { area, namedPlans = [] } = unlessRefused(() => readWords(words, calendar))?.meanings ?? {};
  const [sold, another] = new Set(namedPlans.map((plan) => plan.area));
  return { words: area ?? (another ? undefined : sold) ?? "", contract, unit };
}
