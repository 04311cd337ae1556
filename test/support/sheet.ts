import { CALCULATIONS } from "../../excel-addin/functions/calculations.js";
import { FUNCTIONS } from "../../excel-addin/functions/table.js";
import { book, NOW } from "./ask.js";

export const sheet = {
  book,
  area: "kyushu",
  language: "en",
  now: NOW,
  toError: (code: string, message: string) => ({ code, message }),
} as const;

/** Calls a function of the table as Excel does: omitted arguments are null, and single values are 1×1 ranges. */
export function call(name: string, ...given: unknown[]) {
  return callIn({}, name, ...given);
}

/** The same, where the sheet differs from the usual one. */
export function callIn(changes: object, name: string, ...given: unknown[]) {
  const { required, optional } = FUNCTIONS.find((entry) => entry.name === name)!;
  const padded = [...required, ...optional].map((_, index) => given[index] ?? null);
  return CALCULATIONS[name](
    { ...sheet, ...changes },
    padded.map((value) => (value === null || Array.isArray(value) ? value : [[value]])),
  );
}

export function cell(name: string, ...given: unknown[]) {
  return call(name, ...given)[0][0];
}

/** A formula's arguments as JSON, where `{1,2}` is a row. */
export function argumentsIn(literals: string) {
  return JSON.parse(`[${literals.replaceAll("{", "[[").replaceAll("}", "]]")}]`);
}

/** Evaluates a formula whose arguments are literals. */
export function evaluate(formula: string) {
  const [, name, literals] = /^=([A-Z.]+)\((.*)\)$/.exec(formula)!;
  return call(name, ...argumentsIn(literals));
}
