import { Fragment, type JSX } from "preact";
import type { Reply } from "../../core/answer/ask.js";
import type { FormKind } from "../../core/parse/fields/form-fields.js";
import { priceFieldsText } from "../../core/parse/fields/price-labels.js";
import { Checkbox, Tabs } from "./controls.js";
import { FormCard } from "./form-card.js";
import {
  AreaField,
  BandFields,
  DiscountFields,
  Field,
  type FormProps,
  type PlainField,
  PlanField,
  planFieldsOf,
} from "./form-fields.js";
import { PriceFieldset } from "./price-fields.js";
import { pageText } from "./text.js";

const FIELDS: Record<FormKind, Exclude<PlainField, "area">[]> = {
  bill: ["month", "contract", "kwh", "plan", "firstDay", "lastDay", "quoted", "options"],
  compare: ["contract", "month", "kwh", "otherMonth", "otherKwh", "plan", "options"],
  plans: ["month", "contract", "kwh", "plan", "options"],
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
  const hasBands = planFieldsOf(props).bands.length > 0;
  const control = (field: PlainField): JSX.Element | false => {
    if ((field === "kwh" || field === "otherKwh") && hasBands) return false;
    if (field !== "plan") return <Field field={field} label={text.fieldsOfKind[form.kind]?.[field]} {...props} />;
    return (
      <>
        <PlanField label={text.fieldsOfKind[form.kind]?.plan} {...props} />
        {hasBands && <BandFields {...props} />}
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
      <Checkbox label={text.exact} checked={form.exact} onChange={(exact) => onChange({ exact })} />
    </FormCard>
  );
}
