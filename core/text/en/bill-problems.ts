import type { BillProblem } from "../../bill/problems.js";
import type { Plan } from "../../book/regulated-plans.js";
import { contractWord, type ContractUnit } from "../../domain/contract.js";
import { LIMITS } from "../../domain/limits.js";
import type { Wording } from "../wording.js";
import { basics } from "./basics.js";
import { billNames } from "./bill-names.js";
import { gapText } from "./book.js";
import { names } from "./names.js";

const { quoted, whole, sen } = basics;
const { areas } = names;

const CONTRACTS: Record<ContractUnit, string> = {
  A: "a contract in amperes, such as 30A",
  kVA: "a contract in kVA, such as 8kVA",
  kW: "a contract in kW, such as 6kW",
  none: "no contract size",
};

const nameOf = ({ name, row }: Plan): string => `“${row ? billNames.plans[row.plan] : name}”`;
const ADD_PRICES =
  "A rates admin adds its prices as a new version of the plan: nencho export plans, then nencho import.";

export const billProblems: Wording<BillProblem> = {
  "no-surcharge": ({ gap }, commands) => gapText("the renewable surcharge", gap, commands),
  "no-tariff": ({ gap, area, plan, day }, commands) =>
    gapText(`${areas[area]}'s tariff for “${billNames.plans[plan]}”${day ? ` on ${day}` : ""}`, gap, commands),
  "plan-ended": ({ name, to, gap }) =>
    `The prices on record for “${name}” ended with ${to}, so they do not cover the ${gap.month} bill. ${ADD_PRICES}`,
  "plan-not-started": ({ name, from, gap }) =>
    `The prices on record for “${name}” start with ${from}, so they do not cover the ${gap.month} bill. ${ADD_PRICES}`,
  "price-unknown": ({ name }) => `“${name}” has no price on record for this contract size or use. ${ADD_PRICES}`,
  "plan-not-in-area": ({ name, area }) => `${quoted(name)} is not a plan in ${areas[area]}.`,
  "contract-not-for-plan": ({ name, units }) =>
    `“${name}” takes ${units.map((unit) => CONTRACTS[unit]).join(", or ")}.`,
  "size-not-for-plan": ({ plan, contract }) =>
    `“${contractWord(contract)}” is not a contract on offer for ${nameOf(plan)}: ${
      plan.basic.kind === "table" ? `${Object.keys(plan.basic.charges).join(", ")} ${plan.basic.unit}` : "6 to 49 kVA"
    }.`,
  "discount-not-for-plan": ({ plan, discount, offered }) =>
    `${nameOf(plan)} has no discount ${quoted(discount)}.${offered.length > 0 ? ` It has ${offered.join(", ")}.` : ""}`,
  "needs-bands": ({ name, bands }) =>
    `“${name}” needs the kWh of each band, 0 where there is none: ${bands.map((band) => `${band.id}=…${band.name ? ` (${band.name})` : ""}`).join(", ")}.`,
  "needs-contract": ({ area }) => `A bill in ${areas[area]} needs the contract, such as 30A or 8kVA.`,
  "no-ampere-contracts": ({ area }) =>
    `${areas[area]} has no ampere contracts. Leave the contract out for its minimum-charge plan.`,
  "no-block": ({ name }) => `“${name}” has no minimum charge, so fuel-block= does not apply.`,
  "needs-meter-file": () => "It needs the use in its own time bands, which a meter file gives.",
  "move-needs-days": () => "A move needs the first and last day of use, as in 2026-01-10..2026-01-24, or days=15/31.",
  "days-disagree": ({ supplied, dated }) =>
    `“days=${supplied}” does not agree with the dates, which cover ${dated} days.`,
  "days-past-period": ({ supplied, of }) =>
    `${quoted(`days=${supplied}/${of}`)} is longer than one bill's period, which is at most ${LIMITS.periodDays} days and twice the usual length.`,
  "slip-price-too-low": ({ price }) =>
    `“fuel=${sen(price)}” would make each kWh cost less than nothing. Give the price per kWh, not the line's amount.`,
  "total-past-limit": ({ total }) => `${whole(total)} yen is more than ${whole(LIMITS.kwh)} kWh would cost.`,
};
