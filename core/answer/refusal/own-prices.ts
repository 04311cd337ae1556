import type { Area } from "../../domain/areas.js";
import { unlessRefused } from "../../domain/refusal.js";
import { monthOfWords } from "../../parse/question/bill-setup.js";
import type { Calendar } from "../../parse/read/read-against.js";
import { readWords } from "../../parse/read/read-words.js";
import { slotOf, type Token } from "../../parse/read/token.js";
import { picked, spelled } from "../../parse/slots/table.js";
import type { Catalogue } from "../../text/catalogue.js";
import { givenPricesText } from "../../text/given-prices.js";
import type { Answer } from "../answer.js";
import type { Failure } from "../priced.js";

// A bill whose prices we lack can still be priced from the caller's own.

const HOUSEHOLD = ["size", "kwh", "month"] as const;

/** The contract, use and month that were read of a refused question, with its area. They fill in the form. */
export function householdWords(tokens: readonly Token[], area: Area, calendar: Calendar): string {
  const versus = tokens.findIndex(({ kind }) => kind === "versus");
  const typed = tokens
    .slice(0, versus < 0 ? undefined : versus)
    .filter((token) => token.kind === "dates" || HOUSEHOLD.some((slot) => slotOf(token) === slot))
    .map((token) => token.typed);
  const words = unlessRefused(() => readWords(typed.join(" "), calendar));
  return spelled({ ...(words && { ...picked(words.meanings, HOUSEHOLD), month: monthOfWords(words) }), area });
}

/** The same refusal, with the way to give the prices. */
export function withOwnPricesOffered(t: Catalogue, answer: Answer<Failure>): Answer<Failure> {
  const { offer } = givenPricesText[t.language];
  const { result, view } = answer;
  return {
    result: { ...result, error: { ...result.error, hint: offer } },
    view: { ...view, notes: [offer, ...view.notes] },
  };
}
