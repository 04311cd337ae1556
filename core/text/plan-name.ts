import { utilityOf } from "../book/retailers.js";
import { isRegulated } from "../domain/contract.js";
import { GIVEN_PLAN } from "../domain/given-prices.js";
import type { Plan } from "../domain/plan.js";
import { billNames } from "./bill-names.js";
import { givenPricesText } from "./given-prices.js";
import type { Language } from "./language.js";

/** A regulated plan's name is in the catalogues. Any other goes by the name that its retailer gave it. */
export function planName({ language }: { language: Language }, { id, name }: Pick<Plan, "id" | "name">): string {
  if (id === GIVEN_PLAN) return givenPricesText[language].plan;
  return isRegulated(id) ? billNames[language].plans[id] : name;
}

/** A name such as 基本プラン or 従量電灯B says little without its retailer's, unless that is the area's utility. */
export function planWithRetailer(
  t: { language: Language },
  plan: Pick<Plan, "id" | "name" | "area" | "retailer">,
): string {
  const { retailer, area } = plan;
  const needsRetailer = retailer && retailer !== utilityOf(area) && !plan.name.includes(retailer);
  return needsRetailer ? `${retailer} ${plan.name}` : planName(t, plan);
}
