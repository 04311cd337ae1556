import type { Reply } from "../../core/answer/ask.js";
import type { Suggestion } from "../../core/answer/refusal/suggestion.js";
import type { Deployment } from "../../core/book/rates-json.js";
import type { Area } from "../../core/domain/areas.js";
import { contractWord, modelHousehold, planFor } from "../../core/domain/contract.js";
import { unlessRefused } from "../../core/domain/refusal.js";
import { calendarOf } from "../../core/parse/fields/arguments.js";
import { readContractField } from "../../core/parse/fields/fields.js";
import { BLANK_FORM, type Form, type FormErrors } from "../../core/parse/fields/form-fields.js";
import { formOf, householdForm } from "../../core/parse/fields/form-of.js";
import { planFields, plansOffered, REGULATED_PLAN } from "../../core/parse/fields/form-plans.js";
import { BLANK_PRICES, replacesPlan } from "../../core/parse/fields/form-prices.js";
import { readForm } from "../../core/parse/fields/form.js";
import { inJapanese } from "../../core/parse/spell/in-japanese.js";
import { catalogues } from "../../core/text/catalogue.js";
import type { Language } from "../../core/text/language.js";
import { boxLine, replyTo, withReadingInJapanese } from "./box-line.js";

/** What the user has asked: the form, or a command where they gave one since they last touched the form. */
export interface Inquiry {
  form: Form;
  command?: string;
  /** The user typed the command, so the box keeps it as it is. */
  isTyped?: boolean;
}

export interface Outcome {
  /** The command, as the box shows it. */
  line: string;
  /** The question spelled out, for a colleague or a later day. Never typed text, which may name a customer. */
  wholeLine?: string;
  /** Absent while a field is wrong, so that no stale figure is read out. */
  reply?: Reply;
  errors: FormErrors;
}

function wholeLineOf({ command, words, result }: Reply, language: Language): string | undefined {
  const whole = words ?? (result.ok && (result.kind === "help" || result.kind === "status") && result.kind);
  return whole ? `${catalogues[language].commands[command]} ${whole}` : undefined;
}

/** A command is answered in its own language. One that we spelled is not Japanese just for a discount's name. */
function answered(line: string, rates: Deployment, language: Language, isFromForm: boolean): Outcome {
  const reply = replyTo(line, rates, language);
  const wholeLine = wholeLineOf(reply, language);
  const isMisjudged = reply.view.language !== language && (isFromForm || line === wholeLine);
  const shown = isMisjudged ? replyTo(`${line} ${language}`, rates, language) : reply;
  return { line, wholeLine, reply: withReadingInJapanese(shown, wholeLine, rates), errors: {} };
}

function outcomeOfForm(form: Form, rates: Deployment, language: Language): Outcome {
  const { command, words, errors } = readForm(form, { ...rates, now: new Date() });
  const line = `${catalogues[language].commands[command]} ${words}`;
  return Object.keys(errors).length > 0 ? { line, errors } : answered(line, rates, language, true);
}

export function outcomeOf({ form, command, isTyped }: Inquiry, rates: Deployment, language: Language): Outcome {
  const outcome =
    command === undefined ? outcomeOfForm(form, rates, language) : answered(command, rates, language, false);
  return isTyped ? outcome : { ...outcome, line: boxLine(outcome.line, outcome.reply, rates, language) };
}

function emptied(fields: Suggestion["blanks"]): Partial<Form> {
  return Object.fromEntries(fields.map((field) => [field, ""]));
}

/** What was read of a command, also where it is refused. */
function fieldsOf(line: string, rates: Deployment): Partial<Form> {
  const {
    command,
    question,
    view,
    household,
    suggestions: [suggestion, another] = [],
  } = replyTo(line, rates, rates.language);
  if (question) return formOf(question);
  // An outlook that is only offered is left for the user to tick.
  if (suggestion?.question && !another)
    return {
      ...formOf(suggestion.question),
      ...emptied(suggestion.blanks),
      ...(suggestion.isOutlook && { outlook: false }),
    };

  const oldMonth = view.followUps.find(({ id }) => id === "old-month");
  if (oldMonth) return { ...fieldsOf(`${catalogues.en.commands[command]} ${oldMonth.words}`, rates), month: "" };
  return household === undefined ? {} : householdForm(household, rates);
}

/** The form follows the command, so that the user can go on in either. */
export function withCommand({ form }: Inquiry, command: string, rates: Deployment, language: Language): Inquiry {
  const fields = fieldsOf(command, rates);
  for (const field of ["options", "supply"] as const)
    if (language === "ja" && fields[field]) fields[field] = inJapanese(fields[field]);
  // A question that has no tab gives only its area, which the contract and plan must then fit.
  const isMoved = !fields.kind && fields.area !== undefined && fields.area !== form.area;
  return { form: isMoved ? withFields({ form }, fields, rates).form : { ...form, ...fields }, command };
}

/** Follows a button of an answer. A suggestion that holds stand-in figures is not run: the form asks for them. */
export function withButton(
  inquiry: Inquiry,
  line: string,
  { reply }: Outcome,
  rates: Deployment,
  language: Language,
): Inquiry {
  const { blanks = [] } = reply?.suggestions?.find(({ words }) => line.endsWith(` ${words}`)) ?? {};
  const asked = withCommand(inquiry, line, rates, language);
  return blanks.length > 0 ? { form: { ...asked.form, ...emptied(blanks) } } : asked;
}

/** The contract as it was if the area and plan have its kind, or else the usual one or a blank to fill in. */
function contractFor(form: Form, rates: Deployment): string {
  const area = form.area as Area;
  const usual = contractWord(modelHousehold(area).contract);
  const unit = unlessRefused(() => readContractField(form.contract, calendarOf(rates)).unit);
  const { units } = planFields(form, { ...rates, now: new Date() });
  if (!unit || (units ? units.includes(unit) : planFor(area, unit))) return form.contract;
  return units ? (units.includes("A") ? "30A" : "") : usual;
}

export function withFields({ form }: Inquiry, change: Partial<Form>, rates: Deployment): Inquiry {
  const changed = { ...form, ...change };
  for (const field of ["plan", "otherPlan"] as const) {
    const isOffered = plansOffered(rates.book, changed.area as Area).some(({ id }) => id === form[field]);
    if (change.area && form[field] !== REGULATED_PLAN && !isOffered) changed[field] = "";
  }
  // A plan and the caller's own prices rule each other out, so whichever was given last stands.
  if (change.plan !== undefined) Object.assign(changed, BLANK_PRICES);
  if (replacesPlan(changed)) changed.plan = "";
  else if (change.area || change.plan !== undefined) changed.contract = contractFor(changed, rates);
  if (change.plan || change.otherPlan) changed.otherKwh = "";
  // An outlook is never exact.
  if (change.outlook) changed.exact = false;
  if (change.exact) changed.outlook = false;
  // The days of use decide the billing month, so whichever was given last stands.
  if (change.firstDay || change.lastDay) changed.month = changed.readingDay = "";
  if (change.month || change.readingDay) changed.firstDay = changed.lastDay = "";
  return { form: changed };
}

export function firstInquiry(rates: Deployment, command: string | undefined, language: Language): Inquiry {
  const { contract, kwh } = modelHousehold(rates.area);
  const inquiry = { form: { ...BLANK_FORM, area: rates.area, contract: contractWord(contract), kwh: String(kwh) } };
  return command === undefined ? inquiry : withCommand(inquiry, command, rates, language);
}
