import type { CALCULATIONS } from "./calculations.js";
import type { Bilingual, ParameterName } from "./parameters.js";

export interface SheetFunction {
  name: keyof typeof CALCULATIONS;
  required: ParameterName[];
  optional: ParameterName[];
  description: Bilingual;
  /** The arguments of an example, as typed in Excel. */
  example: string;
}
