import type { Reply } from "../../core/answer/ask.js";
import type { Defaults } from "../../core/parse/fields/arguments.js";
import { formOf } from "../../core/parse/fields/form-of.js";
import { BLANK_FORM, type Form, readForm } from "../../core/parse/fields/form.js";
import type { Pressed } from "./buttons.js";

/** Fills the bill form from a corrected question, leaving `blanks` empty. Words with no field go in the options field. */
export function filledForm({ question }: Reply, { text, blanks }: Pressed, defaults: Defaults): Form {
  if (!question || !("request" in question)) return BLANK_FORM;
  const { area, month, contract, kwh, plan, bands, discounts, debit } = {
    ...BLANK_FORM,
    ...formOf({ kind: "bill", request: { kwh: 0, ...question.request } }),
  };
  // The button's own words, less its language. The reply's would give a stand-in use to the other bill of a comparison.
  const rest = text.split(" ").slice(0, -1);
  // The month field holds one month, so a range stays among the other words.
  const form = {
    ...BLANK_FORM,
    area,
    month: rest.includes(month) ? month : "",
    contract,
    kwh,
    plan,
    bands,
    discounts,
    debit,
  };
  const inFields = new Set(readForm(form, defaults).words.split(" "));
  // Each word in a field is removed only once, since the same word may come again after `vs`.
  form.options = rest.filter((word) => !inFields.delete(word)).join(" ");
  if (blanks.includes("contract")) form.contract = "";
  if (blanks.includes("kwh")) Object.assign(form, { kwh: "", bands: {} });
  return form;
}
