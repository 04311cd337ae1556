import type { Area } from "../../domain/areas.js";
import type { Month } from "../../domain/calendar/month.js";
import { attempt, Refusal } from "../../domain/refusal.js";
import { inWords, type WordedRefusal } from "../../text/refusal.js";
import { earliestFrom } from "../read/dates/years.js";
import type { Calendar } from "../read/read-against.js";
import { readWords } from "../read/read-words.js";
import type { Words } from "../read/words.js";
import { calendarOf, type Defaults } from "./arguments.js";
import { fieldText, readAreaField, readMonthField } from "./fields.js";
import { BLANK_PRICES, type PriceFields } from "./form-prices.js";

// A question as the fields of a form, in Slack or on the page. A form only spells a command.

export type FormKind = "bill" | "compare" | "plans" | "unit-price" | "trend" | "notice";

/** Fields hold what was typed. A blank one is left out of the command. */
export interface Form extends PriceFields {
  kind: FormKind;
  area: string;
  month: string;
  contract: string;
  kwh: string;
  /** A plan's id. Blank is the regulated plan that the contract falls under. */
  plan: string;
  /** kWh by band id, in place of `kwh`. */
  bands: Record<string, string>;
  /** The optional discounts that are ticked, by name. */
  discounts: string[];
  debit: boolean;
  /** Refuse an estimate. */
  exact: boolean;
  /** Estimate the months that are not on record yet. */
  outlook: boolean;
  firstDay: string;
  lastDay: string;
  /** The day of the month on which the meter is read. It gives both bills of a comparison their dates. */
  readingDay: string;
  quoted: string;
  /** Further words of `/bill`. */
  options: string;
  /** The other bill of a comparison is like the first in all that is left blank. */
  otherMonth: string;
  otherKwh: string;
  otherContract: string;
  otherPlan: string;
  otherBands: Record<string, string>;
  /** Further words of `/fuel-adj`. */
  supply: string;
  firstMonth: string;
}

export type FormField = Exclude<
  keyof Form,
  "kind" | "debit" | "exact" | "outlook" | "bands" | "otherBands" | "discounts"
>;
export type FormErrors = Partial<Record<FormField, WordedRefusal>> &
  Record<`${"band" | "otherBand"}:${string}`, WordedRefusal>;

export const BLANK_FORM: Form = {
  kind: "bill",
  area: "",
  month: "",
  contract: "",
  kwh: "",
  plan: "",
  bands: {},
  discounts: [],
  debit: true,
  exact: false,
  outlook: false,
  firstDay: "",
  lastDay: "",
  readingDay: "",
  quoted: "",
  options: "",
  otherMonth: "",
  otherKwh: "",
  otherContract: "",
  otherPlan: "",
  otherBands: {},
  supply: "",
  firstMonth: "",
  ...BLANK_PRICES,
};

/** Reads a form field by field, and keeps each refusal for its own field. */
export class FormReader {
  readonly errors: FormErrors = {};
  readonly calendar: Calendar;
  readonly area: Area;

  constructor(
    readonly form: Form,
    readonly defaults: Defaults,
  ) {
    this.calendar = calendarOf(defaults);
    this.area = this.optional("area", readAreaField) ?? defaults.area;
  }

  at<T>(key: keyof FormErrors, read: () => T): T | undefined {
    const value = attempt(read);
    if (!(value instanceof Refusal)) return value;
    this.errors[key] = inWords(value);
    return undefined;
  }

  required<T>(field: FormField, read: (text: string, calendar: Calendar) => T): T | undefined {
    return this.at(field, () => read(this.form[field], this.calendar));
  }

  optional<T>(field: FormField, read: (text: string, calendar: Calendar) => T): T | undefined {
    return this.form[field].trim() ? this.required(field, read) : undefined;
  }

  /** In an outlook, a month without a year is the coming one. */
  readonly readMonth = (text: string): Month => {
    const { thisMonth, newest } = this.calendar;
    return readMonthField(text, this.calendar, this.form.outlook ? earliestFrom(thisMonth ?? newest) : undefined);
  };

  /** A field of free words, which go into the command as they were typed. */
  words(field: FormField): (Words & { text: string }) | undefined {
    return this.optional(field, (text, calendar) => ({ text: fieldText(text), ...readWords(text, calendar) }));
  }
}
