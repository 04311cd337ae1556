import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { filledPrices, type PriceField } from "../../core/parse/fields/form-prices.js";
import { priceFieldsText } from "../../core/parse/fields/price-labels.js";
import { TextField } from "./controls.js";
import type { FormProps } from "./form-fields.js";

/** A rate stands beside the amount that may take its place. */
const ORDER: PriceField[] = ["basicRate", "basicCharge", "energyRate", "energyCharge", "summerRate", "slipPrice"];

/** The caller's own prices. They unfold when one is filled in, or when the bill's prices are not on record. */
export function PriceFieldset({
  isWanted,
  language,
  form,
  errors,
  onChange,
}: FormProps & { isWanted: boolean }): JSX.Element {
  const text = priceFieldsText[language];
  const [isOpen, setOpen] = useState(false);
  const isNeeded = isWanted || filledPrices(form).length > 0;
  useLayoutEffect(() => {
    if (isNeeded) setOpen(true);
  }, [isNeeded]);
  return (
    <details class="prices" open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{text.title}</summary>
      <div>
        <p>{text.hint}</p>
        {ORDER.map((field) => (
          <TextField
            key={field}
            id={field}
            label={text.labels[field]}
            value={form[field]}
            // A keypad for numbers has no minus sign.
            kind={field === "slipPrice" ? undefined : "number"}
            error={errors[field]?.messageIn(language)}
            onInput={(value) => onChange({ [field]: value })}
          />
        ))}
      </div>
    </details>
  );
}
