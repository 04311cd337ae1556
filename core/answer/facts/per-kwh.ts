import type { Certainty } from "../../domain/certainty/certainty.js";
import { GIVEN_PLAN } from "../../domain/given-prices.js";
import type { Millis } from "../../domain/money/millis.js";
import type { FactQuestion } from "../../parse/question/fact-question.js";
import { planOfSetup } from "../../parse/question/use-words.js";
import type { Catalogue } from "../../text/catalogue.js";
import type { AnswerContext } from "../answer.js";
import { factText } from "./text.js";

// What the answers about the subsidy and the surcharge share.

/** Both are published figures, so neither is ever an estimate. */
export const CERTAIN: Certainty = { doubts: [], remarks: [] };

export function perKwhText(t: Catalogue, rate: Millis): string {
  return t.withUnit(t.sen(rate), t.per.kwh);
}

/** The kWh that a subsidy or a surcharge is due on. A minimum charge's kWh count in full. */
export function chargedKwh(
  { book, t }: AnswerContext,
  { query, plan, kwh = 0 }: FactQuestion,
): { kwh: number; notes: string[] } {
  const block =
    plan === GIVEN_PLAN ? 0 : (planOfSetup(book, { area: query.area, month: query.month, plan })?.blockKwh ?? 0);
  return kwh < block ? { kwh: block, notes: [factText[t.language].blockInFull(block)] } : { kwh, notes: [] };
}
