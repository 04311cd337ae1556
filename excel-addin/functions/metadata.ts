import type { Language } from "../../core/text/language.js";
import { parameterName, PARAMETERS, type Bilingual } from "./parameters.js";
import { FUNCTIONS } from "./table.js";

/** functions.json. Descriptions are in both languages, with `first` ahead, since offices mix the two. */
export function functionsMetadata(first: Language, helpAddress: string): object {
  const both = ({ en, ja }: Bilingual): string => (first === "ja" ? `${ja} / ${en}` : `${en} / ${ja}`);
  return {
    // Lets an error cell fail its own row and not the whole range.
    allowErrorForDataTypeAny: true,
    functions: FUNCTIONS.map(({ name, description, required, optional }) => ({
      id: name,
      name,
      description: both(description),
      helpUrl: `${helpAddress}#${name}`,
      parameters: [...required, ...optional].map((parameter, index) => ({
        name: parameterName(parameter, first),
        description: both(PARAMETERS[parameter]),
        type: "any",
        dimensionality: "matrix",
        optional: index >= required.length,
      })),
      result: { type: "any", dimensionality: "matrix" },
    })),
  };
}
