import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Language } from "../../core/text/language.js";
import { Figure } from "./figure.js";
import { pageText } from "./text.js";

interface Props {
  /** For the style sheet. */
  kind: string;
  language: Language;
  /** The answer's headline, which stays in view on a narrow screen while the fields push the answer down. */
  figure: string;
  /** Of the button that unfolds the fields. */
  label?: string;
  /** The fields unfold when one of them is wrong, since there is no answer until it is mended. */
  hasErrors?: boolean;
  /** The fields fold when this changes, so that a new question's answer is right under the box. */
  asked?: object;
  /** It stays in view above the fields. */
  heading?: ComponentChildren;
  children: ComponentChildren;
}

/** A form whose fields are folded on a narrow screen. The style sheet always shows them on a wide one. */
export function FormCard({ kind, language, figure, label, hasErrors, asked, heading, children }: Props): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => {
    if (asked) setOpen(false);
  }, [asked]);
  useLayoutEffect(() => {
    if (hasErrors) setOpen(true);
  }, [hasErrors]);
  useLayoutEffect(() => {
    // Someone who is already typing in a field is left there.
    if (isOpen && !document.activeElement?.closest(".fields"))
      form.current?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }, [isOpen]);
  return (
    <form
      ref={form}
      class={`question question-${kind} ${isOpen ? "open" : "folded"}`}
      onSubmit={(event) => event.preventDefault()}
    >
      {heading}
      <div class="fold">
        <button type="button" aria-expanded={isOpen} aria-controls="fields" onClick={() => setOpen(!isOpen)}>
          {(!isOpen && label) || pageText[language].changeConditions}
        </button>
        {/* A screen reader already hears each new headline from the answer. */}
        {isOpen && (
          <strong aria-hidden="true">
            <Figure text={figure} />
          </strong>
        )}
      </div>
      <div id="fields" class="fields">
        {children}
      </div>
    </form>
  );
}
