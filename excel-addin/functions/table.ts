import type { Language } from "../../core/text/language.js";
import { BILL_FUNCTIONS } from "./bill-functions.js";
import { FACT_FUNCTIONS } from "./fact-functions.js";
import { parameterName, type ParameterName } from "./parameters.js";
import { PRICE_FUNCTIONS } from "./price-functions.js";
import type { SheetFunction } from "./sheet-function.js";

/** Workbooks depend on these names and orders. Add functions, and add optional arguments at the end only. */
export const FUNCTIONS: readonly SheetFunction[] = [...PRICE_FUNCTIONS, ...BILL_FUNCTIONS, ...FACT_FUNCTIONS];

export function signatureOf({ name, required, optional }: SheetFunction, language: Language = "en"): string {
  const named = (parameter: ParameterName): string => parameterName(parameter, language);
  return `${name}(${[...required.map(named), ...optional.map((parameter) => `[${named(parameter)}]`)].join(", ")})`;
}
