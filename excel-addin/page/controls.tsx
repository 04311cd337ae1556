import type { ComponentChildren, JSX } from "preact";

interface CheckboxProps {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function Checkbox({ label, checked, onChange }: CheckboxProps): JSX.Element {
  return (
    <label class="check">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.currentTarget.checked)} />
      {label}
    </label>
  );
}

interface LabelledProps {
  id: string;
  label: string;
  error?: string;
  children?: ComponentChildren;
}

/** A control with the id `id`, between its label and its error. */
export function Labelled({ id, label, error, children }: LabelledProps): JSX.Element {
  return (
    <div class={`field field-${id}`}>
      <label for={id}>{label}</label>
      {children}
      {error && (
        <p class="error" id={`${id}-error`}>
          {error}
        </p>
      )}
    </div>
  );
}

interface TextFieldProps extends LabelledProps {
  value: string;
  kind?: "date" | "number";
  hint?: string;
  suggestions?: readonly string[];
  onInput: (value: string) => void;
}

export function TextField({ value, kind, hint, suggestions, onInput, ...labelled }: TextFieldProps): JSX.Element {
  const { id, error } = labelled;
  return (
    <Labelled {...labelled}>
      <input
        id={id}
        type={kind === "date" ? "date" : "text"}
        list={suggestions && `${id}-suggestions`}
        value={value}
        placeholder={hint}
        inputMode={kind === "number" ? "decimal" : undefined}
        autocomplete="off"
        aria-invalid={error !== undefined}
        aria-describedby={error && `${id}-error`}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
      {suggestions && (
        <datalist id={`${id}-suggestions`}>
          {suggestions.map((suggestion) => (
            <option key={suggestion} value={suggestion} />
          ))}
        </datalist>
      )}
    </Labelled>
  );
}

interface SelectProps extends LabelledProps {
  value: string;
  options: readonly [value: string, label: string][];
  onChange: (value: string) => void;
}

export function Select({ value, options, onChange, ...labelled }: SelectProps): JSX.Element {
  return (
    <Labelled {...labelled}>
      <select id={labelled.id} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {options.map(([option, label]) => (
          <option key={option} value={option}>
            {label}
          </option>
        ))}
      </select>
    </Labelled>
  );
}

interface TabsProps<Kind extends string> {
  label: string;
  tabs: Record<Kind, string>;
  value: Kind;
  onChange: (kind: Kind) => void;
}

export function Tabs<Kind extends string>({ label, tabs, value, onChange }: TabsProps<Kind>): JSX.Element {
  return (
    <div class="kinds" role="group" aria-label={label}>
      {(Object.keys(tabs) as Kind[]).map((kind) => (
        <button key={kind} type="button" aria-pressed={kind === value} onClick={() => onChange(kind)}>
          {tabs[kind]}
        </button>
      ))}
    </div>
  );
}
