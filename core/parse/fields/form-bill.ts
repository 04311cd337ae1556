import { requireSetupFits, requireSizeFits } from "../../bill/fit.js";
import { misuse } from "../../bill/problems.js";
import { contractWord } from "../../domain/contract.js";
import { hasGivenPrices } from "../../domain/given-prices.js";
import type { Plan } from "../../domain/plan.js";
import { unlessRefused } from "../../domain/refusal.js";
import { refusalIn } from "../problems.js";
import { sentenceProblemText } from "../problems/sentences.js";
import { contractOf } from "../question/bill-setup.js";
import { planOfWords } from "../question/plan-choice.js";
import { highVoltageOf } from "../question/voltage-words.js";
import { plansNamed } from "../read/plan-lexicon.js";
import type { Calendar } from "../read/read-against.js";
import { readWords } from "../read/read-words.js";
import { fillSlot } from "../read/words.js";
import { READING_DAY_FORM } from "../slots/subject.js";
import { spelled } from "../slots/table.js";
import { joined } from "../spell/to-words.js";
import { fieldText, readContractWords, readKwhField, readWholeField, wordsOfSlot } from "./fields.js";
import type { FormReader } from "./form-fields.js";
import { chosenPlan, fieldsOfPlan, REGULATED_PLAN } from "./form-plans.js";
import { filledPrices, priceWord, replacesPlan } from "./form-prices.js";

function fittingContract({ area, form, calendar, defaults }: FormReader, plan: Plan | undefined): string {
  const words = readContractWords(form.contract, calendar);
  // The other words decide which contracts given prices take, so the answer judges that.
  const further = unlessRefused(() => readWords(form.options, calendar));
  const hasPrices = replacesPlan(form) || hasGivenPrices(further?.meanings ?? {});
  if (!plan && (hasPrices || (further && highVoltageOf(further)))) return spelled(words.meanings);
  // So does the default plan, which the month may decide.
  if (!plan && defaults.book.defaultPlans && form.plan !== REGULATED_PLAN && !words.meanings.namedPlans)
    return spelled(words.meanings);
  if (plan) {
    // The contract's field may repeat the name of the plan that is chosen.
    if (words.meanings.namedPlans?.some(({ id }) => id === plan.id)) delete words.typed.namedPlans;
    fillSlot(words, ["namedPlans", plansNamed([plan])], plan.name);
  }
  const contract = contractOf(words);
  const id = planOfWords(words, area, contract.unit);
  if (plan) {
    requireSetupFits(plan, { area, month: plan.from, plan: id, contract, debit: true, supply: highVoltageOf(words) });
    requireSizeFits(plan, contract);
  }
  return joined([contractWord(contract), words.meanings.namedPlans && `plan=${id}`]);
}

/** The contract, and the plan with its discounts or the caller's own prices. */
export function contractWords(reader: FormReader, needsContract = true): string {
  const { form, area } = reader;
  const plan = chosenPlan(reader);
  reader.optional("plan", (name) => {
    if (!plan && name !== REGULATED_PLAN) throw misuse({ code: "plan-not-in-area", name, area });
  });
  const discounts = fieldsOfPlan(plan).discounts.filter((name) => form.discounts.includes(name));
  const isGiven = needsContract || form.contract.trim() !== "";
  const contract = isGiven ? reader.at("contract", () => fittingContract(reader, plan)) : plan && `plan=${plan.id}`;
  const prices = filledPrices(form).map((field) =>
    reader.required(field, (text, calendar) => priceWord(field, text, calendar)),
  );
  const isRegulated = form.plan === REGULATED_PLAN && reader.defaults.book.defaultPlans && !replacesPlan(form);
  return joined([contract, isRegulated && "regulated", spelled({ discounts }), ...prices]);
}

function periodWord(reader: FormReader): string | undefined {
  const { firstDay, lastDay } = reader.form;
  if (firstDay + lastDay === "") return undefined;
  return reader.at(firstDay ? "lastDay" : "firstDay", () => {
    if (!firstDay || !lastDay) throw refusalIn(sentenceProblemText, { code: "needs-both-days" });
    readWords(`${firstDay}..${lastDay}`, reader.calendar);
    return `${firstDay}..${lastDay}`;
  });
}

function readingDayWord(text: string, calendar: Calendar): string {
  const word = fieldText(text);
  const problem = { code: "setting", word, form: READING_DAY_FORM } as const;
  const day = word.replace(/^毎月|(?:日|st|nd|rd|th)$/gi, "");
  return spelled(wordsOfSlot(`reading-day=${day}`, "readingDay", calendar, problem).meanings);
}

/** The days of use, or the reading day that gives them. */
export function datesWords(reader: FormReader): string {
  return joined([periodWord(reader), reader.optional("readingDay", readingDayWord)]);
}

export function kwhWord(text: string, calendar: Calendar): string {
  return `${readKwhField(text, calendar)}kWh`;
}

export function useWords(reader: FormReader, isRequired: boolean): string | undefined {
  const { bands } = fieldsOfPlan(chosenPlan(reader));
  const isUnused = reader.form.kwh === "0" && bands.every(({ id }) => !reader.form.bands[id]);
  if (bands.length === 0 || isUnused) return reader[isRequired ? "required" : "optional"]("kwh", kwhWord);
  const bandWord = (id: string): string => `${id}=${readKwhField(reader.form.bands[id], reader.calendar)}`;
  return joined(bands.map(({ id }) => reader.at(`band:${id}`, () => bandWord(id))));
}

/** One month, or several such as `2025年度`. */
function monthsWord({ form, calendar, readMonth }: FormReader, text: string): string {
  const words = unlessRefused(() => readWords(joined([text, form.outlook && "outlook"]), calendar));
  const slots = Object.keys(words?.meanings ?? {}).filter((slot) => slot !== "outlook" || !form.outlook);
  const months = slots.join() === "months" && words?.bare.length === 0 && words.meanings.months;
  return months ? `${months.first}..${months.last}` : readMonth(text);
}

export function billFormWords(reader: FormReader): string {
  const { form, calendar } = reader;
  const totalWord = (text: string): string => `${readWholeField(text, "total", calendar)}yen`;
  const isChecking = form.kind === "bill" && form.quoted.trim() !== "";
  const options = reader.words("options");
  const isForAllAreas = form.kind === "bill" && options?.meanings.view === "all";
  return joined([
    contractWords(reader, !isChecking && !isForAllAreas),
    useWords(reader, !isChecking),
    reader.optional("month", (text) => monthsWord(reader, text)),
    !isForAllAreas && reader.area,
    !form.debit && "no-debit",
    datesWords(reader),
    form.kind === "plans" && "plans",
    isChecking && reader.required("quoted", totalWord),
    form.exact && "exact",
    form.outlook && "outlook",
    options?.text,
  ]);
}
