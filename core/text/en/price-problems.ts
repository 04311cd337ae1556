import { LIMITS } from "../../domain/limits.js";
import { isHighVoltage } from "../../domain/supply.js";
import type { PriceProblem } from "../../fuel/problems.js";
import type { Wording } from "../wording.js";
import { basics } from "./basics.js";
import { gapText } from "./book.js";
import { names } from "./names.js";
import { priceRemarks } from "./price-reasons.js";

const { quoted, whole, sentences } = basics;
const { areas } = names;

export const priceProblems: Wording<PriceProblem> = {
  "no-fuel-prices": ({ gap }, commands) => gapText("the import prices of fuel", gap, commands),
  "no-formula": ({ gap, area }, commands) => gapText(`${areas[area]}'s formula`, gap, commands),
  "no-base-unit": ({ gap, area, supply }, commands) =>
    sentences([
      gapText(`${areas[area]}'s base unit for “${names.supplies[supply]}”`, gap, commands),
      isHighVoltage(supply)
        ? `A published price is entered with ${commands.fuel} set ${gap.month} ${area} ${supply} price=… net=….`
        : "",
    ]),
  "no-island-block": ({ gap, area }, commands) =>
    gapText(`${areas[area]}'s island adjustment for the block`, gap, commands),
  "no-block-size": ({ gap, area }, commands) => gapText(`the kWh of ${areas[area]}'s minimum charge`, gap, commands),
  "no-subsidy": ({ gap }, commands) => gapText("whether there is a government subsidy", gap, commands),
  "island-needs-crude": ({ month }) =>
    `The island adjustment needs the crude price, which is not on record for ${month}. Add crude= for the net price.`,
  "no-island-price": ({ month }, { fuel }) =>
    `The island adjustment for ${month} is not on record, so neither is the net price. A rates admin adds it with ${fuel} set ${month} and net=, or with the import prices.`,
  "no-market-prices": ({ gap, area }) =>
    `${areas[area]}'s spot prices for ${gap.month} are not on record, so there is no market term and no net price. Give the term as market=, or have a rates admin import JEPX's spot_summary file.`,
  "no-market-formula": ({ area, month }) =>
    `How ${areas[area]} sets its market term for ${month} is not on record, so there is no net price. Give the term as market=.`,
  "no-published-price": ({ gap, area, plan }, { fuel }) =>
    `Not on record for ${gap.month}: the published price of ${quoted(plan)}. A rates admin adds it with ${fuel} set ${gap.month} ${area} plan=${plan} price=….`,
  "only-net-published": ({ month, net }) =>
    `Only the net price is on record for ${month}, ${basics.signed(net)}, and not the fuel term in it.`,
  "net-not-itemised": () => "Not every term in the published net price is on record.",
  "no-market-term": ({ area, month, supply }) =>
    `“${names.supplies[supply]}” has no market term in ${areas[area]} in ${month}, so market= does not apply.`,
  "no-flat-rate-net": (_, commands) => priceRemarks["flat-rate-leaves-out"]({ code: "flat-rate-leaves-out" }, commands),
  "no-plan-version": ({ plan, area, month }, { fuel }) =>
    `Not on record for ${month}: a version of ${quoted(plan)} in ${areas[area]}. ${fuel} plans ${area} gives each plan's dates, and a rates admin adds new prices with nencho import.`,
  "no-plan-formula": ({ plan }) =>
    `${quoted(plan)} has no formula on record, so its price cannot be worked out from fuel prices.`,
  "plan-lacks-supply": ({ plan, supply }) => `${quoted(plan)} has no price for “${names.supplies[supply]}”.`,
  "fuel-price-out-of-range": ({ word }) =>
    `${quoted(word)} does not give a price from ${whole(LIMITS.lowestFuelPrice)} to ${whole(LIMITS.highestFuelPrice)} yen.`,
  "needs-exchange-rate": ({ word }) => `${quoted(word)} is in dollars, so it needs an exchange rate, such as fx=150.`,
  "flat-needs-size": ({ kind }) => `“${kind}” needs a size above zero.`,
  "flat-needs-days": ({ kind }) => `“${kind}” is charged by the day, so it needs the number of days.`,
  "flat-too-large": ({ kind, size, limit }) =>
    `${quoted(size)} is past the flat-rate table: “${kind}” above ${limit} is metered supply.`,
};
