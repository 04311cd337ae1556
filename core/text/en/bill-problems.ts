import type { BillProblem } from "../../bill/problems.js";
import { LIMITS } from "../../domain/limits.js";
import type { Wording } from "../wording.js";
import { basics } from "./basics.js";
import { billNames } from "./bill-names.js";
import { gapText } from "./book.js";
import { names } from "./names.js";

const { quoted, whole, sen } = basics;
const { areas } = names;

export const billProblems: Wording<BillProblem> = {
  "no-surcharge": ({ gap }, commands) => gapText("the renewable surcharge", gap, commands),
  "no-tariff": ({ gap, area, plan, day }, commands) =>
    gapText(`${areas[area]}'s tariff for “${billNames.plans[plan]}”${day ? ` on ${day}` : ""}`, gap, commands),
  "needs-contract": ({ area }) => `A bill in ${areas[area]} needs the contract, such as 30A or 8kVA.`,
  "no-ampere-contracts": ({ area }) =>
    `${areas[area]} has no ampere contracts. Leave the contract out for its minimum-charge plan.`,
  "days-disagree": ({ supplied, dated }) =>
    `“days=${supplied}” does not agree with the dates, which cover ${dated} days.`,
  "days-past-period": ({ supplied, of }) =>
    `${quoted(`days=${supplied}/${of}`)} has more days supplied than the period has.`,
  "slip-price-too-low": ({ price }) =>
    `“fuel=${sen(price)}” would make each kWh cost less than nothing. Give the price per kWh, not the line's amount.`,
  "total-past-limit": ({ total }) => `${whole(total)} yen is more than ${whole(LIMITS.kwh)} kWh would cost.`,
};
