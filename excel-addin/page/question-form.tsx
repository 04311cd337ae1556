import type { JSX } from "preact";
import { AREAS } from "../../core/domain/areas.js";
import type { RateBook } from "../../core/book/book.js";
import { AMPERAGES } from "../../core/domain/contract.js";
import { FORM_KINDS, type Form, type FormErrors, type FormField, type FormKind } from "../../core/parse/form.js";
import { catalogues, type Language } from "../../core/text/catalogue.js";
import { Checkbox } from "./controls.js";
import { pageText } from "./text.js";

interface Props {
  book: RateBook;
  language: Language;
  form: Form;
  errors: FormErrors;
  onChange: (change: Partial<Form>) => void;
}

const FIELDS: Record<FormKind, Exclude<FormField, "area">[]> = {
  bill: ["month", "contract", "kwh", "firstDay", "lastDay", "quoted", "options"],
  compare: ["contract", "month", "kwh", "otherMonth", "otherKwh", "options"],
  "unit-price": ["month", "supply"],
  trend: ["firstMonth", "month", "supply"],
  notice: ["month"],
};
const SUGGESTIONS: Partial<Record<FormField, string>> = {
  month: "months",
  otherMonth: "months",
  firstMonth: "months",
  contract: "contracts",
  supply: "supplies",
  options: "conditions",
};
const NUMERIC: readonly FormField[] = ["kwh", "otherKwh", "quoted"];

function Suggestions({ id, values }: { id: string; values: readonly string[] }): JSX.Element {
  return (
    <datalist id={id}>
      {values.map((value) => (
        <option key={value} value={value} />
      ))}
    </datalist>
  );
}

function Field({ field, language, form, errors, onChange }: Props & { field: FormField }): JSX.Element {
  const text = pageText[language];
  const error = errors[field]?.messageIn(language);
  return (
    <div class={`field field-${field}`}>
      <label for={field}>{form.kind === "trend" && field === "month" ? text.toMonth : text.fields[field]}</label>
      <input
        id={field}
        type={field.endsWith("Day") ? "date" : "text"}
        list={SUGGESTIONS[field]}
        value={form[field]}
        placeholder={text.hints[field]}
        inputMode={NUMERIC.includes(field) ? "decimal" : undefined}
        autocomplete="off"
        aria-invalid={error !== undefined}
        aria-describedby={error && `${field}-error`}
        onInput={(event) => onChange({ [field]: event.currentTarget.value })}
      />
      {error && (
        <p class="error" id={`${field}-error`}>
          {error}
        </p>
      )}
    </div>
  );
}

export function QuestionForm(props: Props): JSX.Element {
  const { book, language, form, onChange } = props;
  const text = pageText[language];
  const fields = FIELDS[form.kind];
  return (
    <form class={`question question-${form.kind}`} onSubmit={(event) => event.preventDefault()}>
      <div class="kinds" role="group" aria-label={text.kindsLabel}>
        {FORM_KINDS.map((kind) => (
          <button key={kind} type="button" aria-pressed={kind === form.kind} onClick={() => onChange({ kind })}>
            {text.kinds[kind]}
          </button>
        ))}
      </div>
      <div class="field field-area">
        <label for="area">{text.fields.area}</label>
        <select id="area" value={form.area} onChange={(event) => onChange({ area: event.currentTarget.value })}>
          {AREAS.map((area) => (
            <option key={area} value={area}>
              {catalogues[language].names.areas[area]}
            </option>
          ))}
        </select>
      </div>
      {fields.map((field) => (
        <Field key={field} field={field} {...props} />
      ))}
      {fields.includes("contract") && (
        <Checkbox label={text.debit} checked={form.debit} onChange={(debit) => onChange({ debit })} />
      )}
      <Checkbox label={text.exact} checked={form.exact} onChange={(exact) => onChange({ exact })} />
      <Suggestions id="months" values={book.tables["fuel-prices"].map(({ month }) => month).reverse()} />
      <Suggestions id="contracts" values={[...AMPERAGES.map((amperes) => `${amperes}A`), "8kVA", "5kW"]} />
      <Suggestions id="conditions" values={text.options} />
      <Suggestions id="supplies" values={text.supplies} />
    </form>
  );
}
