import { LIMITS } from "../../domain/limits.js";
import type { PriceProblem } from "../../fuel/problems.js";
import type { Wording } from "../wording.js";
import { basics } from "./basics.js";
import { gapText } from "./book.js";
import { names } from "./names.js";
import { priceRemarks } from "./price-reasons.js";

const { quoted, whole } = basics;
const { areas } = names;

export const priceProblems: Wording<PriceProblem> = {
  "no-fuel-prices": ({ gap }, commands) => gapText("the import prices of fuel", gap, commands),
  "no-formula": ({ gap, area }, commands) => gapText(`${areas[area]}'s formula`, gap, commands),
  "no-base-unit": ({ gap, area, supply }, commands) =>
    gapText(`${areas[area]}'s base unit for “${names.supplies[supply]}”`, gap, commands),
  "no-island-block": ({ gap, area }, commands) =>
    gapText(`${areas[area]}'s island adjustment for the block`, gap, commands),
  "no-block-size": ({ gap, area }, commands) => gapText(`the kWh of ${areas[area]}'s minimum charge`, gap, commands),
  "no-subsidy": ({ gap }, commands) => gapText("whether there is a government subsidy", gap, commands),
  "island-needs-crude": ({ month }) =>
    `The island adjustment needs the crude price, which is not on record for ${month}. Add crude= for the net price.`,
  "no-flat-rate-net": (_, commands) => priceRemarks["flat-rate-leaves-out"]({ code: "flat-rate-leaves-out" }, commands),
  "no-plan-version": ({ plan, area, month }, { fuel }) =>
    `Not on record for ${month}: a version of ${quoted(plan)} in ${areas[area]}. ${fuel} plans ${area} gives each plan's dates, and a rates admin adds new prices with nencho import.`,
  "no-plan-formula": ({ plan }) => `${quoted(plan)} has no formula on record, so it has no what-if.`,
  "plan-lacks-supply": ({ plan, supply }) => `${quoted(plan)} has no price for “${names.supplies[supply]}”.`,
  "fuel-price-out-of-range": ({ word }) =>
    `${quoted(word)} does not give a price from ${whole(LIMITS.lowestFuelPrice)} to ${whole(LIMITS.highestFuelPrice)} yen.`,
  "needs-exchange-rate": ({ word }) => `${quoted(word)} is in dollars, so it needs an exchange rate, such as fx=150.`,
  "flat-needs-size": ({ kind }) => `“${kind}” needs a size above zero.`,
  "flat-needs-days": ({ kind }) => `“${kind}” is charged by the day, so it needs the number of days.`,
  "flat-too-large": ({ kind, size, limit }) =>
    `${quoted(size)} is past the flat-rate table: “${kind}” above ${limit} is metered supply.`,
};
