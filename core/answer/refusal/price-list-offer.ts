import { Refusal } from "../../domain/refusal.js";
import { slotOf, type Token } from "../../parse/read/token.js";
import { PLAN_SLOTS } from "../../parse/slots/subject.js";
import type { AnswerContext } from "../answer.js";
import { factText } from "../facts/text.js";
import type { AnswerAttempt } from "./mend.js";
import { type Draft, type Suggestion, suggestionOf } from "./suggestion.js";

/** A plan's name with no use may have been asking for the plan's prices. */
export function priceListSuggestions(
  { command, text }: Pick<Draft, "command" | "text">,
  tokens: readonly Token[],
  { problem }: Refusal,
  context: AnswerContext,
  trial: AnswerAttempt,
): Suggestion[] {
  const namesPlan = tokens.some((token) => PLAN_SLOTS.some((slot) => slot === slotOf(token)));
  const lacksUse = /^needs-(?:kwh|contract)$/.test(problem.code) && !tokens.some((token) => slotOf(token) === "kwh");
  if (!lacksUse || !namesPlan) return [];
  const draft = { command, text: `price-list ${text}`, edits: [] };
  const answer = trial(command, draft.text);
  const suggestion = !(answer instanceof Refusal) && suggestionOf(draft, answer, context);
  const { button, offer } = factText[context.t.language].priceListOffer;
  return suggestion ? [{ ...suggestion, choice: button, offer }] : [];
}
