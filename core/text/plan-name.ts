import type { Plan } from "../book/plans.js";
import type { Catalogue } from "./catalogue.js";

/** A regulated plan's name is in the catalogues. Any other goes by the name that its retailer gave it. */
export function planName({ names }: Catalogue, { name, row }: Plan): string {
  return row ? names.plans[row.plan] : name;
}
