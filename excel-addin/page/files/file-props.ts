import type { ComponentChildren } from "preact";
import type { Deployment } from "../../../core/book/rates-json.js";
import type { Form } from "../../../core/parse/fields/form-fields.js";
import type { Language } from "../../../core/text/language.js";

/** What was dropped or chosen at once. */
export type Files = readonly [File, ...File[]];

/** What each view of an open file is given. It stands in place of the form and the answer. */
export interface FileProps {
  file: File;
  /** The file's name, with the button that closes it. */
  heading: ComponentChildren;
  rates: Deployment;
  language: Language;
  form: Form;
  onChange: (change: Partial<Form>) => void;
}
