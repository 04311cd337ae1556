import { requireRegulatedPlan } from "../bill/require-plan.js";
import { reachOf } from "../book/book.js";
import { addMonths, type Month } from "../domain/calendar/month.js";
import { contractWord } from "../domain/contract.js";
import { attempt, Refusal } from "../domain/refusal.js";
import { badInput, inWords, WordedRefusal } from "../text/refusal.js";
import { calendarOf, type Defaults } from "./arguments.js";
import { fieldText, readAreaField, readContractField, readKwhField, readMonthField, readWholeField } from "./fields.js";
import type { Command } from "./question.js";
import { scan } from "./scan.js";
import { joined } from "./to-words.js";
import type { Words } from "./words.js";

// A question as the fields of a form, in Slack or on the page. A form only spells a command.

export const FORM_KINDS = ["bill", "compare", "unit-price", "trend", "notice"] as const;
export type FormKind = (typeof FORM_KINDS)[number];

/** Fields hold what was typed. A blank one is left out of the command. */
export interface Form {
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
  firstDay: string;
  lastDay: string;
  quoted: string;
  /** Further words of `/bill`. */
  options: string;
  otherMonth: string;
  otherKwh: string;
  /** Further words of `/fuel-adj`. */
  supply: string;
  firstMonth: string;
}

export type FormField = Exclude<keyof Form, "kind" | "debit" | "exact" | "bands" | "discounts">;
export type FormErrors = Partial<Record<FormField, WordedRefusal>> & Record<`band:${string}`, WordedRefusal>;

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
  firstDay: "",
  lastDay: "",
  quoted: "",
  options: "",
  otherMonth: "",
  otherKwh: "",
  supply: "",
  firstMonth: "",
};

const TREND_MONTHS = 12;

/** The command that a form spells. It is fit to ask only where there are no errors. */
export function readForm(form: Form, defaults: Defaults): { command: Command; words: string; errors: FormErrors } {
  const calendar = calendarOf(defaults);
  const errors: FormErrors = {};
  const read = <T>(field: FormField, reader: (text: string) => T, isRequired = false): T | undefined => {
    const value = attempt(() => (isRequired || form[field].trim() ? reader(form[field]) : undefined));
    if (!(value instanceof Refusal)) return value;
    errors[field] = inWords(value);
    return undefined;
  };
  const monthOf = (text: string): Month => readMonthField(text, calendar);
  const kwhOf = (text: string): string => `${readKwhField(text, calendar)}kWh`;
  const wordsOf = (text: string): Words & { text: string } => ({ text: fieldText(text), ...scan(text, calendar) });
  const area = read("area", (text) => readAreaField(text, calendar)) ?? defaults.area;
  const month = read("month", monthOf);
  const exact = form.exact && "exact";
  const lastMonth = month ?? reachOf(defaults.book).newest;

  if (form.kind === "notice") return { command: "fuel", words: joined([month, area, "notice", exact]), errors };
  if (form.kind === "unit-price" || form.kind === "trend") {
    const first = form.kind === "trend" && (read("firstMonth", monthOf) ?? addMonths(lastMonth, 1 - TREND_MONTHS));
    const supply = read("supply", wordsOf);
    const isAllAreas = supply?.meanings.view === "all";
    return {
      command: "fuel",
      words: joined([first ? `${first}..${lastMonth}` : month, !isAllAreas && area, supply?.text, exact]),
      errors,
    };
  }

  const readContract = (text: string): string => {
    const contract = readContractField(text, calendar);
    requireRegulatedPlan(area, contract.unit);
    return contractWord(contract);
  };
  const contract = read("contract", readContract, true);
  const isComparing = form.kind === "compare";
  const quoted = isComparing ? undefined : read("quoted", (text) => `${readWholeField(text, "total", calendar)}yen`);
  const kwh = read("kwh", kwhOf, isComparing || form.quoted.trim() === "");
  const options = read("options", wordsOf);
  const hasDays = !isComparing && form.firstDay + form.lastDay !== "";
  const readPeriod = (): string => {
    if (!form.firstDay || !form.lastDay) throw badInput((t) => t.errors.needsBothDays);
    return wordsOf(`${form.firstDay}..${form.lastDay}`).text;
  };
  const period = hasDays && read(form.firstDay ? "lastDay" : "firstDay", readPeriod, true);
  const words = [
    contract,
    kwh,
    isComparing ? lastMonth : month,
    area,
    !form.debit && "no-debit",
    period,
    quoted,
    exact,
    options?.text,
  ];
  if (isComparing)
    words.push(
      !options?.other && "vs",
      read("otherMonth", monthOf) ?? addMonths(lastMonth, -1),
      read("otherKwh", kwhOf),
    );
  return { command: "bill", words: joined(words), errors };
}
