import { addMonths } from "../../domain/calendar/month.js";
import { OUTLOOK_MONTHS } from "../../domain/certainty/outlook.js";
import type { Command } from "../question/question.js";
import { joined } from "../spell/to-words.js";
import type { Defaults } from "./arguments.js";
import { readMonthField } from "./fields.js";
import { billFormWords } from "./form-bill.js";
import { compareFormWords } from "./form-compare.js";
import { type Form, type FormErrors, FormReader } from "./form-fields.js";

export { BLANK_FORM, type Form } from "./form-fields.js";

const TREND_MONTHS = 12;

function priceFormWords(reader: FormReader): string {
  const { form, area, calendar } = reader;
  const exact = form.exact && "exact";
  if (form.kind === "notice") return joined([reader.optional("month", readMonthField), area, "notice", exact]);
  const month = reader.optional("month", reader.readMonth);
  const last = month ?? addMonths(calendar.newest, form.outlook ? OUTLOOK_MONTHS.withRange : 0);
  const first =
    form.kind === "trend" && (reader.optional("firstMonth", readMonthField) ?? addMonths(last, 1 - TREND_MONTHS));
  const supply = reader.words("supply");
  return joined([
    first ? `${first}..${last}` : month,
    supply?.meanings.view !== "all" && area,
    exact,
    form.outlook && "outlook",
    supply?.text,
  ]);
}

/** The command that a form spells. It is fit to ask only where there are no errors. */
export function readForm(form: Form, defaults: Defaults): { command: Command; words: string; errors: FormErrors } {
  const reader = new FormReader(form, defaults);
  const { errors } = reader;
  switch (form.kind) {
    case "bill":
    case "plans":
      return { command: "bill", words: billFormWords(reader), errors };
    case "compare":
      return { command: "bill", words: compareFormWords(reader), errors };
    case "unit-price":
    case "trend":
    case "notice":
      return { command: "fuel", words: priceFormWords(reader), errors };
  }
}
