import type { JSX } from "preact";
import { otherSideOf } from "../../core/parse/fields/form-plans.js";
import { TextField } from "./controls.js";
import { type FormProps, planFieldsOf } from "./form-fields.js";
import { pageText } from "./text.js";
const SIDES = { bands: "band", otherBands: "otherBand" } as const;

/** The use of a time-of-use plan, for the first bill or for the other one of a comparison. */
export function BandFields({ field, ...props }: FormProps & { field: keyof typeof SIDES }): JSX.Element | null {
  const { rates, language, form, errors, onChange } = props;
  const { bands } = planFieldsOf({ rates, form: field === "bands" ? form : otherSideOf(form) });
  if (bands.length === 0) return null;
  const errorAt = (id: string): string | undefined => {
    const error = errors[`${SIDES[field]}:${id}`];
    // A band that is still empty is marked, but needs no explaining.
    return error && (form[field][id] ? error.messageIn(language) : "");
  };
  return (
    <fieldset class="bands">
      <legend>{pageText[language][field]}</legend>
      {bands.map(({ id, name }) => (
        <TextField
          key={id}
          id={`${SIDES[field]}-${id}`}
          label={language === "ja" || name === id ? name : `${name} (${id})`}
          value={form[field][id] ?? ""}
          kind="number"
          error={errorAt(id)}
          onInput={(value) => onChange({ [field]: { ...form[field], [id]: value } })}
        />
      ))}
    </fieldset>
  );
}
