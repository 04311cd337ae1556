import { Fragment, type JSX } from "preact";
import type { Reply } from "../../core/answer/ask.js";
import type { Form, FormKind } from "../../core/parse/fields/form-fields.js";
import { otherSideOf } from "../../core/parse/fields/form-plans.js";
import { priceFieldsText } from "../../core/parse/fields/price-labels.js";
import { BandFields } from "./band-fields.js";
import { Checkbox, Tabs } from "./controls.js";
import { FormCard } from "./form-card.js";
import { AreaField, DiscountFields, Field, type FormProps, type PlainField, planFieldsOf } from "./form-fields.js";
import { PlanField } from "./plan-field.js";
import { PriceFieldset } from "./price-fields.js";
import { pageText } from "./text.js";

const FIELDS: Record<FormKind, Exclude<PlainField, "area">[]> = {
  bill: ["month", "contract", "kwh", "plan", "firstDay", "lastDay", "readingDay", "quoted", "options"],
  compare: [
    "month",
    "contract",
    "kwh",
    "plan",
    "firstDay",
    "lastDay",
    "otherMonth",
    "readingDay",
    "otherContract",
    "otherKwh",
    "otherPlan",
    "options",
  ],
  plans: ["month", "contract", "kwh", "plan", "firstDay", "lastDay", "readingDay", "options"],
  "unit-price": ["month", "supply"],
  trend: ["firstMonth", "month", "supply"],
  notice: ["month"],
};

interface Props extends FormProps {
  /** Absent while a field is wrong. */
  reply?: Reply;
  asked?: object;
}

export function QuestionForm({ reply, asked, ...props }: Props): JSX.Element {
  const { language, form, onChange } = props;
  const wantsPrices = reply?.household !== undefined;
  const text = pageText[language];
  const fields = FIELDS[form.kind];
  const hasBands = (side: Form): boolean => planFieldsOf({ ...props, form: side }).bands.length > 0;
  const control = (field: PlainField): JSX.Element | false => {
    if (field === "kwh" && hasBands(form)) return false;
    if (field === "otherKwh" && hasBands(otherSideOf(form)) && !form.otherKwh) return false;
    // The other tabs seldom need the days of use, but keep those that were given.
    if (/^(first|last)Day/.test(field) && form.kind !== "bill" && !form.firstDay && !form.lastDay) return false;
    const label = text.fieldsOfKind[form.kind]?.[field];
    if (field !== "plan" && field !== "otherPlan") return <Field field={field} label={label} {...props} />;
    return (
      <>
        <PlanField field={field} label={label} {...props} />
        <BandFields field={field === "plan" ? "bands" : "otherBands"} {...props} />
      </>
    );
  };
  return (
    <FormCard
      kind={form.kind}
      language={language}
      figure={reply?.view.figure ?? text.checkFields}
      label={wantsPrices ? priceFieldsText[language].title : undefined}
      hasErrors={!reply}
      asked={asked}
    >
      <Tabs label={text.kindsLabel} tabs={text.kinds} value={form.kind} onChange={(kind) => onChange({ kind })} />
      <AreaField {...props} />
      {fields.map((field) => (
        <Fragment key={field}>{control(field)}</Fragment>
      ))}
      {fields.includes("contract") && <PriceFieldset isWanted={wantsPrices} {...props} />}
      {fields.includes("contract") && <DiscountFields {...props} />}
      {form.kind !== "notice" && (
        <Checkbox label={text.outlook} checked={form.outlook} onChange={(outlook) => onChange({ outlook })} />
      )}
      <Checkbox label={text.exact} checked={form.exact} onChange={(exact) => onChange({ exact })} />
    </FormCard>
  );
}
