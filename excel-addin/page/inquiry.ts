import { askLine, type Reply } from "../../core/answer/ask.js";
import type { Deployment } from "../../core/book/rates-json.js";
import { hasMinimumChargePlan, type Area } from "../../core/domain/areas.js";
import { contractWord, modelHousehold } from "../../core/domain/contract.js";
import { formOf } from "../../core/parse/form-of.js";
import { BLANK_FORM, readForm, type Form, type FormErrors } from "../../core/parse/form.js";
import { catalogues, type Language } from "../../core/text/catalogue.js";

/** What the user has asked: the form, or a command where they gave one since they last touched the form. */
export interface Inquiry {
  form: Form;
  command?: string;
}

export interface Outcome {
  /** The command, as the box shows it. */
  line: string;
  /** The same with its month and area spelled out, for a colleague or a later day. */
  wholeLine: string;
  /** Absent while a field is wrong, so that no stale figure is read out. */
  reply?: Reply;
  errors: FormErrors;
}

function replyTo(line: string, { book, area }: Deployment, language: Language): Reply {
  return askLine(line, { book, area, language, now: new Date() });
}

function answered(line: string, rates: Deployment, language: Language): Outcome {
  const reply = replyTo(line, rates, language);
  const wholeLine = reply.words ? `${catalogues[language].commands[reply.command]} ${reply.words}` : line;
  return { line, wholeLine, reply, errors: {} };
}

export function outcomeOf(inquiry: Inquiry, rates: Deployment, language: Language): Outcome {
  if (inquiry.command !== undefined) return answered(inquiry.command, rates, language);
  const { command, words, errors } = readForm(inquiry.form, { ...rates, now: new Date() });
  const line = `${catalogues[language].commands[command]} ${words}`;
  return Object.keys(errors).length > 0 ? { line, wholeLine: line, errors } : answered(line, rates, language);
}

/** The form follows the command, so that the user can go on in either. */
export function withCommand({ form }: Inquiry, command: string, rates: Deployment): Inquiry {
  const { question } = replyTo(command, rates, rates.language);
  return { form: { ...form, ...(question && formOf(question)) }, command };
}

export function withFields({ form }: Inquiry, change: Partial<Form>): Inquiry {
  const changed = { ...form, ...change };
  const area = change.area as Area | undefined;
  // An ampere contract means nothing in a minimum-charge area, nor an empty one elsewhere.
  if (area && (hasMinimumChargePlan(area) ? /^\d+ ?a?$/i.test(form.contract) : form.contract === "")) {
    changed.contract = contractWord(modelHousehold(area).contract);
  }
  // The days of use decide the billing month, so whichever was given last stands.
  if (change.firstDay || change.lastDay) changed.month = "";
  if (change.month) changed.firstDay = changed.lastDay = "";
  return { form: changed };
}

export function firstInquiry(rates: Deployment, command: string | undefined): Inquiry {
  const { contract, kwh } = modelHousehold(rates.area);
  const inquiry = { form: { ...BLANK_FORM, area: rates.area, contract: contractWord(contract), kwh: String(kwh) } };
  return command === undefined ? inquiry : withCommand(inquiry, command, rates);
}
