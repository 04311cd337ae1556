import type { JSX } from "preact";
import type { Deployment } from "../../core/book/rates-json.js";
import { AREAS } from "../../core/domain/areas.js";
import { addMonths, eachMonth, type Month } from "../../core/domain/calendar/month.js";
import { OUTLOOK_MONTHS } from "../../core/domain/certainty/outlook.js";
import { AMPERAGES, type ContractUnit } from "../../core/domain/contract.js";
import { comparesContracts } from "../../core/parse/fields/form-compare.js";
import type { Form, FormErrors, FormField } from "../../core/parse/fields/form-fields.js";
import { otherSideOf, planFields, type PlanFields } from "../../core/parse/fields/form-plans.js";
import { type PriceField, replacesPlan } from "../../core/parse/fields/form-prices.js";
import { catalogues } from "../../core/text/catalogue.js";
import type { Language } from "../../core/text/language.js";
import { Checkbox, Select, TextField } from "./controls.js";
import { pageText } from "./text.js";

/** The fields that are always in view. */
export type PlainField = Exclude<FormField, PriceField>;

export interface FormProps {
  rates: Deployment;
  language: Language;
  form: Form;
  errors: FormErrors;
  onChange: (change: Partial<Form>) => void;
}

const SIZES: Record<ContractUnit, string[]> = {
  A: AMPERAGES.map((amperes) => `${amperes}A`),
  kVA: ["8kVA"],
  kW: ["5kW"],
  none: [],
};
const KINDS: Partial<Record<FormField, "date" | "number">> = {
  kwh: "number",
  otherKwh: "number",
  readingDay: "number",
  quoted: "number",
  firstDay: "date",
  lastDay: "date",
};

export function planFieldsOf({ form, rates }: Pick<FormProps, "form" | "rates">): PlanFields {
  return planFields(form, { ...rates, now: new Date() });
}

export function AreaField({ form, language, onChange }: FormProps): JSX.Element {
  const options = AREAS.map((area): [string, string] => [area, catalogues[language].names.areas[area]]);
  const label = pageText[language].fields.area;
  return <Select id="area" label={label} value={form.area} options={options} onChange={(area) => onChange({ area })} />;
}

/** Of the plan that a contract's field goes with. */
function unitsFor(field: FormField, { form, rates }: FormProps): ContractUnit[] | undefined {
  return planFieldsOf({ rates, form: field === "contract" ? form : otherSideOf(form) }).units;
}

function hintFor(field: FormField, props: FormProps): string | undefined {
  const { hints } = pageText[props.language];
  if (field === "otherMonth" && comparesContracts(props.form)) return hints.otherContract;
  if (field !== "contract") return hints[field];
  const units = unitsFor(field, props);
  if (units && !units.includes("none")) return units.join(", ");
  // On given prices a blank contract is not the minimum-charge plan.
  return replacesPlan(props.form) ? undefined : hints.contract;
}

/** Newest first, after the coming months where the form asks for the outlook. */
function monthsOffered({ rates, form }: FormProps): Month[] {
  const onRecord = rates.book.tables["fuel-prices"].map(({ month }) => month).reverse();
  const [newest] = onRecord;
  if (!newest || !form.outlook || form.kind === "notice") return onRecord;
  return [...eachMonth(addMonths(newest, 1), addMonths(newest, OUTLOOK_MONTHS.most)), ...onRecord];
}

function suggestionsFor(field: FormField, props: FormProps): readonly string[] | undefined {
  const text = pageText[props.language];
  if (/month$/i.test(field)) return monthsOffered(props);
  if (/contract$/i.test(field)) return (unitsFor(field, props) ?? ["A", "kVA", "kW"]).flatMap((unit) => SIZES[unit]);
  return field === "supply" ? text.supplies : field === "options" ? text.options : undefined;
}

export function Field({ field, label, ...props }: FormProps & { field: PlainField; label?: string }): JSX.Element {
  const { language, form, errors, onChange } = props;
  const text = pageText[language];

  return (
    <TextField
      id={field}
      label={label ?? text.fields[field]}
      value={form[field]}
      kind={KINDS[field]}
      hint={hintFor(field, props)}
      suggestions={suggestionsFor(field, props)}
      error={errors[field]?.messageIn(language)}
      onInput={(value) => onChange({ [field]: value })}
    />
  );
}

/** The plan's optional discounts, and that for direct debit. */
export function DiscountFields(props: FormProps): JSX.Element {
  const { language, form, onChange } = props;
  const others = (name: string): string[] => form.discounts.filter((other) => other !== name);
  return (
    <>
      {planFieldsOf(props).discounts.map((name) => (
        <Checkbox
          key={name}
          label={name}
          checked={form.discounts.includes(name)}
          onChange={(checked) => onChange({ discounts: checked ? [...others(name), name] : others(name) })}
        />
      ))}
      <Checkbox label={pageText[language].debit} checked={form.debit} onChange={(debit) => onChange({ debit })} />
    </>
  );
}
