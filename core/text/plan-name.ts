import { isRegulated } from "../domain/contract.js";
import type { Plan } from "../domain/plan.js";
import { billNames } from "./bill-names.js";
import type { Language } from "./language.js";

/** A regulated plan's name is in the catalogues. Any other goes by the name that its retailer gave it. */
export function planName({ language }: { language: Language }, { id, name }: Pick<Plan, "id" | "name">): string {
  return isRegulated(id) ? billNames[language].plans[id] : name;
}
