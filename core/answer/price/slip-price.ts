import { addMonths } from "../../domain/calendar/month.js";
import { outlookOf } from "../../domain/certainty/outlook.js";
import { Refusal } from "../../domain/refusal.js";
import { type Adjustment, termOf } from "../../fuel/adjustment.js";
import type { TermId } from "../../fuel/term.js";
import { changeFrom, type PriceChange, slipDiffers } from "../../report/price-change.js";
import type { Catalogue } from "../../text/catalogue.js";
import type { Script } from "../view.js";
import { slipPriceText } from "./slip-text.js";
import { termText } from "./working.js";

/** The line under a price's headline, where the slip's price or its change is not the formula's. */
export function slipLine(t: Catalogue, price: Adjustment, change: PriceChange): string | undefined {
  if (price.net instanceof Refusal || !slipDiffers(price, change)) return undefined;
  return slipPriceText[t.language].slipIs(t.withUnit(termText(t, price.net), t.per[price.per]), change.net);
}

function isCharged(price: Adjustment | undefined, id: TermId): boolean {
  const part = price && termOf(price, id);
  return part !== undefined && !(part instanceof Refusal) && part.amount !== 0;
}

/** Both prices and their changes, to read out. There is none where the formula's price says it all. */
export function slipScript(t: Catalogue, price: Adjustment, earlier: Adjustment | undefined): string | undefined {
  const { query, net, per } = price;
  const [fuel, change] = [termOf(price, "fuel"), changeFrom(earlier, price)];
  if (fuel instanceof Refusal || net instanceof Refusal || per !== "kwh" || query.whatIf) return undefined;
  if (!slipDiffers(price, change)) return undefined;
  const otherMonth = earlier?.query.month;
  return slipPriceText[t.language].script({
    month: query.month,
    otherMonth: otherMonth === addMonths(query.month, -1) ? undefined : otherMonth,
    fuel: { price: fuel, change: change.fuel },
    net: { price: net, change: change.net },
    added: (["market", "island", "subsidy"] as const).filter((id) => isCharged(price, id)),
    hasSubsidyEnded: isCharged(earlier, "subsidy") && !isCharged(price, "subsidy"),
    isOutlook: outlookOf(net) !== undefined,
  });
}

export function scriptBlocks(t: Catalogue, script: string | undefined): Script[] {
  return script ? [{ type: "script", title: t.answers.readOut, text: script }] : [];
}
