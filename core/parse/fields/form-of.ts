import { readingDayOf } from "../../bill/reading-day.js";
import type { BillRequest } from "../../bill/request.js";
import { contractWord, isRegulated } from "../../domain/contract.js";
import { GIVEN_PLAN } from "../../domain/given-prices.js";
import { unlessRefused } from "../../domain/refusal.js";
import type { Question } from "../question/question.js";
import { readWords } from "../read/read-words.js";
import { spelled } from "../slots/table.js";
import { optionWords } from "../spell/bill-words.js";
import { flatDetailWords, supplyWords } from "../spell/price-words.js";
import { joined } from "../spell/to-words.js";
import { calendarOf, type Defaults } from "./arguments.js";
import { otherBillFields } from "./form-compare.js";
import type { Form } from "./form-fields.js";
import { REGULATED_PLAN } from "./form-plans.js";
import { BLANK_PRICES, priceFieldsOf, pricesInFields } from "./form-prices.js";

type Asked<Kind extends Question["kind"]> = Question & { kind: Kind };

function priceForm(
  question: Asked<"unit-price" | "all" | "flat-rate" | "trend" | "notice" | "price-compare">,
): Partial<Form> {
  const { area, month } = question.query;
  if (question.kind === "notice") return { kind: "notice", area, month };
  const detail = question.kind === "flat-rate" ? flatDetailWords(question.contract) : question.kind === "all" && "all";
  const use = question.kind === "unit-price" && question.kwh !== undefined && `${question.kwh}kWh`;
  const other = question.kind === "price-compare" && joined([question.other.month, question.otherWords]);
  const supply = joined([detail, supplyWords({ ...question.query, outlook: undefined }), use, other && `vs ${other}`]);
  if (question.kind === "trend") return { kind: "trend", area, firstMonth: month, month: question.last, supply };
  return { kind: "unit-price", area, month, supply };
}

type Request = Omit<BillRequest, "kwh"> & { kwh?: number };

/** The words of what has no field of its own. */
function furtherWords(request: Request): string {
  const inFields = Object.fromEntries(Object.keys(pricesInFields(request)).map((field) => [field, undefined]));
  return optionWords({
    ...request,
    ...inFields,
    period: undefined,
    outlook: undefined,
    plan: undefined,
    bands: undefined,
    discounts: undefined,
    debit: true,
  });
}

function datesOf(
  { period }: Request,
  readingDay: number | undefined,
): Pick<Form, "firstDay" | "lastDay" | "readingDay"> {
  return readingDay === undefined
    ? { firstDay: period?.first ?? "", lastDay: period?.last ?? "", readingDay: "" }
    : { firstDay: "", lastDay: "", readingDay: String(readingDay) };
}

function billForm(request: Request, quoted?: number): Partial<Form> {
  const { area, month, debit, plan, kwh, bands = {}, discounts = [] } = request;
  return {
    kind: "bill",
    area,
    month,
    debit,
    contract: contractWord(request.contract),
    kwh: String(kwh ?? ""),
    plan: isRegulated(plan) ? (request.namesRegulated ? REGULATED_PLAN : "") : plan === GIVEN_PLAN ? "" : plan,
    bands: Object.fromEntries(Object.entries(bands).map(([id, used]) => [id, String(used)])),
    discounts: [...discounts],
    ...priceFieldsOf(request),
    ...datesOf(request, request.days ? undefined : readingDayOf(request)),
    options: furtherWords(request),
    quoted: String(quoted ?? ""),
  };
}

function compareForm(question: Asked<"compare">): Partial<Form> {
  const { request, other } = question;
  const day = readingDayOf(request);
  const dates = datesOf(request, day === readingDayOf(other) && !request.days && !other.days ? day : undefined);
  const { fields, rest } = otherBillFields(question, dates.readingDay);
  const options = joined([furtherWords(request), rest && `vs ${rest}`]);
  return { ...billForm(request), ...dates, ...fields, kind: "compare", options };
}

function seriesForm(question: Asked<"months" | "areas" | "plans">): Partial<Form> {
  const { request, requests } = question;
  const last = requests.at(-1)?.month;
  const form = { ...billForm(request), month: last === request.month ? last : `${request.month}..${last}` };
  if (question.kind !== "plans")
    return { ...form, options: joined([form.options, question.kind === "areas" && "all"]) };
  const options = joined([
    question.current === "power" && "power",
    question.allRetailers && "all-retailers",
    furtherWords(request),
  ]);
  return { ...form, kind: "plans", options };
}

function fieldsOf(question: Question): Partial<Form> {
  switch (question.kind) {
    case "unit-price":
    case "all":
    case "flat-rate":
    case "trend":
    case "notice":
    case "price-compare":
      return priceForm(question);
    case "bill":
      return billForm(question.request);
    case "check":
    case "check-lines":
    case "check-any-contract":
    case "kwh":
      return billForm(question.request, question.quoted);
    case "compare":
      return compareForm(question);
    case "months":
    case "areas":
    case "plans":
      return seriesForm(question);
    case "fact":
      return { area: question.query.area };
    default:
      return {};
  }
}

/** The fields that show a question which came as a command. One that no form asks leaves them as they are. */
export function formOf(question: Question): Partial<Form> {
  const asked = "request" in question ? question.request : "query" in question ? question.query : undefined;
  return {
    ...fieldsOf(question),
    exact: "exact" in question && question.exact === true,
    outlook: asked?.outlook === true,
  };
}

/** The fields for the words of a question that was refused for want of its prices. */
export function householdForm(text: string, defaults: Defaults): Partial<Form> {
  const {
    size,
    kwh,
    month = "",
    area = defaults.area,
  } = unlessRefused(() => readWords(text, calendarOf(defaults)))?.meanings ?? {};
  return {
    kind: "bill",
    area,
    month,
    plan: "",
    contract: spelled({ size }),
    kwh: String(kwh ?? ""),
    firstDay: "",
    lastDay: "",
    readingDay: "",
    quoted: "",
    options: "",
    ...BLANK_PRICES,
  };
}
