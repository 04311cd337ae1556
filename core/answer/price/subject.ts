import type { Adjustment } from "../../fuel/adjustment.js";
import type { Catalogue } from "../../text/catalogue.js";
import { planWithRetailer } from "../../text/plan-name.js";
import { whatIfText } from "../../text/what-if.js";
import { joinedByDots } from "../answer.js";
import { priceViewText } from "./text.js";

/** What was priced, other than the area and the month. */
export function supplyText(t: Catalogue, { query, plan }: Adjustment): string {
  const { supply, uncapped, firstDay, market, whatIf } = query;
  return joinedByDots([
    plan && planWithRetailer(t, plan),
    (!plan || supply !== "low") && t.names.supplies[supply],
    uncapped ? t.names.noCap : plan && uncapped === false && priceViewText[t.language].withCap,
    firstDay && t.names.firstDay,
    market !== undefined && `${t.names.figures.market} ${t.sen(market)}`,
    whatIf && whatIfText(t, whatIf),
  ]);
}
