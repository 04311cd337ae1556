import { misuse } from "../../bill/problems.js";
import type { BillRequest } from "../../bill/request.js";
import { addMonths } from "../../domain/calendar/month.js";
import { contractWord, isRegulated } from "../../domain/contract.js";
import { unlessRefused } from "../../domain/refusal.js";
import { monthOfWords } from "../question/bill-setup.js";
import type { OtherBill } from "../question/other-bill.js";
import { readWords } from "../read/read-words.js";
import { spelled } from "../slots/table.js";
import { joined } from "../spell/to-words.js";
import { readContractWords, readKwhField, readMonthField } from "./fields.js";
import { contractWords, datesWords, kwhWord, useWords } from "./form-bill.js";
import { type Form, FormReader } from "./form-fields.js";
import { otherSideOf, planFields, plansOffered, REGULATED_PLAN } from "./form-plans.js";

// A comparison as a form's fields, in both directions.

function otherPlanWord({ area, defaults }: FormReader, id: string): string {
  if (id === REGULATED_PLAN) return "regulated";
  if (!plansOffered(defaults.book, area).some((plan) => plan.id === id))
    throw misuse({ code: "plan-not-in-area", name: id, area });
  return `plan=${id}`;
}

/** The other bill has the same use until a field of its own is filled in. */
function otherUseWords(reader: FormReader): string | undefined {
  const { form, defaults, calendar } = reader;
  const { bands } = planFields(otherSideOf(form), defaults);
  if (!bands.some(({ id }) => form.otherBands[id]?.trim())) return reader.optional("otherKwh", kwhWord);
  const bandWord = (id: string): string => `${id}=${readKwhField(form.otherBands[id], calendar)}`;
  return joined(bands.map(({ id }) => reader.at(`otherBand:${id}`, () => bandWord(id))));
}

/** Whether the other bill is in the same month when none is given for it. Otherwise it is the month before. */
export function comparesContracts({ otherContract, otherPlan }: Form): boolean {
  return otherContract.trim() + otherPlan !== "";
}

export function compareFormWords(reader: FormReader): string {
  const { form, calendar } = reader;
  const { thisMonth, newest } = calendar;
  const options = reader.words("options");
  const dates = datesWords(reader);
  const dated = unlessRefused(() => readWords(joined([dates, options?.text]), calendar));
  const month =
    reader.optional("month", reader.readMonth) ??
    (dated && monthOfWords(dated)) ??
    (thisMonth && thisMonth < newest ? thisMonth : newest);
  return joined([
    contractWords(reader),
    useWords(reader, true),
    month,
    reader.area,
    dates,
    !form.debit && "no-debit",
    form.exact && "exact",
    form.outlook && "outlook",
    options?.text,
    !options?.other && "vs",
    reader.optional("otherMonth", readMonthField) ?? addMonths(month, comparesContracts(form) ? 0 : -1),
    reader.optional("otherContract", (text) => spelled(readContractWords(text, calendar).meanings)),
    reader.optional("otherPlan", (id) => otherPlanWord(reader, id)),
    otherUseWords(reader),
  ]);
}

/** The other bill's fields, and those of its words that have none. `readingDay` is the one that both bills share. */
export function otherBillFields(
  { request, other, otherWords }: { request: BillRequest } & OtherBill,
  readingDay: string,
): { fields: Partial<Form>; rest: string } {
  const words = new Set(otherWords.split(" "));
  const contract = contractWord(other.contract);
  // The list of plans is that of the first bill's area.
  const isHere = other.area === request.area;
  const otherContract = words.delete(contract) ? contract : "";
  const followsContract = (otherContract || contractWord(request.contract)) === contract && isRegulated(other.plan);
  const isRegulatedNamed = isHere && followsContract && (words.delete("regulated") || words.delete(other.plan));
  const otherPlan = isRegulatedNamed ? REGULATED_PLAN : isHere && words.delete(`plan=${other.plan}`) ? other.plan : "";
  const bands = Object.entries(isHere && !other.seasons ? (other.bands ?? {}) : {}).filter(([id, kwh]) =>
    words.delete(`${id}=${kwh}`),
  );
  if (isHere) words.delete(other.area);
  if (readingDay) {
    words.delete(`reading-day=${readingDay}`);
    words.delete(spelled({ period: other.period }));
  }
  const fields = {
    otherMonth: other.month === request.month && otherContract + otherPlan !== "" ? "" : other.month,
    otherKwh: other.kwh === request.kwh || bands.length > 0 ? "" : String(other.kwh),
    otherContract,
    otherPlan,
    otherBands: Object.fromEntries(bands.map(([id, kwh]) => [id, String(kwh)])),
  };
  return { fields, rest: joined([...words]) };
}
