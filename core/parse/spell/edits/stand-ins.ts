import { type Area, DEFAULT_AREA } from "../../../domain/areas.js";
import { contractWord, modelHousehold } from "../../../domain/contract.js";
import type { PlanVersion } from "../../../domain/plan.js";
import { meaningIn, slotOf, type Token } from "../../read/token.js";
import type { Slot } from "../../slots/meanings.js";
import { type Edit, tidied, without } from "./edit.js";

// Edits that put a stand-in where the user has yet to give a figure, to learn whether the rest is a question.

function mainSide(tokens: readonly Token[]): Token[] {
  const versus = tokens.findIndex(({ kind }) => kind === "versus");
  return tokens.slice(0, versus < 0 ? undefined : versus);
}

function inSlots(tokens: readonly Token[], ...slots: Slot[]): Token[] {
  return tokens.filter((token) => slots.some((slot) => slotOf(token) === slot));
}

/** For a bill that lacks its use or its contract, or whose contract is not on offer. */
export function editsOfHousehold(text: string, tokens: readonly Token[], area: Area): Edit[] {
  const { contract, kwh } = modelHousehold(area);
  const own = mainSide(tokens);
  const sizes = inSlots(own, "size");
  const isFormOnly = sizes.length > 0;
  // With two contracts, or one and a loose number, it is not the contract that is at fault.
  const isInDoubt = sizes.length > 1 || (isFormOnly && own.some(({ kind }) => kind === "number"));
  const contracts = (isInDoubt ? [] : [contractWord(contract), "6kW", "8kVA"]).map((word): Edit => ({
    text: tidied(`${word} ${without(text, sizes)}`),
    blank: "contract",
    isFormOnly,
  }));
  const hasUse = inSlots(own, "kwh", "bands", "total").length > 0;
  return hasUse ? contracts : [{ text: `${kwh}kWh ${text}`, blank: "kwh", kwh }, ...contracts];
}

/** For a plan that needs the use by band. The form asks for each. */
export function editsOfBands(text: string, tokens: readonly Token[], plans: readonly PlanVersion[]): Edit[] {
  const [named] = tokens.flatMap((token) => meaningIn(token, "namedPlans") ?? []);
  const bands = plans.findLast(({ id }) => id === named?.id)?.bands ?? [];
  const uses = inSlots(tokens, "kwh");
  if (bands.length < 2 || uses.length > 1 || inSlots(tokens, "bands").length > 0) return [];
  const { kwh } = modelHousehold(named?.area ?? DEFAULT_AREA);
  const words = bands.map(({ id }, index) => `${id}=${index === 0 ? kwh : 0}`);
  return [{ text: [...words, without(text, uses)].join(" "), blank: "kwh", isFormOnly: true }];
}

/** Adds what the refusal's own example has and the command lacks, such as the exchange rate, but no place, month or count. */
export function editsOfExample(text: string, tokens: readonly Token[], example: readonly Token[]): Edit[] {
  const given = new Set<Slot | undefined>(["area", "month", "count", ...tokens.map(slotOf)]);
  const words = example
    .filter((token) => token.kind === "meaning" && !given.has(slotOf(token)))
    .map(({ typed }) => typed);
  return words.length > 0 ? [{ text: [text, ...words].join(" "), hasExample: true }] : [];
}
