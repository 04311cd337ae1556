import { FILE_TABLES } from "../../../core/book/tables.js";
import type { Language } from "../../../core/text/language.js";
import { type ImportFlag, uploadText } from "./text.js";

const FLAG = /--(table|area|supply|plan|columns|replace)\b/.source;
// Only these can be a flag's value in a sentence: pairs of columns, a month, or a table's name.
const VALUE = `[a-z_]+=[^\\s（]*[^\\s（.,]|\\d{4}-\\d\\d|${FILE_TABLES.join("|")}`;
const ADVICE = new RegExp(`(?:nencho import \\S+ )?${FLAG}(?: (${VALUE}))?`, "g");
const ABOUT_EXPORT = / nencho export shows [^.]*\.|各表の列は nencho export [^。]*。/g;

/** The importer's advice names the terminal's flags. The form has a field for each, and this names that instead. */
export function withFieldAdvice(sentence: string, language: Language): string {
  const text = uploadText[language];
  const worded = sentence
    .replace(ABOUT_EXPORT, "")
    .replace(ADVICE, (_, flag: ImportFlag, value?: string) =>
      value ? text.valueInField(text.fields[flag], value) : text.field(text.fields[flag]),
    );
  // Japanese sets a flag off with spaces, which a field's name does not need.
  return language === "ja"
    ? worded.replace(/ (?=「[^」]+」欄)|(?<=」欄) /g, "")
    : worded.replace(/(?<=^|[.:] )the field “/g, "The field “");
}
